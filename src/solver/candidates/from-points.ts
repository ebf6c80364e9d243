import type { Circuit } from "../../problem/circuit";
import type { CostTable } from "../../problem/costs/cost-table";
import { isSpherical } from "../../problem/costs/sphere";
import { FixedMates } from "../../problem/fixed-edges";
import type { PointData } from "../../problem/problem";
import { sharedFloats } from "../../problem/shared-memory";
import { type Candidates, ListWriter } from "./candidates";
import { KdTree } from "./kd-tree";
import { AXES, groundAxes, placesOf } from "./places";
import { Shortlist } from "./shortlist";

/** The nearest city in each quadrant, which links clusters, and then the nearest of all. */
export function candidatesFromPoints(
  circuit: Circuit & { points: PointData },
  costs: CostTable,
  width: number,
): Candidates {
  const places = placesOf(circuit.points);
  const tree = new KdTree(places);
  const gap = circuit.size > tree.cities.length ? tree.cities.length : undefined;
  const mates = new FixedMates(circuit.size, circuit.fixedEdges);
  const spherical = isSpherical(circuit.points.metric);
  const bias = sharedFloats(circuit.size);
  const writer = new ListWriter(costs, bias, width);
  const [nearest, inQuadrant] = [new Shortlist(width), new Shortlist(1)];

  function addQuadrants(city: number): void {
    const [across, along] = groundAxes(places, city, spherical);
    const x = places[AXES * city + across];
    const y = places[AXES * city + along];
    let covered = 0;
    for (let rank = 0; rank < nearest.count; rank++) {
      const other = nearest.city[rank];
      const quadrant =
        (places[AXES * other + across] > x ? 1 : 0) + (places[AXES * other + along] > y ? 2 : 0);
      if (!(covered & (1 << quadrant))) writer.add(city, other);
      covered |= 1 << quadrant;
    }
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      if (covered & (1 << quadrant)) continue;
      tree.window[across + (quadrant & 1 ? 0 : AXES)] = x;
      tree.window[along + (quadrant & 2 ? 0 : AXES)] = y;
      tree.nearest(city, inQuadrant);
      tree.openWindow();
      writer.addAll(city, inQuadrant);
    }
  }

  const addMates = (city: number): void => mates.of(city).forEach((mate) => writer.add(city, mate));
  for (const city of tree.cities) {
    if (mates.degree(city) > 0) addMates(city);
    if (gap !== undefined) writer.add(city, gap);
    tree.nearest(city, nearest);
    addQuadrants(city);
    writer.addAll(city, nearest);
    writer.file(city);
  }
  if (gap !== undefined) {
    addMates(gap);
    writer.file(gap);
  }
  return { leaving: writer.lists, entering: writer.lists, bias, rowBias: bias };
}
