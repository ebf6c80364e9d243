import { decodeText } from "./encoding";
import type { Source } from "./reading";

const HEAD_LENGTH = 1 << 15;

const SECTION = /^[ \t]*(NODE_COORD|EDGE_WEIGHT|EDGE_DATA|DISPLAY_DATA|FIXED_EDGES|TOUR)_SECTION\b/im;

/** Lines that no other language has. TypeSpec has `name: string;` and `type: TSP;`. */
const TELLING_LINES = [
  SECTION,
  /^[ \t]*TYPE[ \t:=]+(A?TSP|HCP|TOUR|SOP|\w*VRP\w*)\b[^;,\r\n]*$/im,
  /^[ \t]*DIMENSION[ \t:=]+\d+[ \t]*$/im,
  /^[ \t]*EDGE_(WEIGHT|DATA)_(TYPE|FORMAT)[ \t:=]+\w+[ \t]*$/im,
  /^\s*(NAME|COMMENT)[ \t]*:/,
];

export function headOf(source: Source): string {
  if (typeof source === "string") return source.slice(0, HEAD_LENGTH).replace(/^\ufeff/, "");
  return decodeText(source.subarray(0, HEAD_LENGTH));
}

/** Whether the start of a file is TSPLIB, even if it is faulty or half written. */
export function looksLikeTsplib(head: Source): boolean {
  const text = headOf(head);
  return TELLING_LINES.some((line) => line.test(text));
}

/** A stricter test, for a file whose name says that it is a table: its title could be "Dimension: 7". */
export function hasTsplibSection(head: Source): boolean {
  return SECTION.test(headOf(head));
}
