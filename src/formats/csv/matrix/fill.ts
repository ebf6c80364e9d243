import { sharedFloats } from "../../../problem/shared-memory";
import { counted, grouped, quoted } from "../../wording";
import { COST_ADVICE, NumberReader } from "../numbers/number-reader";
import type { RowScanner } from "../row-scanner";
import type { Table } from "../table";
import type { CellMap } from "./cell-map";
import type { Frame } from "./frame";
import type { Placement } from "./triangle";

export interface Filled {
  /** A cell that is empty, or marked as unknown, holds NaN. */
  cells: Float64Array;
  /** Some cell is NaN. */
  gaps: boolean;
  /** Some of those have a mark such as NA, and are not simply empty. */
  marks: boolean;
}

export function fillMatrix(table: Table, frame: Frame, placement: Placement, map: CellMap): Filled {
  const { top, bottom, columns } = frame;
  const { size, firstRow, slides } = placement;
  const { cityOfColumn } = map;
  const numbers = new NumberReader(table, frame, COST_ADVICE);
  const cells = sharedFloats(size * size);
  const filled = { cells, gaps: bottom - top < size || columns.length < size || slides, marks: false };
  if (filled.gaps) cells.fill(NaN);
  const checkLength = lengthChecker(table, frame, placement);
  const row = table.newScanner();

  for (let index = 0; index < bottom - top && !table.report.full; index++) {
    row.read(table.rowStart(top + index));
    const fits = checkLength(row, index);
    const from = firstRow + index;
    const slide = slides ? index : 0;
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const to = cityOfColumn[column] + slide;
      if (to >= size) break;
      if (to === from) continue;
      let cost = numbers.plain(row, column);
      // The diagonal of a row of the wrong length is out of place, and may hold anything.
      if (Number.isNaN(cost) && (fits || Math.abs(to - from) > 1)) {
        const value = numbers.read(row.span(column));
        cost = typeof value === "number" ? value : value === "infinite" ? Infinity : NaN;
        filled.gaps ||= Number.isNaN(cost);
        filled.marks ||= value === "unknown";
      }
      cells[from * size + to] = cost;
    }
  }
  for (let city = 0; city < size; city++) cells[city * size + city] = Infinity;
  return filled;
}

/** Reports a row that is too short, or has something where there is no column. */
function lengthChecker(
  table: Table,
  frame: Frame,
  placement: Placement,
): (row: RowScanner, index: number) => boolean {
  const { top, columns, others, labelColumn } = frame;
  const { length, firstRow, firstColumn, slides } = placement;
  const placeOf = new Map(columns.map((column, place) => [column, place]));
  const isOther = new Set(others);
  const gaps = Array.from({ length: columns[columns.length - 1] ?? 0 }, (_, column) => column).filter(
    (column) => !placeOf.has(column),
  );

  return (row, index) => {
    const expected = length?.(index) ?? columns.length;
    const { end } = table.shape(top + index);
    // The diagonal may be left off the end of a row, or added to it.
    const diagonal = slides ? -1 : firstRow + index - firstColumn;
    const least = length && diagonal === expected - 1 ? expected - 1 : expected;
    const last =
      columns[diagonal === expected ? expected : expected - 1] ??
      (expected > 0 ? columns[columns.length - 1] : columns[0] - 1);
    const strays = gaps.filter((column) => !isOther.has(column) && !row.isEmpty(column));
    for (let column = last + 1; column < end; column++)
      if (!isOther.has(column) && !row.isEmpty(column)) strays.push(column);
    const short = least > 0 && row.count <= columns[least - 1];
    if (!short && strays.length === 0) return true;

    const found = short ? columns.filter((column) => column < row.count).length : expected + strays.length;
    const name = labelColumn === undefined ? "" : ` (${quoted(table.label(top + index, labelColumn))})`;
    const norm = length
      ? `in this triangle it should have ${grouped(expected)}`
      : `the ${frame.headings ? "header has" : "other rows have"} ${grouped(expected)}`;
    const advice = short
      ? "Add what is missing; an empty cell means no arc."
      : "Remove what is extra, and quote any cell that contains the separator.";
    const span = short
      ? row
      : { start: row.span(strays[0]).start, end: row.span(strays[strays.length - 1]).end };
    table.report.error(
      "row-length",
      span,
      `Row ${index + 1}${name} has ${counted(found, "cost")}; ${norm}. ${advice}`,
    );
    return false;
  };
}
