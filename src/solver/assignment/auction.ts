import { ArcRow, type CostTable } from "../../problem/costs/cost-table";

const PHASES = 6;
const SHRINK = 4;
/** A phase ends after this many bids for each city, since it would never end if no assignment exists. */
const MOST_BIDS = 12;

/** The gap between a row's median and least reduced cost, as the median of five sample rows. */
function typicalSpread(costs: CostTable, v: Float64Array): number {
  const row = new ArcRow(costs.size);
  const spreads = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => {
    costs.arcsFrom(Math.floor(share * costs.size), row);
    const reduced = row.cost
      .slice(0, row.count)
      .map((cost, arc) => cost - v[row.to[arc]])
      .sort();
    return reduced[row.count >> 1] - reduced[0];
  });
  return spreads.sort((a, b) => a - b)[2];
}

/**
 * Bertsekas's auction with ε-scaling. It gives nearly optimal column potentials, and usable ones if it is cut short.
 * Augmenting paths are slow where potentials must move far, and finish quickly from these.
 */
export function auctionPotentials(
  costs: CostTable,
  start: Float64Array,
  inTime: () => boolean,
): Float64Array {
  const { size } = costs;
  const v = start.slice();
  const row = new ArcRow(size);
  const { to, cost } = row;
  const holder = new Int32Array(size);
  for (
    let phase = 0, step = typicalSpread(costs, v) / SHRINK;
    phase < PHASES && step > 0;
    phase++, step /= SHRINK
  ) {
    holder.fill(-1);
    const bidders = [...holder.keys()];
    for (let turn = 0; turn < bidders.length && turn < MOST_BIDS * size && inTime(); turn++) {
      costs.arcsFrom(bidders[turn], row);
      let best = Infinity;
      let second = Infinity;
      let column = 0;
      for (let arc = 0, count = row.count; arc < count; arc++) {
        const reduced = cost[arc] - v[to[arc]];
        if (reduced >= second) continue;
        second = Math.max(best, reduced);
        if (reduced < best) column = to[arc];
        best = Math.min(best, reduced);
      }
      v[column] -= step + Math.min(second - best, 100 * step);
      if (holder[column] >= 0) bidders.push(holder[column]);
      holder[column] = bidders[turn];
    }
  }
  return v;
}
