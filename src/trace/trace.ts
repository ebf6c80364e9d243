import { circuitOf, routeOf } from "../problem/circuit";
import type { CostTable } from "../problem/costs/cost-table";
import { searchCosts } from "../problem/costs/penalised-costs";
import type { Problem } from "../problem/problem";
import type { RouteShape } from "../problem/route-shape";
import { cycleOf, type Route, successorsOf } from "../problem/tour";
import { type Basis, buildBasis } from "../solver/paper/basis";
import { isDescentRow, MOST_DESCENT_ROWS, mostImprovementRows, thin } from "./thinning";
import { type Change, changeBetween, NO_CHANGE } from "./tour-difference";
import type { TraceRow } from "../solver/trace-row";

/** The record of a run. Steps of the descent are deltas from the tour before; later rows hold whole tours. */
export class Trace {
  rows: TraceRow[] = [];
  thinned = false;
  revision = 0;
  private descentRows = 0;
  private tables?: { arcs: CostTable; costs: CostTable };

  constructor(
    readonly problem: Problem,
    readonly shape: RouteShape,
  ) {}

  static restore(problem: Problem, shape: RouteShape, rows: TraceRow[], thinned: boolean): Trace {
    return Object.assign(new Trace(problem, shape), { rows, thinned });
  }

  /** Rows from different workers may arrive out of order. */
  add(row: TraceRow): void {
    this.revision++;
    if (this.descentRows === MOST_DESCENT_ROWS && isDescentRow(row)) {
      this.thinned = true;
      return;
    }
    const index = this.rows.findLastIndex(({ iteration }) => iteration <= row.iteration);
    const same = this.rows[index];
    if (same?.iteration === row.iteration) {
      this.rows[index] = row.cycle ? row : { ...same, lowerBound: row.lowerBound };
      return;
    }
    this.rows.splice(index + 1, 0, row);
    if (isDescentRow(row)) this.descentRows++;
    else if (this.rows.length - this.descentRows > mostImprovementRows(this.problem.size)) {
      this.rows = thin(this.rows);
      this.thinned = true;
    }
  }

  /** The tour after a row. A descent is short enough to replay from its starting tour. */
  cycleAt(index: number): Int32Array {
    let checkpoint = index;
    while (!this.rows[checkpoint].cycle) checkpoint--;
    const cycle = this.rows[checkpoint].cycle!;
    if (!this.rows[checkpoint + 1]?.step || checkpoint === index) return cycle;
    const next = successorsOf(cycle);
    for (let later = checkpoint + 1; later <= index; later++) {
      for (const [from, to] of this.rows[later].step?.added ?? []) next[from] = to;
    }
    return cycleOf(next);
  }

  routeAt(index: number): Route {
    return routeOf(this.cycleAt(index), this.shape, this.problem);
  }

  changeAt(index: number): Change {
    const row = this.rows[index];
    if (row.step) {
      const { removed, added } = row.step;
      return { removed: Int32Array.from(removed.flat()), added: Int32Array.from(added.flat()) };
    }
    if (!row.cycle || isDescentRow(row) || index === 0) return NO_CHANGE;
    return changeBetween(this.cycleAt(index - 1), row.cycle, this.problem.symmetric);
  }

  /** For a step, the tour before it and that tour's basis; for another row, the row's own tour and a basis of it. */
  basisAt(index: number): Basis & { next: Int32Array } {
    const { step, iteration } = this.rows[index];
    if (!this.tables) {
      const circuit = circuitOf(this.problem, this.shape);
      this.tables = { arcs: circuit.costs, costs: searchCosts(circuit) };
    }
    const seed = (step ?? this.rows[index + 1]?.step)?.basisSeed ?? iteration;
    const next = successorsOf(this.cycleAt(step ? index - 1 : index));
    return { ...buildBasis(this.tables, next, seed), next };
  }
}
