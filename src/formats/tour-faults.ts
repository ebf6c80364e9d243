import type { Diagnostic, Range } from "./diagnostic";
import { visits } from "./writers/stops";
import { cycleOfRoute, unusedFixedEdges } from "../problem/circuit";
import { costsOf } from "../problem/costs/costs-of";
import { type Arc, cityName, type Problem } from "../problem/problem";
import { type Route, routeCost } from "../problem/tour";

const MOST_LISTED = 20;

const MESSAGES = {
  "tour-uses-missing-arc": (ends: string) => `The tour goes ${ends}, but the problem has no such arc.`,
  "tour-omits-fixed-edge": (ends: string) => `The tour leaves out the fixed edge ${ends}.`,
};

function missingArcs(problem: Problem, route: Route): Arc[] {
  const costs = costsOf(problem);
  const cities = visits(route);
  const legs = cities.slice(1).map((to, leg): Arc => [cities[leg], to]);
  return legs.filter(([from, to]) => costs.cost(from, to) === Infinity);
}

/** Where a stop stands in a tour file: the words after TOUR_SECTION, or all the words of a bare list. */
function rangeOfStop(text: string, stop: number): Range {
  const heading = /^[ \t]*TOUR_SECTION[ \t:=]*/im.exec(text);
  const words = /[^\s,;]+/g;
  words.lastIndex = heading ? heading.index + heading[0].length : 0;
  for (let passed = 0; passed < stop; passed++) words.exec(text);
  const word = words.exec(text);
  const linesBefore = text.slice(0, word?.index ?? 0).split(/\r\n?|\n/);
  const start = { line: linesBefore.length - 1, character: linesBefore.at(-1)!.length };
  return { start, end: { ...start, character: start.character + (word?.[0].length ?? 0) } };
}

/** Why an order of all the cities is still no route of the problem, at its places in the tour file's `text`. */
function tourFaults(problem: Problem, route: Route, text: string): Diagnostic[] {
  const listed = (code: keyof typeof MESSAGES, arcs: Arc[]): Diagnostic[] => {
    const faults = arcs.slice(0, MOST_LISTED).map(([from, to]): Diagnostic => {
      const message = MESSAGES[code](`from ${cityName(problem, from)} to ${cityName(problem, to)}`);
      return { severity: "error", code, message, range: rangeOfStop(text, route.cities.indexOf(from)) };
    });
    if (arcs.length > MOST_LISTED)
      faults.at(-1)!.message += ` ${arcs.length - MOST_LISTED} more are not listed.`;
    return faults;
  };
  return [
    ...listed("tour-uses-missing-arc", missingArcs(problem, route)),
    ...listed(
      "tour-omits-fixed-edge",
      unusedFixedEdges(problem, cycleOfRoute(route.cities, { open: !route.closed })),
    ),
  ];
}

/** What the tour in a file costs; null if it has faults. */
export function costTour(
  problem: Problem,
  route: Route,
  text: string,
): { cost: number | null; faults: Diagnostic[] } {
  const faults = tourFaults(problem, route, text);
  return { cost: faults.length === 0 ? routeCost(costsOf(problem), route) : null, faults };
}
