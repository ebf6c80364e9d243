import type { CostTable } from "../../problem/costs/cost-table";
import { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";

/** The n tour cells and n - 1 fictitious zeros ε on which u(i) + v(j) = c(i,j). */
export interface Basis {
  u: Float64Array;
  v: Float64Array;
  /** The column of each row's ε; -1 for the first row, which has none. */
  epsilonColumn: Int32Array;
}

/** How many draws try to put an ε on an arc that exists, since a missing arc's penalty would swamp the potentials. */
const DRAWS = 32;

/** The rows in random order from row 0. Each row's ε is in the tour's column of the row before. */
function drawChain(arcs: CostTable, next: Int32Array, random: Random): Int32Array {
  const size = next.length;
  const rows = fileOrder(size);
  const swap = (a: number, b: number): void => {
    const row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
  };
  for (let place = 1; place < size - 1; place++) {
    const column = next[rows[place - 1]];
    for (let draw = 0; draw < DRAWS || rows[place] === column; draw++) {
      swap(place, place + random.below(size - place));
      if (rows[place] !== column && arcs.cost(rows[place], column) < Infinity) break;
    }
  }
  // Only the last row has no choice. If its ε falls on the diagonal, swapping the last two always mends that.
  if (size > 2 && rows[size - 1] === next[rows[size - 2]]) swap(size - 1, size - 2);
  return rows;
}

/** Algorithm 2, `fmdr`. `arcs` says which arcs exist, and `costs` prices them all. */
export function buildBasis(
  tables: { arcs: CostTable; costs: CostTable },
  next: Int32Array,
  seed: number,
): Basis {
  const { arcs, costs } = tables;
  const size = next.length;
  const basis = {
    u: new Float64Array(size),
    v: new Float64Array(size),
    epsilonColumn: new Int32Array(size).fill(-1),
  };
  if (size === 1) return basis;
  const { u, v, epsilonColumn } = basis;
  let column = -1;
  const rows = drawChain(arcs, next, new Random(seed, "basis"));
  for (let place = 0; place < size; place++) {
    const row = rows[place];
    // Two cities have no cell off the diagonal for an ε.
    if (column >= 0 && size > 2) {
      epsilonColumn[row] = column;
      u[row] = costs.cost(row, column) - v[column];
    }
    column = next[row];
    v[column] = costs.cost(row, column) - u[row];
  }
  return basis;
}
