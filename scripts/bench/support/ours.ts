import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Result } from "../../../src/run/result";

export const DIST = path.join(__dirname, "../../../dist");
export const CLI = path.join(DIST, "cli.js");

export interface Measured extends Result {
  cost: number;
  /** Of the whole process: starting Node, reading the file and solving. */
  wall: number;
  megabytes: number;
}

function command(...args: (string | number)[]): { stdout: string; stderr: string } {
  const preload = ["--require", path.join(__dirname, "peak-memory.cjs")];
  const ended = spawnSync(process.execPath, [...preload, CLI, ...args.map(String)], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (ended.status !== 0)
    throw new Error(`tsp-solver ${args.join(" ")} failed:\n${ended.stdout.slice(-2000)}${ended.stderr}`);
  return ended;
}

/** One run in a new process, so always from a cold start. */
export function solve(file: string, flags: Record<string, string | number>): Measured {
  const began = performance.now();
  const { stdout, stderr } = command(
    "solve",
    file,
    "--json",
    ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]),
  );
  return { ...JSON.parse(stdout), wall: (performance.now() - began) / 1000, megabytes: Number(stderr) / 1e6 };
}

/** A run on a problem whose optimum is published, which no bound or claim may contradict. */
export function solveKnown(
  problem: { file: string; optimum: number },
  flags: Record<string, string | number>,
): Measured {
  const result = solve(problem.file, flags);
  if (result.cost < problem.optimum || (result.lowerBound ?? -Infinity) > problem.optimum) {
    throw new Error(
      `${problem.file}: cost ${result.cost} and bound ${result.lowerBound} contradict the optimum.`,
    );
  }
  return result;
}
