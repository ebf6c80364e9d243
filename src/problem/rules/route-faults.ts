import { cycleOfRoute, unusedFixedEdges } from "../circuit";
import { costsOf } from "../costs/costs-of";
import { type Arc, cityName, type Problem } from "../problem";
import type { RouteShape } from "../route-shape";
import { fileOrder, rotatedTo, type Route, routeCost } from "../tour";
import { brokenOrder, hasRules } from "./rules";
import { lateStops, scheduleOf } from "./schedule";
import { durationText } from "./time-text";

/** A way in which an order of all the cities is no route of the problem. */
export type RouteFault =
  | { kind: "missing-arc" | "forbidden-arc" | "unused-edge" | "order"; cities: Arc }
  | { kind: "start" | "end"; cities: [wanted: number] }
  | { kind: "late"; cities: [city: number]; by: number };

/** A loop is turned to its fixed start. An open route is the same from either end if nothing gives it a direction. */
export function asTravelled(problem: Problem, shape: RouteShape, route: Route): Route {
  const { cities, closed } = route;
  if (closed) return shape.from === undefined ? route : { cities: rotatedTo(cities, shape.from), closed };
  const backwards = cities[0] === shape.to || cities.at(-1) === shape.from;
  return backwards && problem.symmetric && !hasRules(problem)
    ? { cities: cities.toReversed(), closed }
    : route;
}

function arcFaults(problem: Problem, { cities, closed }: Route): RouteFault[] {
  const [allowed, existing] = [costsOf(problem), costsOf({ ...problem, forbidden: [] })];
  const faults: RouteFault[] = [];
  for (let leg = 0; leg < cities.length - (closed && cities.length > 1 ? 0 : 1); leg++) {
    const [from, to] = [cities[leg], cities[(leg + 1) % cities.length]];
    if (allowed.cost(from, to) < Infinity) continue;
    const kind = existing.cost(from, to) < Infinity ? "forbidden-arc" : "missing-arc";
    faults.push({ kind, cities: [from, to] });
  }
  return faults;
}

function endFaults({ from, to }: RouteShape, { cities, closed }: Route): RouteFault[] {
  const faults: RouteFault[] = [];
  if (from !== undefined && cities[0] !== from) faults.push({ kind: "start", cities: [from] });
  if (to !== undefined && (closed || cities.at(-1) !== to)) faults.push({ kind: "end", cities: [to] });
  return faults;
}

function timeFaults(problem: Problem, route: Route): RouteFault[] {
  if (!problem.times) return [];
  // No time is known after a missing arc, which is a fault already.
  return lateStops(problem.times, route, scheduleOf(problem, route)!)
    .filter(({ by }) => by < Infinity)
    .map(({ city, by }) => ({ kind: "late", cities: [city], by }));
}

/** All but the faults of single arcs, which show in the cost. */
function ruleFaults(problem: Problem, shape: RouteShape, route: Route): RouteFault[] {
  const unused = unusedFixedEdges(problem, cycleOfRoute(route.cities, { open: !route.closed }));
  return [
    ...endFaults(shape, route),
    ...unused.map((cities): RouteFault => ({ kind: "unused-edge", cities })),
    ...brokenOrder(problem.before ?? [], route.cities).map((cities): RouteFault => ({
      kind: "order",
      cities,
    })),
    ...timeFaults(problem, route),
  ];
}

/** Holds an order of all the cities to every rule of a posed problem. */
export function routeFaults(problem: Problem, shape: RouteShape, given: Route): RouteFault[] {
  const route = asTravelled(problem, shape, given);
  return [...arcFaults(problem, route), ...ruleFaults(problem, shape, route)];
}

/** Follows "The tour". */
export function faultText(problem: Problem, fault: RouteFault): string {
  const [first, second] = fault.cities.map((city) => cityName(problem, city));
  switch (fault.kind) {
    case "start":
    case "end":
      return `does not ${fault.kind} at ${first}`;
    case "missing-arc":
      return `goes from ${first} to ${second}, but the problem has no such arc`;
    case "forbidden-arc":
      return `goes from ${first} to ${second}, which is forbidden`;
    case "unused-edge":
      return `leaves out the fixed edge from ${first} to ${second}`;
    case "order":
      return `visits ${second} before ${first}, which must come first`;
    case "late": {
      const { clock, speed } = problem.times!;
      return `is late at ${first} by ${durationText(fault.by, clock || speed !== undefined)}`;
    }
  }
}

/** The true cost of an order of all the cities, or null if it has a fault. */
export function allowedCost(problem: Problem, shape: RouteShape, route: Route): number | null {
  const cost = routeCost(costsOf(problem), route);
  return cost < Infinity && ruleFaults(problem, shape, asTravelled(problem, shape, route)).length === 0
    ? cost
    : null;
}

/** The cost of visiting the cities as they are listed, or null where that is not allowed. */
export function fileOrderCost(problem: Problem, shape: RouteShape): number | null {
  return allowedCost(problem, shape, { cities: fileOrder(problem.size), closed: !shape.open });
}
