import type { Circuit } from "../../problem/circuit";
import { MatrixCosts } from "../../problem/costs/matrix-costs";
import { Assignment } from "../assignment/assignment";
import { SafeSum } from "../bounds/safe-sum";
import type { Potentials } from "../potentials";
import type { ConstrainedPath } from "./constrained-path";

/** Costs less potentials. No route costs less than `base` plus the reduced costs of its arcs, rounding included. */
export interface Prices {
  base: number;
  /** By cell, from 0 up. Infinity for an arc that no route can use. */
  reduced: Float64Array;
}

/** The arcs that the rules allow, as an asymmetric circuit without rules. Any bound on it holds with them too. */
export function ruleFreeCircuit(
  { size, start, finish }: ConstrainedPath,
  cost: Float64Array,
  { range }: Circuit,
): Circuit {
  const cells = new Float64Array(finish * finish);
  for (let from = 0; from < finish; from++) {
    cells.set(cost.subarray(from * size, from * size + finish), from * finish);
    cells[from * finish + start] = cost[from * size + finish];
  }
  const costs = new MatrixCosts(finish, cells);
  return {
    size: finish,
    symmetric: false,
    costs,
    fixedEdges: [],
    range: { ...range, complete: false },
    sparse: false,
  };
}

/** Undefined if the arcs allow no assignment, and so no route. */
export function assignmentPotentials({ costs }: Circuit): Potentials | undefined {
  const assignment = new Assignment(costs);
  for (let row = 0; row < costs.size; row++) if (!assignment.assign(row)) return undefined;
  return assignment;
}

const roundingOf = (cost: number, u: number, v: number): number =>
  (Math.abs(cost) + Math.abs(u) + Math.abs(v)) * 2 ** -50;

/** Takes any potentials of the rule-free circuit, and lowers all of u alike until no reduced cost is negative. */
export function pricesOf(
  { size, start, finish }: ConstrainedPath,
  cost: Float64Array,
  { u, v }: Potentials,
): Prices {
  const reduced = new Float64Array(size * size).fill(Infinity);
  let least = 0;
  for (let from = 0; from < finish; from++) {
    for (let to = 0, cell = from * size; to < size; to++, cell++) {
      if (cost[cell] === Infinity) continue;
      const entering = v[to === finish ? start : to];
      reduced[cell] = cost[cell] - u[from] - entering - roundingOf(cost[cell], u[from], entering);
      least = Math.min(least, reduced[cell]);
    }
  }
  for (let cell = 0; cell < reduced.length; cell++) reduced[cell] -= least;
  const base = new SafeSum();
  for (let node = 0; node < finish; node++) for (const term of [u[node], v[node], least]) base.add(term);
  return { base: base.lowerBound(), reduced };
}

/** For each node, the heads of its arcs from the cheapest up, as far as `width` of them. */
export function cheapestArcs(size: number, reduced: Float64Array, width = size): Int32Array[] {
  return Array.from({ length: size }, (_, from) => {
    const row = reduced.subarray(from * size, (from + 1) * size);
    const bar = width < size ? row.toSorted()[width - 1] : Infinity;
    const heads: number[] = [];
    // Ties go to the nodes that follow this one, so that they do not all go to the same few.
    for (let step = 1; step < size; step++) {
      const to = (from + step) % size;
      if (row[to] <= bar && row[to] < Infinity) heads.push(to);
    }
    return Int32Array.from(heads.sort((a, b) => row[a] - row[b]).slice(0, width));
  });
}
