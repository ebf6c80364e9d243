import type { Random } from "../../problem/random";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import { fileOrder } from "../../problem/tour";
import { COUNT_SLOTS } from "../eax/edge-entropy";
import { Member, MEMBER_WORDS } from "../eax/member";
import { withLock } from "../team/lock";

/** The members together take at most 128 MB. */
const MOST_MEMBER_CITIES = 8_000_000;
const MOST_MEMBERS = 1500;

export const enum Phase {
  Seeding,
  /** Children take one AB-tour, which keeps the population diverse. */
  Single,
  /** Children take several, which finds what single ones cannot. */
  Blocks,
  /** The run's best tour has joined, to trade its good parts with the others. */
  Elite,
}

const enum Word {
  Lock,
  Ticket,
  Working,
  Size,
  Phase,
  /** Members improved in this round. */
  Improved,
  Count,
}

export interface PopulationMemory {
  words: Int32Array;
  members: Int32Array;
  costs: Float64Array;
  busy: Int32Array;
  /** The live members' slots, in this round's order. */
  order: Int32Array;
  counts: Int32Array;
}

/** Decides how the population goes on. It is called under the population's lock. */
export interface Director {
  /** Asked while seeding: whether to make another member. */
  wantsMoreThan(members: number): boolean;
  /** Called between rounds, when no task is under way. */
  endRound(): void;
}

/** The slots of the member to improve and of its partner; the same slot while seeding. */
export interface Pairing {
  a: number;
  b: number;
}

export function createPopulation(cities: number): PopulationMemory {
  const capacity = Math.min(MOST_MEMBERS, Math.floor(MOST_MEMBER_CITIES / cities));
  return {
    words: sharedInts(Word.Count),

    members: sharedInts(capacity * cities * MEMBER_WORDS),
    costs: sharedFloats(capacity),
    busy: sharedInts(capacity),
    order: sharedInts(capacity),
    counts: sharedInts(cities * COUNT_SLOTS),
  };
}

/**
 * One population in shared memory. It works in rounds of one task for each member, and any worker may take the
 * next task, so workers can come and go.
 */
export class Population {
  readonly costs: Float64Array;
  private readonly members: Member[] = [];

  constructor(readonly memory: PopulationMemory) {
    this.costs = memory.costs;
  }

  get capacity(): number {
    return this.costs.length;
  }

  get phase(): Phase {
    return this.memory.words[Word.Phase];
  }

  set phase(phase: Phase) {
    this.memory.words[Word.Phase] = phase;
  }

  get size(): number {
    return this.memory.words[Word.Size];
  }

  get seeded(): number {
    return this.phase === Phase.Seeding ? this.memory.words[Word.Ticket] : this.size;
  }

  /** The share of the members that this round has improved. */
  get improved(): number {
    return this.memory.words[Word.Improved] / this.size;
  }

  /** Moves the most costly member to the end of the order, and returns its slot. */
  worstLast(): number {
    const { slots, costs } = this;
    const worst = slots.reduce((found, slot) => (costs[slot] > costs[found] ? slot : found));
    slots[slots.indexOf(worst)] = slots[slots.length - 1];
    return (slots[slots.length - 1] = worst);
  }

  dropLast(): void {
    this.memory.words[Word.Size]--;
  }

  get slots(): Int32Array {
    return this.memory.order.subarray(0, this.memory.words[Word.Size]);
  }

  member(slot: number): Member {
    const words = this.memory.members.length / this.capacity;
    return (this.members[slot] ??= new Member(
      this.memory.members.subarray(slot * words, (slot + 1) * words),
    ));
  }

  /** The next task, or undefined if it must wait for another worker. */
  claim(random: Random, director: Director): Pairing | undefined {
    const { words, busy, order } = this.memory;
    return withLock(words, Word.Lock, () => {
      const seeding = (): boolean => words[Word.Phase] === Phase.Seeding;
      if (seeding() && !director.wantsMoreThan(words[Word.Ticket])) words[Word.Size] = words[Word.Ticket];
      if (words[Word.Ticket] === words[Word.Size]) {
        if (words[Word.Working] > 0) return undefined;
        director.endRound();
        if (!seeding()) random.shuffle(this.slots);
        words[Word.Ticket] = words[Word.Improved] = 0;
      }
      // Each member is crossed with the next. Even turns go first, so that workers seldom need the same member.
      const size = words[Word.Size];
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

  release({ a, b }: Pairing, improved: boolean): void {
    const { words, busy } = this.memory;
    withLock(words, Word.Lock, () => {
      busy[a] = busy[b] = 0;
      words[Word.Working]--;
      words[Word.Improved] += improved ? 1 : 0;
    });
  }

  /** Empties the population, to be seeded again. */
  restart(): void {
    this.memory.counts.fill(0);
    this.memory.order.set(fileOrder(this.capacity));
    this.memory.words[Word.Size] = this.capacity;
    this.memory.words[Word.Phase] = Phase.Seeding;
  }
}
