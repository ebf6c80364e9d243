// A loop that may start anywhere is one problem for each start, since its way back and its times depend on it.
import type { Circuit } from "../../problem/circuit";
import type { Random } from "../../problem/random";
import { tightened } from "../bounds/optimality";
import { constrainedPath, tourOfRoute } from "./constrained-path";
import { freshRoute } from "./insertion";
import { startFor } from "./possible-starts";
import { prepare, type RulesWorker } from "./preparation";
import { assignmentPotentials, ruleFreeCircuit } from "./prices";
import { ascend, isSmall, type Task } from "./proving";

/** The steps that each start gets at first, and by what factor they grow with each round. */
const [FIRST_STEPS, GROWTH] = [8, 4];

/** The same worker, but with its bounds sent to `raiseBound`, since they hold for one start only. */
function boundTo(worker: RulesWorker, raiseBound: (bound: number) => void): RulesWorker {
  return { ...worker, referee: (stage) => ({ ...worker.referee(stage), raiseBound }) };
}

/** One long search. It begins again only when another start has given a better route. */
export function* searchFromBestStart(circuit: Circuit, worker: RulesWorker, random: Random): Task {
  const referee = worker.referee("search");
  const bestStart = (): number => startFor(circuit, circuit.rules!, referee.incumbent.bestTour()!);
  const withoutBounds = boundTo(worker, () => {});
  for (;;) {
    const path = constrainedPath(circuit, circuit.rules!, bestStart());
    const { searching } = prepare(circuit, path, withoutBounds, random);
    for (let moved = false; !moved;) {
      searching.next();
      const { searchCost } = referee.incumbent;
      yield;
      moved = referee.incumbent.searchCost < searchCost && bestStart() !== path.start;
    }
  }
}

/** A bound that ignores the rules holds for every start, and comes long before each has one of its own. */
function* boundWithoutRules(circuit: Circuit, worker: RulesWorker): Task {
  const path = constrainedPath(circuit, { ...circuit.rules!, before: [], times: undefined }, 0);
  const ruleFree = ruleFreeCircuit(path, path.cost, circuit);
  const potentials = assignmentPotentials(ruleFree);
  if (potentials) yield* ascend(ruleFree, potentials, worker.referee("potentials"));
}

/** Searches and proves from one start for so many steps. A small problem's proof goes on to its end. */
function* tryStart(
  circuit: Circuit,
  start: number,
  steps: number,
  worker: RulesWorker,
  random: Random,
): Task {
  const referee = worker.referee("search");
  const path = constrainedPath(circuit, circuit.rules!, start);
  if (path.size <= 3) {
    referee.offer(tourOfRoute(path, freshRoute(path, random)));
    return referee.raiseBound(Infinity);
  }
  const { searching, proving, infeasible } = prepare(circuit, path, worker, random);
  if (infeasible) return referee.raiseBound(Infinity);
  if (proving && isSmall(path)) return yield* proving;
  for (let step = 0; step < steps; step++) {
    searching.next();
    proving?.next();
    yield;
  }
}

/**
 * Goes round the starts that could still beat the incumbent, with more steps each round. Only one start's matrices
 * are held at a time. The run's bound is the least of all the starts' bounds.
 */
export function* tryEachStart(circuit: Circuit, starts: number[], worker: RulesWorker, random: Random): Task {
  const referee = worker.referee("proof");
  const bounds = starts.map(() => -Infinity);
  if (worker.index === worker.count - 1 && circuit.size > 2) yield* boundWithoutRules(circuit, worker);
  // Each worker begins at another place in the list.
  const offset = Math.floor(((worker.count - 1 - worker.index) * starts.length) / worker.count);
  for (let steps = FIRST_STEPS; ; steps *= GROWTH) {
    for (let turn = 0; turn < starts.length; turn++) {
      const index = (turn + offset) % starts.length;
      const isSettled = (): boolean => tightened(circuit, bounds[index]) >= referee.incumbent.provingBound;
      const ofStart = boundTo(worker, (bound) => {
        bounds[index] = Math.max(bounds[index], bound);
        referee.raiseBound(Math.min(...bounds));
      });
      const attempt = tryStart(circuit, starts[index], steps, ofStart, random);
      while (!isSettled() && !attempt.next().done) yield;
      yield;
    }
  }
}
