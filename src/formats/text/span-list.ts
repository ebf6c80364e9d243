import type { Span } from "./text";

/** Spans packed as start, end, start, end…. An entry that ends at 0 has no place in the text. */
export type SpanList = Uint32Array;

export function spanList(length: number): SpanList {
  return new Uint32Array(2 * length);
}

export function setSpan(list: SpanList, index: number, { start, end }: Span): void {
  list[2 * index] = start;
  list[2 * index + 1] = end;
}

export function spanAt(list: SpanList, index: number): Span | undefined {
  return list[2 * index + 1] > 0 ? { start: list[2 * index], end: list[2 * index + 1] } : undefined;
}

/** The entry that holds the offset, or ends at it; -1 if there is none. */
export function indexAtOffset(list: SpanList, offset: number): number {
  for (let at = 0; at < list.length; at += 2) {
    if (list[at] <= offset && offset <= list[at + 1] && list[at + 1] > 0) return at / 2;
  }
  return -1;
}
