import type { Span, Text } from "../../text/text";

const NUMBER = String.raw`([-+.\dEe]+)`;
const WKT = new RegExp(
  String.raw`^"?(?:MULTI)?POINT ?M? ?\(\(? ?${NUMBER} +${NUMBER}(?: 0)? ?\)\)?"?$`,
  "di",
);
const PAIR = new RegExp(String.raw`^"?[([]?${NUMBER}(?:, ?| )${NUMBER}[)\]]?"?$`, "d");

/** The two coordinates of a cell that holds both. */
export function pairIn(text: Text, cell: Span): { wkt: boolean; spans: Span[] } | undefined {
  const found = text.slice(cell);
  const wkt = WKT.exec(found);
  const indices = (wkt ?? PAIR.exec(found))?.indices;
  const spans = indices
    ?.slice(1)
    .map((range) => ({ start: cell.start + range![0], end: cell.start + range![1] }));
  return spans && { wkt: wkt !== null, spans };
}
