import type { Circuit } from "../../problem/circuit";
import { type Rules, startOf } from "../../problem/rules/rules";
import { deadlineOf, departureOf } from "../../problem/rules/schedule";
import { fileOrder } from "../../problem/tour";

/**
 * The cities that a route may start from, likeliest first. If a tour can meet the rules, it can from one of these.
 * There are several only for a loop that may start anywhere.
 */
export function possibleStarts({ size, dummy }: Circuit, { start, before, times }: Rules): number[] {
  const only = start ?? dummy;
  if (only !== undefined) return [only];
  const [leaders, followers] = [0, 1].map((side) => new Set(before.map((pair) => pair[side])));
  const starts = [...fileOrder(size)].filter((city) => !followers.has(city));
  // Without windows, a loop may as well start at its first city that a rule names.
  if (!times) return starts.filter((city) => leaders.has(city));
  const leaves = (city: number): number => Math.max(departureOf(times, city), times.earliest[city]);
  const firstDeadline = deadlineOf(Math.min(...times.latest), times);
  // A start must leave before the earliest deadline. The first is kept regardless, to report a near miss from.
  return starts
    .sort((a, b) => times.latest[b] - times.latest[a] || leaves(a) - leaves(b))
    .filter((city, rank) => rank === 0 || leaves(city) <= firstDeadline);
}

/** The city from which to read this tour as a route. No order rule puts a city before it. */
export function startFor(circuit: Circuit, rules: Rules, tour: Int32Array): number {
  if (rules.open) return rules.start ?? circuit.dummy!;
  const start = startOf(rules, tour);
  return rules.before.some(([, second]) => second === start) ? possibleStarts(circuit, rules)[0] : start;
}
