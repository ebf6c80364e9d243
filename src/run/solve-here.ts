import type { Problem } from "../problem/problem";
import { Incumbent } from "../solver/team/incumbent";
import { Trace } from "../trace/trace";
import { conclude, type Findings } from "./conclude";
import { jobOf, now, type RunOptions, type WorkerMessage } from "./messages";
import type { Outcome } from "./outcome";
import { work } from "./work";

/** The thread hears no Ctrl-C meanwhile. */
const MOST_SECONDS = 1;

/**
 * A small problem is often solved in less time than a worker takes to start, so the command line tries it on its own
 * thread first. Undefined if it was not; the run then begins again in workers, from the time `began`.
 */
export function solveHere(
  problem: Problem,
  options: RunOptions,
  began = now(),
): { outcome: Outcome; trace: Trace } | undefined {
  const timeLimit = Math.min(MOST_SECONDS, options.timeLimit / 4);
  const trace = new Trace(problem, options.shape);
  const job = jobOf(trace, { ...options, threads: 1 }, began);
  const incumbent = new Incumbent(job.incumbent);
  const findings: Findings = {};
  const receive = (message: WorkerMessage): void => {
    if (message.type === "row") trace.add(message.row);
    if (message.type === "obstacle") findings.obstacle = message.obstacle;
    if (message.type === "proof-failed") findings.proofFailure = message.reason;
  };
  const seconds = (): number => {
    const passed = now() - began;
    if (passed > timeLimit) incumbent.halt("time");
    return passed;
  };
  try {
    work(job, receive, seconds);
  } catch {
    // The workers will meet the same fault, and report it with their best tour.
    return undefined;
  }
  if (incumbent.haltReason === "time") return undefined;
  return { outcome: conclude(options, { ...findings, incumbent, trace, seconds: now() - began }), trace };
}
