import { Random } from "../../problem/random";
import type { SolverOptions } from "../options";
import { RuleKeeper } from "../rules/rule-keeper";
import { randomTour, type SearchSpace } from "../search-space";
import { Descent, type TracingReferee } from "./descent";

/** Descends from each of the user's tours, then from random ones, `restarts` in all. */
export function descendWithRestarts(
  space: SearchSpace,
  referee: TracingReferee,
  { seed, restarts, simultaneous }: Pick<SolverOptions, "seed" | "restarts" | "simultaneous">,
): void {
  const random = new Random(seed, "starts");
  const { circuit } = space;
  const keeper = circuit.rules && new RuleKeeper(circuit, circuit.rules);
  const descent = new Descent(space, referee, random, simultaneous, keeper);
  for (let round = 0; round < Math.max(restarts, space.starts.length); round++) {
    if (round > 0 && !referee.spend()) return;
    const given = space.starts[round] ?? randomTour(circuit, random);
    const tour = keeper?.repaired(given, random, referee) ?? given;
    referee.record(tour, { stage: round === 0 ? "start" : "restart", cycle: tour });
    if (tour.length > 2) descent.run(tour);
  }
}
