import { byMerit, priceReplacement } from "../../src/solver/paper/replacement";

/** The best replacement by looking at every triple: the reference for the pruned search. */
export function plainScan(costs, tour) {
  const { order, next } = tour;
  const leaving = Float64Array.from(next, (to, from) => costs.cost(from, to));
  let best;
  for (let first = 0; first < order.length; first++) {
    for (let second = first + 1; second < order.length; second++) {
      const a = order[first];
      const b = order[second];
      const enteringA = costs.cost(a, next[b]);
      for (let third = second + 1; third < order.length; third++) {
        const d = order[third];
        const out = leaving[a] + leaving[b] + leaving[d];
        const into = enteringA + costs.cost(b, next[d]) + costs.cost(d, next[a]);
        if (out - into + (Math.abs(out) + Math.abs(into)) * 1e-12 < (best?.saving ?? 0)) continue;
        const found = priceReplacement(costs, tour, [a, b, d]);
        if (found && (!best || byMerit(found, best) < 0)) best = found;
      }
    }
  }
  return best;
}
