import { fixed, gap, mean, printHead, printRow } from "./support/figures";
import { type Measured, solveKnown } from "./support/ours";
import { linkern, lkh } from "./support/peers";
import { library, type LibraryProblem, type Setting } from "./support/setting";

const CLASSES = [
  { name: "Up to 1,000", most: 1000 },
  { name: "1,001 to 6,000", most: 6000 },
  { name: "Over 6,000", most: Infinity },
];
const CONTESTANTS = ["2 threads", "1 thread", "LKH", "linkern"];

interface Row {
  problem: LibraryProblem;
  /** The run with the defaults, which knows no target. */
  plain: Measured;
  /** By contestant, the gap of each run. */
  gaps: number[][];
}

async function contest(setting: Setting, problem: LibraryProblem): Promise<Row> {
  const { cities, optimum: target, file } = problem;
  const time = cities > 50_000 ? 30 : 10;
  const plain = solveKnown(problem, { threads: 2, time });
  const more = (cities <= 1000 ? [2, 3] : []).map((seed) =>
    solveKnown(problem, { threads: 2, time, seed, target }),
  );
  const alone = solveKnown(problem, { threads: 1, time, target });
  // With its defaults, LKH would spend all of the time on preparing a large problem.
  const quickStart = cities > 1000 && { CANDIDATE_SET_TYPE: "POPMUSIC", INITIAL_PERIOD: 100 };
  const peers = await Promise.all([
    lkh(setting, file, { OPTIMUM: target, ...quickStart }, time),
    linkern(setting, problem, time),
  ]);
  const runs = [[plain, ...more], [alone], ...peers.map((run) => [run ?? { cost: NaN }])];
  return { problem, plain, gaps: runs.map((all) => all.map(({ cost }) => gap(cost, target))) };
}

function summarise(gaps: number[]): string {
  const found = gaps.filter(Number.isFinite);
  const lacking = found.length < gaps.length ? `, ${gaps.length - found.length} without a tour` : "";
  return `${fixed(mean(found), 4)}, ${found.filter((value) => value === 0).length}/${gaps.length} optimal${lacking}`;
}

const boundGap = ({ plain, problem }: Row): number => -gap(plain.lowerBound ?? NaN, problem.optimum);

/** Gaps above the optimum on TSPLIB's symmetric problems at equal wall time, and how good the bound is by then. */
export async function symmetricSuite(setting: Setting): Promise<void> {
  const rows: Row[] = [];
  printHead("Problem", ...CONTESTANTS, "Bound below optimum");
  for (const problem of library(setting).filter(({ asymmetric }) => !asymmetric)) {
    const row = await contest(setting, problem);
    rows.push(row);
    const bound =
      row.plain.status === "optimal" ? `proved in ${fixed(row.plain.seconds, 1)} s` : fixed(boundGap(row), 2);
    printRow(problem.name, ...row.gaps.map((gaps) => fixed(mean(gaps), 3)), bound);
  }
  printHead("Cities", ...CONTESTANTS);
  for (const sizeClass of CLASSES) {
    const members = rows.filter(
      ({ problem }) => CLASSES.find(({ most }) => problem.cities <= most) === sizeClass,
    );
    printRow(
      sizeClass.name,
      ...CONTESTANTS.map((_, index) => summarise(members.flatMap(({ gaps }) => gaps[index]))),
    );
  }
  const middling = rows.filter(({ problem }) => problem.cities >= 200 && problem.cities <= 5000);
  console.log(
    `\nFrom 200 to 5,000 cities the bound is on average ${fixed(mean(middling.map(boundGap)), 2)}% below the optimum.`,
  );
}
