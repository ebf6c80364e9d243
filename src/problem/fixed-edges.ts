import { type Circuit, usesFixedEdges } from "./circuit";
import type { Arc } from "./problem";

export const NO_CITY = -1;

/** The cities that each city is fixed to, whatever the direction. No city may have more than two. */
export class FixedMates {
  private readonly mates: Int32Array;

  constructor(size: number, edges: Arc[]) {
    this.mates = new Int32Array(2 * size).fill(NO_CITY);
    for (const [from, to] of edges) {
      this.mates[2 * from + this.degree(from)] = to;
      this.mates[2 * to + this.degree(to)] = from;
    }
  }

  degree(city: number): number {
    return this.mates[2 * city] === NO_CITY ? 0 : this.mates[2 * city + 1] === NO_CITY ? 1 : 2;
  }

  joins(city: number, other: number): boolean {
    return this.mates[2 * city] === other || this.mates[2 * city + 1] === other;
  }

  of(city: number): Int32Array {
    return this.mates.subarray(2 * city, 2 * city + this.degree(city));
  }

  /** The whole run of fixed edges through a city, from one end to the other, or once round if it closes. */
  chainThrough(city: number): number[] {
    return this.walkFrom(this.walkFrom(city).at(-1)!);
  }

  private walkFrom(start: number): number[] {
    const chain = [start];
    for (let previous = NO_CITY, city = start; ;) {
      const next = this.mates[2 * city] === previous ? this.mates[2 * city + 1] : this.mates[2 * city];
      if (next === NO_CITY || next === start) return chain;
      chain.push(next);
      previous = city;
      city = next;
    }
  }
}

/** The same order, but with each run of fixed edges laid down whole where its first city stood. */
export function honourFixedEdges(circuit: Circuit, cycle: Int32Array): Int32Array {
  if (usesFixedEdges(circuit, cycle)) return cycle;
  const mates = new FixedMates(circuit.size, circuit.fixedEdges);
  const next = new Map(circuit.fixedEdges);
  const placed = new Uint8Array(circuit.size);
  const mended = new Int32Array(circuit.size);
  let count = 0;
  for (const city of cycle) {
    if (placed[city]) continue;
    const chain = mates.chainThrough(city);
    if (circuit.symmetric ? chain[0] !== city : next.get(chain[0]) !== chain[1]) chain.reverse();
    for (const member of chain) {
      placed[member] = 1;
      mended[count++] = member;
    }
  }
  return mended;
}
