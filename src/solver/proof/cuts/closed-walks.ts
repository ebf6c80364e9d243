/** A small connected graph. Its edges are the bits of a mask, so there are at most 32. */
export interface SmallGraph {
  nodes: number;
  from: number[];
  to: number[];
}

/** Sums of cycles that are tried even after a good enough walk is found, as cheaper walks mean fewer calls. */
const LEAST_TRIED = 32;

/** The masks of the edges that a walk takes once, and twice. */
export interface Walk {
  cost: number;
  once: number;
  twice: number;
}

/**
 * The cheapest closed walk through all nodes of a small, sparse graph. The edges that it takes once are a sum of cycles
 * modulo 2, and those that it takes twice are a minimum spanning tree that connects the pieces.
 */
export class ClosedWalks {
  private readonly cycles: number[];
  private readonly leader: Int32Array;
  private readonly byCost: number[];
  private costs: ArrayLike<number> = [];

  constructor(private readonly graph: SmallGraph) {
    const { nodes, from, to } = graph;
    this.leader = new Int32Array(nodes);
    this.byCost = [...from.keys()];
    const pathTo = new Map([[0, 0]]);
    for (const [node, path] of pathTo) {
      from.forEach((one, edge) => {
        const beyond = one === node ? to[edge] : to[edge] === node ? one : node;
        if (!pathTo.has(beyond)) pathTo.set(beyond, path | (1 << edge));
      });
    }
    if (pathTo.size < nodes) throw new Error("A chunk of the support is not connected.");
    this.cycles = from
      .map((one, edge) => pathTo.get(one)! ^ pathTo.get(to[edge])! ^ (1 << edge))
      .filter((cycle) => cycle !== 0);
  }

  /** Exact, unless a quick descent from `start` finds one that costs less than `enough`. Costs must not be negative. */
  cheapest(costs: ArrayLike<number>, enough: number, start = 0): Walk {
    const { cycles } = this;
    this.costs = costs;
    this.byCost.sort((a, b) => costs[a] - costs[b]);
    let best = this.completed(start, Infinity)!;
    for (let turn = 0, unchanged = 0; unchanged < cycles.length; turn++, unchanged++) {
      const better = this.completed(best.once ^ cycles[turn % cycles.length], best.cost);
      if (better) [best, unchanged] = [better, 0];
    }
    // In Gray's order, each sum differs from the last by one cycle.
    for (
      let step = 1, once = best.once;
      step < 1 << cycles.length && (step < LEAST_TRIED || best.cost >= enough);
      step++
    ) {
      once ^= cycles[31 - Math.clz32(step & -step)];
      best = this.completed(once, best.cost) ?? best;
    }
    return best;
  }

  /** Connects the edges `once` into a walk by doubled edges. Undefined unless that costs less than `bar`. */
  private completed(once: number, bar: number): Walk | undefined {
    const { costs, leader, byCost } = this;
    let cost = 0;
    for (let bits = once; bits !== 0; bits &= bits - 1) cost += costs[31 - Math.clz32(bits & -bits)];
    if (cost >= bar) return undefined;
    let apart = leader.length - 1;
    for (let node = 0; node <= apart; node++) leader[node] = node;
    for (let bits = once; bits !== 0; bits &= bits - 1)
      if (this.joins(31 - Math.clz32(bits & -bits))) apart--;
    let twice = 0;
    for (let rank = 0; apart > 0; rank++) {
      const edge = byCost[rank];
      if (cost + 2 * apart * costs[edge] >= bar) return undefined;
      if (!this.joins(edge)) continue;
      apart--;
      twice |= 1 << edge;
      cost += 2 * costs[edge];
    }
    return cost < bar ? { cost, once, twice } : undefined;
  }

  private joins(edge: number): boolean {
    const { leader } = this;
    let one = this.graph.from[edge];
    let other = this.graph.to[edge];
    while (leader[one] !== one) one = leader[one];
    while (leader[other] !== other) other = leader[other];
    leader[one > other ? one : other] = one > other ? other : one;
    return one !== other;
  }
}
