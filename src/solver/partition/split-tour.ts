import { sharedInts } from "../../problem/shared-memory";
import { withLock } from "../team/lock";

const LOCK = 0;
const CURSOR = 1;

/** Whether a city has been searched from with none, some or all of its candidates: the whole tour's don't-look bits. */
export const enum Tried {
  Never,
  Partly,
  Wholly,
}

export interface SplitTourMemory {
  /** A `Tried` for each city. A worker changes it only for the cities that it holds. */
  tried: Int32Array;
  words: Int32Array;
  tour: Int32Array;
  /** Per worker, the first position and the length of the stretch that it holds. */
  claims: Int32Array;
}

export function createSplitTour(tour: Int32Array, workers: number): SplitTourMemory {
  const memory = {
    words: sharedInts(2),
    tried: sharedInts(tour.length),
    tour: sharedInts(tour.length),
    claims: sharedInts(2 * workers),
  };
  memory.tour.set(tour);
  return memory;
}

/** One tour in shared memory, of which each worker borrows a stretch that no other holds. */
export class SplitTour {
  constructor(
    readonly memory: SplitTourMemory,
    private readonly worker: number,
  ) {}

  /** The cities of the next free stretch round the tour, up to `wanted` of them. */
  borrow(wanted: number): Int32Array {
    const { words, tour, claims } = this.memory;
    const size = tour.length;
    return withLock(words, LOCK, () => {
      const held: { first: number; length: number }[] = [];
      for (let at = 0; at < claims.length; at += 2)
        if (claims[at + 1] > 0) held.push({ first: claims[at], length: claims[at + 1] });
      const roomAt = (start: number): number =>
        Math.min(
          wanted,
          ...held.map(({ first, length }) =>
            (start - first + size) % size < length ? 0 : (first - start + size) % size,
          ),
        );
      const starts = [words[CURSOR], ...held.map(({ first, length }) => (first + length) % size)];
      const first = starts.reduce((best, start) => (roomAt(start) > 1.5 * roomAt(best) ? start : best));
      const cities = new Int32Array(roomAt(first));
      for (let position = 0; position < cities.length; position++)
        cities[position] = tour[(first + position) % size];
      claims.set([first, cities.length], 2 * this.worker);
      words[CURSOR] = (first + cities.length) % size;
      return cities;
    });
  }

  /** Puts the stretch back in a new order with the same ends, and returns a copy of the whole tour. */
  giveBack(cities: Int32Array): Int32Array {
    const { words, tour, claims } = this.memory;
    return withLock(words, LOCK, () => {
      for (let position = 0; position < cities.length; position++)
        tour[(claims[2 * this.worker] + position) % tour.length] = cities[position];
      claims[2 * this.worker + 1] = 0;
      return new Int32Array(tour);
    });
  }
}
