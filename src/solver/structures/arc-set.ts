import type { Circuit } from "../../problem/circuit";
import type { Candidates } from "../candidates/candidates";
import { type Incidence, incidenceOf } from "./incidence";

/** A growing set of arcs that exist. An undirected edge is held once, from its lower city. */
export class ArcSet {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly cost: number[] = [];
  private readonly indexes = new Map<number, number>();
  private cached?: Incidence;
  private weights = new Float64Array(0);

  constructor(private readonly circuit: Circuit) {}

  get count(): number {
    return this.from.length;
  }

  indexOf(from: number, to: number): number {
    return this.indexes.get(this.key(from, to)) ?? -1;
  }

  /** Ignores an arc that is missing or already listed. */
  add(from: number, to: number): void {
    if (this.circuit.symmetric && from > to) return this.add(to, from);
    const cost = this.circuit.costs.cost(from, to);
    if (cost === Infinity || this.indexOf(from, to) >= 0) return;
    this.indexes.set(this.key(from, to), this.count);
    this.from.push(from);
    this.to.push(to);
    this.cost.push(cost);
    this.cached = undefined;
  }

  /** Takes a flat list: from, to, from, to, and so on. */
  addPairs(ends: number[]): void {
    for (let at = 0; at < ends.length; at += 2) this.add(ends[at], ends[at + 1]);
  }

  addTour(tour: Int32Array): void {
    tour.forEach((city, position) => this.add(tour.at(position - 1)!, city));
  }

  /** Adds up to `most` of each city's leaving and entering candidates. */
  addCandidates({ leaving, entering }: Candidates, most = leaving.width): void {
    leaving.city.forEach((to, entry) => {
      if (entry % leaving.width >= most) return;
      const city = Math.floor(entry / leaving.width);
      if (to >= 0) this.add(city, to);
      if (entering !== leaving && entering.city[entry] >= 0) this.add(entering.city[entry], city);
    });
  }

  /** Each arc's c - u - v, with fixed edges below all others. */
  weigh(u: Float64Array, v: Float64Array): Float64Array {
    const { from, to, cost, count } = this;
    if (this.weights.length !== count) this.weights = new Float64Array(count);
    const { weights } = this;
    for (let arc = 0; arc < count; arc++) weights[arc] = cost[arc] - u[from[arc]] - v[to[arc]];
    for (const [a, b] of this.circuit.fixedEdges) weights[this.indexOf(a, b)] = -Number.MAX_VALUE;
    return weights;
  }

  incidence(): Incidence {
    return (this.cached ??= incidenceOf(this.circuit.size, this.from, this.to));
  }

  private key(from: number, to: number): number {
    return this.circuit.symmetric && from > to
      ? to * this.circuit.size + from
      : from * this.circuit.size + to;
  }
}
