import { circuitSize } from "../problem/circuit";
import type { Obstacle } from "../problem/obstacle";
import type { Problem } from "../problem/problem";
import type { SolverOptions } from "../solver/options";
import type { Team } from "../solver/strategy/teamwork";
import { Incumbent, type IncumbentMemory } from "../solver/team/incumbent";
import type { TraceRow } from "../solver/trace-row";
import type { Notice } from "./outcome";

export interface RunOptions extends SolverOptions {
  /** About the request, for the outcome. */
  notices?: Notice[];
}

export interface Job {
  problem: Problem;
  options: RunOptions;
  incumbent: IncumbentMemory;
  /** When the run began, on the clock of `now`. */
  began: number;
  /** For every worker but the first. */
  part?: { team: Team; worker: number };
}

export function jobOf(problem: Problem, options: RunOptions, began = now()): Job {
  return { problem, options, began, incumbent: Incumbent.create(circuitSize(problem, options.shape)).memory };
}

export type WorkerMessage =
  | { type: "loaded" | "start-helpers" }
  | { type: "row"; row: TraceRow }
  | { type: "recruit"; team: Team }
  | { type: "proof-failed"; reason: string }
  | { type: "obstacle"; obstacle: Obstacle }
  | { type: "done" };

/** Seconds on a steady clock that all threads share. */
export function now(): number {
  return (performance.timeOrigin + performance.now()) / 1000;
}
