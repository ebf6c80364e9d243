import type { Arc } from "../../problem/problem";
import { type Precedence, precedenceOf } from "../../problem/rules/precedence";
import { takeShortestPaths } from "../structures/numbers";
import {
  type ConstrainedPath,
  type NodeLists,
  nodeLists,
  reversedArcs,
  type Windows,
} from "./constrained-path";

/** Up to here, steps that take n³ are affordable. */
const MOST_NODES_CUBED = 420;
/** Times here are summed in another order than a schedule's, and may differ by this share of the largest. */
const ROUNDING = 2 ** -40;

/** The windows, narrowed by what the other windows imply. Every route that meets the rules lies within them. */
interface Reach {
  opens: Float64Array;
  closes: Float64Array;
  /** By cell: the least time from the start of one node's service to the start of the other's, by any path. */
  lag: Float64Array;
}

/** What the rules imply. */
export interface Implications {
  /** The path's costs, with Infinity on every arc that no route can use. */
  cost: Float64Array;
  predecessors: NodeLists;
  reach?: Reach;
}

function leastLags({ size, cost }: ConstrainedPath, { service, travel }: Windows): Float64Array {
  const lag = travel.map((time, cell) =>
    cost[cell] < Infinity ? service[Math.floor(cell / size)] + time : Infinity,
  );
  if (size > MOST_NODES_CUBED) return boundDetours(size, lag);
  takeShortestPaths(lag, size);
  return lag;
}

/** A detour takes at least the quickest way out of its first node and the quickest way into its last. */
function boundDetours(size: number, lag: Float64Array): Float64Array {
  const [out, into] = [0, 1].map(() => new Float64Array(size).fill(Infinity));
  for (let from = 0, cell = 0; from < size; from++) {
    for (let to = 0; to < size; to++, cell++) {
      if (to < size - 1) out[from] = Math.min(out[from], lag[cell]);
      into[to] = Math.min(into[to], lag[cell]);
    }
  }
  for (let from = 0, cell = 0; from < size; from++)
    for (let to = 0; to < size; to++, cell++) lag[cell] = Math.min(lag[cell], out[from] + into[to]);
  return lag;
}

class Deducer {
  readonly cost: Float64Array;
  readonly reach?: Reach;
  precedence: Precedence;

  constructor(private readonly path: ConstrainedPath) {
    const { windows, cost, precedence, start } = path;
    this.cost = cost.slice();
    this.precedence = precedence;
    if (!windows) return;
    const margin = (time: number): number => (Math.abs(time) + Math.abs(windows.earliest[start])) * ROUNDING;
    this.reach = {
      opens: windows.earliest.slice(),
      closes: windows.deadline.map((time) => time + margin(time)),
      lag: leastLags(path, windows),
    };
  }

  /** False if the rules contradict each other. */
  order(): boolean {
    const precedence = precedenceOf(this.path.size, this.impliedPairs());
    if ("circle" in precedence) return false;
    this.precedence = precedence;
    return true;
  }

  /** Desrochers, Desrosiers and Solomon's tightening, along the order rules. False if a window closes up. */
  tighten({ opens, closes, lag }: Reach): boolean {
    const { size } = this.path;
    const { later } = this.precedence;
    // `direct` lists the arcs out of each node after those out of all its successors.
    const backwards = [...new Set(this.precedence.direct.map(([first]) => first))];
    for (const first of backwards) {
      for (let second = 0; second < size; second++)
        if (later.has(first, second) && closes[second] < Infinity)
          closes[first] = Math.min(closes[first], closes[second] - lag[first * size + second]);
    }
    for (const first of backwards.reverse()) {
      for (let second = 0; second < size; second++)
        if (later.has(first, second))
          opens[second] = Math.max(opens[second], opens[first] + lag[first * size + second]);
    }
    return opens.every((time, node) => time <= closes[node] && time < Infinity);
  }

  /** An arc goes if it runs against the order, or skips a node that must lie between its ends. */
  removeArcs(): void {
    const { cost, reach } = this;
    const { size, windows } = this.path;
    const { later, direct } = this.precedence;
    const kept = direct.map(([from, to]) => cost[from * size + to]);
    for (let from = 0, cell = 0; from < size; from++)
      for (let to = 0; to < size; to++, cell++)
        if (later.has(from, to) || later.has(to, from)) cost[cell] = Infinity;
    direct.forEach(([from, to], arc) => (cost[from * size + to] = kept[arc]));
    for (let from = 0; reach && windows && from < size; from++) this.removeLateArcs(from, reach, windows);
  }

  /** An arc also goes if it is late, or if some third node fits neither before it nor after it (Dumas and others). */
  private removeLateArcs(from: number, { opens, closes, lag }: Reach, { service, travel }: Windows): void {
    const { cost } = this;
    const { size } = this.path;
    const { later } = this.precedence;
    const unordered: number[] = [];
    for (let node = 0; size <= MOST_NODES_CUBED && node < size; node++)
      if (node !== from && !later.has(node, from) && !later.has(from, node)) unordered.push(node);
    for (let to = 0, cell = from * size; to < size; to++, cell++) {
      if (cost[cell] === Infinity) continue;
      const step = service[from] + travel[cell];
      const begin = Math.max(opens[to], opens[from] + step);
      const fits = (third: number): boolean =>
        third === to ||
        begin + lag[to * size + third] <= closes[third] ||
        opens[third] + lag[third * size + from] + step <= closes[to];
      if (begin > closes[to] || !unordered.every(fits)) cost[cell] = Infinity;
    }
  }

  private *impliedPairs(): Iterable<Arc> {
    const { size, start, finish } = this.path;
    yield* this.precedence.direct;
    for (let node = 0; node < finish; node++) {
      if (node !== start) yield [start, node];
      yield [node, finish];
    }
    if (!this.reach) return;
    const { opens, closes, lag } = this.reach;
    for (let second = 0; second < finish; second++) {
      for (let first = 0; first < finish; first++)
        if (first !== second && opens[second] + lag[second * size + first] > closes[first])
          yield [first, second];
    }
  }
}

/** Undefined if it turns out that no route exists. */
export function implicationsOf(path: ConstrainedPath): Implications | undefined {
  const deducer = new Deducer(path);
  const { reach, cost } = deducer;
  if (!deducer.order()) return undefined;
  if (reach && !(deducer.tighten(reach) && (path.size > MOST_NODES_CUBED || deducer.order())))
    return undefined;
  deducer.removeArcs();
  return { cost, reach, predecessors: nodeLists(path.size, reversedArcs(deducer.precedence.direct)) };
}
