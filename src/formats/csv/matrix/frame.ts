import type { Body } from "../body";
import {
  type Cell,
  type ColumnKind,
  columnKinds,
  isCountingColumn,
  type Rows,
  sampleOf,
  sequence,
} from "../survey";
import type { Table } from "../table";
import { bareColumns } from "./bare-columns";
import { isHollow } from "./diagonal";
import { headedColumns } from "./headed-columns";
import { labelKey } from "./labels";
import { numberHeader, warnIfLabelled } from "./number-header";

export interface Columns {
  /** The columns of costs. */
  columns: number[];
  /** One for each of them, if there is a header. */
  headings?: Cell[];
  /** Columns that hold something else: labels, an index, remarks or totals. */
  others: number[];
}

/** Where the costs of a matrix stand, and the labels around them. */
export interface Frame extends Rows, Columns {
  labelColumn?: number;
}

export function frameOf(table: Table, body: Body): Frame {
  const header = body.headings ? undefined : numberHeader(table, body);
  if (header?.doubtful) {
    const message =
      "The first row is read as labels, which leaves a square matrix. If it holds costs, check that it has them all, and write 0 on the diagonal.";
    table.report.warn("ambiguous-labels", table.rowSpan(body.top), message);
  }
  const headings = body.headings ?? header?.headings;
  const rows = { top: header ? body.top + 1 : body.top, bottom: body.bottom };
  if (headings && startsWithIndexName(table, rows, headings)) rows.top++;

  const kinds = columnKinds(table, rows);
  const found = headings ? headedColumns(table, rows, headings) : bareColumns(table, rows);
  if (!headings && found.others.length === 0) warnIfLabelled(table, rows, found.columns);
  const labelColumn = labelColumnOf(table, rows, kinds, found);
  const unnamed = found.headings?.filter(({ text }) => text === "").length;
  if (headings && unnamed && labelColumn === undefined) {
    const message =
      "This line does not label every column, so it is taken for a title. If it is a header, add the missing labels.";
    table.report.warn(
      "skipped-row",
      { start: headings[0].span.start, end: headings[headings.length - 1].span.end },
      message,
    );
    return { ...rows, ...found, headings: undefined };
  }
  return { ...rows, ...found, labelColumn };
}

/** pandas may put the name of the index on a line of its own, below the header. */
function startsWithIndexName(table: Table, { top, bottom }: Rows, headings: Cell[]): boolean {
  const { first, end } = table.shape(top);
  if (end - first > 1 || table.kind(top, first) !== "word" || top + 1 === bottom) return false;
  const isHeading = (row: number): boolean => headings.some(({ text }) => text === table.label(row, first));
  const costs = sequence(first + 1, table.shape(top + 1).end);
  return !isHeading(top) && isHeading(top + 1) && isHollow(table, { top: top + 1, bottom }, costs);
}

/** Names that agree with the header are best, then any distinct names, then an index. */
function labelColumnOf(
  table: Table,
  rows: Rows,
  kinds: readonly ColumnKind[],
  found: Columns,
): number | undefined {
  const known = new Set(found.headings?.map(({ text }) => labelKey(text)));
  const candidates = found.others.map((column) => {
    const keys = sampleOf(rows).map((row) => labelKey(table.label(row, column)));
    const agrees = 2 * keys.filter((key) => key !== "" && known.has(key)).length > keys.length;
    const leads = column < found.columns[0];
    return {
      column,
      agrees,
      leads,
      names: kinds[column] === "words",
      distinct: new Set(keys).size === keys.length,
    };
  });
  const best =
    candidates.find(({ names, agrees }) => names && agrees) ??
    candidates.find(({ names, leads }) => names && leads) ??
    candidates.find(({ agrees }) => agrees) ??
    candidates.find(({ column, leads }) => leads || isCountingColumn(table, rows, column)) ??
    candidates.find(({ names, distinct }) => names && distinct && !found.headings);
  return best?.column;
}
