import type { CostTable } from "../../problem/costs/cost-table";
import type { Arc } from "../../problem/problem";
import { successorsOf } from "../../problem/tour";
import { isRealSaving } from "../rounding";
import { swapSegments } from "../structures/segment-swap";

/**
 * The three-element replacement, for cities in tour order. Two stretches swap places and none is reversed:
 *
 *     a → [s(a) … b] → [s(b) … d] → s(d)    becomes    a → [s(b) … d] → [s(a) … b] → s(d)
 *
 * The paper's other reassignment of the same three arcs always gives three separate loops.
 */
export interface PricedReplacement {
  /** Rotated so that the lowest city is first. */
  cities: [a: number, b: number, d: number];
  saving: number;
}

/** A tour as an order, with each city's successor, predecessor and position kept up to date. */
export class IndexedTour {
  readonly order: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly place: Int32Array;
  readonly scratch: Int32Array;

  constructor(order: Int32Array) {
    this.order = order.slice();
    [this.next, this.previous, this.place, this.scratch] = [0, 1, 2, 3].map(
      () => new Int32Array(order.length),
    );
    this.index();
  }

  /** Whether three different cities come in this order. */
  inOrder(a: number, b: number, d: number): boolean {
    const { place } = this;
    return place[a] < place[b]
      ? place[b] < place[d] || place[d] < place[a]
      : place[b] < place[d] && place[d] < place[a];
  }

  leaving({ cities }: PricedReplacement): Arc[] {
    return cities.map((city) => [city, this.next[city]]);
  }

  entering({ cities }: PricedReplacement): Arc[] {
    return cities.map((city, index) => [city, this.next[cities[(index + 1) % 3]]]);
  }

  apply({ cities }: PricedReplacement): void {
    const [first, middle, last] = cities.map((city) => this.place[city]).sort((a, b) => a - b);
    swapSegments(this, first, middle - first, last - middle);
    this.index();
  }

  private index(): void {
    const { order, next, previous, place } = this;
    successorsOf(order, next);
    for (let position = 0; position < order.length; position++) {
      place[order[position]] = position;
      previous[next[order[position]]] = order[position];
    }
  }
}

/** Prices a replacement the same way from each of its rotations; undefined unless it really saves. */
export function priceReplacement(
  costs: CostTable,
  { next }: IndexedTour,
  triple: PricedReplacement["cities"],
): PricedReplacement | undefined {
  const turn = triple.indexOf(Math.min(...triple));
  const [a, b, d] = [triple[turn], triple[(turn + 1) % 3], triple[(turn + 2) % 3]];
  const leaving = [costs.cost(a, next[a]), costs.cost(b, next[b]), costs.cost(d, next[d])];
  const entering = [costs.cost(a, next[b]), costs.cost(b, next[d]), costs.cost(d, next[a])];
  const saving = leaving[0] + leaving[1] + leaving[2] - (entering[0] + entering[1] + entering[2]);
  let magnitude = 0;
  for (let arc = 0; arc < 3; arc++) magnitude += Math.abs(leaving[arc]) + Math.abs(entering[arc]);
  return isRealSaving(saving, magnitude) ? { cities: [a, b, d], saving } : undefined;
}

/** The larger saving first; on a tie, the lower cities. */
export function byMerit(one: PricedReplacement, other: PricedReplacement): number {
  const [p, q] = [one.cities, other.cities];
  return other.saving - one.saving || p[0] - q[0] || p[1] - q[1] || p[2] - q[2];
}
