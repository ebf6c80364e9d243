import type { Problem } from "../problem";
import type { CostTable } from "./cost-table";
import { EdgeCosts } from "./edge-costs";
import { MatrixCosts } from "./matrix-costs";
import { pointCosts } from "./point-costs";

/** The file's own costs. */
export function costsOf({ size, costs }: Pick<Problem, "size" | "costs">): CostTable {
  if (costs.kind === "matrix") return new MatrixCosts(size, costs.cells);
  return costs.kind === "edges" ? new EdgeCosts(size, costs) : pointCosts(costs);
}
