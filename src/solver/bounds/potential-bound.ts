import type { Circuit } from "../../problem/circuit";
import { ArcRow } from "../../problem/costs/cost-table";
import { SafeSum } from "./safe-sum";

/**
 * The lower bound from any column potentials v: a tour enters each city j once, and leaves each city i for no less than
 * its least c(i,j) - v(j). In the paper's terms, it is the tour's cost less each row's largest m.
 */
export function potentialBound({ size, costs, range }: Circuit, v: Float64Array): number {
  const bound = new SafeSum();
  // A difference of decimals may round to a whole number, which the sum would take to be exact.
  if (!range.whole) bound.allowForRounding(0);
  const row = new ArcRow(size);
  const { to, cost } = row;
  for (let from = 0; from < size; from++) {
    costs.arcsFrom(from, row);
    let least = Infinity;
    for (let arc = 0; arc < row.count; arc++) {
      const reduced = cost[arc] - v[to[arc]];
      if (reduced < least) least = reduced;
    }
    bound.add(least);
    bound.add(v[from]);
  }
  return bound.lowerBound();
}
