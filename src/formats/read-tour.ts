import { visitsEachOnce } from "../problem/tour";
import type { Diagnostic } from "./diagnostic";
import { decodeText } from "./encoding";
import type { Source } from "./reading";

export function readTour(source: Source, size?: number): { cities?: Int32Array; diagnostics: Diagnostic[] } {
  const text = typeof source === "string" ? source : decodeText(source);
  const words = text
    .split(/TOUR_SECTION/i)
    .at(-1)!
    .split(/\s+/);
  const cities = Int32Array.from(
    words.map(Number).filter((id) => id > 0),
    (id) => id - 1,
  );
  if (visitsEachOnce(cities, size ?? cities.length)) return { cities, diagnostics: [] };
  const start = { line: 0, character: 0 };
  const message = "The tour must visit each city once.";
  return { diagnostics: [{ severity: "error", code: "tour-length", message, range: { start, end: start } }] };
}
