import { ArcRow, type CostTable } from "../../problem/costs/cost-table";
import { copyOf, type Potentials } from "../potentials";
import { Shortlist } from "../structures/shortlist";
import { type Candidates, createLists, ListWriter } from "./candidates";

interface RankingSetting extends Potentials {
  width: number;
  symmetric: boolean;
  /** Gives a row of β, to rank arcs by α-nearness and not by reduced cost. */
  beta?: (from: number) => Float64Array;
}

/** Lists each city's leaving and entering arcs of least reduced cost c - u - v, the paper's largest m. */
export function candidatesFromPotentials(
  costs: CostTable,
  { u, v, width, symmetric, beta }: RankingSetting,
): Candidates {
  const { size } = costs;
  const potentials = copyOf({ u, v });
  const leaving = new ListWriter(costs, v, createLists(size, width));
  const columns = symmetric ? [] : Array.from({ length: size }, () => new Shortlist(width));
  const columnBar = new Float64Array(size).fill(symmetric ? -Infinity : Infinity);
  const noBeta = new Float64Array(size);
  const best = new Shortlist(width);
  const row = new ArcRow(size);
  for (let from = 0; from < size; from++) {
    costs.arcsFrom(from, row);
    const betas = beta?.(from) ?? noBeta;
    best.clear();
    // Starting past the diagonal makes rows with tied costs choose different columns.
    for (
      let left = row.count, arc = from % row.count;
      left > 0;
      left--, arc = arc + 1 === row.count ? 0 : arc + 1
    ) {
      const to = row.to[arc];
      const reduced = row.cost[arc] - u[from] - v[to];
      // All arcs of the tree have α = 0, so a little of the reduced cost is left in to break the tie.
      const key = reduced - 0.999 * betas[to];
      best.offer(to, key);
      if (key < columnBar[to]) {
        columns[to].offer(from, key);
        columnBar[to] = columns[to].bar;
      }
    }
    leaving.addAll(from, best);
    leaving.file(from);
  }
  if (symmetric) return { leaving: leaving.lists, entering: leaving.lists, potentials };
  const reversed = { size, cost: (to: number, from: number): number => costs.cost(from, to) };
  const entering = new ListWriter(reversed, u, createLists(size, width));
  for (let to = 0; to < size; to++) {
    entering.addAll(to, columns[to]);
    entering.file(to);
  }
  return { leaving: leaving.lists, entering: entering.lists, potentials };
}
