import { sharedFloats } from "../../problem/shared-memory";
import type { Clock } from "../referee";
import { POPULATION } from "../strategy/policy";
import { Phase, type Population } from "./population";

const FEWEST_MEMBERS = 4;
const WIDEST_BROOD = 30;
const NARROWEST_BROOD = 2;

const enum Slot {
  Wanted,
  Brood,
  EpochBegan,
  RoundBegan,
  SeedingBudget,
  SeedingTook,
  Count,
}

export function createPacing(): Float64Array {
  return sharedFloats(Slot.Count);
}

/**
 * Fits the populations to the time limit. Each is larger than the last, and so converges later and to a better tour.
 * One that would not converge in time tries fewer children for each pair, or with directed costs loses members.
 */
export class Pacing {
  constructor(
    private readonly symmetric: boolean,
    private readonly population: Population,
    private readonly clock: Clock,
    private readonly figures: Float64Array,
  ) {}

  /** Children tried for each pair of parents. */
  get brood(): number {
    return Math.round(this.figures[Slot.Brood]);
  }

  beginEpoch(first: boolean): void {
    const { figures, clock } = this;
    const now = clock.seconds();

    const measured = figures[Slot.SeedingTook] / (now - figures[Slot.EpochBegan]);
    const share =
      first || !(measured > 0) ? POPULATION.firstSeedingShare : Math.min(0.6, Math.max(0.15, measured));
    figures[Slot.Wanted] = first ? POPULATION.firstMembers : this.population.size * POPULATION.growth;
    figures[Slot.SeedingBudget] = share * clock.plannedSeconds();
    figures[Slot.EpochBegan] = now;
    figures[Slot.Brood] = WIDEST_BROOD;
  }

  wantsMoreThan(members: number): boolean {
    const { figures, clock } = this;
    if (members < FEWEST_MEMBERS) return true;
    const used = (clock.seconds() - figures[Slot.EpochBegan]) / figures[Slot.SeedingBudget];
    return used < 1 && (members < figures[Slot.Wanted] || used > POPULATION.lastShare);
  }

  discount(seconds: number): void {
    const { figures } = this;
    figures[Slot.EpochBegan] += seconds;
    figures[Slot.RoundBegan] += seconds;
    const lost = seconds * POPULATION.firstSeedingShare;
    figures[Slot.SeedingBudget] = Math.max(0, figures[Slot.SeedingBudget] - lost);
  }

  /** Returns how many members must leave. */
  endRound(): number {
    const { figures, clock } = this;
    const now = clock.seconds();
    const took = now - figures[Slot.RoundBegan];
    figures[Slot.RoundBegan] = now;
    if (this.population.phase === Phase.Seeding) {
      figures[Slot.SeedingTook] = now - figures[Slot.EpochBegan];
      return 0;
    }
    const { symmetric } = this;
    const { size, improved } = this.population;

    // Estimates the rounds still needed. With symmetric costs, smaller broods converge in fewer rounds. Directed
    // parents differ in a few long AB-cycles, so there only a smaller population is quicker.
    const rounds = symmetric ? figures[Slot.Brood] + 8 : 25 + 80 * improved;
    const behind = took * rounds > clock.plannedSeconds();
    if (!symmetric) return behind && size > 2 * FEWEST_MEMBERS ? Math.ceil(size * 0.02) : 0;
    figures[Slot.Brood] = Math.max(
      NARROWEST_BROOD,
      Math.min(WIDEST_BROOD, figures[Slot.Brood] * (behind ? 0.8 : 1.1)),
    );
    return 0;
  }
}
