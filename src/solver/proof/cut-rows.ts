import { type Row, rowOf } from "../simplex/linear-program";
import type { ArcSet } from "../structures/arc-set";
import { incidenceOf } from "../structures/incidence";
import { Coefficients, type Cut } from "./cuts/cut";

/** Sets up to this size have fewer edges within them than across their border. */
const SMALL_SET = 8;
/** The simplex needs an upper bound on each row. It is this far above the lower one, so that it never binds. */
const ROOM = 1000;

/** A cut as a row of the linear program, less some of the cities' degree rows, which makes it sparser. */
export interface CutRow {
  cut: Cut;
  row: Row;
  /** Each city, once for each time that its degree is taken off. */
  discounted: number[];
  /** How many solves in succession have given it no dual value. */
  idle: number;
}

/** Writes the entries of rows for the core's edges from `first` on. */
export class RowWriter {
  private readonly graph;
  private readonly coefficients: Coefficients;
  private readonly value: Int32Array;

  constructor(
    size: number,
    core: ArcSet,
    private readonly first = 0,
  ) {
    this.graph =
      first === 0 ? core.incidence() : incidenceOf(size, core.from.slice(first), core.to.slice(first));
    this.coefficients = new Coefficients(this.graph);
    this.value = new Int32Array(core.count - first);
  }

  create(cut: Cut): CutRow {
    const sets = [[cut.handle], ...cut.dominoes].filter(
      (parts) => parts.reduce((sum, { length }) => sum + length, 0) <= SMALL_SET,
    );
    const discounted = sets.flatMap((parts) => parts.flatMap((part) => [...part]));
    const lower = cut.least - 2 * cut.sign * discounted.length;
    const created = { cut, row: rowOf([], [], lower, lower + ROOM), discounted, idle: 0 };
    this.extend(created);
    return created;
  }

  extend({ cut, row, discounted }: CutRow): void {
    const { coefficients, value } = this;
    const { first, edgeAt } = this.graph;
    const write = (edge: number): void => {
      if (value[edge] === 0) return;
      row.index.push(this.first + edge);
      row.value.push(cut.sign * value[edge]);
      value[edge] = 0;
    };
    coefficients.load(cut);
    for (let at = 0; at < coefficients.count; at++)
      value[coefficients.edges[at]] = coefficients.of(coefficients.edges[at]);
    for (const city of discounted)
      for (let entry = first[city]; entry < first[city + 1]; entry++) value[edgeAt[entry]]--;
    for (let at = 0; at < coefficients.count; at++) write(coefficients.edges[at]);
    for (const city of discounted)
      for (let entry = first[city]; entry < first[city + 1]; entry++) write(edgeAt[entry]);
  }
}
