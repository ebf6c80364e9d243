import type { Circuit } from "../../problem/circuit";
import { ArcRow, type CostTable } from "../../problem/costs/cost-table";
import type { PointData } from "../../problem/problem";
import { buildKdTree, KdTree } from "../geometry/kd-tree";
import { placesAmong } from "../geometry/places";
import { Shortlist } from "../structures/shortlist";

/** The loose ends of paths, from which a tour takes the nearest again and again. */
interface LooseEnds {
  remove(city: number): void;
  /** -1 once all are removed. */
  nearestTo(city: number): number;
}

/** Finds the nearest by comparing all ends; in a sparse graph, only those that an arc leads to. */
export class ListedEnds implements LooseEnds {
  private readonly slotOf: Int32Array;
  private readonly row?: ArcRow;

  constructor(
    private readonly ends: number[],
    private readonly table: { circuit: Circuit; costs: CostTable; v: Float64Array },
  ) {
    this.slotOf = new Int32Array(table.costs.size).fill(-1);
    ends.forEach((city, slot) => (this.slotOf[city] = slot));
    if (table.circuit.sparse) this.row = new ArcRow(table.costs.size);
  }

  remove(city: number): void {
    const slot = this.slotOf[city];
    if (slot < 0) return;
    this.slotOf[(this.ends[slot] = this.ends.at(-1)!)] = slot;
    this.slotOf[city] = -1;
    this.ends.pop();
  }

  nearestTo(city: number): number {
    const { costs, v } = this.table;
    let choices = this.ends;
    if (this.row) {
      costs.arcsFrom(city, this.row);
      choices = [...this.row.to.subarray(0, this.row.count)].filter((end) => this.slotOf[end] >= 0);
    }
    let nearest = this.ends.at(-1) ?? -1;
    let least = Infinity;
    for (let slot = 0; slot < choices.length; slot++) {
      const cost = costs.cost(city, choices[slot]) - v[choices[slot]];
      if (cost >= least) continue;
      least = cost;
      nearest = choices[slot];
    }
    return nearest;
  }
}

/** Finds the nearest with a k-d tree. */
export class PlacedEnds implements LooseEnds {
  private readonly tree: KdTree;
  private readonly indexOf: Int32Array;
  private readonly found = new Shortlist(1);

  constructor(
    private readonly ends: number[],
    points: PointData,
  ) {
    this.indexOf = new Int32Array(points.x.length + 1);
    ends.forEach((city, index) => (this.indexOf[city] = index));
    this.tree = new KdTree(buildKdTree(placesAmong(points, ends)));
  }

  remove(city: number): void {
    this.tree.remove(this.indexOf[city]);
  }

  nearestTo(city: number): number {
    this.tree.nearest(this.indexOf[city], this.found);
    return this.found.count > 0 ? this.ends[this.found.city[0]] : -1;
  }
}
