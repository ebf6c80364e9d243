import { fixed, median, printHead, printRow } from "./support/figures";
import { solveKnown } from "./support/ours";
import { library, type Setting } from "./support/setting";

/** Time to "optimal" with two threads, on every asymmetric problem and the symmetric ones of up to 200 cities. */
export async function proofSuite(setting: Setting): Promise<void> {
  const runs = library(setting)
    .filter(({ asymmetric, cities }) => asymmetric || cities <= 200)
    .map((problem) => ({
      ...problem,
      ...solveKnown(problem, { threads: 2, time: 60 }),
      cities: problem.cities,
    }));
  const groups = {
    "Up to 100 cities": runs.filter(({ cities }) => cities <= 100),
    "Symmetric, 101 to 200": runs.filter(({ cities, asymmetric }) => cities > 100 && !asymmetric),
    "Asymmetric, over 100": runs.filter(({ cities, asymmetric }) => cities > 100 && asymmetric),
  };
  printHead("Problems", "Proved", "Median (s)", "Slowest (s)");
  for (const [name, group] of Object.entries(groups).filter(([, group]) => group.length > 0)) {
    const slowest = group.reduce((worst, run) => (run.seconds > worst.seconds ? run : worst));
    const proved = group.filter(({ status }) => status === "optimal").length;
    printRow(
      name,
      `${proved}/${group.length}`,
      fixed(median(group.map(({ seconds }) => seconds)), 2),
      `${fixed(slowest.seconds, 1)} (${slowest.name})`,
    );
  }
}
