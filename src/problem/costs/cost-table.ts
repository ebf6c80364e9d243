/** The arcs out of one city, in buffers that are reused from row to row. */
export class ArcRow {
  readonly to: Int32Array;
  readonly cost: Float64Array;
  count = 0;

  constructor(size: number) {
    this.to = new Int32Array(size);
    this.cost = new Float64Array(size);
  }

  push(to: number, cost: number): void {
    this.to[this.count] = to;
    this.cost[this.count++] = cost;
  }
}

export interface CostTable {
  readonly size: number;
  /** The cost between two different cities; Infinity for a missing arc. */
  cost(from: number, to: number): number;
  /** Fills `row` with the arcs that exist out of `from`, in rising order of their ends. */
  arcsFrom(from: number, row: ArcRow): void;
}
