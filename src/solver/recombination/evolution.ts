import type { Random } from "../../problem/random";
import { cycleCost } from "../../problem/tour";
import type { TourMaker } from "../search/tour-maker";
import { givenTours } from "../starting-tours";
import type { Ledger } from "../team/ledger";
import { Crossover } from "./crossover";
import { EdgeCounts } from "./edge-counts";
import { Figure, Phase, type Population, type Task } from "./population";
import { Review } from "./review";

/** One worker's share in evolving the population. */
export class Evolution {
  private readonly counts: EdgeCounts;
  private readonly crossover: Crossover;
  private readonly review: Review;
  private readonly random: Random;
  private readonly given: Int32Array[];

  constructor(
    private readonly ledger: Ledger,
    private readonly population: Population,
    private readonly maker: TourMaker,
  ) {
    const { symmetric } = ledger.circuit;
    const { candidates, random } = maker;
    this.random = random;
    this.counts = new EdgeCounts(population.memory.counts, symmetric);
    this.crossover = new Crossover({
      costs: ledger.costs,
      candidates,
      symmetric,
      counts: this.counts,
      random,
    });
    this.review = new Review(ledger, population, this.counts);
    this.given = givenTours(ledger);
  }

  get fruitlessPopulations(): number {
    return this.population.figures[Figure.Fruitless];
  }

  /** Whether the bound may have some time: a small problem's first population is over in a moment. */
  get settled(): boolean {
    const { figures } = this.population;
    return (
      figures[Figure.Epoch] > 1 || (this.ledger.circuit.size > 2000 && figures[Figure.Phase] > Phase.Seeding)
    );
  }

  step(): void {
    const { population, ledger } = this;
    const task = population.claim(this.random, () => this.review.run());
    if (!task || !ledger.spend()) return;
    if (population.figures[Figure.Phase] === Phase.Seeding) this.seed(task);
    else this.cross(task);
  }

  private seed(task: Task): void {
    const { population, ledger, maker } = this;
    const given = population.figures[Figure.Epoch] === 1 ? this.given[task.a] : undefined;
    const cycle = given ? maker.polish(given) : maker.fresh();
    population.member(task.a).load(cycle);
    population.costs[task.a] = cycleCost(ledger.costs, cycle);
    this.counts.addTour(cycle, 1);
    if (population.costs[task.a] < ledger.board.searchCost) ledger.offer(cycle, "search");
    population.release(task, { improved: true, distance: 0 });
  }

  private cross(task: Task): void {
    const { population, crossover, ledger } = this;
    const { figures, costs } = population;
    const member = population.member(task.a);
    ledger.board.stage = "recombination";
    this.counts.setPopulation(figures[Figure.Size]);
    const phase = figures[Figure.Phase];
    const blocks = phase === Phase.Blocks || (phase === Phase.Elite && this.random.fraction() < 0.5);
    const saved = crossover.cross(member, population.member(task.b), { blocks });
    // Decimal savings drift, and the drift must not pass for a better tour.
    if (saved > 0)
      costs[task.a] = ledger.circuit.range.whole
        ? costs[task.a] - saved
        : cycleCost(ledger.costs, member.cycle);
    population.release(task, { improved: saved > 0, distance: crossover.cycles.distance });
  }
}
