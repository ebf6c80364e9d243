import type { Worker } from "node:worker_threads";
import type { Problem } from "../problem/problem";
import type { RunOptions } from "./messages";
import { solveOptions, type SolveRequest } from "./options";
import { constrain } from "./constrain";
import { Run } from "./run";

export interface Runtime {
  /** Holds the workers' bundles. */
  folder: string;
  /** Stops the run, which keeps its best tour. */
  signal?: AbortSignal;
  /** Gives a worker that has been started ahead. It is asked only when nothing can keep the run from using it. */
  firstWorker?(): Promise<Worker | undefined>;
}

/** A problem with the request's rules in it, and the options with their defaults. */
export interface PreparedRun {
  problem: Problem;
  options: RunOptions;
}

/** Rejects with a RequestError for what the problem cannot meet, or on an abort during long work. */
export async function prepareRun(
  asRead: Problem,
  request: SolveRequest,
  { folder, signal }: Runtime,
): Promise<PreparedRun> {
  const problem = await constrain(asRead, request, folder, signal);
  return { problem, options: solveOptions(problem, request) };
}

/** `began` is for a run whose time has already been drawn on. */
export async function startRun(
  { problem, options }: PreparedRun,
  { folder, signal, firstWorker }: Runtime,
  began?: number,
): Promise<Run> {
  const run = new Run(problem, options, folder, await firstWorker?.(), began);
  const stop = (): void => run.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  // One signal may serve many runs, and would keep each of them in memory.
  void run.finished.then(() => signal?.removeEventListener("abort", stop));
  return run;
}

/** Both steps. The constrained problem is `run.trace.problem`, and `resultOf` makes a result of the outcome. */
export async function startSolving(
  asRead: Problem,
  request: SolveRequest,
  runtime: Runtime,
): Promise<{ run: Run; options: RunOptions }> {
  const prepared = await prepareRun(asRead, request, runtime);
  return { run: await startRun(prepared, runtime), options: prepared.options };
}
