import type { ArcFinder } from "../../arc-map";
import { mirror } from "../../costs/symmetry";
import { type Fix, type Report } from "../../report";
import type { Span } from "../../text/text";
import { counted } from "../../wording";
import type { Filled } from "./fill";

export type Half = "upper" | "lower";

const HALVES = ["upper", "lower"] as const;
const opposite = (half: Half): Half => (half === "upper" ? "lower" : "upper");

/** Beyond this many cities, a fix that edits half of the cells is left out. */
const LARGEST_FIX = 100;

interface Matrix {
  size: number;
  cells: Float64Array;
  finder: ArcFinder;
}

/** Mirrors a matrix of which only one triangle is given, and returns that triangle. Other gaps become missing arcs. */
export function completeMatrix(report: Report, matrix: Matrix, { gaps, marks }: Filled): Half | undefined {
  const { cells, size } = matrix;
  if (!gaps) {
    warnOfZeros(report, matrix);
    return undefined;
  }
  const pairs = (size * (size - 1)) / 2;
  const given = {
    upper: pairs - count(matrix, "upper", Number.isNaN),
    lower: pairs - count(matrix, "lower", Number.isNaN),
  };
  // Between two cities, "NA" one way is more likely a one-way road.
  const half = HALVES.find((one) => given[one] > 0 && given[opposite(one)] === 0 && (size > 2 || !marks));
  if (half) mirror(cells, size, half);
  else warnIfNearlyTriangle(report, matrix, given);
  for (let cell = 0; cell < cells.length; cell++) if (Number.isNaN(cells[cell])) cells[cell] = Infinity;
  return half;
}

function warnIfNearlyTriangle(report: Report, matrix: Matrix, given: Record<Half, number>): void {
  const sparse = HALVES.find((half) => given[half] > 0 && 5 * given[half] < given[opposite(half)]);
  if (!sparse) return;
  const [from, to] = find(matrix, sparse, (cost) => !Number.isNaN(cost))!;
  const message = `The ${sparse} triangle is empty but for ${counted(given[sparse], "cell")}, so it is not mirrored, and its empty cells are missing arcs. For symmetric costs, empty it altogether.`;
  report.warn("partial-triangle", matrix.finder.spanOf(from, to)!, message);
}

function warnOfZeros(report: Report, matrix: Matrix): void {
  const { size, finder } = matrix;
  const zeros = HALVES.filter((half) => !find(matrix, half, (cost) => cost !== 0));
  if (size < 3 || zeros.length !== 1) return;
  const [half] = zeros;
  const spanOf = (low: number, high: number): Span =>
    (half === "upper" ? finder.spanOf(low, high) : finder.spanOf(high, low))!;
  const fix: Fix = { title: `Mirror the ${opposite(half)} triangle`, edits: [] };
  for (let high = 1; high < size && size <= LARGEST_FIX; high++) {
    for (let low = 0; low < high; low++)
      fix.edits.push({ span: spanOf(low, high), text: report.text.slice(spanOf(high, low)) });
  }
  const message = `The whole ${half} triangle is 0, and is read as arcs that cost nothing. If the costs are symmetric, empty these cells.`;
  report.warn("zero-triangle", spanOf(0, 1), message, { fixes: fix.edits.length > 0 ? [fix] : [] });
}

function find(
  { cells, size }: Matrix,
  half: Half,
  wanted: (cost: number) => boolean,
): [number, number] | undefined {
  for (let row = 0; row < size; row++) {
    const end = half === "upper" ? size : row;
    for (let column = half === "upper" ? row + 1 : 0; column < end; column++) {
      if (wanted(cells[row * size + column])) return [row, column];
    }
  }
  return undefined;
}

function count(matrix: Matrix, half: Half, wanted: (cost: number) => boolean): number {
  let found = 0;
  find(matrix, half, (cost) => {
    if (wanted(cost)) found++;
    return false;
  });
  return found;
}
