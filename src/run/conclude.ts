import { cycleOfRoute, routeOf } from "../problem/circuit";
import type { Obstacle } from "../problem/obstacle";
import { trueFigures } from "../problem/pose";
import { allowedCost, fileOrderCost } from "../problem/rules/route-faults";
import { scheduleOf } from "../problem/rules/schedule";
import { walkOf } from "../problem/shortest-paths";
import { fileOrder, type Route, visitsEachOnce } from "../problem/tour";
import type { Incumbent } from "../solver/team/incumbent";
import type { Trace } from "../trace/trace";
import type { Job } from "./messages";
import { noRouteNotices, speedNotices } from "./route-notices";
import type { Notice, Outcome, Status } from "./outcome";

/** What the workers had to say besides tours and bounds. */
export interface Findings {
  obstacle?: Obstacle;
  proofFailure?: string;
  fault?: Error;
}

interface Ending extends Findings {
  incumbent: Incumbent;
  seconds: number;
  trace: Trace;
}

interface Checked {
  route: Route;
  cost: number;
}

/** A cycle as a route, if it meets every constraint, with its cost summed afresh from the file's own costs. */
export function checkedRoute({ problem, options }: Job, cycle?: Int32Array): Checked | undefined {
  if (!cycle) return undefined;
  const route = routeOf(cycle, options.shape, problem);
  if (!visitsEachOnce(route.cities, problem.size)) return undefined;
  const cost = allowedCost(problem, options.shape, route);
  return cost === null ? undefined : { route, cost };
}

/**
 * A run that ends early may not yet have beaten the tours that the user had. The best of them is then the answer, and
 * the trace's last row. They are not offered to the search, which would take another course.
 */
function bestRoute(
  job: Job,
  { incumbent, trace, seconds }: Ending,
  listedCost: number | null,
): Checked | undefined {
  const { problem, options } = job;
  const found = incumbent.bestTour();
  let best = checkedRoute(job, found);
  // With nothing found, the solver failed before it began.
  if (!found || options.method !== "auto" || incumbent.proved) return best;
  const signed = (cost: number): number => (problem.maximize ? 0 - cost : cost);
  const beatsBest = (cost: number | null): boolean =>
    cost !== null && (!best || signed(cost) < signed(best.cost));
  for (const cities of [...options.starts, ...(beatsBest(listedCost) ? [fileOrder(problem.size)] : [])]) {
    const cycle = cycleOfRoute(cities, options.shape);
    const given = checkedRoute(job, cycle);
    if (!given || !beatsBest(given.cost)) continue;
    best = given;
    const { iterations: iteration, lowerBound } = incumbent;
    const bound = Number.isFinite(lowerBound) && { lowerBound };
    trace.add({ iteration, stage: "construction", cost: signed(given.cost), ...bound, seconds, cycle });
  }
  return best;
}

function noticesOf(status: Status, { incumbent, obstacle, proofFailure, fault }: Ending, job: Job): Notice[] {
  const notices = speedNotices(job.problem);
  if (status === "infeasible" || (status === "unknown" && !fault)) {
    const nearestMiss = incumbent.bestTour();
    notices.push(...noRouteNotices(job, { proved: status === "infeasible", obstacle, nearestMiss }));
  }
  notices.push(...(job.options.notices ?? []));
  if (proofFailure) {
    const message = `The search went on without a proof, as its linear program failed: ${proofFailure}`;
    notices.push({ severity: "information", code: "proof-failed", message });
  }
  if (fault) {
    const outOfMemory = /out.of.memory|allocation failed|memory limit/i.test(fault.message);
    const what = outOfMemory ? "The solver ran out of memory." : `The solver failed: ${fault.message}`;
    const kept = status === "unknown" ? "" : " The best tour until then is kept.";
    notices.push({
      severity: "error",
      code: outOfMemory ? "out-of-memory" : "solver-failed",
      message: what + kept,
    });
  }
  return notices;
}

/** The outcome of a run whose workers have all ended. */
export function conclude(job: Job, ending: Ending): Outcome {
  const { incumbent, seconds } = ending;
  const { problem, options } = job;
  const listedCost = fileOrderCost(problem, options.shape);
  const best = bestRoute(job, ending, listedCost);
  const status = best
    ? incumbent.proved
      ? "optimal"
      : "feasible"
    : incumbent.lowerBound === Infinity
      ? "infeasible"
      : "unknown";
  // The incumbent's figures are the circuit's, which differ in sign where the dearest route is wanted.
  const cost = best ? (problem.maximize ? 0 - best.cost : best.cost) : null;
  const bound = status === "optimal" ? cost : incumbent.lowerBound;
  const walk = best && walkOf(problem, best.route);
  const schedule = best && scheduleOf(problem, best.route);
  return {
    status,
    stop: status === "optimal" || status === "infeasible" ? "proved" : incumbent.haltReason!,
    route: best?.route ?? null,
    ...trueFigures(problem, { cost, lowerBound: Number.isFinite(bound) ? bound : null }),
    ...(walk && { walk }),
    ...(schedule && { schedule }),
    fileOrderCost: listedCost,
    closed: !options.shape.open,
    method: options.method,
    seed: options.seed,
    iterations: incumbent.iterations,
    seconds,
    notices: noticesOf(status, ending, job),
    faulted: ending.fault !== undefined,
  };
}
