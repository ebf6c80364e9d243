import { Random } from "../../problem/random";
import type { SearchSpace } from "../search-space";
import { RULES } from "../strategy/policy";
import { constrainedPath, tourOfRoute } from "./constrained-path";
import { searchFromBestStart, tryEachStart } from "./each-start";
import { freshRoute } from "./insertion";
import { possibleStarts } from "./possible-starts";
import { prepare, type RulesWorker, type Tasks } from "./preparation";
import { isSmall } from "./proving";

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
      ? prepare(circuit, path, worker, random)
      : {
          searching: searchFromBestStart(circuit, worker, random),
          proving: tryEachStart(circuit, starts, worker, random),
        };
  for (let step = 0; step < RULES.stepsBeforeProof; step++) {
    if (searcher.spend()) searching.next();
    if (searcher.incumbent.cost < Infinity) break;
  }
  if (infeasible) return prover.raiseBound(Infinity);
  const proofSteps = RULES.proofSteps[isSmall(path) ? "small" : worker.count > 1 ? "withHelpers" : "alone"];
  for (let task = proving; searcher.spend();) {
    searching.next();
    for (let step = 0; task && step < proofSteps && prover.spend(); step++)
      if (task.next().done) task = undefined;
  }
}
