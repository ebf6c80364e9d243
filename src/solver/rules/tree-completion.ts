import type { Completion } from "./completion";
import type { ConstrainedPath } from "./constrained-path";
import type { Prices } from "./prices";

/** With fewer nodes than this, most edges of the sorted list lead to visited ones, and Prim's method is quicker. */
const FEWEST_FOR_KRUSKAL = 32;

/**
 * A path is a spanning tree with the finish as a leaf. With Held and Karp's potentials, the cheapest such tree costs
 * nearly as much as the cheapest path.
 */
export class TreeCompletion implements Completion {
  least = 0;
  private readonly size: number;
  /** By cell: the cheaper of the two arcs. */
  private readonly edge: Float64Array;
  /** The edges that do not touch the finish, cheapest first, each as two nodes in one number. */
  private readonly sorted: Int32Array;
  private readonly toCome: Int32Array;
  private readonly distance: Float64Array;
  /** By node: the next on the way to its component's root, or -1 if it has been visited. */
  private readonly parent: Int32Array;

  constructor({ size, finish }: ConstrainedPath, { reduced }: Prices) {
    this.size = size;
    const edge = (this.edge = reduced.map((cost, cell) =>
      Math.min(cost, reduced[(cell % size) * size + Math.floor(cell / size)]),
    ));
    const cells = [...edge.keys()].filter(
      (cell) => cell % size < Math.floor(cell / size) && cell < finish * size && edge[cell] < Infinity,
    );
    this.sorted = Int32Array.from(
      cells.sort((a, b) => edge[a] - edge[b]),
      (cell) => ((cell / size) << 16) | (cell % size),
    );
    [this.toCome, this.parent] = [new Int32Array(size), new Int32Array(size)];
    this.distance = new Float64Array(size);
  }

  enter(sets: Int32Array, offset: number): number {
    const { size, edge, toCome, parent } = this;
    let count = 0;
    let leaf = Infinity;
    for (let node = 0; node < size - 1; node++) {
      parent[node] = sets[offset + (node >> 5)] & (1 << node) ? -1 : node;
      if (parent[node] < 0) continue;
      toCome[count++] = node;
      if (edge[(size - 1) * size + node] < leaf) leaf = edge[(size - 1) * size + node];
    }
    this.least = count === 0 ? 0 : leaf;
    return size + (count < FEWEST_FOR_KRUSKAL ? this.addByPrim(count) : this.addByKruskal(count));
  }

  from(): number {
    return this.least;
  }

  private addByPrim(count: number): number {
    const { size, edge, toCome, distance } = this;
    distance.fill(Infinity, 0, count);
    for (let left = count - 1, row = left > 0 ? toCome[left] * size : 0; left > 0; left--) {
      let nearest = 0;
      let least = Infinity;
      for (let slot = 0; slot < left; slot++) {
        const cost = edge[row + toCome[slot]];
        if (cost < distance[slot]) distance[slot] = cost;
        if (distance[slot] < least) least = distance[(nearest = slot)];
      }
      this.least += least;
      row = toCome[nearest] * size;
      toCome[nearest] = toCome[left - 1];
      distance[nearest] = distance[left - 1];
    }
    return (count * count) >> 1;
  }

  private addByKruskal(count: number): number {
    const { size, edge, sorted, parent } = this;
    let missing = count - 1;
    let sum = 0;
    let rank = 0;
    for (; rank < sorted.length && missing > 0; rank++) {
      const from = sorted[rank] >> 16;
      const to = sorted[rank] & 0xffff;
      let one = parent[from];
      let other = parent[to];
      if ((one | other) < 0 || one === other) continue;
      while (parent[one] !== one) one = parent[one];
      while (parent[other] !== other) other = parent[other];
      parent[from] = parent[to] = parent[other] = one;
      if (one === other) continue;
      sum += edge[from * size + to];
      missing--;
    }
    this.least += missing > 0 ? Infinity : sum;
    return (rank >> 1) + 4 * count;
  }
}
