import { MatrixCosts } from "../costs/matrix-costs";
import type { MatrixData } from "../problem";
import type { Random } from "../random";
import { cycleCost, fileOrder, rotatedTo, successorsOf } from "../tour";
import { matrixOf } from "./random-costs";

const LARGEST_POTENTIAL = 100;
const LARGEST_SLACK = 100;

export interface Optimum {
  cost: number;
  cycle: Int32Array;
}

/**
 * A problem built around a chosen tour (section 4 of the paper). The tour's arcs cost u(i) + v(j) and every
 * other arc a positive slack more. Any tour pays each u and v once, so the chosen one is the only optimum.
 */
export function plantedMatrix(size: number, random: Random): { costs: MatrixData; optimum: Optimum } {
  const cycle = rotatedTo(random.shuffle(fileOrder(size)), 0);
  const next = successorsOf(cycle);
  const potentials = (): number[] => Array.from({ length: size }, () => 1 + random.below(LARGEST_POTENTIAL));
  const [u, v] = [potentials(), potentials()];
  const slack = (from: number, to: number): number =>
    next[from] === to ? 0 : 1 + random.below(LARGEST_SLACK);
  const costs = matrixOf(size, (from, to) => u[from] + v[to] + slack(from, to));
  return { costs, optimum: { cost: cycleCost(new MatrixCosts(size, costs.cells), cycle), cycle } };
}
