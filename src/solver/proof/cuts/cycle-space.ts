import type { Support } from "./support";

/**
 * A set of edges is the border of some handle exactly when it meets every cycle an even number of times. So each edge
 * gets a bit for each fundamental cycle of a spanning tree, and the vectors of a border add up to zero modulo 2.
 */
export class CycleSpace {
  readonly dimension: number;
  /** The length of each vector, in 32-bit words. */
  readonly words: number;
  /** The vector of edge k starts at k × words. */
  readonly vectors: Int32Array;
  /** The cities, each after its parent. */
  private readonly order: number[] = [];
  private readonly treeEdge: Int32Array;

  constructor(private readonly support: Support) {
    const { size, from, to, graph } = support;
    const { order } = this;
    const treeEdge = (this.treeEdge = new Int32Array(size).fill(-2));
    for (let root = 0, turn = 0; root < size; root++) {
      if (treeEdge[root] > -2) continue;
      treeEdge[root] = -1;
      for (order.push(root); turn < order.length; turn++) {
        for (let entry = graph.first[order[turn]]; entry < graph.first[order[turn] + 1]; entry++) {
          if (treeEdge[graph.other[entry]] > -2) continue;
          treeEdge[graph.other[entry]] = graph.edgeAt[entry];
          order.push(graph.other[entry]);
        }
      }
    }
    const closing = [...from.keys()].filter(
      (edge) => treeEdge[from[edge]] !== edge && treeEdge[to[edge]] !== edge,
    );
    this.dimension = closing.length;
    const words = (this.words = (closing.length + 31) >> 5);
    const vectors = (this.vectors = new Int32Array(from.length * words));
    closing.forEach((edge, bit) => {
      for (const marked of [edge, treeEdge[from[edge]], treeEdge[to[edge]]])
        if (marked >= 0) vectors[marked * words + (bit >> 5)] ^= 1 << (bit & 31);
    });
    for (let turn = size - 1; turn > 0; turn--) {
      const edge = treeEdge[order[turn]];
      const above = edge < 0 ? -1 : treeEdge[from[edge] + to[edge] - order[turn]];
      if (above >= 0) addVector(vectors, above * words, vectors, edge * words, words);
    }
  }

  /** The handle whose border is the marked edges. */
  handleOf(marked: Uint8Array): number[] {
    const { from, to, size } = this.support;
    const inside = new Uint8Array(size);
    return this.order.filter((city) => {
      const edge = this.treeEdge[city];
      return edge >= 0 && (inside[city] = inside[from[edge] + to[edge] - city] ^ marked[edge]);
    });
  }
}

export function addVector(
  target: Int32Array,
  at: number,
  source: Int32Array,
  from: number,
  words: number,
): void {
  for (let word = 0; word < words; word++) target[at + word] ^= source[from + word];
}
