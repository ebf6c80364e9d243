import { quoted } from "../../wording";
import { namesEdges, rolesOf } from "../roles";
import {
  type Cell,
  type ColumnKind,
  columnKinds,
  columnsWhere,
  isCountingColumn,
  numberColumns,
  type Rows,
  wholeNumber,
} from "../survey";
import type { Table } from "../table";
import type { ListBody } from "./list-body";

export interface EdgeColumns {
  from: number;
  to: number;
  cost: number;
}

const SAMPLE_ROWS = 5000;

export function edgeColumnsOf(table: Table, body: ListBody): EdgeColumns | undefined {
  const { headings = [], kinds } = body;
  const roles = rolesOf(headings);
  const named = namesEdges(roles);
  const filled = columnsWhere(kinds, "words", "numbers");
  // pandas puts its index in a first column with no heading.
  const indexed = filled.length > 3 && isCountingColumn(table, body, filled[0]);
  const [from, to] = named
    ? [roles.from[0].column, roles.to[0].column]
    : endColumns(kinds, indexed ? filled.slice(1) : filled);
  const isFree = (column: number): boolean =>
    column !== from && column !== to && !(indexed && column === filled[0]);
  const costs = roles.cost.filter(({ column }) => isFree(column)).map(({ column }) => column);
  const numeric = numberColumns(kinds).filter(isFree);
  const likely = costs.filter((column) => numeric.includes(column));
  const [cost, ...rivals] = likely.length > 0 ? likely : costs.length > 0 ? costs : numeric;

  if (to === undefined || cost === undefined) {
    const span =
      headings.length > 0
        ? { start: headings[0].span.start, end: headings[headings.length - 1].span.end }
        : table.rowSpan(body.top);
    const lacking = named ? "has no column of costs" : "has too few columns";
    table.report.error(
      "missing-column",
      span,
      `The table ${lacking}. A list of edges needs from, to and cost.`,
    );
    return undefined;
  }
  const headingOf = (column: number): Cell | undefined => headings.find((cell) => cell.column === column);
  const nameOf = (column: number): string =>
    headingOf(column) ? quoted(headingOf(column)!.text) : `column ${column + 1}`;
  if (rivals.length > 0) {
    const message = `The costs are taken from ${nameOf(cost)}, not from ${nameOf(rivals[0])}. To choose, name just one column cost.`;
    const chosen = headingOf(cost)?.text.toLowerCase() === "cost";
    if (!chosen)
      table.report.warn("guessed-columns", headingOf(cost)?.span ?? table.span(body.top, cost), message);
  }
  return { from, to, cost };
}

/** The first two columns of names, or else the first two. */
function endColumns(kinds: readonly ColumnKind[], filled: number[]): number[] {
  const words = columnsWhere(kinds, "words");
  return (words.length >= 2 ? words : filled).slice(0, 2);
}

/** Whether two columns name the same few cities again and again, and no pair twice. */
export function looksLikeEdges(table: Table, { top, bottom }: Rows): boolean {
  const kinds = columnKinds(table, { top, bottom });
  const filled = columnsWhere(kinds, "words", "numbers");
  const [from, to] = endColumns(kinds, filled);
  const named = kinds[from] === "words" || kinds[to] === "words";
  if (filled.length < 3 || (!named && filled.length > 3)) return false;
  const rows = Math.min(bottom - top, SAMPLE_ROWS);
  const [starts, ends, pairs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let loops = false;
  for (let row = top; row < top + rows; row++) {
    const [start, end] = [table.label(row, from), table.label(row, to)];
    if (!named && Number.isNaN(wholeNumber(start) + wholeNumber(end))) return false;
    loops ||= start === end;
    starts.add(start);
    ends.add(end);
    pairs.add(`${start}\n${end}`);
  }
  const shared = [...starts].filter((name) => ends.has(name)).length;
  const cities = starts.size + ends.size - shared;
  if (named) return 3 * shared >= Math.min(starts.size, ends.size) && (shared > 0 || rows === 1);
  // A tour needs two edges at each city, so a whole list has at least as many rows as cities.
  const isRing = ends.size === rows && !loops;
  const enough =
    rows < bottom - top ? starts.size < 0.9 * rows : cities <= rows && (starts.size < rows || isRing);
  return enough && shared > 0 && pairs.size > 0.9 * rows;
}
