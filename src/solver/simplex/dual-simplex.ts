import { BasisInverse, TINY } from "./basis-inverse";
import { type LinearProgram, Rest, type Variable } from "./linear-program";
import { SparseLines } from "./sparse-lines";

/** A solve that is cut short, or that passes its cutoff, still has duals that give a bound. */
export type SolveStatus = "optimal" | "infeasible" | "cutoff" | "unfinished";

const FEASIBLE = 1e-7;
/** The tolerance on reduced costs, for costs scaled to about 100. */
const DUAL_FEASIBLE = 1e-8;
const LEAST_PIVOT = 1e-7;
const MOST_UPDATES = 80;
/** After this many pivots in a row that gain nothing, the costs are perturbed. */
const STALL = 20;
const FIRST_PERTURBATION = 1e-3;

/**
 * The dual simplex method with steepest-edge pricing and a bound-flipping ratio test. Every variable has two bounds,
 * so any basis is made dual feasible by flips, and there is no first phase.
 */
export class DualSimplex {
  objective = 0;
  pivots = 0;
  /** By variable: the columns, and then the rows. A row's reduced cost is its dual value. */
  value = new Float64Array(0);
  reduced = new Float64Array(0);
  private cost = new Float64Array(0);
  private lower = new Float64Array(0);
  private upper = new Float64Array(0);
  private weight = new Float64Array(0);
  private rest = new Int8Array(0);
  private pivotRow = new Float64Array(0);
  private eligible = new Int32Array(0);
  private flips = 0;
  /** The basic variable of each row. */
  private basic: Int32Array = new Int32Array(0);
  private inverseRow = new Float64Array(0);
  private pivotColumn = new Float64Array(0);
  private work = new Float64Array(0);
  private variables: Variable[] = [];
  private tolerance = DUAL_FEASIBLE;
  private readonly byRows = new SparseLines();
  private readonly byColumns = new SparseLines();
  private readonly basisColumns = new SparseLines();
  private readonly inverse = new BasisInverse();

  constructor(private readonly program: LinearProgram) {}

  /** Starts from the program's basis, and leaves the last one there. */
  solve(cutoff: number, mostPivots: number): SolveStatus {
    this.load();
    const status = this.optimise(cutoff, this.pivots + mostPivots);
    this.variables.forEach((variable, index) => {
      variable.rest = this.rest[index];
      variable.weight = this.weight[index];
    });
    return status;
  }

  /** After "infeasible": dual values for the rows along which the objective rises without end. */
  get ray(): Float64Array {
    return this.inverseRow;
  }

  /** After a solve: tries a few pivots with a basic variable's new lower bound, and returns the objective reached. */
  probe(variable: number, lower: number, cutoff: number, mostPivots: number): number {
    const state = [this.value, this.reduced, this.cost, this.weight, this.rest, this.basic, this.lower];
    const saved = state.map((numbers) => numbers.slice());
    const [objective, updates] = [this.objective, this.inverse.updates.count];
    this.lower[variable] = lower;
    let status;
    for (let left = mostPivots; left > 0 && !status && this.objective <= cutoff; left--)
      status = this.pivot();
    const reached = status === "infeasible" ? Infinity : this.objective;
    state.forEach((numbers, index) => numbers.set(saved[index]));
    this.objective = objective;
    this.inverse.updates.truncate(updates);
    return reached;
  }

  private load(): void {
    const { columns, rows } = this.program;
    const variables = (this.variables = [...columns, ...rows]);
    const count = variables.length;
    const floats = (length: number): Float64Array<ArrayBuffer>[] =>
      Array.from({ length: 7 }, () => new Float64Array(length));
    if (count !== this.value.length) {
      [this.value, this.reduced, this.cost, this.lower, this.upper, this.weight, this.pivotRow] =
        floats(count);
      [this.rest, this.eligible] = [new Int8Array(count), new Int32Array(count)];
    }
    if (rows.length !== this.work.length)
      [this.inverseRow, this.pivotColumn, this.work] = floats(rows.length);
    const basic: number[] = [];
    variables.forEach(({ lower, upper, cost, rest, weight }, index) => {
      this.lower[index] = lower;
      this.upper[index] = upper;
      this.cost[index] = cost;
      this.rest[index] = rest;
      this.weight[index] = weight;
      if (rest === Rest.Basic) basic.push(index);
    });
    this.basic = Int32Array.from(basic);
    this.program.pack(this.byRows);
    this.byColumns.transpose(this.byRows, count);
    this.refresh();
    this.basic.forEach((variable, row) => {
      if (this.weight[variable] === 0) this.weight[variable] = this.solveRow(row);
    });
  }

