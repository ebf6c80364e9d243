import type { TableKind } from "../reading";
import type { Body } from "./body";
import { looksLikeEdges } from "./lists/edge-columns";
import { isHollow } from "./matrix/diagonal";
import { labelKey } from "./matrix/labels";
import { numberHeader } from "./matrix/number-header";
import { axesOf, namesEdges, rolesOf } from "./roles";
import { columnKinds, columnsWhere, isCountingColumn, sampleOf } from "./survey";
import type { Table } from "./table";

export interface KindGuess {
  kind: TableKind;
  /** What else the table could as well be. */
  others: TableKind[];
}

/** An id and three coordinates. */
const WIDEST_BARE_POINTS = 4;

const surely = (kind: TableKind): KindGuess => ({ kind, others: [] });

export function guessKind(table: Table, body: Body): KindGuess {
  return (body.headings && kindByHeadings(table, body)) ?? kindByShape(table, body);
}

function kindByHeadings(table: Table, body: Body): KindGuess | undefined {
  if (hasLabelsOnBothSides(table, body)) return surely("matrix");
  const headings = body.headings!;
  const roles = rolesOf(headings);
  const axes = axesOf(roles);
  const numeric = columnsWhere(columnKinds(table, body), "numbers", "few");
  const square = numeric.length === body.bottom - body.top && isHollow(table, body, numeric);
  // A wide matrix may well have cities called X and Y, or Start and End.
  if (square && numeric.length > 3) return surely("matrix");
  const points = axes !== undefined || (roles.pair.length > 0 && !namesEdges(roles));
  if (namesEdges(roles) && !(square && numeric.length === headings.length && roles.cost.length === 0)) {
    if (!points || axes?.candidates.some((columns) => columns.length > 1)) return surely("edges");
    return roles.cost.length > 0 ? { kind: "edges", others: ["points"] } : surely("points");
  }
  if (points)
    return square && numeric.length === 3 && roles.z.length > 0
      ? { kind: "points", others: ["matrix"] }
      : surely("points");
  if (square || numeric.length > WIDEST_BARE_POINTS) return undefined;
  // Half of what is needed: the readers name the other half.
  const { latitude, longitude, x, y, from, to, cost } = roles;
  if (latitude.length + longitude.length + x.length + y.length === 1) return surely("points");
  return from.length + to.length === 1 && cost.length > 0 ? surely("edges") : undefined;
}

function hasLabelsOnBothSides(table: Table, body: Body): boolean {
  const headings = new Set(body.headings!.map(({ text }) => labelKey(text)));
  const rows = sampleOf(body);
  return columnsWhere(columnKinds(table, body), "words").some((column) => {
    const labels = new Set(rows.map((row) => labelKey(table.label(row, column))));
    return 2 * [...labels].filter((label) => headings.has(label)).length > rows.length;
  });
}

function kindByShape(table: Table, body: Body): KindGuess {
  const kinds = columnKinds(table, body);
  const numeric = columnsWhere(kinds, "numbers", "few");
  const names = columnsWhere(kinds, "words").length;
  const rows = body.bottom - body.top;
  const filled = columnsWhere(kinds, "numbers").length;
  if (isPlainlyMatrix(table, body, numeric) || numeric.length > WIDEST_BARE_POINTS) return surely("matrix");

  const edges = looksLikeEdges(table, body, kinds);
  if (names >= 2 && (edges || numeric.length === 1) && rows !== numeric.length) return surely("edges");
  const numbered = isCountingColumn(table, body, numeric[0] ?? 0);
  if (rows === numeric.length) {
    if (names >= 2 && rows === 1) return surely("edges");
    const points = rows === 2 || rows === 3 || (rows === 4 && numbered);
    return {
      kind: "matrix",
      others: [...(points ? (["points"] as const) : []), ...(edges ? (["edges"] as const) : [])],
    };
  }
  if (edges) return { kind: "edges", others: ["points"] };
  if (filled < 2 || (filled === WIDEST_BARE_POINTS && !numbered)) return surely("matrix");
  return surely("points");
}

/** A narrow table with the diagonal, the header or the staircase of a matrix, even if a row or column is amiss. */
function isPlainlyMatrix(table: Table, body: Body, numeric: number[]): boolean {
  const { top, bottom } = body;
  const header = body.headings ? undefined : numberHeader(table, body);
  const data = header ? { top: top + 1, bottom } : body;
  const rows = data.bottom - data.top;
  const hasDiagonal = [0, 1, 2].some((indexes) => {
    const columns = numeric.slice(indexes);
    const slack = Math.min(rows, columns.length) >= 3 && indexes === 0 ? 2 : 0;
    return (
      columns.length > 0 &&
      Math.abs(rows - columns.length) <= slack &&
      (indexes === 0 || rows > 2 || !!header || !!body.headings) &&
      isHollow(table, data, columns)
    );
  });
  if (hasDiagonal || (header && numeric.length > rows && rows > 2)) return true;
  if (rows < 2 || rows > WIDEST_BARE_POINTS + 1) return false;
  const widths = sampleOf(data).map(
    (row) => numeric.filter((column) => table.kind(row, column) !== "empty").length,
  );
  return [1, -1].some(
    (step) => widths.every((width, row) => width === widths[0] + step * row) && Math.min(...widths) <= 1,
  );
}
