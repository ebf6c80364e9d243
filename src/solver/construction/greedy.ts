import type { Circuit } from "../../problem/circuit";
import type { CostTable } from "../../problem/costs/cost-table";
import type { Arc, PointData } from "../../problem/problem";
import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { buildKdTree, KdTree } from "../geometry/kd-tree";
import { placesAmong } from "../geometry/places";
import { Shortlist } from "../structures/shortlist";
import { Fragments } from "./fragments";
import { ListedEnds, PlacedEnds } from "./nearest-end";

/** How many neighbours of each city, or of each path's end, a round of greedy edges considers. */
const GREEDY_WIDTH = 5;
/** When a fractional tour is rounded, smaller shares are ignored, and the others get random noise of about `BLUR`. */
const LEAST_SHARE = 0.05;
const BLUR = { least: 1, most: 5 };

/** Sorts the indexes of `keys` to within 1%, by a counting sort on the floats' top bits. Leaves out infinite keys. */
function roughlySorted(keys: Float32Array): Int32Array {
  const bits = new Int32Array(keys.buffer);
  let [least, most] = [2 ** 15, 0];
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] === Infinity) continue;
    least = Math.min(least, Math.max(0, bits[index] >> 16));
    most = Math.max(most, bits[index] >> 16);
  }
  const bucketOf = (index: number): number => Math.max(0, (bits[index] >> 16) - least);
  const first = new Int32Array(Math.max(0, most - least) + 2);
  for (let index = 0; index < keys.length; index++) if (keys[index] < Infinity) first[bucketOf(index) + 1]++;
  for (let bucket = 1; bucket < first.length; bucket++) first[bucket] += first[bucket - 1];
  const order = new Int32Array(first.at(-1)!);
  for (let index = 0; index < keys.length; index++)
    if (keys[index] < Infinity) order[first[bucketOf(index)]++] = index;
  return order;
}

/** Builds fair tours quickly, by joining paths. */
export class GreedyBuilder {
  constructor(
    private readonly circuit: Circuit,
    private readonly costs: CostTable,
  ) {}

  /** The greedy-edge tour: the cheapest edge that can be taken, again and again. */
  greedyEdges({ leaving, potentials: { u, v } }: Candidates): Int32Array {
    const { size, points } = this.circuit;
    const { width, city, cost } = leaving;
    const fragments = this.fragments([]);
    const reach = Math.min(width, GREEDY_WIDTH);
    const keys = new Float32Array(size * reach);
    for (let from = 0, index = 0; from < size; from++)
      for (let entry = from * width, end = entry + reach; entry < end; entry++)
        keys[index++] = city[entry] < 0 ? Infinity : cost[entry] - u[from] - v[city[entry]];
    const order = roughlySorted(keys);
    for (let turn = 0; turn < order.length; turn++) {
      const from = (order[turn] / reach) | 0;
      if (fragments.canLeave(from)) fragments.tryJoin(from, city[order[turn] + from * (width - reach)]);
    }
    let ends = fileOrder(size).filter((end) => fragments.canEnter(end));
    for (
      let before = Infinity;
      points && ends.length > 2 && ends.length < 0.9 * before;
      ends = ends.filter((end) => fragments.canEnter(end))
    ) {
      before = ends.length;
      joinNearEnds(fragments, ends, points);
    }
    return this.joinFragments(fragments, ends, v);
  }

  /** A different tour each time: the fractional tour, if any, is rounded, and cities in random order take their best free candidates. */
  build({ leaving, potentials, shares }: Candidates, random: Random, preferred: Arc[] = []): Int32Array {
    const { size } = this.circuit;
    const fragments = this.fragments(preferred);
    if (shares) {
      const blur = BLUR.least + (BLUR.most - BLUR.least) * random.fraction();
      const keys = Float32Array.from(shares, (share) =>
        share > LEAST_SHARE ? 2 - share + blur * random.fraction() : Infinity,
      );
      for (const entry of roughlySorted(keys))
        fragments.tryJoin((entry / leaving.width) | 0, leaving.city[entry]);
    }
    const order = random.shuffle(fileOrder(size));
    // Near candidates go first everywhere, so that no city takes a far one while others still have better.
    for (const reach of [2, 3, 5, leaving.width, leaving.width]) {
      for (let turn = 0; turn < size; turn++) {
        const from = order[turn];
        if (!fragments.canLeave(from)) continue;
        const first = from * leaving.width;
        const last = first + Math.min(reach, leaving.width);
        for (let entry = first; entry < last && leaving.city[entry] >= 0; entry++) {
          if (fragments.tryJoin(from, leaving.city[entry])) break;
        }
      }
    }
    return this.joinFragments(fragments, order, potentials.v);
  }

  private fragments(preferred: Arc[]): Fragments {
    const { size, symmetric, fixedEdges } = this.circuit;
    const fragments = new Fragments(size, symmetric);
    for (const [from, to] of [...fixedEdges, ...preferred]) fragments.tryJoin(from, to);
    return fragments;
  }

  private joinFragments(fragments: Fragments, order: Int32Array, v: Float64Array): Int32Array {
    const { circuit, costs } = this;
    const { points } = circuit;
    const cities = Array.from(order.filter((city) => fragments.canEnter(city)));
    const start = cities[0];
    const ends = points ? new PlacedEnds(cities, points) : new ListedEnds(cities, { circuit, costs, v });
    ends.remove(start);
    for (;;) {
      const last = fragments.farEnd[start];
      ends.remove(last);
      const next = ends.nearestTo(last);
      if (next < 0) return fragments.toTour(start);
      ends.remove(next);
      fragments.tryJoin(last, next);
    }
  }
}

function joinNearEnds(fragments: Fragments, ends: Int32Array, points: PointData): void {
  const tree = new KdTree(buildKdTree(placesAmong(points, ends)));
  const found = new Shortlist(GREEDY_WIDTH);
  const keys = new Float32Array(ends.length * GREEDY_WIDTH).fill(Infinity);
  const mates = new Int32Array(keys.length);
  for (let end = 0; end < ends.length; end++) {
    tree.nearest(end, found);
    for (let rank = 0; rank < found.count; rank++) {
      keys[end * GREEDY_WIDTH + rank] = Math.sqrt(found.key[rank]);
      mates[end * GREEDY_WIDTH + rank] = ends[found.city[rank]];
    }
  }
  for (const index of roughlySorted(keys)) fragments.tryJoin(ends[(index / GREEDY_WIDTH) | 0], mates[index]);
}
