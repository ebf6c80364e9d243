import type { ConstrainedPath, Windows } from "./constrained-path";

/**
 * The times along a route, with lateness measured as time warp (Nagata, Bräysy and Dullaert): a late vehicle goes
 * back in time to the deadline. One delay then counts once, and the positions before and after a change are priced in
 * constant time. Every array is by position.
 */
export class Timetable {
  /** The time of travel to a position from the one before. */
  readonly leg: Float64Array;
  readonly leave: Float64Array;
  readonly warpAt: Float64Array;
  readonly warpUpTo: Float64Array;
  /** The latest arrival that adds no warp; and, in `warpFrom`, the warp that cannot be avoided from there on. */
  readonly lastArrival: Float64Array;
  readonly warpFrom: Float64Array;
  private readonly forcedAt: Float64Array;
  private readonly size: number;
  private last = 0;

  constructor(
    { size, start }: ConstrainedPath,
    private readonly windows: Windows,
    private readonly nodes: Int32Array,
  ) {
    this.size = size;
    [this.leg, this.leave, this.warpAt, this.warpUpTo, this.lastArrival, this.warpFrom, this.forcedAt] =
      Array.from({ length: 7 }, () => new Float64Array(size));
    this.leave[0] = windows.earliest[start] + windows.service[start];
  }

  /** Works out all the times of a route whose finish is at position `last`. */
  load(last: number): void {
    this.last = last;
    this.lastArrival[last] = this.windows.deadline[this.nodes[last]];
    this.warpFrom[last] = 0;
    this.update(0, last - 1);
  }

  /** Call after positions i+1 … k have changed. Each pass ends early once its values are the same as before. */
  update(i: number, k: number): void {
    const { nodes, leg, size } = this;
    for (let at = i + 1; at <= k + 1; at++) leg[at] = this.windows.travel[nodes[at - 1] * size + nodes[at]];
    this.passForwards(i, k);
    this.passBackwards(i, k);
  }

  /** The route's warp if a node that it lacks were put in after this position. */
  warpWith(at: number, node: number): number {
    const { nodes, size } = this;
    const { earliest, deadline, service, travel } = this.windows;
    const arrival = this.leave[at] + travel[nodes[at] * size + node];
    const begin = Math.min(Math.max(arrival, earliest[node]), deadline[node]);
    const excess = begin + service[node] + travel[node * size + nodes[at + 1]] - this.lastArrival[at + 1];
    return this.warpUpTo[at] + this.warpFrom[at + 1] + Math.max(0, arrival - begin) + Math.max(0, excess);
  }

  private passForwards(i: number, k: number): void {
    const { nodes, leg, leave, warpAt, warpUpTo, last } = this;
    const { earliest, deadline, service } = this.windows;
    let at = i + 1;
    let warp = warpUpTo[i];
    for (let time = leave[i], settled = false; at <= last && !settled; at++) {
      const node = nodes[at];
      time += leg[at];
      warpAt[at] = time > deadline[node] ? time - deadline[node] : 0;
      warpUpTo[at] = warp += warpAt[at];
      time =
        (time > deadline[node] ? deadline[node] : time < earliest[node] ? earliest[node] : time) +
        service[node];
      settled = at > k && time === leave[at];
      leave[at] = time;
    }
    for (; at <= last && warpUpTo[at] !== (warp += warpAt[at]); at++) warpUpTo[at] = warp;
  }

  private passBackwards(i: number, k: number): void {
    const { nodes, leg, lastArrival, forcedAt, warpFrom } = this;
    const { earliest, deadline, service } = this.windows;
    let at = k;
    let warp = warpFrom[k + 1];
    for (let time = lastArrival[k + 1], settled = false; at > 0 && !settled; at--) {
      const node = nodes[at];
      time -= leg[at + 1] + service[node];
      forcedAt[at] = time < earliest[node] ? earliest[node] - time : 0;
      warpFrom[at] = warp += forcedAt[at];
      time = time < earliest[node] ? earliest[node] : time > deadline[node] ? deadline[node] : time;
      settled = at <= i && time === lastArrival[at];
      lastArrival[at] = time;
    }
    for (; at > 0 && warpFrom[at] !== (warp += forcedAt[at]); at--) warpFrom[at] = warp;
  }
}
