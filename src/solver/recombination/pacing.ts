import type { SolveOptions } from "../options";
import type { Ledger } from "../team/ledger";
import { Figure, Phase } from "./population";

const FIRST_MEMBERS = 20;
const FEWEST_MEMBERS = 4;
const GROWTH = 2;
/** Of a population's time, until one has been measured. */
const FIRST_SEEDING_SHARE = { symmetric: 0.4, directed: 0.24 };
/** A population that needs this much of the time left is the last, and may as well use it all. */
const LAST_SHARE = 0.3;
const WIDEST_BROOD = 30;
const NARROWEST_BROOD = 2;
const CITIES_A_THREAD_SECOND = 5000;

/** Whether there is time for about six members, which already beat one tour kicked for as long. */
export function suitsPopulation(cities: number, { threads, timeLimit }: SolveOptions): boolean {
  return cities <= Math.max(10_000, Math.min(200_000, CITIES_A_THREAD_SECOND * threads * timeLimit));
}

/**
 * Fits the populations to the time. Each is larger than the last, as a larger one converges later and better.
 * One that is falling behind takes a child from ever smaller broods, which spends its diversity faster.
 */
export class Pacing {
  constructor(
    private readonly ledger: Ledger,
    private readonly figures: Float64Array,
  ) {}

  beginEpoch(): void {
    const { figures, ledger } = this;
    const now = ledger.host.seconds();
    const first = figures[Figure.Epoch] === 0;
    const measured = figures[Figure.SeedingTook] / (now - figures[Figure.EpochBegan]);
    const share =
      first || !(measured > 0)
        ? FIRST_SEEDING_SHARE[ledger.circuit.symmetric ? "symmetric" : "directed"]
        : Math.min(0.6, Math.max(0.15, measured));
    figures[Figure.Wanted] = first ? FIRST_MEMBERS : figures[Figure.Size] * GROWTH;
    figures[Figure.SeedingBudget] = share * ledger.plannedSeconds();
    figures[Figure.EpochBegan] = now;
    figures[Figure.Brood] = WIDEST_BROOD;
  }

  wantsMoreThan(members: number): boolean {
    const { figures, ledger } = this;
    if (members < Math.max(FEWEST_MEMBERS, figures[Figure.Epoch] === 1 ? ledger.options.starts.length : 0))
      return true;
    const used = (ledger.host.seconds() - figures[Figure.EpochBegan]) / figures[Figure.SeedingBudget];
    return used < 1 && (members < figures[Figure.Wanted] || used > LAST_SHARE);
  }

  excuse(seconds: number): void {
    const { figures } = this;
    figures[Figure.EpochBegan] += seconds;
    figures[Figure.RoundBegan] += seconds;
    figures[Figure.SeedingBudget] = Math.max(
      0,
      figures[Figure.SeedingBudget] - seconds * FIRST_SEEDING_SHARE.symmetric,
    );
  }

  /** Returns how many members must leave. */
  endRound(): number {
    const { figures, ledger } = this;
    const now = ledger.host.seconds();
    const took = now - figures[Figure.RoundBegan];
    figures[Figure.RoundBegan] = now;
    if (figures[Figure.Phase] === Phase.Seeding) {
      figures[Figure.SeedingTook] = now - figures[Figure.EpochBegan];
      return 0;
    }
    const { symmetric } = ledger.circuit;
    const size = figures[Figure.Size];
    // A round closes about 1 / brood of the distance between parents, and rounds get quicker as that falls.
    // Directed parents differ in a few long cycles, so there only a smaller population is a quicker one.
    const rounds = symmetric ? figures[Figure.Brood] + 8 : 25 + (80 * figures[Figure.Improved]) / size;
    const behind = took * rounds > ledger.plannedSeconds();
    if (!symmetric) return behind && size > 2 * FEWEST_MEMBERS ? Math.ceil(size * 0.02) : 0;
    figures[Figure.Brood] = Math.max(
      NARROWEST_BROOD,
      Math.min(WIDEST_BROOD, figures[Figure.Brood] * (behind ? 0.8 : 1.1)),
    );
    return 0;
  }
}
