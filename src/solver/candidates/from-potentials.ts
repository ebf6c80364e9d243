import { ArcRow, type CostTable } from "../../problem/costs/cost-table";
import { type Candidates, ListWriter } from "./candidates";
import { Shortlist } from "./shortlist";

export interface Potentials {
  u: Float64Array;
  v: Float64Array;
}

/** Those that the candidates were ranked by, as a copy. */
export function potentialsOf({ rowBias, bias }: Candidates): Potentials {
  return { u: rowBias.map((rowPart) => -rowPart), v: bias.map((columnPart) => -columnPart) };
}

export interface Ranking extends Potentials {
  width: number;
  symmetric: boolean;
  /** For a row, what each column's arc would save by pushing another out of a spanning tree. */
  refund?: (from: number) => Float64Array;
}

/** The cells of each row and column with the largest m = u + v - c. */
export function candidatesFromPotentials(
  costs: CostTable,
  { u, v, width, symmetric, refund }: Ranking,
): Candidates {
  const { size } = costs;
  const [bias, rowBias] = [v, u].map((potentials) => potentials.map((potential) => -potential));
  const leaving = new ListWriter(costs, bias, width);
  const columns = symmetric ? [] : Array.from({ length: size }, () => new Shortlist(width));
  const columnBar = new Float64Array(size).fill(symmetric ? -Infinity : Infinity);
  const noRefund = new Float64Array(size);
  const best = new Shortlist(width);
  const row = new ArcRow(size);
  for (let from = 0; from < size; from++) {
    costs.arcsFrom(from, row);
    const refunds = refund?.(from) ?? noRefund;
    best.clear();
    // Starting past the diagonal makes rows with tied costs choose different columns.
    for (
      let left = row.count, arc = from % row.count;
      left > 0;
      left--, arc = arc + 1 === row.count ? 0 : arc + 1
    ) {
      const to = row.to[arc];
      const reduced = row.cost[arc] - u[from] - v[to];
      // Arcs of the tree all tie at nothing, so a trace of the reduced cost keeps the order sensible.
      const key = reduced - 0.999 * refunds[to];
      best.offer(to, key);
      if (key < columnBar[to]) {
        columns[to].offer(from, key);
        columnBar[to] = columns[to].bar;
      }
    }
    leaving.addAll(from, best);
    leaving.file(from);
  }
  if (symmetric) return { leaving: leaving.lists, entering: leaving.lists, bias, rowBias };
  const entering = new ListWriter({ size, cost: (to, from) => costs.cost(from, to) }, rowBias, width);
  for (let to = 0; to < size; to++) {
    entering.addAll(to, columns[to]);
    entering.file(to);
  }
  return { leaving: leaving.lists, entering: entering.lists, bias, rowBias };
}
