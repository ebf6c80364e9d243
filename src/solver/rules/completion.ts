import type { ConstrainedPath, NodeLists } from "./constrained-path";
import type { Prices } from "./prices";

/** A lower bound on the reduced cost of the rest of a route. */
export interface Completion {
  /** Prepares for the set of visited nodes at `offset` in `sets`, and returns the work that this took. */
  enter(sets: Int32Array, offset: number): number;
  /** A bound on any path through all the unvisited nodes. */
  readonly least: number;
  /** A bound on such a path that begins at this node. */
  from(node: number): number;
}

/** The bound 0, which holds as reduced costs are never negative. */
export const NO_COMPLETION: Completion = { enter: () => 0, least: 0, from: () => 0 };

/** The most stops between start and finish for `TableCompletion`, whose table then takes 84 MB. */
export const MOST_TABLED_STOPS = 20;

/** The cheapest completion that meets the order rules, ignoring times, by Bellman, Held and Karp's recursion. */
export class TableCompletion implements Completion {
  least = 0;
  /** How many stops lie between start and finish. They are numbered as the nodes are, skipping the start. */
  private readonly count: number;
  /** By stop and by the set of other stops still to come, from which the stop's own bit is squeezed out. */
  private readonly table: Float64Array;
  private readonly arcs: Float64Array;
  private readonly needs: Int32Array;
  private readonly heads: Int32Array;
  private readonly tails: Float64Array;
  private filled = 0;
  private toCome = 0;

  constructor(
    private readonly path: ConstrainedPath,
    { reduced }: Prices,
    { first, node }: NodeLists,
  ) {
    const { size, start } = path;
    const count = (this.count = size - 2);
    const nodeOf = (stop: number): number => (stop < start ? stop : stop + 1);
    this.table = new Float64Array(count << (count - 1));
    this.arcs = new Float64Array(count * (count + 1)).map(
      (_, cell) => reduced[nodeOf(Math.floor(cell / (count + 1))) * size + nodeOf(cell % (count + 1))],
    );
    this.needs = new Int32Array(count).map((_, stop) =>
      squeezed(
        node
          .subarray(first[nodeOf(stop)], first[nodeOf(stop) + 1])
          .reduce((set, other) => set | (1 << other), 0),
        start,
      ),
    );
    this.heads = new Int32Array(count + 1);
    this.tails = new Float64Array(count + 1);
  }

  /** Fills the table for so many more sets. False once it is full. */
  fill(sets: number): boolean {
    const { count, table, arcs, needs, heads, tails } = this;
    const all = (1 << count) - 1;
    const end = Math.min(all, this.filled + sets);
    for (let set = this.filled; set < end; set++) {
      let ways = 0;
      for (let left = set; left !== 0; left &= left - 1) {
        const stop = 31 - Math.clz32(left & -left);
        if ((needs[stop] & set) !== 0) continue;
        tails[ways] = table[(stop << (count - 1)) + squeezed(set, stop)];
        heads[ways] = stop;
        if (tails[ways] < Infinity) ways++;
      }
      if (set === 0) heads[ways++] = count;
      for (let left = all ^ set; left !== 0; left &= left - 1) {
        const stop = 31 - Math.clz32(left & -left);
        let least = Infinity;
        if ((needs[stop] & set) === 0) {
          for (let way = 0, row = stop * (count + 1); way < ways; way++) {
            const cost = arcs[row + heads[way]] + tails[way];
            if (cost < least) least = cost;
          }
        }
        table[(stop << (count - 1)) + squeezed(set, stop)] = least;
      }
    }
    this.filled = end;
    return end < all;
  }

  enter(sets: Int32Array, offset: number): number {
    this.toCome = ~squeezed(sets[offset], this.path.start) & ((1 << this.count) - 1);
    return this.count;
  }

  from(node: number): number {
    const { start, finish } = this.path;
    const stop = node < start ? node : node - 1;
    return node === finish ? 0 : this.table[(stop << (this.count - 1)) + squeezed(this.toCome, stop)];
  }
}

/** Drops one bit, and closes up those above it. */
function squeezed(set: number, bit: number): number {
  const below = (1 << bit) - 1;
  return (set & below) | ((set >> 1) & ~below);
}
