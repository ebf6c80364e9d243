import { successorsOf } from "../../problem/tour";

/** The two ends of each arc in turn, since one change to a large tour can have tens of thousands. */
export type ArcEnds = Int32Array;

export interface Change {
  removed: ArcEnds;
  added: ArcEnds;
}

export const NO_CHANGE: Change = { removed: new Int32Array(0), added: new Int32Array(0) };

/** The arcs of `cycle` that `other` lacks. */
export function arcsOnlyIn(cycle: Int32Array, other: Int32Array, undirected: boolean): ArcEnds {
  const next = successorsOf(other);
  const ends = new Int32Array(2 * cycle.length);
  let length = 0;
  for (let stop = 0; stop < cycle.length; stop++) {
    const from = cycle[stop];
    const to = cycle[stop + 1 === cycle.length ? 0 : stop + 1];
    if (next[from] === to || (undirected && next[to] === from)) continue;
    ends[length++] = from;
    ends[length++] = to;
  }
  return ends.slice(0, length);
}
