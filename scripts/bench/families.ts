import path from "node:path";
import { familyFiles } from "./support/families";
import { fixed, gap, median, printHead, printRow, seedsUpTo } from "./support/figures";
import { solve } from "./support/ours";
import { lkh, LKH_ASYMMETRIC } from "./support/peers";
import type { Setting } from "./support/setting";

/** The quality that both thread counts race to, as a share above our tour in that time. */
const RACE_MARGIN = 0.002;

/** Large asymmetric problems: quality in LKH's wall time, and what a second thread gains. */
export async function familiesSuite(setting: Setting): Promise<void> {
  printHead(
    "Problem",
    "Time (s)",
    "LKH",
    "Ours",
    "Against LKH (%)",
    "Bound gap (%)",
    "1 thread (s)",
    "2 threads (s)",
    "Speed-up",
  );
  for (const file of familyFiles(setting)) {
    const peer = await lkh(setting, file, { ...LKH_ASYMMETRIC, TIME_LIMIT: 5, PRECISION: 10 });
    const time = peer?.wall ?? 10;
    const ours = solve(file, { threads: 1, time });
    const race = (threads: number): number =>
      median(
        seedsUpTo(3).map(
          (seed) =>
            solve(file, { threads, seed: seed + 1, time: 60, target: ours.cost * (1 + RACE_MARGIN) }).seconds,
        ),
      );
    const [one, two] = [race(1), race(2)];
    printRow(
      path.parse(file).name,
      fixed(time, 1),
      fixed(peer?.cost, 0),
      ours.cost,
      fixed(peer && gap(ours.cost, peer.cost), 3),
      ours.status === "optimal"
        ? `proved in ${fixed(ours.seconds, 1)} s`
        : fixed(gap(ours.cost, ours.lowerBound!), 2),
      fixed(one, 2),
      fixed(two, 2),
      `${fixed(one / two, 2)}×`,
    );
  }
}
