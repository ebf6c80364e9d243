import { circuitOf } from "../../../src/problem/circuit";
import { generate } from "../../../src/problem/generators/generate";
import { Random } from "../../../src/problem/random";
import { fileOrder } from "../../../src/problem/tour";
import { ReplacementFinder } from "../../../src/solver/paper/best-replacement";
import { IndexedTour, type PricedReplacement } from "../../../src/solver/paper/replacement";
import { plainScan } from "../../../test/support/plain-scan";
import { fixed, printRow } from "./figures";

const CITIES = 400;

function timeDescent(best: (tour: IndexedTour) => PricedReplacement | undefined): {
  seconds: number;
  tour: string;
} {
  const tour = new IndexedTour(new Random(1).shuffle(fileOrder(CITIES)));
  const began = performance.now();
  for (let replacement; (replacement = best(tour));) tour.apply(replacement);
  return { seconds: (performance.now() - began) / 1000, tour: tour.order.join() };
}

export function compareScans(): void {
  const { costs } = circuitOf(generate({ kind: "points", cities: CITIES, seed: 1 }).problem, { open: false });
  const finder = new ReplacementFinder(costs, 0);
  const pruned = timeDescent((tour) => finder.best(tour));
  const plain = timeDescent((tour) => plainScan(costs, tour));
  if (pruned.tour !== plain.tour) throw new Error("The two searches ended on different tours.");
  printRow(
    `${CITIES} random points`,
    fixed(pruned.seconds, 2),
    fixed(plain.seconds, 1),
    `${fixed(plain.seconds / pruned.seconds, 0)}×`,
  );
}
