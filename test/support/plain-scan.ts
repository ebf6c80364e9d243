import { byMerit, priceReplacement } from "../../src/solver/paper/replacement";

/** The best replacement by looking at every triple: the reference for the pruned search. */
export function plainScan(costs, plan) {
  const { cycle, next } = plan;
  const leaving = Float64Array.from(next, (to, from) => costs.cost(from, to));
  let best;
  for (let first = 0; first < cycle.length; first++) {
    for (let second = first + 1; second < cycle.length; second++) {
      const a = cycle[first];
      const b = cycle[second];
      const enteringA = costs.cost(a, next[b]);
      for (let third = second + 1; third < cycle.length; third++) {
        const d = cycle[third];
        const out = leaving[a] + leaving[b] + leaving[d];
        const into = enteringA + costs.cost(b, next[d]) + costs.cost(d, next[a]);
        if (out - into + (Math.abs(out) + Math.abs(into)) * 1e-12 < (best?.saving ?? 0)) continue;
        const found = priceReplacement(costs, plan, [a, b, d]);
        if (found && (!best || byMerit(found, best) < 0)) best = found;
      }
    }
  }
  return best;
}
