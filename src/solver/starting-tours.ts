import { cycleOfRoute } from "../problem/circuit";
import { honourFixedEdges } from "../problem/fixed-edges";
import type { Random } from "../problem/random";
import { cycleCost, fileOrder } from "../problem/tour";
import type { Ledger } from "./team/ledger";

export function randomTour({ circuit }: Ledger, random: Random): Int32Array {
  return honourFixedEdges(circuit, random.shuffle(fileOrder(circuit.size)));
}

/** The user's tours, made to fit the route's shape, cheapest first. */
export function givenTours({ circuit, costs, options }: Ledger): Int32Array[] {
  return options.starts
    .map((cities) => honourFixedEdges(circuit, cycleOfRoute(cities, options.shape)))
    .map((cycle) => ({ cycle, cost: cycleCost(costs, cycle) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ cycle }) => cycle);
}
