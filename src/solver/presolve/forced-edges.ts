import type { Circuit } from "../../problem/circuit";
import { ArcRow } from "../../problem/costs/cost-table";
import { fileOrder } from "../../problem/tour";
import { ArcSet } from "../structures/arc-set";

export const enum Use {
  Open,
  Taken,
  Dropped,
}

const scrambled = (value: number, salt: number): number => {
  const mix = Math.imul(value ^ (value >>> 15) ^ salt, 0x2c1b3c6d);
  return Math.imul(mix ^ (mix >>> 13), 0x297a2d39) ^ (mix >>> 16);
};

/**
 * Constraint propagation on a sparse graph: a city with just enough edges left takes them, one with enough taken drops
 * the rest, and no path may close into a subtour. A node is a city, or with directed costs one side of a city.
 */
export class ForcedEdges {
  readonly use: Uint8Array;
  /** The arcs at each node. */
  readonly arcsAt: number[][];
  /** Arcs in the order decided, to be undone from the end. */
  readonly trail: number[] = [];
  takenCount = 0;
  private readonly wanted: Int32Array;
  private readonly open: Int32Array;
  /** For the end of a path, its other end. */
  private readonly farEnd: Int32Array;
  private readonly formerEnds: number[] = [];
  private readonly entering: number;
  private readonly due: number[] = [];
  private readonly hash = new Int32Array(2);

  constructor(
    private readonly circuit: Circuit,
    readonly arcs: ArcSet,
  ) {
    const { size, symmetric } = circuit;
    this.entering = symmetric ? 0 : size;
    this.use = new Uint8Array(arcs.count);
    this.arcsAt = Array.from({ length: size + this.entering }, () => []);
    for (let arc = 0; arc < arcs.count; arc++)
      for (const node of this.nodesOf(arc)) this.arcsAt[node].push(arc);
    this.wanted = new Int32Array(this.arcsAt.length).fill(symmetric ? 2 : 1);
    this.open = Int32Array.from(this.arcsAt, (list) => list.length);
    this.farEnd = fileOrder(size);
  }

  /** Undefined if the circuit has more than `mostArcs` arcs. */
  static of(circuit: Circuit, mostArcs: number): ForcedEdges | undefined {
    const row = new ArcRow(circuit.size);
    const arcs = new ArcSet(circuit);
    for (let from = 0; from < circuit.size; from++) {
      circuit.costs.arcsFrom(from, row);
      for (let arc = 0; arc < row.count; arc++) arcs.add(from, row.to[arc]);
      if (arcs.count > mostArcs) return undefined;
    }
    return new ForcedEdges(circuit, arcs);
  }

  /** A hash of what is left to decide: the open arcs, and the ends of the paths. */
  get fingerprint(): number {
    return this.hash[0] * 2 ** 21 + (this.hash[1] >>> 11);
  }

  /** Follows the fixed edges and the degrees. False if that shows that there is no tour. */
  begin(): boolean {
    for (const node of this.arcsAt.keys()) this.due.push(node);
    return (
      this.circuit.fixedEdges.every(([from, to]) => this.take(this.arcs.indexOf(from, to))) && this.follow()
    );
  }

  /** Takes or drops an arc, and follows the consequences. False if no tour is left. */
  decide(arc: number, use: Use): boolean {
    this.due.length = 0;
    if (use === Use.Dropped) this.settle(arc, use);
    return (use === Use.Dropped || this.take(arc)) && this.follow();
  }

  undoTo(mark: number): void {
    while (this.trail.length > mark) {
      const arc = this.trail.pop()!;
      this.tally(arc, 1);
      if (this.use[arc] === Use.Taken) {
        const [last, first] = [this.formerEnds.pop()!, this.formerEnds.pop()!];
        this.togglePaths(arc, first, last);
        this.farEnd[(this.farEnd[first] = this.arcs.from[arc])] = first;
        this.farEnd[(this.farEnd[last] = this.arcs.to[arc])] = last;
        this.takenCount--;
      }
      this.use[arc] = Use.Open;
    }
  }

  nodesOf(arc: number): [number, number] {
    return [this.arcs.from[arc], this.entering + this.arcs.to[arc]];
  }

  private follow(): boolean {
    const { wanted, open, use, due } = this;
    for (let node = due.pop(); node !== undefined; node = due.pop()) {
      if (open[node] < wanted[node]) return false;
      if (open[node] === 0 || (wanted[node] > 0 && open[node] > wanted[node])) continue;
      const taking = wanted[node] > 0;
      for (const arc of this.arcsAt[node]) {
        if (use[arc] !== Use.Open) continue;
        if (!taking) this.settle(arc, Use.Dropped);
        else if (!this.take(arc)) return false;
      }
    }
    return true;
  }

  private take(arc: number): boolean {
    const { farEnd, arcs, circuit } = this;
    if (this.use[arc] !== Use.Open) return this.use[arc] === Use.Taken;
    const [first, last] = [farEnd[arcs.from[arc]], farEnd[arcs.to[arc]]];
    const closesEarly = first === arcs.to[arc] && this.takenCount + 1 < circuit.size;
    if (closesEarly || this.nodesOf(arc).some((node) => this.wanted[node] === 0)) return false;
    this.settle(arc, Use.Taken);
    this.togglePaths(arc, first, last);
    this.formerEnds.push(first, last);
    farEnd[(farEnd[first] = last)] = first;
    const closing = ++this.takenCount + 1 < circuit.size ? arcs.indexOf(last, first) : -1;
    if (closing >= 0 && this.use[closing] === Use.Open) this.settle(closing, Use.Dropped);
    return true;
  }

  private settle(arc: number, use: Use): void {
    this.use[arc] = use;
    this.trail.push(arc);
    this.tally(arc, -1);
    this.due.push(...this.nodesOf(arc));
  }

  private tally(arc: number, change: 1 | -1): void {
    this.toggle(arc, -1);
    for (const node of this.nodesOf(arc)) {
      this.open[node] += change;
      if (this.use[arc] === Use.Taken) this.wanted[node] += change;
    }
  }

  private togglePaths(arc: number, first: number, last: number): void {
    this.toggle(first, this.arcs.from[arc]);
    this.toggle(this.arcs.to[arc], last);
    this.toggle(first, last);
  }

  private toggle(one: number, other: number): void {
    const [low, high] = one < other ? [one, other] : [other, one];
    this.hash[0] ^= scrambled(scrambled(low, 1) + high, 2);
    this.hash[1] ^= scrambled(scrambled(high, 3) + low, 4);
  }
}
