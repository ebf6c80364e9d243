import { type CostRange, costRange } from "./costs/cost-range";
import type { CostTable } from "./costs/cost-table";
import { costsOf } from "./costs/costs-of";
import { DummyCityCosts, ForcedArcCosts, NegatedCosts } from "./costs/shaped-costs";
import type { Arc, PointData, Problem } from "./problem";
import type { RouteShape } from "./route-shape";
import { breachOf, type Rules, rulesOf, startOf } from "./rules/rules";
import { cycleCost, rotatedTo, type Route, successorsOf } from "./tour";

/** What the solver sees: every route shape as one plain question, the cheapest cycle through all cities. */
export interface Circuit {
  size: number;
  /** The extra city of an open route, always the last. The route's fixed ends are fixed edges to it. */
  dummy?: number;
  /** Of the costs. Under `rules` a cycle's direction matters all the same. */
  symmetric: boolean;
  /**
   * True costs, negated where the longest route is wanted. When they are asymmetric, the arcs that compete with a
   * fixed edge are missing.
   */
  costs: CostTable;
  /** Without repeats. Undirected when the costs are symmetric. */
  fixedEdges: Arc[];
  range: CostRange;
  /** Only the listed arcs exist, so `arcsFrom` is cheap at any size. */
  sparse: boolean;
  /** Present if near points are cheap to join. The dummy city has no point. */
  points?: PointData;
  /** Present if an order rule or a time window could rule out a cycle. */
  rules?: Rules;
}

/** The number of the extra city that closes an open route into a cycle. */
export function dummyOf({ size }: Pick<Problem, "size">, { open }: RouteShape): number | undefined {
  return open ? size : undefined;
}

export function circuitSize({ size }: Pick<Problem, "size">, { open }: RouteShape): number {
  return open ? size + 1 : size;
}

export function fixedEdgesOf(problem: Problem, shape: RouteShape): Arc[] {
  const edges = [...problem.fixedEdges];
  const dummy = dummyOf(problem, shape);
  if (dummy !== undefined && shape.from !== undefined) edges.push([dummy, shape.from]);
  if (dummy !== undefined && shape.to !== undefined) edges.push([shape.to, dummy]);
  const key = ([from, to]: Arc): string =>
    problem.symmetric && from > to ? `${to} ${from}` : `${from} ${to}`;
  return [...new Map(edges.map((edge) => [key(edge), edge])).values()];
}

/** `range` may be passed in where it is known, since finding it scans every cost. */
export function circuitOf(problem: Problem, shape: RouteShape, range = costRange(problem)): Circuit {
  const { symmetric, maximize, forbidden = [] } = problem;
  const fixedEdges = fixedEdgesOf(problem, shape);
  const forced = !symmetric && fixedEdges.length > 0;
  const dummy = dummyOf(problem, shape);
  let costs = costsOf(problem);
  if (maximize) costs = new NegatedCosts(costs);
  if (dummy !== undefined) costs = new DummyCityCosts(costs, dummy);
  if (forced) costs = new ForcedArcCosts(costs, fixedEdges);
  return {
    size: costs.size,
    dummy,
    symmetric,
    costs,
    fixedEdges,
    range: {
      ...range,
      ...(maximize && { least: 0 - range.most, most: 0 - range.least }),
      complete: range.complete && !forced && forbidden.length === 0,
    },
    sparse: problem.costs.kind === "edges",
    points: problem.costs.kind === "points" && !maximize ? problem.costs : undefined,
    rules: rulesOf(problem, shape),
  };
}

type Constraints = Pick<Circuit, "symmetric" | "fixedEdges">;

export function unusedFixedEdges({ symmetric, fixedEdges }: Constraints, cycle: Int32Array): Arc[] {
  if (fixedEdges.length === 0) return [];
  const next = successorsOf(cycle);
  return fixedEdges.filter(([from, to]) => next[from] !== to && !(symmetric && next[to] === from));
}

export function usesFixedEdges(constraints: Constraints, cycle: Int32Array): boolean {
  return unusedFixedEdges(constraints, cycle).length === 0;
}

/** The cost of a cycle, or Infinity if it uses a missing arc, leaves out a fixed edge or breaks a rule. */
export function checkedCost(
  circuit: Constraints & Pick<Circuit, "costs" | "rules">,
  cycle: Int32Array,
): number {
  if (!usesFixedEdges(circuit, cycle)) return Infinity;
  return circuit.rules && breachOf(circuit.rules, cycle) > 0 ? Infinity : cycleCost(circuit.costs, cycle);
}

export function routeOf(cycle: Int32Array, shape: RouteShape, problem: Problem): Route {
  if (!shape.open) {
    const rules = rulesOf(problem, shape);
    return { cities: rotatedTo(cycle, rules ? startOf(rules, cycle) : (shape.from ?? 0)), closed: true };
  }
  const cities = rotatedTo(cycle, cycle.length - 1).slice(1);
  const backwards = cities[0] === shape.to || cities.at(-1) === shape.from;
  return { cities: problem.symmetric && backwards ? cities.reverse() : cities, closed: false };
}

/** The cycle that a user's route stands for. */
export function cycleOfRoute(cities: Int32Array, shape: RouteShape): Int32Array {
  if (!shape.open) return cities.slice();
  const cycle = new Int32Array(cities.length + 1).fill(cities.length);
  cycle.set(cities);
  return cycle;
}
