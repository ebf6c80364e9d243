import { cityName, type Problem } from "./problem";
import { findCity, RequestError, type ShapeRequest } from "./route-shape";

/**
 * The problem with these stops left out. An order rule leaves out both its stops or neither, unless one of them is
 * an end of the route. Throws a RequestError for a stop that the route cannot do without.
 */
export function withSkipped(
  problem: Problem,
  asked: (string | number)[],
  { from, to }: ShapeRequest,
): Problem {
  const { size, before = [], fixedEdges, depot, terminus } = problem;
  const skipped = new Set(asked.map((stop) => findCity(problem, stop)));
  if (skipped.size === 0) return problem;
  const [start = depot, end = terminus] = [from, to].map((stop) =>
    stop === undefined ? stop : findCity(problem, stop),
  );
  const needed = new Map(
    fixedEdges.flat().map((stop) => [stop as number | undefined, "a required arc joins it"]),
  );
  needed.set(start, "the route starts there").set(end, "the route ends there");

  const isEnd = (stop: number): boolean => stop === (start ?? 0) || stop === end;
  const binding = before.filter((pair) => !pair.some(isEnd));
  // A set is also iterated over what is added to it meanwhile.
  for (const stop of skipped) {
    const need = needed.get(stop);
    if (need) throw new RequestError(`${cityName(problem, stop)} cannot be left out: ${need}.`);
    for (const pair of binding) if (pair.includes(stop)) pair.forEach((partner) => skipped.add(partner));
  }
  if (skipped.size === size) throw new RequestError("Every stop would be left out. Keep at least one.");
  return {
    ...problem,
    skipped: [...skipped].sort((one, other) => one - other),
    before: before.filter((pair) => !pair.some((stop) => skipped.has(stop))),
  };
}
