import fs from "node:fs";
import path from "node:path";
import { readProblem } from "../../src/formats/read-problem";
import { grouped } from "../../src/formats/wording";
import { Random } from "../../src/problem/random";
import { solveOptions } from "../../src/run/options";
import { Run } from "../../src/run/run";
import { writeFamily } from "./support/families";
import { fixed, printHead, printRow } from "./support/figures";
import { DIST, solve } from "./support/ours";
import type { Setting } from "./support/setting";

const LAYOUTS: Record<string, (city: number, random: Random) => [number, number]> = {
  "Random points": (_, random) => [random.below(1e6), random.below(1e6)],
  "A grid": (city) => [10 * (city % 300), 10 * Math.floor(city / 300)],
  "One line": (_, random) => [random.below(1e6), 0],
  "Repeated points": (_, random) => [1000 * random.below(7), 1000 * random.below(7)],
};

function writePoints(layout: string, cities: number, folder: string): string {
  const random = new Random(1, layout);
  const lines = Array.from(
    { length: cities },
    (_, city) => `${city + 1} ${LAYOUTS[layout](city, random).join(" ")}`,
  );
  const file = path.join(folder, "points.tsp");
  fs.writeFileSync(
    file,
    `DIMENSION: ${cities}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${lines.join("\n")}\n`,
  );
  return file;
}

function firstTours({ scratch }: Setting): void {
  printHead(
    "Random points",
    "First tour (s)",
    "Greedy tour (s)",
    "Cost after 10 s / √(n·area)",
    "Memory (MB)",
  );
  for (const cities of [100_000, 1_000_000]) {
    const file = writePoints("Random points", cities, scratch);
    const scale = Math.sqrt(cities) * 1e6;
    // A Hilbert curve costs about 0.98 of that scale, a greedy tour about 0.84, and the best tour about 0.71.
    const [first, greedy] = [2, 0.92].map(
      (share) => solve(file, { threads: 2, target: share * scale }).seconds,
    );
    const { cost, megabytes } = solve(file, { threads: 2 });
    printRow(grouped(cities), fixed(first, 2), fixed(greedy, 2), fixed(cost / scale, 4), fixed(megabytes, 0));
  }
}

/** From the start of a run until its workers have ended and its result is checked, less the limit. */
async function overshoot(file: string, timeLimit: number): Promise<number> {
  const problem = readProblem(fs.readFileSync(file), { fileName: file }).problem!;
  const began = performance.now();
  await new Run(problem, solveOptions(problem, { threads: 2, timeLimit }), DIST).finished;
  return Math.max(0, (performance.now() - began) / 1000 - timeLimit);
}

async function overshoots({ scratch }: Setting): Promise<void> {
  const sizes = [2000, 15_000, 1_000_000];
  printHead("Worst overshoot (s)", ...sizes.map((cities) => `${grouped(cities)} cities`));
  for (const layout of Object.keys(LAYOUTS)) {
    const worst = [];
    for (const cities of sizes) {
      const file = writePoints(layout, cities, scratch);
      worst.push(Math.max(await overshoot(file, 0.5), await overshoot(file, 2)));
    }
    printRow(layout, ...worst.map((seconds) => fixed(seconds, 2)));
  }
}

/** Runs that share one process, as they do in the editor. */
async function manyRuns({ scratch }: Setting): Promise<void> {
  const file = writePoints("Random points", 2000, scratch);
  const marks = [10, 20, 30, 40, 50];
  const memory = [];
  for (let run = 1; run <= 50; run++) {
    await overshoot(file, 0.4);
    if (marks.includes(run)) memory.push(fixed(process.memoryUsage().rss / 1e6, 0));
  }
  printHead("Runs of 2,000 cities in one process", ...marks.map(String));
  printRow("Memory (MB)", ...memory);
}

/** The largest problems: time to a tour, memory, and keeping to the time limit. */
export async function scaleSuite(setting: Setting): Promise<void> {
  await manyRuns(setting);
  firstTours(setting);
  await overshoots(setting);
  printHead("Matrix", "Cells (MB)", "Memory (MB)", "Solving (s)");
  const { megabytes, seconds } = solve(writeFamily("road", 5000, setting.scratch), { threads: 2 });
  printRow("road, 5,000 cities", 200, fixed(megabytes, 0), fixed(seconds, 2));
}
