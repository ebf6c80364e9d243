import { FIXED } from "./array-tour";
import type { TrialPath } from "./trial-path";

export const enum Kind {
  /** A 2-opt move: reverse the path up to t4. */
  Reversal,
  /** Or-3opt, the paper's replacement: two stretches swap places. */
  Swap,
  /** Or-opt's other way round: both stretches are reversed where they stand. */
  Turn,
}

export const enum Slot {
  Kind,
  T3,
  T4,
  T5,
  T6,
  Index3,
  Index5,
  Count,
}

const MOST_BREADTH = 8;

/** For each level of a chain, the few steps with the largest gain. A step is named by its offset in `fields`. */
export class StepLists {
  readonly levels: number;
  readonly count: Int32Array;
  readonly fields: Int32Array;
  private readonly breadth: Int32Array;
  private readonly gains: Float64Array;

  constructor(breadth: number[]) {
    this.levels = breadth.length;
    this.count = new Int32Array(this.levels);
    this.fields = new Int32Array(this.levels * MOST_BREADTH * Slot.Count);
    this.breadth = Int32Array.from(breadth);
    this.gains = new Float64Array(this.levels * MOST_BREADTH);
  }

  at(level: number, rank: number): number {
    return (level * MOST_BREADTH + rank) * Slot.Count;
  }

  gainAt(at: number): number {
    return this.gains[at / Slot.Count];
  }

  /** Makes room for a step among its level's best, and returns where to note it, or -1. */
  admit(level: number, gain: number): number {
    const { fields, gains } = this;
    if (gain === FIXED) return -1;
    const first = level * MOST_BREADTH;

    let slot = first + this.count[level];
    if (this.count[level] < this.breadth[level]) this.count[level]++;
    else if (gain <= gains[--slot]) return -1;
    for (; slot > first && gains[slot - 1] < gain; slot--) {
      gains[slot] = gains[slot - 1];

      for (let at = slot * Slot.Count, end = at + Slot.Count; at < end; at++)
        fields[at] = fields[at - Slot.Count];
    }
    gains[slot] = gain;

    return slot * Slot.Count;
  }

  note(at: number, kind: Kind, t3: number, t4: number, index3: number): void {
    this.fields[at] = kind;
    this.fields[at + Slot.T3] = t3;
    this.fields[at + Slot.T4] = t4;
    this.fields[at + Slot.Index3] = index3;
  }

  /** Applies a step to the trial path, as one, two or three reversals. */
  lay(at: number, t2: number, path: TrialPath): void {
    const { fields } = this;
    const t3 = fields[at + Slot.T3];
    const t5 = fields[at + Slot.T5];
    const t6 = fields[at + Slot.T6];
    const index3 = fields[at + Slot.Index3];
    const index5 = fields[at + Slot.Index5];
    if (fields[at] === Kind.Reversal) path.reverse(t2, 0, fields[at + Slot.T4], index3 - 1);
    else if (fields[at] === Kind.Turn) {
      path.reverse(t2, 0, t6, index5 - 1);
      path.reverse(t5, index5, t3, index3);
    } else {
      path.reverse(t2, 0, t5, index5);
      path.reverse(t6, index5 + 1, t3, index3);
      path.reverse(t5, 0, t6, index3);
    }
  }
}
