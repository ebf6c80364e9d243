import { cycleCost } from "../../problem/tour";
import type { Ledger } from "../team/ledger";
import type { EdgeCounts } from "./edge-counts";
import { Figure, Phase, type Population } from "./population";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
const FIRST_SIZE = E("N", 24);
const LEAST_SIZE = 8;
const GROWTH = E("GROW", 2.5);

/** Decides between rounds how the population goes on: the next phase, or a larger one once it has converged. */
export class Review {
  constructor(
    private readonly ledger: Ledger,
    private readonly population: Population,
    private readonly counts: EdgeCounts,
  ) {}

  run(): void {
    const { figures, slots, costs } = this.population;
    if (slots.length === 0) return this.restart(FIRST_SIZE);
    const leader = slots.reduce((best, slot) => (costs[slot] < costs[best] ? slot : best));
    if (costs[leader] < this.ledger.board.searchCost)
      this.ledger.offer(this.population.member(leader).cycle, "recombination");
    const quiet = figures[Figure.Improved] <= slots.length * E("QUIET", 0.03);
    figures[Figure.Stale] =
      costs[leader] < figures[Figure.Best] ? 0 : figures[Figure.Stale] + (quiet ? 1 : E("BUSY", 0.1));
    figures[Figure.Best] = costs[leader];
    figures[Figure.Generation]++;
    if (process.env.V && (figures[Figure.Generation] % E("V", 1) === 0 || figures[Figure.Phase] === 0))
      console.log(
        this.ledger.host.seconds().toFixed(2),
        "N",
        slots.length,
        "ph",
        figures[Figure.Phase],
        "gen",
        figures[Figure.Generation],
        costs[leader],
        (slots.reduce((s, k) => s + costs[k], 0) / slots.length).toFixed(0),
        "imp",
        figures[Figure.Improved],
        "dist",
        (figures[Figure.Distance] / slots.length).toFixed(0),
      );
    if (figures[Figure.Phase] === Phase.Seeding || figures[Figure.Stale] >= E("STALE", 2))
      this.nextPhase(costs[leader]);
  }

  private nextPhase(best: number): void {
    const { figures } = this.population;
    figures[Figure.Stale] = 0;
    if (figures[Figure.Phase] < Phase.Blocks) figures[Figure.Phase]++;
    else if (
      figures[Figure.Phase] === Phase.Blocks &&
      this.ledger.board.searchCost <= Math.min(best, Infinity)
    )
      this.admitElite();
    else this.restart(this.nextSize());
  }

  /** Earlier, the best tour would soon have made all the others its copies. */
  private admitElite(): void {
    const { population, ledger, counts } = this;
    const { slots, costs, figures } = population;
    const worst = slots.reduce((found, slot) => (costs[slot] > costs[found] ? slot : found));
    const member = population.member(worst);
    counts.addTour(member.cycle, -1);
    member.load(ledger.board.bestCycle()!);
    counts.addTour(member.cycle, 1);
    costs[worst] = cycleCost(ledger.costs, member.cycle);
    figures[Figure.Phase] = Phase.Elite;
  }

  /** Larger, but no larger than can converge in the time left. */
  private nextSize(): number {
    const { figures } = this.population;
    const size = figures[Figure.Size];
    const took = this.ledger.host.seconds() - figures[Figure.EpochBegan];
    const fits = size * (this.ledger.plannedSeconds() / took) ** 0.9;
    return fits < size * GROWTH * (1 + GROWTH / 2) ? fits * 0.9 : size * GROWTH;
  }

  private restart(size: number): void {
    const { population, ledger } = this;
    const { figures } = population;
    if (process.env.V) console.log("restart", size, ledger.host.seconds(), ledger.board.searchCost);
    const better = figures[Figure.Epoch]++ <= 1 || ledger.board.searchCost < figures[Figure.BestBefore];
    figures[Figure.Fruitless] = better ? 0 : figures[Figure.Fruitless] + 1;
    figures[Figure.BestBefore] = ledger.board.searchCost;
    figures[Figure.EpochBegan] = ledger.host.seconds();
    figures[Figure.Generation] = 0;
    figures[Figure.Best] = Infinity;
    population.restart(
      Math.min(population.capacity, Math.max(LEAST_SIZE, Math.round(size), ledger.options.starts.length)),
    );
  }
}
