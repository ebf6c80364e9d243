import type { Circuit } from "../../problem/circuit";
import { costsOf } from "../../problem/costs/costs-of";
import type { Arc, Problem } from "../../problem/problem";
import type { RouteShape } from "../../problem/route-shape";
import { fileOrder } from "../../problem/tour";
import { WORTH_COPYING } from "../strategy/policy";
import { listedArcs } from "../structures/sparse-costs";
import { type ForcedEdges, Use } from "./forced-edges";
import { groupsOf, type Reduction, regrouped } from "./reduction";
import { findTwins } from "./twins";

/** Merges twins, and numbers the cities in the given order, if any. Undefined if that changes nothing. */
export function withTwinsMerged(
  problem: Problem,
  shape: RouteShape,
  circuit: Circuit,
  order?: Int32Array,
): Reduction | undefined {
  const { size, points } = circuit;
  const { leaderOf, merged, offset } = findTwins(circuit, problem.forbidden);
  const worthIt = points || size - merged <= Math.max(WORTH_COPYING.alwaysUpTo, WORTH_COPYING.share * size);
  if (!order && !(merged > 0 && worthIt)) return undefined;
  return regrouped(problem, shape, groupsOf(leaderOf, order ?? fileOrder(size)), offset);
}

/** Fixes the edges that every tour takes, and removes those that none can. Undefined if there are none. */
export function withForcedEdges(
  problem: Problem,
  shape: RouteShape,
  { arcs, use, trail }: ForcedEdges,
): Reduction | undefined {
  if (trail.length === 0) return undefined;
  const { name, size, symmetric, maximize } = problem;
  const ends = Array.from({ length: size }, (): number[] => []);
  const fixedEdges: Arc[] = [];
  use.forEach((_, arc) => {
    const [from, to] = [arcs.from[arc], arcs.to[arc]];
    // The dummy city's arcs come from the shape.
    if (use[arc] === Use.Dropped || from >= size || to >= size) return;
    ends[from].push(to);
    if (symmetric) ends[to].push(from);
    if (use[arc] === Use.Taken) fixedEdges.push([from, to]);
  });
  const costs = listedArcs(
    costsOf(problem),
    ends.map((row) => row.sort((a, b) => a - b)),
  );
  return { problem: { name, size, symmetric, maximize, costs, fixedEdges }, shape, offset: 0 };
}
