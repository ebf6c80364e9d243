import type { TableKind } from "../reading";
import type { Body } from "./body";
import { looksLikeEdges } from "./lists/edge-columns";
import { isHollow } from "./matrix/diagonal";
import { labelKey } from "./matrix/labels";
import { numberHeader } from "./matrix/number-header";
import { axesOf, namesEdges, rolesOf } from "./roles";
import {
  type Cell,
  columnKinds,
  columnsWhere,
  isCountingColumn,
  numberColumns,
  type Rows,
  sampleOf,
} from "./survey";
import type { Table } from "./table";

/** The reading to take, then any that the table could as well have. */
export type Readings = [TableKind, ...TableKind[]];

/** An id and three coordinates. */
const WIDEST_BARE_POINTS = 4;

export function guessKind(table: Table, body: Body): Readings {
  return (body.headings && kindByHeadings(table, body, body.headings)) ?? kindByShape(table, body);
}

function kindByHeadings(table: Table, rows: Rows, headings: Cell[]): Readings | undefined {
  const numeric = numberColumns(columnKinds(table, rows));
  const square = numeric.length === rows.bottom - rows.top && isHollow(table, rows, numeric);
  // A matrix may well have cities called X and Y, or Start and End.
  if (hasLabelsOnBothSides(table, rows, headings) || (square && numeric.length > 3)) return ["matrix"];

  const roles = rolesOf(headings);
  const axes = axesOf(roles);
  const hasCosts = roles.cost.length > 0;
  if (namesEdges(roles) && (hasCosts || !square || numeric.length < headings.length)) {
    // Edges may carry the coordinates of both ends, and points the start and end of their opening hours.
    if (!axes || axes.candidates.some((columns) => columns.length > 1)) return ["edges"];
    return hasCosts ? ["points", "edges"] : ["points"];
  }
  if (axes && square && numeric.length === 3) {
    return roles.z.length + roles.id.length > 0 ? ["points", "matrix"] : ["matrix", "points"];
  }
  if (axes || roles.pair.length > 0) return ["points"];
  if (square || numeric.length > WIDEST_BARE_POINTS) return undefined;

  // Half of what is needed: the readers name the other half.
  const { latitude, longitude, x, y, from, to } = roles;
  if ([latitude, longitude, x, y].flat().length === 1) return ["points"];
  return from.length + to.length === 1 && hasCosts ? ["edges"] : undefined;
}

function hasLabelsOnBothSides(table: Table, rows: Rows, headings: Cell[]): boolean {
  const known = new Set(headings.map(({ text }) => labelKey(text)));
  const sample = sampleOf(rows);
  return columnsWhere(columnKinds(table, rows), "words").some((column) => {
    const labels = new Set(sample.map((row) => labelKey(table.label(row, column))));
    const shared = [...labels].filter((label) => known.has(label)).length;
    return 2 * shared > sample.length || (shared > 0 && headings[0].column > column);
  });
}

function kindByShape(table: Table, body: Body): Readings {
  const kinds = columnKinds(table, body);
  const numeric = numberColumns(kinds);
  if (numeric.length > WIDEST_BARE_POINTS || isPlainlyMatrix(table, body, numeric)) return ["matrix"];

  const edges = looksLikeEdges(table, body);
  if (columnsWhere(kinds, "words").length >= 2) {
    if (edges) return ["edges"];
    if (numeric.length === 1) return ["edges", "matrix"];
  }
  const filled = columnsWhere(kinds, "numbers");
  const points =
    filled.length >= 2 && (filled.length < WIDEST_BARE_POINTS || isCountingColumn(table, body, filled[0]));
  const lists: TableKind[] = [];
  if (edges) lists.push("edges");
  if (points) lists.push("points");
  const square = numeric.length === body.bottom - body.top;
  return square || lists.length === 0 ? ["matrix", ...lists] : (lists as Readings);
}

/** A narrow table with the diagonal, the header or the staircase of a matrix, even if a row or column is amiss. */
function isPlainlyMatrix(table: Table, body: Body, numeric: number[]): boolean {
  const header = body.headings ? undefined : numberHeader(table, body);
  const rows = header ? { top: body.top + 1, bottom: body.bottom } : body;
  const size = rows.bottom - rows.top;
  // Two zeros on the diagonal are chance; three are not.
  const slack = Math.min(size, numeric.length) >= 3 ? 2 : 0;
  if (Math.abs(size - numeric.length) <= slack && isHollow(table, rows, numeric)) return true;

  const indexes = numeric.length - size;
  const indexed = indexes > 0 && isHollow(table, rows, numeric.slice(indexes));
  if (size > 2 ? indexed || (header && indexes >= 0) : indexed && (header ?? body.headings)) return true;
  return size >= 2 && size <= WIDEST_BARE_POINTS + 1 && isStaircase(table, rows, numeric);
}

function isStaircase(table: Table, rows: Rows, numeric: number[]): boolean {
  const widths = sampleOf(rows).map(
    (row) => numeric.filter((column) => table.kind(row, column) !== "empty").length,
  );
  return (
    Math.min(...widths) <= 1 &&
    [1, -1].some((step) => widths.every((width, row) => width === widths[0] + step * row))
  );
}
