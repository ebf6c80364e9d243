import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import type { EdgeEntropy } from "../eax/edge-entropy";
import type { BestKnown } from "../referee";
import { searchCost, type SearchSpace } from "../search-space";
import type { History } from "../strategy/policy";
import type { Pacing } from "./pacing";
import { type Director, Phase, type Population } from "./population";

/** A round is quiet when it improves no more than this share of the members. */
const QUIET_SHARE = 0.03;
/** A phase ends after this many quiet rounds with no new best. Any other round without one counts as a tenth. */
const PATIENCE = 2;

const enum Slot {
  /** Rounds since this population last had a new best. */
  Stale,
  Best,
  /** Populations so far, this one included. */
  Epoch,
  Fruitless,
  EliteCost,
  /** Whether this population was made after the better candidates were ready, or needs none. */
  WellSeeded,
  Count,
}

export interface EpochsMemory {
  figures: Float64Array;
  /** The incumbent when this population was begun. */
  elite: Int32Array;
}

export function createEpochs(cities: number): EpochsMemory {
  return { figures: sharedFloats(Slot.Count), elite: sharedInts(cities) };
}

/** Decides between rounds how the population goes on: the next phase, or a new one once it has converged. */
export class Epochs implements Director {
  private readonly figures: Float64Array;

  constructor(
    private readonly memory: EpochsMemory,
    private readonly space: SearchSpace,
    private readonly incumbent: BestKnown,
    private readonly parts: {
      population: Population;
      entropy: EdgeEntropy;
      pacing: Pacing;
      seedsWell(): boolean;
    },
  ) {
    this.figures = memory.figures;
  }

  get history(): History {
    return {
      converged: this.figures[Slot.Epoch] - 1,
      fruitless: this.figures[Slot.Fruitless],
      seeds: this.parts.population.seeded,
    };
  }

  /** The user's tours join the first population. */
  get starts(): Int32Array[] {
    return this.figures[Slot.Epoch] === 1 ? this.space.starts : [];
  }

  wantsMoreThan(members: number): boolean {
    if (this.outdated) return false;
    return members < this.starts.length || this.parts.pacing.wantsMoreThan(members);
  }

  endRound(): void {
    const { figures } = this;
    const { population, pacing } = this.parts;
    const { slots, costs } = population;
    if (this.outdated) return this.reseed();
    if (slots.length === 0) return this.restart();
    const best = slots.reduce((least, slot) => Math.min(least, costs[slot]), Infinity);
    const quiet = population.improved <= QUIET_SHARE;
    figures[Slot.Stale] = best < figures[Slot.Best] ? 0 : figures[Slot.Stale] + (quiet ? 1 : 0.1);
    figures[Slot.Best] = best;
    for (let leaving = pacing.endRound(); leaving > 0; leaving--) {
      this.vacateWorst();
      population.dropLast();
    }
    if (population.phase === Phase.Seeding || figures[Slot.Stale] >= PATIENCE) this.nextPhase();
  }

  private get outdated(): boolean {
    return this.figures[Slot.Epoch] > 0 && !this.figures[Slot.WellSeeded] && this.parts.seedsWell();
  }

  private nextPhase(): void {
    const { figures } = this;
    const { population } = this.parts;
    figures[Slot.Stale] = 0;
    const eliteIsBetter = this.incumbent.searchCost < figures[Slot.Best];
    if (population.phase < Phase.Blocks) population.phase++;
    else if (population.phase === Phase.Blocks && (eliteIsBetter || figures[Slot.Epoch] > 1))
      this.admit(eliteIsBetter ? this.incumbent.bestTour()! : this.memory.elite);
    else this.restart();
  }

  private vacateWorst(): number {
    const { population, entropy } = this.parts;
    const worst = population.worstLast();
    entropy.addTour(population.member(worst).tour, -1);
    return worst;
  }

  /** Adds the best tour from outside this population. It joins late, or all members would become its copies. */
  private admit(elite: Int32Array): void {
    const { population, entropy } = this.parts;
    const slot = this.vacateWorst();
    population.member(slot).load(elite);
    entropy.addTour(elite, 1);
    population.costs[slot] = searchCost(this.space, elite);
    population.phase = Phase.Elite;
  }

  private restart(): void {
    const { figures, incumbent } = this;
    const better = figures[Slot.Epoch] <= 1 || incumbent.searchCost < figures[Slot.EliteCost];
    figures[Slot.Fruitless] = better ? 0 : figures[Slot.Fruitless] + 1;
    figures[Slot.EliteCost] = incumbent.searchCost;
    this.memory.elite.set(incumbent.bestTour()!);
    figures[Slot.Epoch]++;
    this.reseed();
  }

  private reseed(): void {
    const { figures } = this;
    figures[Slot.Best] = Infinity;
    figures[Slot.Stale] = 0;
    figures[Slot.WellSeeded] = Number(this.parts.seedsWell());
    this.parts.pacing.beginEpoch(figures[Slot.Epoch] === 1);
    this.parts.population.restart();
  }
}
