import type { Random } from "../../problem/random";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import { fileOrder } from "../../problem/tour";
import { withLock } from "../team/lock";
import { COUNT_SLOTS } from "./edge-counts";
import { Member, MEMBER_WORDS } from "./member";

/** The members together take at most 128 MB. */
const MOST_MEMBER_CITIES = 8_000_000;
const MOST_MEMBERS = 1500;

export const enum Phase {
  Seeding,
  /** Children take one alternating cycle, which keeps the population diverse. */
  Single,
  /** Children take several, which finds what single ones cannot. */
  Blocks,
  /** The run's best tour has joined, to trade its good parts with the others. */
  Elite,
}

/** The state of the population, which changes only between rounds. */
export const enum Figure {
  Size,
  Phase,
  /** Members improved in this round. */
  Improved,
  /** Rounds since this population last had a new best. */
  Stale,
  Best,
  /** Populations so far, this one included. */
  Epoch,
  /** Populations in a row that ended no better than the one before. */
  Fruitless,
  EliteCost,
  /** The rest belong to the pacing. */
  Wanted,
  Brood,
  EpochBegan,
  RoundBegan,
  SeedingBudget,
  SeedingTook,
  Count,
}

const enum Word {
  Lock,
  Ticket,
  Working,
  Count,
}

export interface PopulationMemory {
  words: Int32Array;
  figures: Float64Array;
  members: Int32Array;
  costs: Float64Array;
  busy: Int32Array;
  /** The live members' slots, in this round's order. */
  order: Int32Array;
  counts: Int32Array;
  /** The best tour when this population was begun. */
  elite: Int32Array;
}

/** Called under the population's lock. */
export interface Director {
  /** While seeding. */
  wantsMoreThan(members: number): boolean;
  /** No task is under way. */
  endRound(): void;
}

/** The slots of the member to improve and of its partner; the same slot while seeding. */
export interface Task {
  a: number;
  b: number;
}

export function createPopulation(cities: number): PopulationMemory {
  const capacity = Math.min(MOST_MEMBERS, Math.floor(MOST_MEMBER_CITIES / cities));
  return {
    words: sharedInts(Word.Count),
    figures: sharedFloats(Figure.Count),
    members: sharedInts(capacity * cities * MEMBER_WORDS),
    costs: sharedFloats(capacity),
    busy: sharedInts(capacity),
    order: sharedInts(capacity),
    counts: sharedInts(cities * COUNT_SLOTS),
    elite: sharedInts(cities),
  };
}

/**
 * One population in shared memory. It works in rounds of one task for each member, and any worker may take the
 * next task, so workers can come and go.
 */
export class Population {
  readonly figures: Float64Array;
  readonly costs: Float64Array;
  private readonly members: Member[] = [];

  constructor(readonly memory: PopulationMemory) {
    this.figures = memory.figures;
    this.costs = memory.costs;
  }

  get capacity(): number {
    return this.costs.length;
  }

  get slots(): Int32Array {
    return this.memory.order.subarray(0, this.figures[Figure.Size]);
  }

  member(slot: number): Member {
    const words = this.memory.members.length / this.capacity;
    return (this.members[slot] ??= new Member(
      this.memory.members.subarray(slot * words, (slot + 1) * words),
    ));
  }

  /** The next task, or undefined if it must wait for another worker. */
  claim(random: Random, director: Director): Task | undefined {
    const { words, busy, order } = this.memory;
    return withLock(words, Word.Lock, () => {
      const seeding = (): boolean => this.figures[Figure.Phase] === Phase.Seeding;
      if (seeding() && !director.wantsMoreThan(words[Word.Ticket]))
        this.figures[Figure.Size] = words[Word.Ticket];
      if (words[Word.Ticket] === this.figures[Figure.Size]) {
        if (words[Word.Working] > 0) return undefined;
        director.endRound();
        if (!seeding()) random.shuffle(this.slots);
        words[Word.Ticket] = this.figures[Figure.Improved] = 0;
      }
      // Each member meets the next; taking every second one first keeps workers out of each other's way.
      const size = this.figures[Figure.Size];
      const doubled = 2 * words[Word.Ticket];
      const turn = doubled < size ? doubled : (doubled - size) | 1;
      const a = order[seeding() ? words[Word.Ticket] : turn];
      const b = seeding() ? a : order[(turn + 1) % size];
      if (busy[a] || busy[b]) return undefined;
      busy[a] = busy[b] = 1;
      words[Word.Ticket]++;
      words[Word.Working]++;
      return { a, b };
    });
  }

  release({ a, b }: Task, improved: boolean): void {
    const { words, busy } = this.memory;
    withLock(words, Word.Lock, () => {
      busy[a] = busy[b] = 0;
      words[Word.Working]--;
      this.figures[Figure.Improved] += improved ? 1 : 0;
    });
  }

  /** Empties the population, to be seeded again. */
  restart(): void {
    this.memory.counts.fill(0);
    this.memory.order.set(fileOrder(this.capacity));
    this.figures[Figure.Size] = this.capacity;
    this.figures[Figure.Phase] = Phase.Seeding;
  }
}
