import { Shortlist } from "../structures/shortlist";
import { type KdMemory, KdTree } from "./kd-tree";
import { AXES, groundAxes } from "./places";

/** Picks a few neighbours of a point from all around it. */
export class QuadrantNeighbours {
  private readonly tree: KdTree;
  private readonly nearest: Shortlist;
  private readonly chosen: Shortlist;
  private readonly inQuadrant: Shortlist[] = [];
  private readonly covered = new Int32Array(4);

  constructor(
    private readonly memory: KdMemory,
    private readonly spherical: boolean,
    width: number,
  ) {
    this.tree = new KdTree(memory);
    this.nearest = new Shortlist(width);
    this.chosen = new Shortlist(width);
  }

  /** The nearest few in each quadrant, and then the nearest of all. The list is reused by the next call. */
  choose(city: number, perQuadrant: number): Shortlist {
    const { places, slotOf } = this.memory;
    const { tree, nearest, chosen, covered } = this;
    const [across, along] = groundAxes(places, slotOf[city], this.spherical);
    const x = places[AXES * slotOf[city] + across];
    const y = places[AXES * slotOf[city] + along];
    tree.nearest(city, nearest);
    chosen.clear();
    covered.fill(0);
    for (let rank = 0; rank < nearest.count; rank++) {
      const other = nearest.city[rank];
      const quadrant =
        (places[AXES * slotOf[other] + across] > x ? 1 : 0) +
        (places[AXES * slotOf[other] + along] > y ? 2 : 0);
      chosen.offer(other, covered[quadrant]++ < perQuadrant ? -1 : rank);
    }
    const inQuadrant = (this.inQuadrant[perQuadrant] ??= new Shortlist(perQuadrant));
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      if (covered[quadrant] >= perQuadrant) continue;
      tree.window[across + (quadrant & 1 ? 0 : AXES)] = x;
      tree.window[along + (quadrant & 2 ? 0 : AXES)] = y;
      tree.nearest(city, inQuadrant);
      tree.openWindow();
      for (let rank = covered[quadrant]; rank < inQuadrant.count; rank++)
        chosen.offer(inQuadrant.city[rank], -1);
    }
    return chosen;
  }

  /** After `choose`: the length of the mean direction to the nearest neighbours. 0 amid them, 1 at a line's end. */
  lopsidedness(city: number): number {
    const { places, slotOf } = this.memory;
    const { nearest } = this;
    let square = 0;
    for (let axis = 0; axis < AXES; axis++) {
      let sum = 0;
      for (let rank = 0; rank < nearest.count; rank++) {
        sum +=
          (places[AXES * slotOf[nearest.city[rank]] + axis] - places[AXES * slotOf[city] + axis]) /
          (Math.sqrt(nearest.key[rank]) || 1);
      }
      square += sum * sum;
    }
    return Math.sqrt(square) / nearest.count;
  }
}