  private optimise(cutoff: number, lastPivot: number): SolveStatus {
    const { inverse } = this;
    let [stalled, perturbation, perturbed] = [0, FIRST_PERTURBATION, false];
    while (this.pivots < lastPivot) {
      const before = this.objective;
      const status = before > cutoff ? "cutoff" : this.pivot();
      if (status === "unfinished" && inverse.updates.count === 0)
        throw new Error("Its basis is too near singular.");
      if (status === "optimal" || status === "cutoff") {
        if (!perturbed) return status;
        this.variables.forEach(({ cost }, index) => (this.cost[index] = cost));
        [perturbation, perturbed] = [perturbation / 10, false];
      } else if (status === "infeasible" && inverse.updates.count === 0) return status;
      stalled = this.objective > before + this.tolerance ? 0 : stalled + 1;
      if (stalled === STALL && !status) {
        this.perturb(Math.max(perturbation, 10 * this.tolerance));
        perturbed = perturbation > this.tolerance;
      }
      const worn =
        inverse.updates.count >= MOST_UPDATES ||
        inverse.updates.entries > 4 * inverse.factorEntries + 4 * this.basic.length;
      if (status || worn) this.refresh();
    }
    return "unfinished";
  }

  private perturb(size: number): void {
    for (let variable = 0; variable < this.rest.length; variable++) {
      const change =
        this.rest[variable] * size * (1 + (Math.imul(variable + this.pivots, 0x9e3779b1) >>> 0) / 2 ** 32);
      this.cost[variable] += change;
      this.reduced[variable] += change;
      this.objective += change * this.value[variable];
    }
  }

  private factor(): void {
    const { basisColumns, byColumns, rest, basic } = this;
    const { start, index, value } = byColumns;
    basisColumns.truncate(0);
    basisColumns.reserve(byColumns.entries);
    for (const variable of basic) {
      for (let entry = start[variable]; entry < start[variable + 1]; entry++)
        basisColumns.push(index[entry], value[entry]);
      basisColumns.endLine();
    }
    const columnOf = this.inverse.factor(basisColumns, basic.length);
    // If the basis is singular, each row without a pivot gets its own slack variable.
    this.basic = columnOf.map((column, row) =>
      column < 0 ? rest.length - basic.length + row : basic[column],
    );
    if (!columnOf.includes(-1)) return;
    for (const variable of basic) rest[variable] = Rest.AtLower;
    for (const variable of this.basic) rest[variable] = Rest.Basic;
    this.weight.fill(1);
    this.factor();
  }

  /** Works out the duals and the values afresh. */
  private refresh(): void {
    this.factor();
    const { basic, work, cost, reduced, rest, value, lower, upper } = this;
    for (let row = 0; row < basic.length; row++) work[row] = cost[basic[row]];
    this.inverse.solveTransposed(work);
    reduced.set(cost);
    let largest = 0;
    for (let row = 0; row < basic.length; row++) {
      if (work[row] !== 0) this.byRows.addTo(reduced, row, -work[row]);
      largest = Math.max(largest, Math.abs(work[row]));
    }
    this.tolerance = Math.max(DUAL_FEASIBLE, largest * 1e-13);
    work.fill(0);
    for (let variable = 0; variable < rest.length; variable++) {
      if (rest[variable] === Rest.Basic) continue;
      if (rest[variable] * reduced[variable] < -2 * this.tolerance) rest[variable] = -rest[variable];
      value[variable] = rest[variable] === Rest.AtLower ? lower[variable] : upper[variable];
      if (value[variable] !== 0) this.byColumns.addTo(work, variable, -value[variable]);
    }
    this.inverse.solve(work);
    for (let row = 0; row < basic.length; row++) {
      value[basic[row]] = work[row];
      reduced[basic[row]] = 0;
    }
    this.objective = 0;
    for (let variable = 0; variable < rest.length; variable++)
      this.objective += cost[variable] * value[variable];
  }

  /** Puts a row of the basis's inverse in `inverseRow`, and returns its squared length. */
  private solveRow(row: number): number {
    const { inverseRow } = this;
    inverseRow.fill(0)[row] = 1;
    this.inverse.solveTransposed(inverseRow);
    let square = 0;
    for (let other = 0; other < inverseRow.length; other++) square += inverseRow[other] * inverseRow[other];
    return square;
  }

