import { LIMITS } from "../../../problem/limits";
import { sharedFloats } from "../../../problem/shared-memory";
import type { Content } from "../../content";
import { checkSize } from "../../costs/checks";
import { checkGlobe } from "../../costs/globe";
import { setSpan, spanList } from "../../text/span-list";
import type { Span } from "../../text/text";
import { quoted } from "../../wording";
import type { Body } from "../body";
import { cellLabel, cellText } from "../cell";
import { NumberReader } from "../numbers/number-reader";
import type { RowScanner } from "../row-scanner";
import type { Table } from "../table";
import { checkRowLength, listBodyOf } from "./list-body";
import { pairIn } from "./pair-cell";
import { pointColumnsOf } from "./point-columns";

export function readPoints(table: Table, rows: Body, fileName: string): Content | undefined {
  const { report, text } = table;
  const body = listBodyOf(table, rows);
  const { top, bottom } = body;
  const size = bottom - top;
  if (!checkSize(report, table.rowSpan(Math.min(bottom - 1, top + LIMITS.points)), size, "list"))
    return undefined;
  const columns = pointColumnsOf(table, body, fileName);
  if (!columns) return undefined;

  const { axes, globe, label, header } = columns;
  const paired = axes[0] === axes[1];
  const names = globe ? ["latitude", "longitude"] : ["x", "y", "z"];
  const numbers = new NumberReader(
    table,
    { top, bottom, columns: paired ? [] : axes, degrees: globe },
    "Write a coordinate, or delete the row.",
  );
  const spanOf = (row: RowScanner, axis: number): Span =>
    (paired && pairIn(text, row.span(axes[0]))?.spans[axis]) || row.span(axes[axis]);
  const coordinate = (row: RowScanner, axis: number): number => {
    const span = spanOf(row, axis);
    const value = numbers.read(span);
    if (typeof value === "number") return value;
    const found = value === "empty" ? "" : `: ${quoted(cellText(text, span))} is not a coordinate`;
    if (value !== "fault")
      report.error(
        "missing-value",
        span,
        `This row has no ${names[axis]}${found}. Write one, or delete the row.`,
      );
    return NaN;
  };

  const values = axes.map(() => sharedFloats(size));
  const lines = spanList(size);
  const labels: string[] = [];
  const row = table.newScanner();
  for (let city = 0; city < size && !report.full; city++) {
    setSpan(lines, city, row.read(table.rowStart(top + city)));
    if (!checkRowLength(table, row, body)) continue;
    for (let axis = 0; axis < axes.length; axis++) {
      const plain = paired ? NaN : numbers.plain(row, axes[axis]);
      values[axis][city] = Number.isNaN(plain) ? coordinate(row, axis) : plain;
    }
    if (label !== undefined) labels.push(cellLabel(text, row.span(label)) || String(city + 1));
  }

  const [x, y, z] = values;
  const spansOf = (city: number): [Span, Span] => [
    spanOf(table.row(top + city), 0),
    spanOf(table.row(top + city), 1),
  ];
  if (globe) checkGlobe(report, { latitude: x, longitude: y, spansOf, header });
  return {
    size,
    costs: { kind: "points", metric: globe ? "globe" : "straight", x, y, ...(z && { z }) },
    symmetric: true,
    labels: label === undefined ? undefined : labels,
    form: globe
      ? "latitude and longitude, kilometres on the globe"
      : `points in ${z ? "space" : "the plane"}, straight-line distances`,
    map: { cities: lines },
  };
}
