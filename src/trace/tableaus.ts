import { type Circuit, circuitOf, circuitSize } from "../problem/circuit";
import type { CostTable } from "../problem/costs/cost-table";
import { searchCosts } from "../problem/costs/penalised-costs";
import type { Arc } from "../problem/problem";
import { successorsOf } from "../problem/tour";
import { type Basis, buildBasis } from "../solver/paper/basis";
import { evaluation } from "../solver/paper/evaluation";
import type { Trace } from "./trace";
import type { Replacement, IndexRange, TableauBlock, TableauLine, TableauRange } from "./tableau-block";

/** Of the size of u, v and c together. Decimal costs leave this much in an m that is zero on paper. */
const ROUNDING = 1e-13;

/** A tour with its basis, and the arcs that its step brings in. */
export interface Tableau extends Basis {
  next: Int32Array;
  entering: Arc[];
}

const around = (centre: number, reach: number): IndexRange => ({
  start: Math.max(0, centre - reach),
  end: centre + reach + 1,
});

/** Works out the tableaus of one trace, a block of cells at a time. A skipped stop has a row and a column of no arcs. */
export class Tableaus {
  private readonly circuit: Circuit;
  /** The costs that the method works with, in which constraints are penalties. */
  private readonly prices: CostTable;

  constructor(
    private readonly trace: Trace,
    private readonly nameOf: (city: number) => string,
  ) {
    this.circuit = circuitOf(trace.engine.problem, trace.engine.shape);
    this.prices = searchCosts(this.circuit);
  }

  /** A step is judged in the tableau of the tour before it. */
  ofRow(index: number): Tableau {
    return { ...this.trace.basisAt(index), entering: this.trace.rows[index].step?.added ?? [] };
  }

  ofCycle(cycle: Int32Array): Tableau {
    const next = successorsOf(cycle);
    return { ...buildBasis({ arcs: this.circuit.costs, costs: this.prices }, next, 0), next, entering: [] };
  }

  /** Of the row's step, if it is one. */
  replacementsAt(index: number): Replacement[] {
    const { removed = [], added = [], evaluations = [] } = this.trace.rows[index].step ?? {};
    const inStops = this.trace.stepAt(index)!;
    const costOf = (arcs: Arc[]): number | null => {
      const sum = arcs.reduce((total, [from, to]) => total + this.circuit.costs.cost(from, to), 0);
      return sum < Infinity ? this.signed(sum) : null;
    };
    return Array.from({ length: added.length / 3 }, (_, at) => {
      const three = <Item>(list: Item[]): Item[] => list.slice(3 * at, 3 * at + 3);
      const [out, into] = [three(removed), three(added)];
      const scale = Math.max(...three(evaluations).map(Math.abs));
      return {
        removed: three(inStops.removed),
        added: three(inStops.added),
        removedCost: costOf(out),
        addedCost: costOf(into),
        evaluations: three(evaluations).map((m) => this.snapped(m, scale)),
        penalised: [...out, ...into].some((arc) => this.isPenalised(...arc)),
      };
    });
  }

  block(tableau: Tableau, range: TableauRange): TableauBlock {
    const { u, v, next, epsilonColumn, entering } = tableau;
    const { engine } = this.trace;
    const focus = entering.at(0)?.map(engine.stopOf) as Arc | undefined;
    const [rowSpan, columnSpan] =
      range.reach && focus
        ? [around(focus[0], range.reach.rows), around(focus[1], range.reach.columns)]
        : [range.rows, range.columns];
    const enteringColumns = new Map(entering);
    const rows = this.lines(rowSpan, u).map((line) => {
      const city = engine.cityOf(line.city) ?? -1;
      const [tourColumn, epsilon, enteringColumn] = [
        next[city],
        epsilonColumn[city],
        enteringColumns.get(city),
      ].map((column) => (column === undefined ? column : engine.stopOf(column)));
      return { ...line, tourColumn, epsilonColumn: epsilon, enteringColumn };
    });
    const columns = this.lines(columnSpan, v);
    const cells = (value: (from: number, to: number) => number): Float64Array =>
      Float64Array.from(
        rows.flatMap((row) =>
          columns.map((column) => {
            const [from, to] = [engine.cityOf(row.city), engine.cityOf(column.city)];
            return row.city === column.city
              ? NaN
              : from === undefined || to === undefined
                ? Infinity
                : value(from, to);
          }),
        ),
      );
    const evaluate = (from: number, to: number): number => {
      if (to === next[from] || to === epsilonColumn[from]) return 0;
      const price = this.prices.cost(from, to);
      const scale = Math.abs(u[from]) + Math.abs(v[to]) + Math.abs(price);
      return this.snapped(evaluation(tableau, price, from, to), scale);
    };
    const penalisedIn = (basisColumns: Int32Array): boolean =>
      basisColumns.some((to, from) => to >= 0 && this.isPenalised(from, to));
    return {
      focus,
      rows,
      columns,
      costs: cells((from, to) => this.signed(this.circuit.costs.cost(from, to))),
      prices: cells((from, to) => this.signed(this.prices.cost(from, to))),
      evaluations: cells(evaluate),
      penalised: this.prices !== this.circuit.costs && (penalisedIn(next) || penalisedIn(epsilonColumn)),
    };
  }

  private lines({ start, end }: IndexRange, potentials: Float64Array): TableauLine[] {
    const { problem, engine } = this.trace;
    const length = Math.max(0, Math.min(end, circuitSize(problem, problem.shape)) - start);
    return Array.from({ length }, (_, at) => {
      const city = engine.cityOf(start + at);
      const potential = city === undefined ? null : this.signed(potentials[city]);
      return { city: start + at, name: this.nameOf(start + at), potential };
    });
  }

  /** The method sees negated costs where the longest route is wanted. With true ones, m is c − u − v. */
  private signed(cost: number): number {
    return this.trace.problem.maximize && cost < Infinity ? 0 - cost : cost;
  }

  private isPenalised(from: number, to: number): boolean {
    return this.prices.cost(from, to) !== this.circuit.costs.cost(from, to);
  }

  private snapped(m: number, scale: number): number {
    return !this.circuit.range.whole && Math.abs(m) < ROUNDING * scale ? 0 : m;
  }
}
