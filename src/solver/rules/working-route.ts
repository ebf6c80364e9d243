import type { ConstrainedPath } from "./constrained-path";
import { Timetable } from "./timetable";

/** Which of the two stretches of an exchange is also turned round. */
export const enum Turn {
  Neither,
  Front,
  Back,
}

/**
 * A route that always meets the order rules, and may be late. It changes by one move, the paper's replacement
 * (or-3opt, SOP-3-exchange): for positions i < j ≤ k, the front stretch i+1 … j and the back stretch j+1 … k change
 * places. With no back stretch and the front turned round, that is 2-opt.
 */
export class WorkingRoute {
  readonly nodes: Int32Array;
  readonly positionOf: Int32Array;
  readonly times?: Timetable;
  private readonly scratch: Int32Array;

  constructor(private readonly path: ConstrainedPath) {
    [this.nodes, this.positionOf, this.scratch] = [0, 1, 2].map(() => new Int32Array(path.size));
    this.times = path.windows && new Timetable(path, path.windows, this.nodes);
  }

  get warp(): number {
    return this.times ? this.times.warpUpTo[this.path.finish] : 0;
  }

  load(nodes: Int32Array): void {
    this.nodes.set(nodes);
    nodes.forEach((node, position) => (this.positionOf[node] = position));
    this.times?.load(this.path.finish);
  }

  /** No rule leads from the front stretch into the back one, or lies within one that is turned round. */
  keepsOrder(i: number, j: number, k: number, turn: Turn): boolean {
    if (this.path.successors.node.length === 0) return true;
    if (turn === Turn.Front) return !this.leadsInto(i + 1, j, i + 1, k);
    if (turn === Turn.Back || k - j < j - i)
      return !this.comesFrom(j + 1, k, i + 1, turn === Turn.Back ? k : j);
    return !this.leadsInto(i + 1, j, j + 1, k);
  }

  /** The warp after a move, or Infinity as soon as that is known to be above `most`. */
  warpAfter(i: number, j: number, k: number, turn: Turn, most: number): number {
    const { leave, warpUpTo, warpFrom, lastArrival } = this.times!;
    let warp = warpUpTo[i] + warpFrom[k + 1];
    if (warp > most) return Infinity;
    const { nodes } = this;
    const { size, windows } = this.path;
    const { earliest, deadline, service, travel } = windows!;
    let time = leave[i];
    let previous = nodes[i];
    for (let step = 0, back = k - j; step < k - i; step++) {
      const node =
        nodes[
          step < back
            ? turn === Turn.Back
              ? k - step
              : j + 1 + step
            : turn === Turn.Front
              ? k - step
              : i + 1 + step - back
        ];
      time += travel[previous * size + node];
      if (time > deadline[node]) {
        warp += time - deadline[node];
        if (warp > most) return Infinity;
        time = deadline[node];
      } else if (time < earliest[node]) time = earliest[node];
      time += service[node];
      previous = node;
    }
    const excess = time + travel[previous * size + nodes[k + 1]] - lastArrival[k + 1];
    if (excess > 0) warp += excess;
    return warp > most ? Infinity : warp;
  }

  exchange(i: number, j: number, k: number, turn: Turn): void {
    const { nodes, positionOf, scratch } = this;
    let count = 0;
    if (turn === Turn.Back) for (let at = k; at > j; at--) scratch[count++] = nodes[at];
    else for (let at = j + 1; at <= k; at++) scratch[count++] = nodes[at];
    if (turn === Turn.Front) for (let at = j; at > i; at--) scratch[count++] = nodes[at];
    else for (let at = i + 1; at <= j; at++) scratch[count++] = nodes[at];
    for (let at = i + 1; at <= k; at++) positionOf[(nodes[at] = scratch[at - i - 1])] = at;
    this.times?.update(i, k);
  }

  private leadsInto(from: number, to: number, low: number, high: number): boolean {
    const { nodes, positionOf } = this;
    const { first, node } = this.path.successors;
    for (let at = to; at >= from; at--) {
      for (let entry = first[nodes[at]], end = first[nodes[at] + 1]; entry < end; entry++)
        if (positionOf[node[entry]] <= high && positionOf[node[entry]] >= low) return true;
    }
    return false;
  }

  private comesFrom(from: number, to: number, low: number, high: number): boolean {
    const { nodes, positionOf } = this;
    const { first, node } = this.path.predecessors;
    for (let at = from; at <= to; at++) {
      for (let entry = first[nodes[at]], end = first[nodes[at] + 1]; entry < end; entry++)
        if (positionOf[node[entry]] >= low && positionOf[node[entry]] <= high) return true;
    }
    return false;
  }
}
