import type { Random } from "../../problem/random";
import { type CandidateSlot, isFilled } from "../candidates/candidate-slot";
import type { Candidates } from "../candidates/candidates";
import { type CoarseTour, shuffledWithin } from "../coarse/coarse-tour";
import { Eax } from "../eax/eax";
import { EdgeEntropy } from "../eax/edge-entropy";
import { TourMaker } from "../local-search/tour-maker";
import type { Clock, Referee } from "../referee";
import { searchCost, type SearchSpace } from "../search-space";
import type { History } from "../strategy/policy";
import { createEpochs, Epochs, type EpochsMemory } from "./epochs";
import { createPacing, Pacing } from "./pacing";
import { createPopulation, type Pairing, Phase, Population, type PopulationMemory } from "./population";

export interface EvolutionMemory {
  population: PopulationMemory;
  epochs: EpochsMemory;
  pacing: Float64Array;
}

interface EvolutionSetting {
  candidates: Candidates;
  refined: CandidateSlot;
  coarse?: CoarseTour;
  /** The referees for new members and for children, which are traced as different stages. */
  seeding: Referee;
  crossing: Referee;
  clock: Clock;
  random: Random;
}

interface Tools {
  maker: TourMaker;
  eax: Eax;
}

export function createEvolution(cities: number): EvolutionMemory {
  return { population: createPopulation(cities), epochs: createEpochs(cities), pacing: createPacing() };
}

/** One worker's share in the genetic algorithm: it seeds the population by Lin–Kernighan, and breeds it by EAX. */
export class Evolution {
  private readonly population: Population;
  private readonly entropy: EdgeEntropy;
  private readonly pacing: Pacing;
  private readonly epochs: Epochs;
  private readonly toolsBy = new Map<Candidates, Tools>();

  constructor(
    memory: EvolutionMemory,
    private readonly space: SearchSpace,
    private readonly setting: EvolutionSetting,
  ) {
    const { symmetric } = space.circuit;
    const population = (this.population = new Population(memory.population));
    const entropy = (this.entropy = new EdgeEntropy(memory.population.counts, symmetric));
    const pacing = (this.pacing = new Pacing(symmetric, population, setting.clock, memory.pacing));
    this.epochs = new Epochs(memory.epochs, space, setting.seeding.incumbent, {
      population,
      entropy,
      pacing,
      // A matrix gives poor members until the ascent's candidates are ready, and the population then starts again.
      seedsWell: () => space.circuit.points !== undefined || isFilled(setting.refined),
    });
  }

  get history(): History {
    return this.epochs.history;
  }

  /** Leaves time that went to other work out of the population's pacing. */
  discount(seconds: number): void {
    this.pacing.discount(seconds);
  }

  step(): void {
    const { population, setting } = this;
    const task = population.claim(setting.random, this.epochs);
    if (!task) return;
    const seeding = population.phase === Phase.Seeding;
    if (!(seeding ? setting.seeding : setting.crossing).spend()) return;
    const candidates = this.chooseCandidates();
    if (!this.toolsBy.has(candidates)) this.toolsBy.set(candidates, this.toolsFor(candidates));
    if (seeding) this.seed(task, this.toolsBy.get(candidates)!);
    else this.cross(task, this.toolsBy.get(candidates)!);
  }

  private toolsFor(candidates: Candidates): Tools {
    const { space, entropy } = this;
    const { seeding, random } = this.setting;
    const eax = new Eax(
      { costs: space.costs, candidates, symmetric: space.circuit.symmetric, entropy },
      random,
    );
    return { maker: new TourMaker(space, candidates, seeding, random), eax };
  }

  /** Every second population follows the tour of the clusters, if there is one. */
  private get coarse(): CoarseTour | undefined {
    const { coarse } = this.setting;
    return coarse && isFilled(coarse) && this.history.converged % 2 === 0 ? coarse : undefined;
  }

  /** α-nearness makes better tours, but near points link clusters, so points use both. */
  private chooseCandidates(): Candidates {
    const { candidates, refined, random } = this.setting;
    const plain = !isFilled(refined) || (this.space.circuit.points && random.fraction() < 0.5);
    return this.coarse?.candidates ?? (plain ? candidates : refined.candidates);
  }

  private seed(task: Pairing, { maker }: Tools): void {
    const { population } = this;
    const referee = this.setting.seeding;
    const { coarse } = this;
    const given =
      this.epochs.starts[task.a] ?? (coarse && shuffledWithin(coarse, this.space, this.setting.random));
    const tour = given ? maker.polish(given) : maker.fresh();
    population.member(task.a).load(tour);
    population.costs[task.a] = searchCost(this.space, tour);
    this.entropy.addTour(tour, 1);
    if (population.costs[task.a] < referee.incumbent.searchCost) referee.offer(tour);
    population.release(task, true);
  }

  private cross(task: Pairing, { eax }: Tools): void {
    const { population, space } = this;
    const { crossing: referee, random } = this.setting;
    const { phase, costs } = population;
    const member = population.member(task.a);
    const partner = population.member(task.b);
    this.entropy.setPopulation(population.size);
    const blocks = phase === Phase.Blocks || (phase === Phase.Elite && random.fraction() < 0.5);
    const saved = blocks
      ? eax.crossInBlocks(member, partner)
      : eax.crossSingly(member, partner, this.pacing.brood);
    // Subtracting a saving is exact only for whole costs of moderate size. Otherwise the tour is summed again.
    const exact = space.circuit.range.whole && Math.abs(costs[task.a]) + saved < 2 ** 50;
    if (saved > 0) costs[task.a] = exact ? costs[task.a] - saved : searchCost(space, member.tour);
    if (saved > 0 && costs[task.a] < referee.incumbent.searchCost) referee.offer(member.tour);
    population.release(task, saved > 0);
  }
}
