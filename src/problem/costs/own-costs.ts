import type { CostData, EdgeData, Problem } from "../problem";
import { sharedFloats } from "../shared-memory";
import { edgeDataOf } from "./edge-costs";
import { pickPoints } from "./point-costs";

function edgesAt({ first, to, cost }: EdgeData, locations: Int32Array): EdgeData {
  const stopsAt = Array.from({ length: first.length - 1 }, (): number[] => []);
  locations.forEach((location, stop) => stopsAt[location].push(stop));
  const arcs = { from: [] as number[], to: [] as number[], cost: [] as number[] };
  locations.forEach((location, from) => {
    const row = stopsAt[location].flatMap((stop) => (stop === from ? [] : [[stop, 0]]));
    for (let arc = first[location]; arc < first[location + 1]; arc++)
      for (const stop of stopsAt[to[arc]]) row.push([stop, cost[arc]]);
    for (const [stop, value] of row.sort(([one], [other]) => one - other)) {
      arcs.from.push(from);
      arcs.to.push(stop);
      arcs.cost.push(value);
    }
  });
  return edgeDataOf(locations.length, arcs);
}

/** A row of costs for each of these locations. Moving within one costs nothing. */
export function costsAt(costs: CostData, locations: Int32Array): CostData {
  if (costs.kind === "points") return pickPoints(costs, locations, sharedFloats);
  if (costs.kind === "edges") return edgesAt(costs, locations);
  const [size, width] = [locations.length, Math.sqrt(costs.cells.length)];
  const cells = sharedFloats(size * size);
  locations.forEach((from, row) => {
    for (let column = 0; column < size; column++)
      cells[row * size + column] =
        locations[column] === from ? 0 : costs.cells[from * width + locations[column]];
    cells[row * size + row] = Infinity;
  });
  return { kind: "matrix", cells };
}

const copies = new WeakMap<CostData, { locations: Int32Array; costs: CostData }>();

/** The costs with a row for each stop, as the engines and the pictures need them. */
export function ownCosts({ costs, locations }: Pick<Problem, "costs" | "locations">): CostData {
  if (!locations) return costs;
  if (copies.get(costs)?.locations !== locations)
    copies.set(costs, { locations, costs: costsAt(costs, locations) });
  return copies.get(costs)!.costs;
}

/** The same problem, in which each stop is a location of its own. */
export function withOwnCosts(problem: Problem): Problem {
  const { locations, times, ...rest } = problem;
  if (!locations) return problem;
  const durations = times?.durations && costsAt(times.durations, locations);
  return { ...rest, costs: ownCosts(problem), times: times && { ...times, durations } };
}
