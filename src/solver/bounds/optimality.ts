import type { Circuit } from "../../problem/circuit";

/** With decimal costs, "optimal" means that no tour is cheaper by more than this share of the legs' sizes. */
export const DECIMAL_TOLERANCE = 1e-9;

/** The least lower bound that proves a valid tour of this cost optimal. */
export function provingBound({ costs, range }: Circuit, cycle: Int32Array, cost: number): number {
  let magnitude = cost;
  if (range.least < 0) {
    magnitude = cycle.reduce((sum, city, stop) => sum + Math.abs(costs.cost(cycle.at(stop - 1)!, city)), 0);
  }
  return range.whole && magnitude <= Number.MAX_SAFE_INTEGER ? cost : cost - magnitude * DECIMAL_TOLERANCE;
}

/** With whole costs every tour's cost is whole, so a bound may be rounded up. */
export function tightened({ range }: Circuit, bound: number): number {
  return (range.whole ? Math.ceil(bound) : bound) + 0;
}
