import fs from "node:fs";
import path from "node:path";
import { Random } from "../../src/problem/random";
import { fileOrder } from "../../src/problem/tour";
import { fixed, gap, mean, printHead, printRow } from "./support/figures";
import { inPairs } from "./support/in-pairs";
import { type Measured, solve } from "./support/ours";
import { lkh } from "./support/peers";
import type { Setting } from "./support/setting";

const SECONDS = 5;

interface ConstrainedProblem {
  name: string;
  file: string;
  cities: number;
  /** The best known cost, for time windows. */
  best?: number;
  /** What LKH reached in five seconds, for order rules. */
  lkh?: number;
}

/** A run that ends with no route has a failing exit code. */
async function attempt(file: string, flags: Record<string, string | number>): Promise<Measured | undefined> {
  try {
    return await solve(file, flags);
  } catch (error) {
    if ((error as { code?: number }).code === 1) return undefined;
    throw error;
  }
}

function printSummary(who: string, gaps: number[], count: number): void {
  const level = gaps.filter((above) => above <= 0).length;
  printRow(
    who,
    `${gaps.length}/${count}`,
    `${level}/${count}`,
    fixed(mean(gaps), 3),
    fixed(Math.max(...gaps), 2),
  );
}

async function compare(setting: Setting, title: string, problems: ConstrainedProblem[]): Promise<void> {
  if (problems.length === 0) return;
  const [ours, theirs]: number[][] = [[], []];
  printHead(title, "Cities", "Reference", "Ours", "Above (%)", "Bound", "Proof (s)", "LKH");
  const peers = await inPairs(problems, ({ file }) =>
    lkh(setting, file, { TIME_LIMIT: SECONDS }, SECONDS + 1),
  );
  for (const [index, problem] of problems.entries()) {
    const reference = (problem.best ?? problem.lkh)!;
    const run = await attempt(problem.file, { time: SECONDS });
    const peer = peers[index];
    if ((run?.lowerBound ?? -Infinity) > reference)
      throw new Error(`${problem.name}: the bound is above a known cost.`);
    if (run) ours.push(gap(run.cost, reference));
    if (peer && !Number.isNaN(peer.cost)) theirs.push(gap(peer.cost, reference));
    const [above, proof] = [
      run && gap(run.cost, reference),
      run?.status === "optimal" ? run.seconds : undefined,
    ];
    const figures = [
      fixed(run?.cost, 0),
      fixed(above, 2),
      fixed(run?.lowerBound ?? undefined, 0),
      fixed(proof, 2),
    ];
    printRow(problem.name, problem.cities, reference, ...figures, fixed(peer?.cost, 0));
  }
  printHead(title, "A route", "At or below the reference", "Mean above (%)", "Most above (%)");
  printSummary("Ours", ours, problems.length);
  if (setting.lkh) printSummary("LKH", theirs, problems.length);
}

/** Random points whose rules a random route meets. `cellsAt` gives the rules of each of its stops. */
function plantedTable(
  size: number,
  headings: string,
  cellsAt: (stop: { index: number; time: number; route: Int32Array; random: Random }) => string,
): string {
  const random = new Random(1, "rules");
  const points = Array.from({ length: size }, () => [random.below(1000), random.below(1000)]);
  const route = fileOrder(size);
  random.shuffle(route.subarray(1));
  const rows: string[] = [];
  let time = 0;
  route.forEach((city, index) => {
    const [[x, y], [lastX, lastY]] = [points[city], points[route[Math.max(0, index - 1)]]];
    time += Math.hypot(x - lastX, y - lastY);
    rows[city] = `Stop ${city},${x},${y},${cellsAt({ index, time, route, random })}`;
  });
  return [`name,x,y,${headings}`, ...rows, ""].join("\n");
}

async function generated({ scratch, only = "" }: Setting): Promise<void> {
  const tables = [20, 1000].flatMap((stops) => {
    const windows = (width: number): string =>
      plantedTable(stops + 1, "earliest,latest", ({ index, time, random }) =>
        index === 0
          ? "0,"
          : `${Math.floor(time - random.below(width))},${Math.ceil(time + random.below(width))}`,
      );
    const order = (every: number): string =>
      plantedTable(stops + 1, "after", ({ index, route, random }) =>
        index > 1 && index % every === 0 ? `Stop ${route[1 + random.below(index - 1)]}` : "",
      );
    const kinds = {
      "narrow windows": windows(1000),
      "wide windows": windows(6000),
      "many order rules": order(2),
      "few order rules": order(20),
    };
    return Object.entries(kinds).map(([kind, text]) => ({ name: `${stops} stops, ${kind}`, text }));
  });
  printHead("Generated", "Status", "Cost", "Bound below (%)", "Seconds");
  for (const { name, text } of tables.filter(({ name }) => new RegExp(only).test(name))) {
    const file = path.join(scratch, "constrained.csv");
    fs.writeFileSync(file, text);
    const run = await attempt(file, { column: text.includes("after") ? "after=after" : "latest=latest" });
    const below = run?.lowerBound ? -gap(run.lowerBound, run.cost) : undefined;
    printRow(name, run?.status ?? "no route", fixed(run?.cost, 0), fixed(below, 1), fixed(run?.seconds, 2));
  }
}

/** Time windows and order rules beside LKH 3, from RULED_SETS_DIR's index.json; then small and large generated ones. */
export async function rulesSuite(setting: Setting): Promise<void> {
  const folder = process.env.RULED_SETS_DIR;
  if (folder) {
    const index: ConstrainedProblem[] = JSON.parse(fs.readFileSync(path.join(folder, "index.json"), "utf8"));
    const problems = index
      .filter(({ name }) => new RegExp(setting.only ?? "").test(name))
      .map((entry) => ({ ...entry, file: path.resolve(folder, entry.file) }));
    for (const [title, extension] of [
      ["Time windows", ".tsptw"],
      ["Order rules", ".sop"],
    ])
      await compare(
        setting,
        title,
        problems.filter(({ file }) => file.endsWith(extension)),
      );
  } else console.log("Skipped the published problems: RULED_SETS_DIR is not set.");
  await generated(setting);
}
