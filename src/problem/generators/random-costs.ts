import type { MatrixData, PointData } from "../problem";
import type { Random } from "../random";
import { sharedFloats } from "../shared-memory";

const LONGEST_ARC = 1000;
/** The square grows with the count, so that neighbours stay about this far apart and rounding matters little. */
const POINT_SPACING = 200;

export function matrixOf(size: number, cost: (from: number, to: number) => number): MatrixData {
  const cells = sharedFloats(size * size);
  for (let from = 0, cell = 0; from < size; from++) {
    for (let to = 0; to < size; to++) cells[cell++] = from === to ? Infinity : cost(from, to);
  }
  return { kind: "matrix", cells };
}

export function randomMatrix(size: number, random: Random): MatrixData {
  return matrixOf(size, () => 1 + random.below(LONGEST_ARC));
}

/** Distinct points with whole coordinates, spread evenly over a square. */
export function randomPoints(size: number, random: Random): PointData {
  const side = POINT_SPACING * Math.ceil(Math.sqrt(size));
  const [x, y] = [sharedFloats(size), sharedFloats(size)];
  const taken = new Set<number>();
  while (taken.size < size) {
    const city = taken.size;
    x[city] = random.below(side);
    y[city] = random.below(side);
    taken.add(x[city] * side + y[city]);
  }
  return { kind: "points", metric: "EUC_2D", x, y };
}
