import type { Circuit } from "../../problem/circuit";
import { Random } from "../../problem/random";
import type { SearchSpace } from "../search-space";
import { type ConstrainedPath, constrainedPath, tourOfRoute } from "./constrained-path";
import { searchFromBestStart, tryEachStart } from "./each-start";
import { freshRoute } from "./insertion";
import { possibleStarts } from "./possible-starts";
import { prepare, type RulesWorker } from "./preparation";
import { isSmall, type Task } from "./proving";
import { search } from "./search";

/** The search gets this many steps to find a route, or a near miss to report, before a proof can end the run. */
const STEPS_BEFORE_PROOF = 30;

interface Tasks {
  searching: Task;
  proving?: Task;
  infeasible?: boolean;
}

function fromOneStart(circuit: Circuit, path: ConstrainedPath, worker: RulesWorker, random: Random): Tasks {
  const { landscape, ...proof } = prepare(circuit, path, worker);
  const referee = worker.referee("search");
  return { ...proof, searching: search({ path, landscape, referee, clock: worker.clock, random }) };
}

/** One worker's whole part in a run with order rules or time windows. All search, and the last also proves. */
export function solveWithRules({ circuit }: SearchSpace, worker: RulesWorker): void {
  const random = new Random(worker.seed, `rules ${worker.index}`);
  const starts = possibleStarts(circuit, circuit.rules!);
  const path = constrainedPath(circuit, circuit.rules!, starts[0]);
  const [searcher, prover] = [worker.referee("search"), worker.referee("proof")];
  worker.referee("construction").offer(tourOfRoute(path, freshRoute(path, random)));
  // With one stop or none, that was the only route.
  if (path.size <= 3 && starts.length === 1) return prover.raiseBound(Infinity);
  if (searcher.halted()) return;
  const { searching, proving, infeasible }: Tasks =
    starts.length === 1
      ? fromOneStart(circuit, path, worker, random)
      : {
          searching: searchFromBestStart(circuit, worker, random),
          proving: tryEachStart(circuit, starts, worker, random),
        };
  for (
    let step = 0;
    step < STEPS_BEFORE_PROOF && (step === 0 || searcher.incumbent.cost === Infinity);
    step++
  )
    if (searcher.spend()) searching.next();
  if (infeasible) return prover.raiseBound(Infinity);
  const proofSteps = isSmall(path) ? 12 : worker.count > 1 ? 3 : 1;
  for (let task = proving; searcher.spend();) {
    searching.next();
    for (let step = 0; task && step < proofSteps && prover.spend(); step++)
      if (task.next().done) task = undefined;
  }
}
