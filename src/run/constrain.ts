import { askWorker } from "../input/worker-answer";
import { needsShortestPaths, type RuleRequest, withRules } from "../problem/constrain";
import type { Problem } from "../problem/problem";
import { withShortestPaths } from "../problem/shortest-paths";

/** Up to here, shortest paths take less time than a worker takes to start. */
const MOST_CITIES_IN_PLACE = 150;

/** `constrainProblem`, off the calling thread where that is slow. Rejects with a RequestError, or on abort. */
export async function constrain(
  problem: Problem,
  request: RuleRequest,
  runtimeDir: string,
  signal?: AbortSignal,
): Promise<Problem> {
  const constrained = withRules(problem, request);
  if (!needsShortestPaths(constrained, request)) return constrained;
  if (constrained.size <= MOST_CITIES_IN_PLACE) return withShortestPaths(constrained);
  return askWorker(runtimeDir, "paths-worker.js", constrained, signal);
}
