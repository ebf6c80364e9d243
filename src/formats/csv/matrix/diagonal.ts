import type { Rows } from "../survey";
import type { Table } from "../table";

const SAMPLE_CELLS = 20;

/** What people write on a diagonal, beside the marks for "no arc". */
const HOLLOW = /^([-+]?[$€£]?0*[.,]?0*(e[-+]?\d+)? ?\D{0,3}|[x×*/\\])$/i;

/** The first cells of the diagonal that starts at the top row and the first of the columns. */
export function diagonalOf(table: Table, { top, bottom }: Rows, columns: readonly number[]): string[] {
  const length = Math.min(bottom - top, columns.length, SAMPLE_CELLS);
  return Array.from({ length }, (_, step) => table.label(top + step, columns[step]));
}

export function isHollowCell(table: Table, row: number, column: number): boolean {
  const kind = table.kind(row, column);
  if (kind === "empty" || kind === "mark") return true;
  const label = table.label(row, column);
  return HOLLOW.test(label) && (kind === "number" || label.length === 1);
}

/** Whether that diagonal holds no costs: the surest sign of a matrix, and of where it starts. */
export function isHollow(table: Table, rows: Rows, columns: readonly number[]): boolean {
  const { length } = diagonalOf(table, rows, columns);
  return (
    length > 0 &&
    columns.slice(0, length).every((column, step) => isHollowCell(table, rows.top + step, column))
  );
}
