import type { Circuit } from "../../problem/circuit";
import type { Random } from "../../problem/random";
import type { Clock, Referee } from "../referee";
import type { Stage } from "../trace-row";
import type { ConstrainedPath } from "./constrained-path";
import { implicationsOf } from "./implications";
import { landscapeOf } from "./landscape";
import { assignmentPotentials, pricesOf, ruleFreeCircuit } from "./prices";
import { prove, type ProvingSetting, type Task } from "./proving";
import { search } from "./search";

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

/** One worker's work from one start. Neither task has begun. */
export interface Tasks {
  searching: Task;
  proving?: Task;
  infeasible?: boolean;
}

/** Only the worker that proves holds on to the relaxation's matrices. */
export function prepare(circuit: Circuit, path: ConstrainedPath, worker: RulesWorker, random: Random): Tasks {
  const setting = relax(circuit, path, worker.referee("proof"));
  if (setting) worker.referee("potentials").raiseBound(setting.prices.base);
  const proving = setting && worker.index === worker.count - 1 ? prove(setting) : undefined;
  const landscape = landscapeOf(path, setting?.prices);
  const searching = search({
    path,
    landscape,
    referee: worker.referee("search"),
    clock: worker.clock,
    random,
  });
  return { searching, proving, infeasible: !setting };
}
