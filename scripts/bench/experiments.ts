import fs from "node:fs";
import { readProblem } from "../../src/formats/read-problem";
import { generate } from "../../src/problem/generators/generate";
import type { Problem } from "../../src/problem/problem";
import { solve } from "../../test/support/in-process";
import { fixed, gap, mean, printHead, printRow, seedsUpTo } from "./support/figures";
import { library, type Setting } from "./support/setting";

const SIZES = [10, 15, 20, 25, 50, 100];
const TRIALS = 20;
const LIBRARY_PROBLEMS = ["br17", "gr17", "gr24", "ftv33", "berlin52", "ftv70", "kroA100", "ftv170"];

interface Trial {
  problem: Problem;
  optimum: number;
  seed: number;
}

async function provedOptimum(problem: Problem): Promise<number> {
  const { status, cost } = await solve(problem, { iterations: 1e9 });
  if (status !== "optimal") throw new Error(`${problem.name} was not proved.`);
  return cost;
}

async function report(name: string, trials: Trial[]): Promise<void> {
  const cells = [];
  for (const request of [{}, { restarts: 20 }, { simultaneous: true }]) {
    const runs = [];
    for (const { problem, optimum, seed } of trials) {
      const { cost, iterations } = await solve(problem, { method: "paper", seed, ...request });
      runs.push({ gap: gap(cost, optimum), iterations });
    }
    cells.push(
      `${fixed(100 * mean(runs.map((run) => Number(run.gap === 0))), 0)}%`,
      `${fixed(mean(runs.map((run) => run.gap)), 1)}%`,
    );
    if (!("restarts" in request)) cells.push(fixed(mean(runs.map((run) => run.iterations)), 1));
  }
  printRow(name, trials[0].problem.size, ...cells);
}

/** The experiments of the paper's section 4. They count results and read no clock, so they repeat exactly. */
export async function experimentsSuite(setting: Setting): Promise<void> {
  printHead(
    "Problem",
    "n",
    "Optimum",
    "Gap",
    "Steps",
    "20 restarts: optimum",
    "Gap",
    "Simultaneous: optimum",
    "Gap",
    "Steps",
  );
  for (const kind of ["planted", "matrix", "points"] as const) {
    for (const cities of SIZES) {
      const trials = [];
      for (const seed of seedsUpTo(TRIALS)) {
        const { problem, optimum } = generate({ kind, cities, seed });
        trials.push({ problem, seed, optimum: optimum?.cost ?? (await provedOptimum(problem)) });
      }
      await report(kind, trials);
    }
  }
  for (const { name, file, optimum } of library(setting).filter(({ name }) =>
    LIBRARY_PROBLEMS.includes(name),
  )) {
    const problem = readProblem(fs.readFileSync(file), { fileName: file }).problem!;
    await report(
      name,
      seedsUpTo(TRIALS).map((seed) => ({ problem, optimum, seed })),
    );
  }
}
