import type { Circuit } from "../../problem/circuit";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { ArcSet } from "../structures/arc-set";
import { Dendrogram } from "../structures/dendrogram";

const LISTED_WIDTH = 5;
/** Clusters are tight if the edges between them have this much more of the tree's weight than of its edges. */
const TIGHT = 0.8;
const FEWEST_CLUSTERS = 6;

/** The weight that separates tight clusters, if any: the mean, when a few edges above it weigh nearly all. */
function gapIn(heights: Float64Array): number | undefined {
  const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
  for (let rest = heights; rest.length > FEWEST_CLUSTERS;) {
    const mean = total(rest) / rest.length;
    const above = rest.filter((height) => height > mean);
    if (!(total(above) / total(rest) - above.length / rest.length >= TIGHT)) break;
    if (above.length >= FEWEST_CLUSTERS) return mean;
    // A few outliers hide any clusters among the rest, so drop them and try again.
    rest = rest.subarray(0, -above.length);
  }
  return undefined;
}

/** Maps each city to one chosen city of its cluster, if clusters are tight. A city with a fixed edge stays alone. */
export function findNearTwins(
  circuit: Circuit,
  candidates: Candidates,
  landmarks: number[],
): Int32Array | undefined {
  const { size, costs, fixedEdges, dummy } = circuit;
  const { u, v } = candidates.potentials;
  const arcs = new ArcSet(circuit);
  arcs.addCandidates(candidates, LISTED_WIDTH);
  arcs.addPairs(landmarks);
  const alone = new Set([dummy, ...fixedEdges.flat()]);
  const weight = Float64Array.from(arcs.cost, (cost, arc) => {
    const [from, to] = [arcs.from[arc], arcs.to[arc]];
    const thereAndBack = cost + costs.cost(to, from) - u[from] - v[from] - u[to] - v[to];
    return alone.has(from) || alone.has(to) ? Infinity : Math.max(0, thereAndBack);
  });
  const clusters = new Dendrogram(size, { from: arcs.from, to: arcs.to, weight });
  const gap = gapIn(clusters.height.filter(Number.isFinite));
  if (gap === undefined) return undefined;
  const clusterOf = clusters.cut(gap);
  const leaders = new Int32Array(size);
  for (const city of fileOrder(size)) leaders[clusterOf[city]] = city;
  return clusterOf.map((cluster) => leaders[cluster]);
}
