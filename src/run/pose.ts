import { askWorker } from "../input/worker-answer";
import { needsShortestPaths, type RuleRequest, withRules } from "../problem/pose";
import type { Problem } from "../problem/problem";
import { withShortestPaths } from "../problem/shortest-paths";

/** Up to here, shortest paths take less time than a worker takes to start. */
const MOST_CITIES_IN_PLACE = 150;

/** `poseProblem`, off the calling thread where that is slow. Rejects with a RequestError, or on abort. */
export async function pose(
  problem: Problem,
  request: RuleRequest,
  runtimeDir: string,
  signal?: AbortSignal,
): Promise<Problem> {
  const ruled = withRules(problem, request);
  if (!needsShortestPaths(ruled, request)) return ruled;
  if (ruled.size <= MOST_CITIES_IN_PLACE) return withShortestPaths(ruled);
  return askWorker(runtimeDir, "paths-worker.js", ruled, signal);
}
