import type { Random } from "../../problem/random";
import { tightened } from "../bounds/optimality";
import { potentialBound } from "../bounds/potential-bound";
import type { Referee } from "../referee";
import type { RuleKeeper } from "../rules/rule-keeper";
import type { SearchSpace } from "../search-space";
import type { DescentStep, TraceRow } from "../trace-row";
import { type Basis, buildBasis } from "./basis";
import { ReplacementFinder } from "./best-replacement";
import { evaluation } from "./evaluation";
import { IndexedTour, type PricedReplacement } from "./replacement";
import { simultaneousReplacements } from "./simultaneous";

/** The paper's method is traced in full, whether or not a tour is the best so far. */
export interface TracingReferee extends Referee {
  record(tour: Int32Array, row: Pick<TraceRow, "stage" | "step" | "cycle">): void;
}

/** Algorithm 1: replace until nothing saves (the stop rule of Remark 1), tracing every step. */
export class Descent {
  private readonly finder: ReplacementFinder;

  constructor(
    private readonly space: SearchSpace,
    private readonly referee: TracingReferee,
    private readonly random: Random,
    private readonly simultaneous: boolean,
    keeper?: RuleKeeper,
  ) {
    this.finder = new ReplacementFinder(space.costs, space.circuit.range.least, keeper);
  }

  run(start: Int32Array): void {
    const { space, referee } = this;
    const tour = new IndexedTour(start);
    while (!referee.halted()) {
      const basisSeed = this.random.below(2 ** 31);
      const basis = buildBasis({ arcs: space.circuit.costs, costs: space.costs }, tour.next, basisSeed);
      // A saving is the sum of its entering cells' m, so the optimality test can pass only when there is none.
      const best = this.finder.best(tour);
      if (!best) return this.testOptimality(basis);
      if (!referee.spend()) return;
      const step = { ...this.replace(tour, basis, best), basisSeed };
      referee.record(tour.order, { stage: "descent", step });
    }
  }

  private replace(tour: IndexedTour, basis: Basis, best: PricedReplacement): Omit<DescentStep, "basisSeed"> {
    const { costs } = this.space;
    const step: Omit<DescentStep, "basisSeed" | "evaluations"> = { removed: [], added: [], saving: 0 };
    for (const replacement of this.simultaneous
      ? simultaneousReplacements(this.finder, tour, best)
      : [best]) {
      step.removed.push(...tour.leaving(replacement));
      step.added.push(...tour.entering(replacement));
      step.saving += replacement.saving;
      tour.apply(replacement);
    }
    return {
      ...step,
      evaluations: step.added.map(([from, to]) => evaluation(basis, costs.cost(from, to), from, to)),
    };
  }

  /** The paper's optimality test, as a bound. It meets the tour's cost exactly when no cell's m is positive. */
  private testOptimality(basis: Basis): void {
    const { circuit } = this.space;
    const { incumbent } = this.referee;
    // Short of a proof, the bound from random potentials is too weak to be worth showing.
    const bound = potentialBound(circuit, basis.v);
    if (tightened(circuit, bound) >= incumbent.provingBound) this.referee.raiseBound(bound);
  }
}
