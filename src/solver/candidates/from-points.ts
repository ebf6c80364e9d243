import { isSpherical } from "../../problem/costs/sphere";
import { FixedMates } from "../../problem/fixed-edges";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import { fileOrder } from "../../problem/tour";
import { buildKdTree, type KdMemory } from "../geometry/kd-tree";
import { placesAmong, placesFor } from "../geometry/places";
import { QuadrantNeighbours } from "../geometry/quadrant-neighbours";
import type { SearchSpace } from "../search-space";
import { createChores, shareChores } from "../team/chores";
import { type CandidateLists, type Candidates, createLists, ListWriter } from "./candidates";

/** A tip has its neighbours mostly on one side: the mean of the unit vectors to them is at least this long. */
const TIP_LOPSIDEDNESS = 0.8;
const CITIES_A_CHORE = 2048;

export interface PointWidths {
  near: number;
  /** How many of the near ones are reserved for each quadrant. */
  perQuadrant: number;
  /** Extra candidates from tip to tip, as a good tour's long edges mostly join the ends of lines and clusters. */
  amongTips: number;
}

/** The search for each point's neighbours, as plain data, so that any worker can take part. */
export interface NeighbourSearch {
  tree: KdMemory;
  widths: PointWidths;
  lists: CandidateLists;
  isTip: Int32Array;
  chores: Int32Array;
}

/** For a circuit with points. */
export function createNeighbourSearch({ circuit }: SearchSpace, widths: PointWidths): NeighbourSearch {
  const { size, dummy, fixedEdges, points } = circuit;
  const forced = (dummy === undefined ? 0 : 1) + (fixedEdges.length > 0 ? 1 : 0);
  return {
    tree: buildKdTree(placesFor(points!)),
    widths,
    lists: createLists(size, widths.near + widths.amongTips + forced),
    isTip: sharedInts(widths.amongTips > 0 ? size : 0),
    chores: createChores(),
  };
}

/** Lists the nearest cities in each quadrant, which link clusters, and the nearest of all. */
export function findNeighbours(
  { circuit, costs }: SearchSpace,
  { tree, widths, lists, isTip, chores }: NeighbourSearch,
): void {
  const { size, dummy, fixedEdges, points } = circuit;
  const around = new QuadrantNeighbours(tree, isSpherical(points!.metric), widths.near);
  const mates = fixedEdges.length > 0 ? new FixedMates(size, fixedEdges) : undefined;
  const writer = new ListWriter(costs, new Float64Array(size), lists);
  shareChores(chores, Math.ceil(size / CITIES_A_CHORE), (chore) => {
    for (let slot = chore * CITIES_A_CHORE; slot < Math.min(size, (chore + 1) * CITIES_A_CHORE); slot++) {
      const city = slot === dummy ? dummy : tree.cities[slot];
      if (mates?.degree(city)) for (const mate of mates.of(city)) writer.add(city, mate);
      if (city !== dummy) {
        if (dummy !== undefined) writer.add(city, dummy);
        writer.addAll(city, around.choose(city, widths.perQuadrant));
        if (widths.amongTips > 0 && around.lopsidedness(city) >= TIP_LOPSIDEDNESS) isTip[city] = 1;
      }
      writer.file(city);
    }
  });
}

/** Takes part in the search for neighbours, and then adds candidates between the tips. */
export function candidatesFromPoints(space: SearchSpace, search: NeighbourSearch): Candidates {
  findNeighbours(space, search);
  const { lists, isTip, widths } = search;
  const points = space.circuit.points!;
  const zeros = sharedFloats(space.circuit.size);
  const tips = fileOrder(isTip.length).filter((city) => isTip[city]);
  if (tips.length > 0) {
    const among = new QuadrantNeighbours(
      buildKdTree(placesAmong(points, tips)),
      isSpherical(points.metric),
      widths.amongTips,
    );
    const writer = new ListWriter(space.costs, zeros, lists);
    tips.forEach((city, tip) => {
      const chosen = among.choose(tip, 2);
      writer.reopen(city);
      for (let rank = 0; rank < chosen.count; rank++) writer.add(city, tips[chosen.city[rank]]);
      writer.file(city);
    });
  }
  return { leaving: lists, entering: lists, potentials: { u: zeros, v: zeros } };
}
