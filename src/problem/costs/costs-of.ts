import type { Arc, Problem } from "../problem";
import type { CostTable } from "./cost-table";
import { EdgeCosts } from "./edge-costs";
import { MatrixCosts } from "./matrix-costs";
import { ownCosts } from "./own-costs";
import { pointCosts } from "./point-costs";
import { ForbiddenArcCosts } from "./shaped-costs";

type Costed = Pick<Problem, "size" | "costs"> &
  Partial<Pick<Problem, "symmetric" | "forbidden" | "locations">>;

/** The true costs of the arcs that a route may use. */
export function costsOf(problem: Costed): CostTable {
  const { forbidden = [], symmetric } = problem;
  if (forbidden.length === 0) return tableOf(problem);
  const reverses = symmetric ? forbidden.map(([from, to]): Arc => [to, from]) : [];
  return new ForbiddenArcCosts(tableOf(problem), [...forbidden, ...reverses]);
}

function tableOf(problem: Costed): CostTable {
  const [size, costs] = [problem.size, ownCosts(problem)];
  if (costs.kind === "matrix") return new MatrixCosts(size, costs.cells);
  return costs.kind === "edges" ? new EdgeCosts(size, costs) : pointCosts(costs);
}
