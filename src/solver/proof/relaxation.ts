import type { Circuit } from "../../problem/circuit";
import { FixedMates } from "../../problem/fixed-edges";
import type { Arc } from "../../problem/problem";
import { DualSimplex, type SolveStatus } from "../simplex/dual-simplex";
import { columnOf, LinearProgram, Rest, rowOf } from "../simplex/linear-program";
import { ArcSet } from "../structures/arc-set";
import { positiveMedian } from "../structures/numbers";
import { type CutRow, RowWriter } from "./cut-rows";
import type { Cut } from "./cuts/cut";
import { FUZZ, Support } from "./cuts/support";
import type { Duals } from "./pricing";

const IDLE_SOLVES = 3;
/** A solve returns after this many pivots, so that the worker can check whether the run has ended. */
const PIVOTS_A_SOLVE = 3000;
const LARGEST_COST = 1e13;

/**
 * The linear program over a core of edges: a row for each city's degree, then the cuts. Costs are reduced and scaled,
 * so that the tolerances suit any problem. Its results count as bounds only after `Pricing` has checked them.
 */
export class Relaxation {
  readonly core: ArcSet;
  private readonly program = new LinearProgram();
  private readonly simplex = new DualSimplex(this.program);
  private readonly mates: FixedMates;
  private readonly unit: number;
  private readonly offset: number;
  private cuts: CutRow[] = [];
  /** The rows that hold only in the current node, and those that no longer hold at all. */
  private readonly branches = new Set<CutRow>();
  private readonly released = new Set<CutRow>();
  private writer?: RowWriter;

  constructor(
    private readonly circuit: Circuit,
    edges: Arc[],
    private readonly base: Float64Array,
  ) {
    const { size, fixedEdges, costs } = circuit;
    this.core = new ArcSet(circuit);
    this.mates = new FixedMates(size, fixedEdges);
    const reduced = ([from, to]: Arc): number => costs.cost(from, to) - base[from] - base[to];
    this.unit = positiveMedian(Float64Array.from(edges, reduced).map(Math.abs)) / 100;
    this.offset =
      fixedEdges.reduce((sum, [from, to]) => sum + costs.cost(from, to) - base[from] - base[to], 0) +
      2 * base.reduce((sum, potential) => sum + potential);
    this.program.rows = Array.from(base, () => rowOf([], [], 2, 2));
    this.addEdges([...fixedEdges, ...edges]);
  }

  /** The program's own figure, which is no bound until it is priced. */
  get objective(): number {
    return this.simplex.objective * this.unit + this.offset;
  }

  /** The cuts that hold everywhere, and have a dual value. */
  get binding(): Cut[] {
    return this.cuts
      .filter((row) => row.idle === 0 && !this.branches.has(row) && !this.released.has(row))
      .map(({ cut }) => cut);
  }

  addEdges(edges: Arc[]): void {
    const { core, base, program } = this;
    const first = core.count;
    for (const [from, to] of edges) core.add(from, to);
    for (let edge = first; edge < core.count; edge++) {
      const [from, to] = [core.from[edge], core.to[edge]];
      const cost = Math.max(
        -LARGEST_COST,
        Math.min(LARGEST_COST, (core.cost[edge] - base[from] - base[to]) / this.unit),
      );
      program.columns.push(this.mates.joins(from, to) ? columnOf(0, 1, 1) : columnOf(cost, 0, 1));
      for (const city of [from, to]) {
        program.rows[city].index.push(edge);
        program.rows[city].value.push(1);
      }
    }
    const writer = new RowWriter(base.length, core, first);
    for (const row of this.cuts) writer.extend(row);
    this.writer = undefined;
  }

  /** Holds at 0 each edge that fails the test. */
  keepEdges(survives: (from: number, to: number) => boolean): void {
    const { from, to } = this.core;
    this.program.columns.forEach((column, edge) => {
      if (!survives(from[edge], to[edge])) column.upper = 0;
    });
  }

