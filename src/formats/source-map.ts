import type { Position, Range } from "./diagnostic";
import type { Source } from "./reading";

export interface SourceMap {
  places: Place[];
}

export interface Place {
  range: Range;
  from: number;
  /** Absent on a city's own line or label. */
  to?: number;
}

export function rangeOfArc(_source: Source, map: SourceMap, from: number, to: number): Range | undefined {
  return map.places.find((place) => place.from === from && place.to === to)?.range;
}

export function rangeOfCity(_source: Source, map: SourceMap, city: number): Range | undefined {
  return map.places.find((place) => place.from === city && place.to === undefined)?.range;
}

export function placeAt(_source: Source, map: SourceMap, { line, character }: Position): Place | undefined {
  return map.places.find(
    ({ range: { start, end } }) =>
      start.line === line && start.character <= character && character <= end.character,
  );
}
