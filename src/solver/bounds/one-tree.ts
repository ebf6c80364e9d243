import type { Circuit } from "../../problem/circuit";
import { FixedMates } from "../../problem/fixed-edges";
import { MinHeap } from "../../problem/min-heap";
import type { Potentials } from "../potentials";
import type { ArcSet } from "../structures/arc-set";
import type { WeightedEdges } from "../structures/dendrogram";
import { SafeSum } from "./safe-sum";

/**
 * The cheapest 1-tree under given potentials: a spanning tree of all cities but the last, the hub, and two arcs
 * at the hub. Every tour is one, so it gives a lower bound (Held and Karp). Directions play no part in the tree;
 * the potentials push each city toward one arc in and one out.
 */
export class OneTree {
  /** Arc k joins city k to its parent. City 0 (the root) and the hub have none, so their slots hold the hub's arcs. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** The tree's cities, each after its parent. */
  readonly order: Int32Array;
  /** After `spanListed`: the index in the `ArcSet` of each arc but the hub's two. */
  readonly listedArc: Int32Array;
  readonly hub: number;
  private readonly heap: MinHeap;
  private readonly mates: FixedMates;

  constructor(private readonly circuit: Circuit) {
    const { size, symmetric, fixedEdges } = circuit;
    this.hub = size - 1;
    [this.from, this.to, this.order, this.listedArc] = [0, 1, 2, 3].map(() => new Int32Array(size));
    this.cost = new Float64Array(size);
    this.heap = new MinHeap(size);
    this.mates = new FixedMates(size, symmetric ? fixedEdges : []);
  }

  /** Prim's method over the listed arcs: quick, but no bound by itself. */
  spanListed(arcs: ArcSet, { u, v }: Potentials): void {
    const { heap, hub, order, listedArc } = this;
    const { key } = heap;
    const { first, other, edgeAt } = arcs.incidence();
    const weight = arcs.weigh(u, v);
    key.fill(Infinity);
    key[hub] = -Infinity;
    heap.raise(0);
    for (let count = 0; heap.count > 0; count++) {
      const city = (order[count] = heap.pop());
      key[city] = -Infinity;
      for (let entry = first[city], end = first[city + 1]; entry < end; entry++) {
        const neighbour = other[entry];
        if (weight[edgeAt[entry]] >= key[neighbour]) continue;
        key[neighbour] = weight[edgeAt[entry]];
        listedArc[neighbour] = edgeAt[entry];
        heap.raise(neighbour);
      }
    }
    for (let city = 1; city < hub; city++) {
      this.from[city] = arcs.from[listedArc[city]];
      this.to[city] = arcs.to[listedArc[city]];
      this.cost[city] = arcs.cost[listedArc[city]];
    }
    this.attachHub(u, v);
  }

  /** Prim's method over every arc. False if they do not connect the cities, and so no tour exists. */
  spanAll({ u, v }: Potentials): boolean {
    // An arc whose weight is NaN would be taken for a missing one.
    if (!u.every(Number.isFinite) || !v.every(Number.isFinite)) throw new Error("A potential is not finite.");
    const { hub, order, from, to } = this;
    const { costs, symmetric } = this.circuit;
    const { key } = this.heap;
    key.fill(Infinity);
    const outside = new Int32Array(hub - 1).map((_, index) => index + 1);
    for (let left = hub - 1, city = 0; left > 0; left--) {
      if (this.mates.degree(city) > 0) this.forceMates(city);
      let nearest = 0;
      let least = Infinity;
      for (let slot = 0; slot < left; slot++) {
        const other = outside[slot];
        const out = costs.cost(city, other) - u[city] - v[other];
        const back = symmetric ? Infinity : costs.cost(other, city) - u[other] - v[city];
        if (out < key[other] || back < key[other]) {
          key[other] = Math.min(out, back);
          from[other] = out <= back ? city : other;
          to[other] = out <= back ? other : city;
        }
        if (key[other] < least) {
          least = key[other];
          nearest = slot;
        }
      }
      if (least === Infinity) return false;
      city = order[hub - left] = outside[nearest];
      outside.copyWithin(nearest, nearest + 1, left);
      key[city] = -Infinity;
      this.cost[city] = costs.cost(from[city], to[city]);
    }
    this.attachHub(u, v);
    return true;
  }

  /** The tree's weight plus the potentials, less a margin for rounding. A bound after `spanAll`. */
  value({ u, v }: Potentials): number {
    const sum = new SafeSum();
    let largest = 0;
    for (let arc = 0; arc <= this.hub; arc++) {
      sum.add(this.cost[arc]);
      sum.add(u[arc] - u[this.from[arc]]);
      sum.add(v[arc] - v[this.to[arc]]);
      largest = Math.max(largest, Math.abs(u[arc]) + Math.abs(v[arc]));
    }
    sum.allowForRounding(2 * largest * (this.hub + 1));
    return sum.lowerBound();
  }

  /** The tree's edges with their reduced costs, without one of the hub's two. */
  edges({ u, v }: Potentials): WeightedEdges {
    const [from, to] = [this.from.subarray(1), this.to.subarray(1)];
    return { from, to, weight: this.cost.subarray(1).map((cost, arc) => cost - u[from[arc]] - v[to[arc]]) };
  }

  private forceMates(city: number): void {
    for (const mate of this.mates.of(city)) {
      if (this.heap.key[mate] === -Infinity) continue;
      this.heap.key[mate] = -Number.MAX_VALUE;
      this.from[mate] = city;
      this.to[mate] = mate;
    }
  }

  /** The hub's cheapest way in and way out; two different edges when costs are symmetric. */
  private attachHub(u: Float64Array, v: Float64Array): void {
    const { hub, mates } = this;
    const { costs, symmetric } = this.circuit;
    for (const arc of [hub, 0]) {
      let least = Infinity;
      this.cost[arc] = Infinity;
      for (let city = 0; city < hub; city++) {
        if (symmetric && arc === 0 && city === this.to[hub]) continue;
        const from = arc === hub ? hub : city;
        const to = arc === hub ? city : hub;
        const cost = costs.cost(from, to);
        const weight = mates.joins(hub, city) ? -Infinity : cost - u[from] - v[to];
        if (weight >= least) continue;
        least = weight;
        this.from[arc] = from;
        this.to[arc] = to;
        this.cost[arc] = cost;
      }
    }
  }
}