  addCuts(cuts: Cut[]): CutRow[] {
    const writer = (this.writer ??= new RowWriter(this.circuit.size, this.core));
    const rows = cuts.map((cut) => writer.create(cut));
    this.cuts.push(...rows);
    this.program.rows.push(...rows.map(({ row }) => row));
    return rows;
  }

  /** Makes these the branches that hold. */
  branchTo(cuts: Cut[]): void {
    const missing = new Set(cuts);
    for (const row of this.branches) if (!missing.delete(row.cut)) this.release(row);
    for (const row of this.addCuts([...missing])) this.branches.add(row);
  }

  /** Removes the cuts that have long been slack, and returns those that hold everywhere. */
  dropIdleCuts(): Cut[] {
    const dropped: Cut[] = [];
    this.cuts = this.cuts.filter((row) => {
      if (row.row.rest !== Rest.Basic || this.branches.has(row)) return true;
      if (this.released.delete(row)) return false;
      return row.idle < IDLE_SOLVES || !dropped.push(row.cut);
    });
    this.program.rows.length = this.circuit.size;
    for (const { row } of this.cuts) this.program.rows.push(row);
    return dropped;
  }

  solve(cutoff: number): SolveStatus {
    const status = this.simplex.solve((cutoff - this.offset) / this.unit, PIVOTS_A_SOLVE);
    const prices = this.simplex.reduced.subarray(this.core.count + this.circuit.size);
    this.cuts.forEach((row, index) => (row.idle = prices[index] > FUZZ ? 0 : row.idle + 1));
    return status;
  }

  /** Lets `trial` ask what the objective is after a few pivots with any one of these cuts. Call it after a solve. */
  probing<Found>(
    cuts: Cut[],
    cutoff: number,
    trial: (probe: (cut: Cut, pivots: number) => number) => Found,
  ): Found {
    const first = this.core.count + this.program.rows.length;
    const rows = this.addCuts(cuts);
    const lowers = rows.map(({ row }) => row.lower);
    for (const row of rows) this.release(row);
    this.simplex.solve(Infinity, PIVOTS_A_SOLVE);
    return trial((cut, pivots) => {
      const index = cuts.indexOf(cut);
      return (
        this.simplex.probe(first + index, lowers[index], (cutoff - this.offset) / this.unit, pivots) *
          this.unit +
        this.offset
      );
    });
  }

  support(): Support {
    const { core } = this;
    const { value } = this.simplex;
    const used: number[] = [];
    for (let edge = 0; edge < core.count; edge++) if (value[edge] > FUZZ) used.push(edge);
    return new Support(
      this.circuit.size,
      used.map((edge) => core.from[edge]),
      used.map((edge) => core.to[edge]),
      Float64Array.from(used, (edge) => value[edge]),
    );
  }

  /** The last solve's duals, in the problem's own units. */
  duals(): Duals {
    const duals = this.translate(this.simplex.reduced.subarray(this.core.count), this.unit);
    this.base.forEach((potential, city) => (duals.potential[city] += potential));
    return duals;
  }

  /** After an infeasible solve, the direction in which the duals prove that. */
  ray(): Duals {
    return { ...this.translate(this.simplex.ray, 1), ignoreCosts: true };
  }

  /** Only a basic row can be removed, so this lowers the row's bound until it cannot bind. It soon becomes basic. */
  private release(row: CutRow): void {
    row.row.lower -= 2 * row.cut.handle.length + 2;
    this.branches.delete(row);
    this.released.add(row);
  }

  private translate(rowValues: Float64Array, factor: number): Duals {
    const { size } = this.circuit;
    const duals: Duals = { potential: rowValues.slice(0, size).map((value) => value * factor), cuts: [] };
    this.cuts.forEach((row, index) => {
      const price = rowValues[size + index] * factor;
      if (!(rowValues[size + index] > 1e-11) || this.released.has(row)) return;
      duals.cuts.push({ cut: row.cut, price });
      for (const city of row.discounted) duals.potential[city] -= row.cut.sign * price;
    });
    return duals;
  }
}
