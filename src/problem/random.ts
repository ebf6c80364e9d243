import seedrandom from "seedrandom";

/** One of seedrandom's fast generators. The same seed and stream repeat exactly. */
export class Random {
  /** From 0 up to, but not including, 1. */
  readonly fraction: () => number;

  constructor(seed: number, stream = "") {
    this.fraction = seedrandom.alea(`${seed}/${stream}`);
  }

  /** A whole number from 0 to bound - 1. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** Shuffles the first `count` items in place. */
  shuffle(items: Int32Array, count = items.length): Int32Array {
    for (let last = count - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}
