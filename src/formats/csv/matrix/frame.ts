import { quoted } from "../../wording";
import { type Body, TOTAL } from "../body";
import {
  type Cell,
  type ColumnKind,
  columnKinds,
  columnsWhere,
  commonest,
  isCountingColumn,
  type Rows,
  sampleOf,
} from "../survey";
import type { Table } from "../table";
import { columnsBetween, diagonalOf, isHollow } from "./diagonal";
import { labelKey } from "./labels";
import { areIds, numberHeader, warnIfLabelled } from "./number-header";

/** Where the costs of a matrix stand, and the labels around them. */
export interface Frame extends Rows {
  /** The columns of costs. */
  columns: number[];
  /** One for each of them, if there is a header. */
  headings?: Cell[];
  /** Columns that hold something else: labels, an index, remarks or totals. */
  others: number[];
  labelColumn?: number;
}

type Columns = Pick<Frame, "columns" | "headings" | "others">;

const CORNER = /^(unnamed: \d+|id|index|no\.?|nr\.?|#|node|city|name|from|origin|x|\.{3}1|.*[/\\].*)$/i;

export function frameOf(table: Table, body: Body): Frame {
  const header = body.headings ? undefined : numberHeader(table, body);
  const headings = body.headings ?? header?.headings;
  const rows = { top: header ? body.top + 1 : body.top, bottom: body.bottom };
  if (header?.doubtful) warnDoubtful(table, table.rowSpan(body.top), "row");
  if (headings && isIndexName(table, rows, headings)) rows.top++;

  const kinds = columnKinds(table, rows);
  const found = headings ? columnsUnderHeader(table, rows, kinds, headings) : bareColumns(table, rows, kinds);
  const frame = { ...rows, ...found, labelColumn: labelColumnOf(table, rows, kinds, found) };
  if (!headings && found.others.length === 0) warnIfLabelled(table, rows, found.columns);
  return frame;
}

/** pandas may put the name of the index on a line of its own, below the header. */
function isIndexName(table: Table, { top, bottom }: Rows, headings: Cell[]): boolean {
  const { first, end } = table.shape(top);
  if (end - first > 1 || table.kind(top, first) !== "word" || bottom - top < headings.length) return false;
  const name = table.label(top, first);
  return (
    top + 1 < bottom &&
    !headings.some(({ text }) => text === name) &&
    headings.some(({ text }) => text === table.label(top + 1, first)) &&
    isHollow(table, { top: top + 1, bottom }, columnsBetween(first + 1, table.shape(top + 1).end))
  );
}

function columnsUnderHeader(table: Table, rows: Rows, kinds: ColumnKind[], header: Cell[]): Columns {
  const shift = lacksCorner(table, rows, kinds, header) ? 1 : 0;
  const byColumn = new Map(header.map((cell) => [cell.column + shift, cell]));
  const others = columnsWhere(kinds, "words");
  let columns = [...new Set([...byColumn.keys(), ...columnsWhere(kinds, "numbers")])]
    .filter((column) => kinds[column] !== "words")
    .sort((a, b) => a - b);
  const setAside = (column: number): void => {
    columns = columns.filter((kept) => kept !== column);
    others.push(column);
  };

  const rowLabels = new Set(
    others.flatMap((column) => columnsBetween(rows.top, rows.bottom).map((row) => table.label(row, column))),
  );
  for (const column of columns.slice(-2)) {
    const heading = byColumn.get(column);
    if (!heading || !(TOTAL.test(heading.text) || heading.text === "All") || rowLabels.has(heading.text))
      continue;
    table.report.warn(
      "skipped-column",
      heading.span,
      `${quoted(heading.text)} is taken for a column of totals, and left out.`,
    );
    setAside(column);
  }
  const known = new Set(header.map(({ text }) => text));
  const isIndex = (column: number, atLeft: boolean): boolean => {
    const heading = byColumn.get(column)?.text;
    const spare = columns.length > rows.bottom - rows.top;
    const numbered =
      isCountingColumn(table, rows, column) ||
      sampleOf(rows).every((row) => known.has(table.label(row, column)));
    if (heading === undefined) return numbered || (atLeft && spare);
    return (
      spare &&
      !rowLabels.has(heading) &&
      ((numbered && !isHollow(table, rows, columns)) ||
        (atLeft &&
          (CORNER.test(heading) || kinds[column] === "empty") &&
          isHollow(table, rows, columns.slice(1))))
    );
  };
  while (columns.length > 1 && others.length < 8 && isIndex(columns[0], true)) setAside(columns[0]);
  while (columns.length > 1 && others.length < 8 && isIndex(columns[columns.length - 1], false))
    setAside(columns[columns.length - 1]);

  const blank = (column: number): Cell => ({
    column,
    kind: "empty",
    text: "",
    span: header[header.length - 1].span,
  });
  return { columns, others, headings: columns.map((column) => byColumn.get(column) ?? blank(column)) };
}

/** R, and any table with blanks between cells, starts the header above the row labels. */
function lacksCorner(table: Table, rows: Rows, kinds: ColumnKind[], header: Cell[]): boolean {
  const [{ column, text }] = header;
  if (column !== kinds.findIndex((kind) => kind !== "empty")) return false;
  const all = columnsBetween(rows.top, rows.bottom);
  const isRowLabel = all.some((row) => table.label(row, column) === text);
  if (kinds[column] === "words" && isRowLabel) return true;
  const overhangs =
    kinds.findLastIndex((kind) => kind === "numbers" || kind === "few") ===
    header[header.length - 1].column + 1;
  const labelled =
    kinds[column] === "words" ||
    isCountingColumn(table, rows, column) ||
    (isRowLabel &&
      !isHollow(
        table,
        rows,
        header.map((cell) => cell.column),
      ));
  return labelled && overhangs && header.length === all.length;
}

/** With no header, the costs are whichever block of columns makes a square. */
function bareColumns(table: Table, rows: Rows, kinds: ColumnKind[]): Columns {
  const size = rows.bottom - rows.top;
  const shapes = columnsBetween(rows.top, rows.bottom).map((row) => table.shape(row));
  const names = columnsWhere(kinds, "words");
  const between = (first: number, end: number): number[] =>
    columnsBetween(first, end).filter((column) => kinds[column] !== "words");
  const margin = Math.min(...shapes.map(({ first }) => first));
  const widest = Math.max(...shapes.map(({ end }) => end));
  const usual = commonest(shapes.map(({ end }) => end));
  const all = between(margin, widest);
  const filled = names.length > 0 ? all.slice(all.findIndex((column) => kinds[column] !== "empty")) : all;
  const mostly = between(filled[0] ?? margin, usual);

  for (const columns of [all, filled, mostly]) {
    if (columns.length === size) return { columns, others: names };
    if (columns.length === size + 1 && isIndexColumn(table, rows, columns))
      return { columns: columns.slice(1), others: [...names, columns[0]] };
  }
  // An empty diagonal lets the last column be empty altogether, if no arc enters its city.
  const padded = between(margin, commonest(shapes.map(({ count }) => count)));
  if (padded.length === size && diagonalOf(table, rows, padded).every((cell) => cell === ""))
    return { columns: padded, others: names };
  const even = 2 * shapes.filter(({ end }) => end === usual).length > size;
  return { columns: even ? mostly : filled, others: names };
}

function isIndexColumn(table: Table, rows: Rows, [first, ...rest]: number[]): boolean {
  if (isCountingColumn(table, rows, first) && (rest.length > 2 || !isHollow(table, rows, [first, ...rest])))
    return true;
  const labels = sampleOf(rows).map((row) => table.label(row, first));
  if (!areIds(labels) || !isHollow(table, rows, rest)) return false;
  warnDoubtful(table, table.span(rows.top, first), "column");
  return true;
}

function warnDoubtful(table: Table, span: Cell["span"], line: "row" | "column"): void {
  const other = line === "row" ? "column" : "row";
  const message = `The first ${line} is read as labels, which leaves a square matrix. If it holds costs, the first ${other} is missing.`;
  table.report.warn("ambiguous-labels", span, message);
}

/** The column that best agrees with the header; failing that, names come before numbers. */
function labelColumnOf(
  table: Table,
  rows: Rows,
  kinds: ColumnKind[],
  { others, headings = [] }: Columns,
): number | undefined {
  const known = new Set(headings.map(({ text }) => labelKey(text)));
  const score = (column: number): number => {
    const labels = sampleOf(rows).map((row) => labelKey(table.label(row, column)));
    const matches = labels.filter((label) => label !== "" && known.has(label)).length;
    if (kinds[column] !== "words")
      return matches > 0 || isCountingColumn(table, rows, column) || column === others[0] ? matches + 0.5 : 0;
    return 2 * matches + (new Set(labels).size === labels.length ? labels.length + 1 : 0.25);
  };
  const scores = others.map(score);
  const best = Math.max(0, ...scores);
  return best > 0 ? others[scores.indexOf(best)] : undefined;
}
