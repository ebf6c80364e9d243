import type { Problem } from "./problem";
import type { RouteShape } from "./route-shape";
import { fileOrder, type Route } from "./tour";

/** An answer. A tour is the plan with one route and no stop left out. */
export interface Plan {
  routes: Route[];
  unserved: number[];
}

/** All that a plan is held to: a problem with the request's rules in it, and the ends of its routes. */
export interface PlanProblem extends Problem {
  shape: RouteShape;
}

/** The stops of this order that are not skipped. */
export function withoutSkipped({ skipped }: Pick<Problem, "skipped">, stops: Int32Array): Int32Array {
  const left = new Set(skipped);
  return left.size > 0 ? stops.filter((stop) => !left.has(stop)) : stops;
}

export function planOfRoute({ skipped = [], shape }: PlanProblem, cities: Int32Array): Plan {
  return { routes: [{ cities, closed: !shape.open }], unserved: skipped };
}

/** One route through the stops as they are listed. */
export function listedPlan(problem: PlanProblem): Plan {
  return planOfRoute(problem, withoutSkipped(problem, fileOrder(problem.size)));
}

/** The stops of the first route, and then those left out: each stop once. */
export function orderOf({ routes: [{ cities }], unserved }: Plan): Int32Array {
  if (unserved.length === 0) return cities;
  const order = new Int32Array(cities.length + unserved.length);
  order.set(cities);
  order.set(unserved, cities.length);
  return order;
}
