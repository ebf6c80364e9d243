import { type Circuit, unusedFixedEdges } from "../problem/circuit";
import type { CostTable } from "../problem/costs/cost-table";
import { penaltyOf, searchCosts } from "../problem/costs/penalised-costs";
import { honourFixedEdges } from "../problem/fixed-edges";
import type { Random } from "../problem/random";
import { cycleCost, fileOrder } from "../problem/tour";

/** A circuit as the searches see it. */
export interface SearchSpace {
  circuit: Circuit;
  /** Finite between any two cities, with penalties in place of constraints. */
  costs: CostTable;
  /** The user's tours, made to fit the route's shape, cheapest first. */
  starts: Int32Array[];
}

export function searchSpaceOf(circuit: Circuit, given: Int32Array[] = []): SearchSpace {
  const costs = searchCosts(circuit);
  const starts = given
    .map((tour) => honourFixedEdges(circuit, tour))
    .map((tour) => ({ tour, cost: searchCost({ circuit, costs }, tour) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ tour }) => tour);
  return { circuit, costs, starts };
}

export function randomTour(circuit: Circuit, random: Random): Int32Array {
  return honourFixedEdges(circuit, random.shuffle(fileOrder(circuit.size)));
}

/**
 * Ranks tours by the constraints that they break, and then by their true costs. Summing `costs` would not do: the
 * reward for a fixed edge can round away all the rest.
 */
export function searchCost(
  { circuit, costs }: Pick<SearchSpace, "circuit" | "costs">,
  tour: Int32Array,
): number {
  if (!circuit.symmetric || circuit.fixedEdges.length === 0) return cycleCost(costs, tour);
  const penalty = penaltyOf(circuit);
  const unrewarded = {
    cost: (from: number, to: number): number => Math.min(penalty, circuit.costs.cost(from, to)),
  };
  return cycleCost(unrewarded, tour) + penalty * unusedFixedEdges(circuit, tour).length;
}
