import { circuitSize } from "../../problem/circuit";
import { costsOf } from "../../problem/costs/costs-of";
import { pickPoints } from "../../problem/costs/point-costs";
import type { Arc, CostData, Problem } from "../../problem/problem";
import type { RouteShape } from "../../problem/route-shape";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";

/** An easier problem with the same optimum, each of whose cities stands for one or more of the file's. Plain data. */
export interface Reduction {
  problem: Problem;
  shape: RouteShape;
  /** Absent when the cities are the file's own. */
  groups?: Groups;
  /** What every tour pays within the groups. */
  offset: number;
}

/** Group g is cities[first[g]] to cities[first[g + 1] - 1]. A dummy city is the last group. */
export interface Groups {
  first: Int32Array;
  cities: Int32Array;
  groupOf: Int32Array;
}

/** `leaderOf` maps each city to one chosen city of its group. Groups are numbered as their leaders come in `order`. */
export function groupsOf(leaderOf: Int32Array, order: Int32Array): Groups {
  const size = order.length;
  const groupOf = sharedInts(size);
  let count = 0;
  for (let turn = 0; turn < size; turn++)
    if (leaderOf[order[turn]] === order[turn]) groupOf[order[turn]] = count++;
  const first = sharedInts(count + 1);
  for (let city = 0; city < size; city++) first[(groupOf[city] = groupOf[leaderOf[city]])]++;
  for (let group = 1; group <= count; group++) first[group] += first[group - 1];
  const cities = sharedInts(size);
  for (let city = size - 1; city >= 0; city--) cities[--first[groupOf[city]]] = city;
  return { first, cities, groupOf };
}

function costsAmong(problem: Problem, cities: Int32Array): CostData {
  if (problem.costs.kind === "points") return pickPoints(problem.costs, cities, sharedFloats);
  const costs = costsOf(problem);
  const cells = sharedFloats(cities.length ** 2);
  cities.forEach((from, row) => {
    for (let column = 0; column < cities.length; column++)
      cells[row * cities.length + column] = row === column ? Infinity : costs.cost(from, cities[column]);
  });
  return { kind: "matrix", cells };
}

/** The problem with one city for each group. */
export function regrouped(problem: Problem, shape: RouteShape, groups: Groups, offset: number): Reduction {
  const { first, cities, groupOf } = groups;
  const size = first.length - 1 - (circuitSize(problem, shape) - problem.size);
  const renumbered = (arcs: Arc[] = []): Arc[] => arcs.map(([from, to]) => [groupOf[from], groupOf[to]]);
  const end = (city?: number): number | undefined => (city === undefined ? city : groupOf[city]);
  const costs = costsAmong(
    problem,
    first.slice(0, size).map((at) => cities[at]),
  );
  const { name, symmetric, maximize, fixedEdges, forbidden } = problem;
  return {
    problem: {
      name,
      size,
      costs,
      symmetric,
      maximize,
      fixedEdges: renumbered(fixedEdges),
      forbidden: renumbered(forbidden),
    },
    shape: { open: shape.open, from: end(shape.from), to: end(shape.to) },
    groups,
    offset,
  };
}

/** Turns a tour of the groups into a tour of the file's cities. */
export function expand({ first, cities }: Groups, tour: Int32Array): Int32Array {
  const whole = new Int32Array(cities.length);
  for (let position = 0, count = 0; position < tour.length; position++)
    for (let at = first[tour[position]]; at < first[tour[position] + 1]; at++) whole[count++] = cities[at];
  return whole;
}

/** The groups in the order in which a tour first meets them. */
export function contract({ first, groupOf }: Groups, tour: Int32Array): Int32Array {
  const met = new Uint8Array(first.length - 1);
  const order = new Int32Array(met.length);
  for (let position = 0, count = 0; position < tour.length; position++) {
    const group = groupOf[tour[position]];
    if (!met[group]) order[count++] = group;
    met[group] = 1;
  }
  return order;
}
