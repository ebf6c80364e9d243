import { Dendrogram, type WeightedEdges } from "../structures/dendrogram";

/** A cluster's step is this share of its moat, where a single city's step is `scale`. */
const GAIN = 0.35;

/**
 * A preconditioner for the ascent. A cluster's moat is its distance to the next cluster, less its own longest link. Its
 * potentials can all move that far before the tree changes, so they move together, by the cluster's total degree error.
 */
export class Moats {
  readonly widest: number;
  private readonly clusters: Dendrogram;
  private readonly weight: Float64Array;
  private readonly sums: Float64Array;

  /** `scale` is the step of a single city. A moat wider than `most` counts as `most`. */
  constructor(size: number, tree: WeightedEdges, scale: number, most: number) {
    const clusters = (this.clusters = new Dendrogram(size, tree));
    this.sums = new Float64Array(clusters.count);
    // A single city's moat is the length of its shortest tree edge, less the median one.
    const usual = clusters.height[(size + clusters.count) >> 1];
    const moatOf = (node: number): number =>
      node < size ? clusters.height[clusters.parent[node]] - usual : clusters.moat(node);
    const widths = this.sums.map((_, node) => Math.min(most, moatOf(node)));
    this.widest = widths.reduce((widest, width) => Math.max(widest, width));
    this.weight = widths.map((width, node) => Math.max(node < size ? 1 : 0, (GAIN * width) / scale));
  }

  spread(errors: Float64Array, moves: Float64Array): void {
    const { sums, weight } = this;
    const { parent, count, size } = this.clusters;
    sums.fill(0, size).set(errors);
    for (let node = 0; node < count; node++) if (parent[node] >= 0) sums[parent[node]] += sums[node];
    for (let node = count - 1; node >= 0; node--) {
      const error = sums[node] > 1 ? 1 : sums[node] < -1 ? -1 : sums[node];
      sums[node] = weight[node] * error + (parent[node] < 0 ? 0 : sums[parent[node]]);
    }
    moves.set(sums.subarray(0, size));
  }
}