  /** Undefined after a pivot; "unfinished" if the factors have become too inexact for one. */
  private pivot(): SolveStatus | undefined {
    const row = this.leavingRow();
    if (row < 0) return "optimal";
    this.pivots++;
    const { inverseRow, pivotRow, pivotColumn, value, reduced } = this;
    const leaving = this.basic[row];
    const side = value[leaving] < this.lower[leaving] ? Rest.AtLower : Rest.AtUpper;
    const bound = side === Rest.AtLower ? this.lower[leaving] : this.upper[leaving];
    this.weight[leaving] = this.solveRow(row);
    pivotRow.fill(0);
    for (let other = 0; other < inverseRow.length; other++)
      if (Math.abs(inverseRow[other]) > TINY) this.byRows.addTo(pivotRow, other, -side * inverseRow[other]);
    const entering = this.ratioTest(Math.abs(value[leaving] - bound));
    if (entering < 0) {
      for (let other = 0; other < inverseRow.length; other++) inverseRow[other] *= -side;
      return "infeasible";
    }
    this.byColumns.addTo(pivotColumn.fill(0), entering, 1);
    this.inverse.solve(pivotColumn);
    if (Math.abs(pivotColumn[row] + side * pivotRow[entering]) > 1e-6 * Math.abs(pivotRow[entering]))
      return "unfinished";
    if (reduced[entering] * this.rest[entering] < 0) {
      // The sign is wrong but within the tolerance. Shifting the cost keeps the objective from falling.
      this.cost[entering] -= reduced[entering];
      reduced[entering] = 0;
    }
    if (this.flips > 0) this.flipBounds();
    const primalStep = (value[leaving] - bound) / pivotColumn[row];
    this.objective += primalStep * reduced[entering];
    this.moveDuals(reduced[entering] / pivotRow[entering]);
    this.moveValues(row, entering, primalStep);
    reduced[entering] = 0;
    this.rest[entering] = Rest.Basic;
    this.rest[leaving] = side;
    this.basic[row] = entering;
    this.inverse.replace(row, pivotColumn);
    return undefined;
  }

  private leavingRow(): number {
    const { basic, value, lower, upper, weight } = this;
    let chosen = -1;
    let steepest = 0;
    for (let row = 0; row < basic.length; row++) {
      const variable = basic[row];
      const below = lower[variable] - value[variable];
      const excess = below > 0 ? below : value[variable] - upper[variable];
      if (excess <= FEASIBLE || excess * excess <= steepest * weight[variable]) continue;
      steepest = (excess * excess) / weight[variable];
      chosen = row;
    }
    return chosen;
  }

  /**
   * Passes breakpoints, a group within Harris's tolerance at a time, while the objective still rises. Those passed
   * are left first in `eligible` to be flipped, and the largest pivot of the next group enters; -1 if there is none.
   */
  private ratioTest(slope: number): number {
    const { eligible, pivotRow, reduced, rest, lower, upper, tolerance } = this;
    let count = 0;
    let reach = Infinity;
    for (let variable = 0; variable < rest.length; variable++) {
      const rate = pivotRow[variable] * rest[variable];
      if (rate <= LEAST_PIVOT || lower[variable] === upper[variable]) continue;
      eligible[count++] = variable;
      const room = reduced[variable] * rest[variable] + tolerance;
      if (room < reach * rate) reach = room / rate;
    }
    for (let passed = 0; passed < count;) {
      this.flips = passed;
      let entering = -1;
      let largest = 0;
      let nextReach = Infinity;
      for (let turn = passed; turn < count; turn++) {
        const variable = eligible[turn];
        const rate = pivotRow[variable] * rest[variable];
        const room = reduced[variable] * rest[variable];
        if (room / rate > reach) {
          if (room + tolerance < nextReach * rate) nextReach = (room + tolerance) / rate;
          continue;
        }
        eligible[turn] = eligible[passed];
        eligible[passed++] = variable;
        slope -= rate * (upper[variable] - lower[variable]);
        if (rate <= largest) continue;
        largest = rate;
        entering = variable;
      }
      if (slope <= FEASIBLE) return entering;
      if (entering < 0 && !(nextReach > reach)) throw new Error("Its reduced costs are not numbers.");
      reach = nextReach;
    }
    return -1;
  }

  private flipBounds(): void {
    const { work, value, rest, basic } = this;
    work.fill(0);
    for (let turn = 0; turn < this.flips; turn++) {
      const variable = this.eligible[turn];
      const change = rest[variable] * (this.upper[variable] - this.lower[variable]);
      value[variable] += change;
      rest[variable] = -rest[variable];
      this.objective += change * this.reduced[variable];
      this.byColumns.addTo(work, variable, change);
    }
    this.inverse.solve(work);
    for (let row = 0; row < basic.length; row++) value[basic[row]] -= work[row];
  }

  private moveDuals(step: number): void {
    const { reduced, pivotRow } = this;
    if (step !== 0)
      for (let variable = 0; variable < reduced.length; variable++)
        reduced[variable] -= step * pivotRow[variable];
  }

  /** With Forrest and Goldfarb's update of the weights. */
  private moveValues(pivot: number, entering: number, step: number): void {
    const { basic, value, weight, pivotColumn, inverseRow } = this;
    const newWeight = weight[basic[pivot]] / pivotColumn[pivot] ** 2;
    const twice = 2 / pivotColumn[pivot];
    this.inverse.solve(inverseRow);
    for (let row = 0; row < basic.length; row++) {
      const rate = pivotColumn[row];
      if (rate === 0) continue;
      value[basic[row]] -= step * rate;
      const updated = weight[basic[row]] + rate * (rate * newWeight - twice * inverseRow[row]);
      weight[basic[row]] = updated > 1e-4 ? updated : 1e-4;
    }
    value[entering] += step;
    weight[entering] = newWeight;
  }
}
