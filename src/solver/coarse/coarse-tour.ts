import { honourFixedEdges } from "../../problem/fixed-edges";
import type { Random } from "../../problem/random";
import { sharedInts } from "../../problem/shared-memory";
import { type CandidateSlot, createSlot, fillSlot } from "../candidates/candidate-slot";
import { type CandidateLists, createLists, ListWriter } from "../candidates/candidates";
import type { Potentials } from "../potentials";
import { expand, type Groups } from "../presolve/reduction";
import type { SearchSpace } from "../search-space";
import { Shortlist } from "../structures/shortlist";

/** How many candidates a city gets in its own cluster, and in the adjacent ones along the tour. */
const WITHIN = 6;
const ONWARD = 4;
const MOST_COMPARED = 100;

/** A tour of the clusters, and candidates that follow its order. In shared memory, and filled once. */
export interface CoarseTour extends CandidateSlot {
  /** The cities, cluster by cluster. */
  tour: Int32Array;
  clusterOf: Int32Array;
}

export function createCoarseTour({ first, groupOf }: Groups, symmetric: boolean): CoarseTour {
  const size = first.at(-1)!;
  return { ...createSlot(size, WITHIN + ONWARD, symmetric), tour: sharedInts(size), clusterOf: groupOf };
}

/** `ways` says which adjacent clusters give candidates: 1 for the next along the tour, -1 for the one before. */
function listsAlong(
  clusters: Int32Array[],
  ways: number[],
  size: number,
  cost: (city: number, other: number) => number,
  price: Float64Array,
): CandidateLists {
  const writer = new ListWriter({ size, cost }, price, createLists(size, WITHIN + ONWARD));
  const reaches = [0, ...ways].map((way) => ({
    way,
    best: new Shortlist(way === 0 ? WITHIN : ONWARD / ways.length),
  }));
  clusters.forEach((cities, position) => {
    cities.forEach((city, rank) => {
      for (const { way, best } of reaches) {
        const others = clusters.at((position + way) % clusters.length)!;
        best.clear();
        for (let turn = 0; turn < Math.min(others.length, MOST_COMPARED); turn++) {
          const other = others[(rank + turn) % others.length];
          if (other !== city) best.offer(other, cost(city, other) - price[other]);
        }
        writer.addAll(city, best);
      }
      writer.file(city);
    });
  });
  return writer.lists;
}

export function fillCoarseTour(
  coarse: CoarseTour,
  { costs, circuit: { size, symmetric } }: SearchSpace,
  groups: Groups,
  order: Int32Array,
  potentials: Potentials,
): void {
  const clusters = Array.from(order, (group) =>
    groups.cities.subarray(groups.first[group], groups.first[group + 1]),
  );
  const forward = (from: number, to: number): number => costs.cost(from, to);
  const backward = (to: number, from: number): number => costs.cost(from, to);
  const leaving = listsAlong(clusters, symmetric ? [-1, 1] : [1], size, forward, potentials.v);
  const entering = symmetric ? leaving : listsAlong(clusters, [-1], size, backward, potentials.u);
  coarse.tour.set(expand(groups, order));
  fillSlot(coarse, { leaving, entering, potentials });
}

/** The clusters in their order, each in a random order of its own. */
export function shuffledWithin(
  { tour, clusterOf }: CoarseTour,
  { circuit }: SearchSpace,
  random: Random,
): Int32Array {
  const shuffled = tour.slice();
  for (let first = 0, end = 1; first < tour.length; end++) {
    if (clusterOf[tour[end]] === clusterOf[tour[first]]) continue;
    random.shuffle(shuffled.subarray(first, end));
    first = end;
  }
  return honourFixedEdges(circuit, shuffled);
}
