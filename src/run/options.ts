import { availableParallelism } from "node:os";
import { LIMITS } from "../problem/limits";
import type { Problem } from "../problem/problem";
import { RequestError, resolveShape, type ShapeRequest } from "../problem/route-shape";
import { visitsEachOnce } from "../problem/tour";
import type { Method, SolveOptions } from "../solver/options";

export interface SolveRequest extends ShapeRequest {
  method?: Method;
  /** Seconds. Without it, 10; or no limit when `iterations` is given. */
  timeLimit?: number;
  seed?: number;
  /** 0 or absent: by the cores. */
  threads?: number;
  iterations?: number;
  target?: number;
  restarts?: number;
  simultaneous?: boolean;
  starts?: Int32Array[];
}

const DEFAULT_SECONDS = 10;
const MOST_DEFAULT_THREADS = 8;
const MOST_THREADS = 64;

function check(valid: boolean, name: string, value: unknown, expected: string): void {
  if (value !== undefined && !valid)
    throw new RequestError(`The ${name} is "${String(value)}"; expected ${expected}.`);
}

function checkValues({ method, timeLimit, seed, threads, iterations, target, restarts }: SolveRequest): void {
  const wholeFrom = (least: number, value?: number): boolean =>
    Number.isSafeInteger(value) && value! >= least;
  check(method === "auto" || method === "paper", "method", method, "auto or paper");
  check(typeof timeLimit === "number" && timeLimit >= 0, "time limit", timeLimit, "a number of seconds");
  check(Number.isSafeInteger(seed), "seed", seed, "a whole number");
  const threadsValid = wholeFrom(0, threads) && threads! <= MOST_THREADS;
  check(threadsValid, "number of threads", threads, `a whole number up to ${MOST_THREADS}`);
  check(wholeFrom(0, iterations), "number of iterations", iterations, "a whole number from 0");
  check(Number.isFinite(target), "target", target, "a cost");
  check(wholeFrom(1, restarts), "number of restarts", restarts, "a whole number from 1");
}

/** Fills in the defaults, and throws a RequestError for what cannot be done. */
export function solveOptions(problem: Problem, request: SolveRequest): SolveOptions {
  checkValues(request);
  const { method = "auto", seed = 1, iterations, target, restarts = 1, starts = [] } = request;
  if (method === "paper" && problem.size > LIMITS.paperCities) {
    const [limit, size] = [LIMITS.paperCities, problem.size].map((count) => count.toLocaleString("en-US"));
    throw new RequestError(
      `The paper's method has a limit of ${limit} cities, and this problem has ${size}. Use auto.`,
    );
  }
  if (!starts.every((cities) => visitsEachOnce(cities, problem.size))) {
    throw new RequestError(`A starting tour must visit each of the ${problem.size} cities once.`);
  }
  return {
    method,
    timeLimit: request.timeLimit ?? (iterations === undefined ? DEFAULT_SECONDS : Infinity),
    seed,
    threads: request.threads || Math.min(availableParallelism(), MOST_DEFAULT_THREADS),
    iterations,
    target,
    restarts,
    simultaneous: Boolean(request.simultaneous),
    starts,
    shape: resolveShape(problem, request),
  };
}
