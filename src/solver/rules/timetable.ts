import type { ConstrainedPath, Windows } from "./constrained-path";

/**
 * The times along a route, with lateness measured as time warp (Nagata, Bräysy and Dullaert): a late vehicle goes
 * back in time to the deadline. One delay then counts once, and the stops before and after a change are priced in
 * constant time. Every array is by stop.
 */
export class Timetable {
  /** The time of travel to a stop from the one before. */
  readonly leg: Float64Array;
  readonly leave: Float64Array;
  readonly warpAt: Float64Array;
  readonly warpUpTo: Float64Array;
  /** The last arrival that adds no warp, and the warp that cannot be avoided from there on. */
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

  /** Takes up a whole route, whose finish is at stop `last`. */
  load(last: number): void {
    this.last = last;
    this.lastArrival[last] = this.windows.deadline[this.nodes[last]];
    this.warpFrom[last] = 0;
    this.update(0, last - 1);
  }

  /** After the stops i+1 … k have changed. Each pass ends where its figures come out as they were. */
  update(i: number, k: number): void {
    const { nodes, leg, size } = this;
    for (let stop = i + 1; stop <= k + 1; stop++)
      leg[stop] = this.windows.travel[nodes[stop - 1] * size + nodes[stop]];
    this.passForwards(i, k);
    this.passBackwards(i, k);
  }

  /** The route's warp if a node that it lacks were put in after this stop. */
  warpWith(stop: number, node: number): number {
    const { nodes, size } = this;
    const { earliest, deadline, service, travel } = this.windows;
    const arrival = this.leave[stop] + travel[nodes[stop] * size + node];
    const begin = Math.min(Math.max(arrival, earliest[node]), deadline[node]);
    const excess = begin + service[node] + travel[node * size + nodes[stop + 1]] - this.lastArrival[stop + 1];
    return this.warpUpTo[stop] + this.warpFrom[stop + 1] + Math.max(0, arrival - begin) + Math.max(0, excess);
  }

  private passForwards(i: number, k: number): void {
    const { nodes, leg, leave, warpAt, warpUpTo, last } = this;
    const { earliest, deadline, service } = this.windows;
    let stop = i + 1;
    let warp = warpUpTo[i];
    for (let time = leave[i], settled = false; stop <= last && !settled; stop++) {
      const node = nodes[stop];
      time += leg[stop];
      warpAt[stop] = time > deadline[node] ? time - deadline[node] : 0;
      warpUpTo[stop] = warp += warpAt[stop];
      time =
        (time > deadline[node] ? deadline[node] : time < earliest[node] ? earliest[node] : time) +
        service[node];
      settled = stop > k && time === leave[stop];
      leave[stop] = time;
    }
    for (; stop <= last && warpUpTo[stop] !== (warp += warpAt[stop]); stop++) warpUpTo[stop] = warp;
  }

  private passBackwards(i: number, k: number): void {
    const { nodes, leg, lastArrival, forcedAt, warpFrom } = this;
    const { earliest, deadline, service } = this.windows;
    let stop = k;
    let warp = warpFrom[k + 1];
    for (let time = lastArrival[k + 1], settled = false; stop > 0 && !settled; stop--) {
      const node = nodes[stop];
      time -= leg[stop + 1] + service[node];
      forcedAt[stop] = time < earliest[node] ? earliest[node] - time : 0;
      warpFrom[stop] = warp += forcedAt[stop];
      time = time < earliest[node] ? earliest[node] : time > deadline[node] ? deadline[node] : time;
      settled = stop <= i && time === lastArrival[stop];
      lastArrival[stop] = time;
    }
    for (; stop > 0 && warpFrom[stop] !== (warp += forcedAt[stop]); stop--) warpFrom[stop] = warp;
  }
}
