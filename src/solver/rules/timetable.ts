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

  /** Takes up a whole route, whose finish is at position `last`. */
  load(last: number): void {
    this.last = last;
    this.lastArrival[last] = this.windows.deadline[this.nodes[last]];
    this.warpFrom[last] = 0;
    this.update(0, last - 1);
  }

  /** After the positions i+1 … k have changed. Each pass ends where its figures come out as they were. */
  update(i: number, k: number): void {
    const { nodes, leg, size } = this;
    for (let position = i + 1; position <= k + 1; position++)
      leg[position] = this.windows.travel[nodes[position - 1] * size + nodes[position]];
    this.passForwards(i, k);
    this.passBackwards(i, k);
  }

  /** The route's warp if a node that it lacks were put in after this position. */
  warpWith(position: number, node: number): number {
    const { nodes, size } = this;
    const { earliest, deadline, service, travel } = this.windows;
    const arrival = this.leave[position] + travel[nodes[position] * size + node];
    const begin = Math.min(Math.max(arrival, earliest[node]), deadline[node]);
    const excess =
      begin + service[node] + travel[node * size + nodes[position + 1]] - this.lastArrival[position + 1];
    return (
      this.warpUpTo[position] +
      this.warpFrom[position + 1] +
      Math.max(0, arrival - begin) +
      Math.max(0, excess)
    );
  }

  private passForwards(i: number, k: number): void {
    const { nodes, leg, leave, warpAt, warpUpTo, last } = this;
    const { earliest, deadline, service } = this.windows;
    let position = i + 1;
    let warp = warpUpTo[i];
    for (let time = leave[i], settled = false; position <= last && !settled; position++) {
      const node = nodes[position];
      time += leg[position];
      warpAt[position] = time > deadline[node] ? time - deadline[node] : 0;
      warpUpTo[position] = warp += warpAt[position];
      time =
        (time > deadline[node] ? deadline[node] : time < earliest[node] ? earliest[node] : time) +
        service[node];
      settled = position > k && time === leave[position];
      leave[position] = time;
    }
    for (; position <= last && warpUpTo[position] !== (warp += warpAt[position]); position++)
      warpUpTo[position] = warp;
  }

  private passBackwards(i: number, k: number): void {
    const { nodes, leg, lastArrival, forcedAt, warpFrom } = this;
    const { earliest, deadline, service } = this.windows;
    let position = k;
    let warp = warpFrom[k + 1];
    for (let time = lastArrival[k + 1], settled = false; position > 0 && !settled; position--) {
      const node = nodes[position];
      time -= leg[position + 1] + service[node];
      forcedAt[position] = time < earliest[node] ? earliest[node] - time : 0;
      warpFrom[position] = warp += forcedAt[position];
      time = time < earliest[node] ? earliest[node] : time > deadline[node] ? deadline[node] : time;
      settled = position <= i && time === lastArrival[position];
      lastArrival[position] = time;
    }
    for (; position > 0 && warpFrom[position] !== (warp += forcedAt[position]); position--)
      warpFrom[position] = warp;
  }
}
