import type { Circuit } from "../../problem/circuit";
import type { Clock, Referee } from "../referee";
import type { Stage } from "../trace-row";
import type { ConstrainedPath } from "./constrained-path";
import { implicationsOf } from "./implications";
import { type Landscape, landscapeOf } from "./landscape";
import { assignmentPotentials, pricesOf, ruleFreeCircuit } from "./prices";
import { prove, type ProvingSetting, type Task } from "./proving";

export interface RulesWorker {
  index: number;
  count: number;
  seed: number;
  clock: Clock;
  referee(stage: Stage): Referee;
}

/** Undefined if it shows that no route exists. */
function relax(circuit: Circuit, path: ConstrainedPath, referee: Referee): ProvingSetting | undefined {
  const implied = implicationsOf(path);
  const ruleFree = implied && ruleFreeCircuit(path, implied.cost, circuit);
  const potentials = ruleFree && assignmentPotentials(ruleFree);
  if (!potentials) return undefined;
  const prices = pricesOf(path, implied.cost, potentials);
  return { path, implied, referee, whole: circuit.range.whole, ruleFree, potentials, prices };
}

/** Only the worker that proves holds on to the relaxation's matrices. */
export function prepare(
  circuit: Circuit,
  path: ConstrainedPath,
  worker: RulesWorker,
): { landscape: Landscape; proving?: Task; infeasible: boolean } {
  const setting = relax(circuit, path, worker.referee("proof"));
  if (setting) worker.referee("potentials").raiseBound(setting.prices.base);
  const proving = setting && worker.index === worker.count - 1 ? prove(setting) : undefined;
  return { landscape: landscapeOf(path, setting?.prices), proving, infeasible: !setting };
}
