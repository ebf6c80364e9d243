import type { Arc } from "../../problem/problem";
import { successorsOf } from "../../problem/tour";

/** The arcs of `cycle` that `other` lacks. */
export function arcsOnlyIn(cycle: Int32Array, other: Int32Array, undirected: boolean): Arc[] {
  const next = successorsOf(other);
  const arcs: Arc[] = [];
  for (let stop = 0; stop < cycle.length; stop++) {
    const from = cycle[stop];
    const to = cycle[stop + 1 === cycle.length ? 0 : stop + 1];
    if (next[from] !== to && !(undirected && next[to] === from)) arcs.push([from, to]);
  }
  return arcs;
}
