import type { CostTable } from "../../problem/costs/cost-table";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import type { Potentials } from "../potentials";
import { positiveMedian } from "../structures/numbers";
import { Shortlist } from "../structures/shortlist";

/** `width` entries a city, by rising reduced cost. A shorter list ends at the first -1. */
export interface CandidateLists {
  width: number;
  city: Int32Array;
  cost: Float64Array;
}

/** The few arcs that the searches try at each city. Plain shared data. */
export interface Candidates {
  leaving: CandidateLists;
  /** The same object as `leaving` when costs are symmetric. */
  entering: CandidateLists;
  /** The potentials behind the reduced costs that order the lists. */
  potentials: Potentials;
  /** How much of each leaving arc a good fractional tour uses. */
  shares?: Float64Array;
}

export function createLists(size: number, width: number): CandidateLists {
  return { width, city: sharedInts(size * width), cost: sharedFloats(size * width) };
}

/** The median gap in reduced cost between a city's first and fifth candidate: the solver's unit for gaps and steps. */
export function usualSpread({ leaving: { width, city, cost }, potentials: { v } }: Candidates): number {
  const reduced = (entry: number): number => cost[entry] - v[city[entry]];
  const spreads = v.map((_, from) => {
    let last = from * width + Math.min(4, width - 1);
    while (last > from * width && city[last] < 0) last--;
    return reduced(last) - reduced(from * width);
  });
  return positiveMedian(spreads);
}

/** Collects one city's candidates at a time; `file` writes them to the lists, sorted by reduced cost. */
export class ListWriter {
  private readonly pending: Shortlist;

  constructor(
    private readonly costs: Pick<CostTable, "size" | "cost">,
    private readonly v: Float64Array,
    readonly lists: CandidateLists,
  ) {
    this.pending = new Shortlist(lists.width);
  }

  /** Ignored if the list is full or has that city, so add the most wanted first. */
  add(from: number, to: number): void {
    const { pending } = this;
    if (pending.count < pending.width && !pending.has(to))
      pending.offer(to, this.costs.cost(from, to) - this.v[to]);
  }

  addAll(from: number, list: Shortlist): void {
    for (let rank = 0; rank < list.count; rank++) this.add(from, list.city[rank]);
  }

  /** Starts from the candidates that this city already has in the lists. */
  reopen(from: number): void {
    const { width, city } = this.lists;
    for (let entry = from * width; entry < (from + 1) * width && city[entry] >= 0; entry++)
      this.add(from, city[entry]);
  }

  file(from: number): void {
    const { width, city, cost } = this.lists;
    for (let rank = 0; rank < width; rank++) {
      const listed = rank < this.pending.count;
      city[from * width + rank] = listed ? this.pending.city[rank] : -1;
      if (listed) cost[from * width + rank] = this.costs.cost(from, this.pending.city[rank]);
    }
    this.pending.clear();
  }
}
