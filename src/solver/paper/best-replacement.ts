import type { CostTable } from "../../problem/costs/cost-table";
import type { RuleKeeper } from "../rules/rule-keeper";
import { byMerit, type IndexedTour, type PricedReplacement, priceReplacement } from "./replacement";
import { SortedRows } from "./sorted-rows";

/** How far along each sorted row the quick search looks. */
const QUICK_WIDTH = 6;

/**
 * Algorithm 3, `fbsol`: the replacement that saves most, among those that the rules allow, without scanning
 * every triple.
 *
 * Let g(x) be what city x gains by its new successor. A replacement that saves G has a rotation with
 * g(a) ≥ G/3 and g(a) + g(b) ≥ 2G/3, so a walk along rows sorted by cost may stop at those marks.
 */
export class ReplacementFinder {
  private readonly rows: SortedRows;
  private readonly leavingCost: Float64Array;
  /** A margin for rounding, so that a replacement that ties with the best is not pruned. */
  private slack = 0;

  constructor(
    private readonly costs: CostTable,
    private readonly leastCost: number,
    private readonly keeper?: RuleKeeper,
  ) {
    this.rows = new SortedRows(costs);
    this.leavingCost = new Float64Array(costs.size);
  }

  best(tour: IndexedTour): PricedReplacement | undefined {
    this.prepare(tour);
    let best: PricedReplacement | undefined;
    // A narrow pass first finds a good saving, against which the full pass cuts off early.
    for (const width of [QUICK_WIDTH, this.costs.size]) {
      for (let a = 0; a < this.costs.size; a++) best = this.bestFrom(tour, a, width, best);
    }
    return best;
  }

  /** A good replacement for each city that has one among its cheapest arcs. */
  several(tour: IndexedTour): PricedReplacement[] {
    this.prepare(tour);
    return [...tour.order].flatMap((a) => this.bestFrom(tour, a, QUICK_WIDTH, undefined) ?? []);
  }

  /** Whether a replacement that was found before the tour changed can still be made. */
  stillFits(tour: IndexedTour, { cities }: PricedReplacement): boolean {
    this.keeper?.follow(tour.order);
    return tour.inOrder(...cities) && (this.keeper?.allows(...cities) ?? true);
  }

  private prepare({ next, order }: IndexedTour): void {
    this.keeper?.follow(order);
    let largest = -this.leastCost;
    for (let city = 0; city < next.length; city++) {
      this.leavingCost[city] = this.costs.cost(city, next[city]);
      largest = Math.max(largest, Math.abs(this.leavingCost[city]));
    }
    this.slack = largest * 2 ** -44;
  }

  private bestFrom(
    tour: IndexedTour,
    a: number,
    width: number,
    best: PricedReplacement | undefined,
  ): PricedReplacement | undefined {
    const { costs, leavingCost, slack } = this;
    const { next, previous } = tour;
    const rowOfA = this.rows.of(a);
    const reach = Math.min(width, rowOfA.length);
    let bar = best ? best.saving - slack : 0;
    for (let first = 0; first < reach; first++) {
      const gainOfA = leavingCost[a] - costs.cost(a, rowOfA[first]);
      if (gainOfA <= 0 || 3 * gainOfA < bar) break;
      const b = previous[rowOfA[first]];
      const rowOfB = this.rows.of(b);
      for (let second = 0; second < reach; second++) {
        const gain = gainOfA + (leavingCost[b] - costs.cost(b, rowOfB[second]));
        if (gain <= 0 || 1.5 * gain < bar) break;
        const d = previous[rowOfB[second]];
        if (!tour.inOrder(a, b, d) || gain + leavingCost[d] - costs.cost(d, next[a]) < Math.max(bar, 0))
          continue;
        if (this.keeper && !this.keeper.allows(a, b, d)) continue;
        const found = priceReplacement(costs, tour, [a, b, d]);
        if (!found || (best && byMerit(best, found) <= 0)) continue;
        best = found;
        bar = best.saving - slack;
      }
    }
    return best;
  }
}
