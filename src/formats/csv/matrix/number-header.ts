import { replacement } from "../../report";
import {
  type Cell,
  columnKinds,
  columnsWhere,
  filledCells,
  isCounting,
  isCountingColumn,
  type Rows,
  sampleOf,
  wholeNumber,
} from "../survey";
import type { Table } from "../table";
import { columnsBetween, diagonalOf, isHollow } from "./diagonal";

export interface NumberHeader {
  headings: Cell[];
  /** It could also be a row of costs in a matrix that has lost a column. */
  doubtful?: boolean;
}

/** The top row, if it labels the columns with numbers, as pandas does with 0, 1, 2…. */
export function numberHeader(table: Table, rows: Rows): NumberHeader | undefined {
  const below = { top: rows.top + 1, bottom: rows.bottom };
  const size = below.bottom - below.top;
  if (size === 0) return undefined;
  const headings = filledCells(table, table.row(rows.top));
  const kinds = columnKinds(table, below);
  const names = columnsWhere(kinds, "words");

  // A count above a diagonal is a header even if rows are missing.
  const numbers = headings.filter(({ kind }) => kind === "number");
  const columns = numbers.map(({ column }) => column);
  const counting = isCounting(numbers.map(({ text }) => text));
  const startsDiagonal = isHollow(table, below, columns) && !isHollow(table, rows, columns);
  if (counting && numbers.length >= 3 && startsDiagonal && columns[0] === table.shape(below.top).first)
    return { headings };

  const labels = headings.slice(-size);
  const corner = headings.slice(0, -size);
  if (labels.length < size || corner.some(({ kind }) => kind === "number")) {
    const cornered = table.shape(below.top).first < (columns[0] ?? 0);
    return counting &&
      numbers.length >= 3 &&
      startsDiagonal &&
      cornered &&
      table.kind(rows.top, table.shape(below.top).first) === "empty"
      ? { headings }
      : undefined;
  }
  const texts = labels.map(({ text }) => text);
  if (names.length > 0) {
    const unnamed = names.every((column) => table.kind(rows.top, column) !== "word");
    return unnamed || isCounting(texts) || startsDiagonal || labelColumnOf(table, below, texts)
      ? { headings }
      : undefined;
  }
  const { first, end } = table.shape(below.top);
  if (
    labels[0].column > first &&
    hasCornerLikeDiagonal(table, rows, columnsBetween(first, labels[size - 1].column + 1))
  ) {
    const numbered =
      isCounting(texts) && isCountingColumn(table, below, first) && (size >= 3 || texts[0] === "0");
    return numbered ? { headings } : undefined;
  }
  if (labelColumnOf(table, below, texts) && (labels[0].column > first || end > labels[size - 1].column + 1))
    return { headings };
  if (isCounting(texts) && (labels[0].column <= first || isCountingColumn(table, below, first)))
    return { headings };
  const ids = size >= 3 && labels[0].column === first && areIds(texts);
  return ids && startsDiagonal ? { headings, doubtful: true } : undefined;
}

export function areIds(texts: string[]): boolean {
  return texts.every((text) => wholeNumber(text) >= 0) && new Set(texts).size === texts.length;
}

/** Whether a column at either side holds the same labels. */
function labelColumnOf(table: Table, rows: Rows, labels: string[]): boolean {
  const known = new Set(labels);
  const { first, end } = table.shape(rows.top);
  const holdsThem = (column: number): boolean =>
    sampleOf(rows).every((row) => known.has(table.label(row, column)));
  return known.size === labels.length && [first, first + 1, end - 1].some(holdsThem);
}

/** A symmetric matrix with an empty diagonal has an empty corner, and its first row repeats its first column. */
function hasCornerLikeDiagonal(table: Table, rows: Rows, columns: number[]): boolean {
  const [corner, ...rest] = diagonalOf(table, rows, columns);
  return rest.every((cell) => cell === corner);
}

/** Warns of a bare square table whose first row and column could as well be labels. */
export function warnIfLabelled(table: Table, rows: Rows, columns: number[]): void {
  if (columns.length < 4) return;
  const across = columns.slice(1).map((column) => table.label(rows.top, column));
  const repeated = sampleOf(rows).every(
    (row) => row === rows.top || table.label(row, columns[0]) === across[row - rows.top - 1],
  );
  if (!repeated || !areIds(across)) return;
  const second = columns.slice(2).map((column) => wholeNumber(table.label(rows.top + 1, column)));
  const ids = across.map(Number);
  // Cities along a line have these very costs.
  const onALine = second.every((cost, place) => cost === Math.abs(ids[place + 1] - ids[0]));
  const farLarger = second.every((cost) => 10 * cost < Math.min(...ids));
  if (onALine || !(isCounting(across) || farLarger)) return;
  const corner = table.span(rows.top, columns[0]);
  const message = `The first row and column are read as costs, but they look like labels (${across.slice(0, 3).join(", ")}…). If they are, write a word in the corner cell.`;
  table.report.warn("ambiguous-labels", table.rowSpan(rows.top), message, {
    fixes: [replacement("Read them as labels", corner, "id")],
  });
}
