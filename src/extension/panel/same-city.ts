import { hasNames, type Problem } from "../../problem/problem";
import { fileOrder } from "../../problem/tour";

type Sign = (problem: Problem, city: number) => string | undefined;

const byLabel: Sign = ({ labels }, city) => labels?.[city];
const byPosition: Sign = ({ costs }, city) =>
  costs.kind === "points" ? `${costs.x[city]} ${costs.y[city]} ${costs.z?.[city]}` : undefined;
const byBoth: Sign = (problem, city) => `${byLabel(problem, city)} ${byPosition(problem, city)}`;

/** Where a city of one version of a file stands in a later one, whose rows may have been sorted, added or removed. */
export function sameCityIn(later: Problem, earlier: Problem, city: number): number | undefined {
  const signs = [
    ...(hasNames(earlier) || hasNames(later) ? [byLabel, byBoth] : []),
    ...(earlier.costs.kind === "points" ? [byPosition] : []),
  ];
  // A matrix with no names knows its cities by their numbers alone.
  if (signs.length === 0) return later.size === earlier.size ? city : undefined;
  for (const signOf of signs) {
    const sign = signOf(earlier, city);
    const [then, now] = [earlier, later].map((problem) =>
      fileOrder(problem.size).filter((other) => signOf(problem, other) === sign),
    );
    if (sign !== undefined && then.length === 1 && now.length === 1) return now[0];
  }
  return undefined;
}
