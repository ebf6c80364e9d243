import type { HeldKarpAscent } from "../bounds/held-karp";
import type { OneTree } from "../bounds/one-tree";
import type { Potentials } from "../potentials";
import type { SearchSpace } from "../search-space";
import type { Candidates } from "./candidates";
import { candidatesFromPotentials } from "./from-potentials";

/** Many arcs tie in α, so an arc that the ascent's trees always used has its α lowered by this many usual spreads. */
const FAVOUR = 10;

/**
 * Helsgaun's α-nearness is how much the 1-tree's cost rises when it must use an arc: the arc's reduced cost less β, the
 * reduced cost of the tree arc that it replaces. This gives a row of β at a time, in one reused array.
 */
export function betaRows(tree: OneTree, { u, v }: Potentials): (from: number) => Float64Array {
  const { hub, order } = tree;
  const weight = tree.cost.map((cost, arc) => cost - u[tree.from[arc]] - v[tree.to[arc]]);
  const parent = tree.from.map((from, city) => (from === city ? tree.to[city] : from));
  const beta = new Float64Array(hub + 1);
  const onPathOf = new Int32Array(hub).fill(-1);
  const atHub = Math.max(weight[0], weight[hub]);
  return (from) => {
    if (from === hub) return beta.fill(atHub);
    beta[from] = -Infinity;
    beta[hub] = atHub;
    for (let city = from; city !== 0; city = parent[city]) {
      onPathOf[city] = from;
      beta[parent[city]] = Math.max(beta[city], weight[city]);
    }
    for (let turn = 1; turn < hub; turn++) {
      const city = order[turn];
      if (onPathOf[city] !== from)
        beta[city] = beta[parent[city]] > weight[city] ? beta[parent[city]] : weight[city];
    }
    return beta;
  };
}

/** The α-nearest arcs under a finished ascent's potentials, each with its share in the fractional tour. */
export function alphaCandidates(
  { costs, circuit: { symmetric } }: SearchSpace,
  ascent: HeldKarpAscent,
  width: number,
): Candidates {
  const { potentials, tree, arcs, scale } = ascent;
  const { first, other, edgeAt } = arcs.incidence();
  const rowOf = betaRows(tree, potentials);
  const beta = (from: number): Float64Array => {
    const row = rowOf(from);
    for (let entry = first[from]; entry < first[from + 1]; entry++)
      if (symmetric || arcs.from[edgeAt[entry]] === from)
        row[other[entry]] += FAVOUR * scale * ascent.shareOf(edgeAt[entry]);
    return row;
  };
  const candidates = candidatesFromPotentials(costs, { ...potentials, width, symmetric, beta });
  const shares = Float64Array.from(candidates.leaving.city, (to, entry) =>
    to < 0 ? 0 : ascent.shareOf(arcs.indexOf(Math.floor(entry / width), to)),
  );
  return { ...candidates, shares };
}
