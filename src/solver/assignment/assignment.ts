import { ArcRow, type CostTable } from "../../problem/costs/cost-table";
import { MinHeap } from "../../problem/min-heap";
import { Shortlist } from "../structures/shortlist";

export const FIRST_WIDTH = 12;
/** A row that needs more arcs than this is read from the table each time, which keeps memory small. */
const WIDEST = 200;

/** A row's best arcs. Any other arc of the row has c - v of at least `rest`, which stays true as v only falls. */
interface CoreRow {
  to: Int32Array;
  cost: Float64Array;
  count: number;
  rest: number;
}

export interface AssignmentState {
  u: Float64Array;
  v: Float64Array;
  next: Int32Array;
  rowOf: Int32Array;
}

/**
 * The assignment problem, by shortest augmenting paths: each city gets a successor, and subtours are allowed. Paths use
 * each row's best few arcs, and a row gets more only when a path could be shorter through one of the others.
 */
export class Assignment {
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** Each row's column, or -1. */
  readonly next: Int32Array;
  /** How often a whole row had to be read again. Many mean a hard problem. */
  widenings = 0;
  private readonly size: number;
  private readonly rowOf: Int32Array;
  private readonly core: CoreRow[] = [];
  /** Item c is column c. Item size + r stands for all the arcs that row r has left out. */
  private readonly heap: MinHeap;
  private readonly cameFrom: Int32Array;
  private readonly rowDistance: Float64Array;
  private readonly settled: Uint8Array;
  private readonly reached: number[] = [];
  private readonly row: ArcRow;
  private nearestFree = -1;
  /** Only paths shorter than this matter. */
  private horizon = Infinity;

  constructor(
    private readonly costs: CostTable,
    start?: Float64Array,
  ) {
    const size = (this.size = costs.size);
    this.u = new Float64Array(size);
    this.v = start ?? new Float64Array(size).fill(Infinity);
    this.next = new Int32Array(size).fill(-1);
    this.rowOf = new Int32Array(size).fill(-1);
    this.heap = new MinHeap(2 * size);
    this.heap.key.fill(Infinity);
    this.cameFrom = new Int32Array(size);
    this.rowDistance = new Float64Array(size);
    this.settled = new Uint8Array(size);
    this.row = new ArcRow(size);
    for (let from = 0; from < size && !start; from++) this.reduceColumns(from);
    const best = new Shortlist(FIRST_WIDTH);
    for (let from = 0; from < size; from++) {
      this.core.push(this.selectRow(from, best));
      this.u[from] = best.key[0];
    }
  }

  /** Gives a row its column. False if the arcs that exist allow no assignment, and so no tour. */
  assign(start: number, horizon = Infinity): boolean {
    const { heap, size, settled, reached, v, u, next, rowOf } = this;
    const distance = heap.key;
    this.nearestFree = -1;
    this.horizon = horizon;
    this.visitRow(start, 0);
    while (heap.count > 0 && distance[heap.top] < this.horizon) {
      const item = heap.pop();
      if (item >= size) this.widen(item - size);
      else {
        settled[item] = 1;
        this.visitRow(rowOf[item], distance[item]);
      }
    }
    const end = this.nearestFree;
    const length = distance[end];
    for (const column of reached) {
      if (settled[column] && end >= 0) {
        v[column] -= length - distance[column];
        u[rowOf[column]] += length - distance[column];
      }
      settled[column] = 0;
      distance[column] = Infinity;
    }
    reached.length = 0;
    heap.clear();
    if (end < 0) return false;
    u[start] += length;
    for (let column = end; column >= 0;) {
      const from = this.cameFrom[column];
      const freed = next[from];
      next[(rowOf[column] = from)] = column;
      column = freed;
    }
    return true;
  }

  /** The cost of a complete assignment. */
  get cost(): number {
    let sum = 0;
    for (let city = 0; city < this.size; city++) sum += this.u[city] + this.v[city];
    return sum;
  }

  /** Gives a row another column. False if that would raise the cost by `room` or more. */
  reassign(row: number, room: number): boolean {
    this.rowOf[this.next[row]] = -1;
    this.next[row] = -1;
    return this.assign(row, room);
  }

  /** A kept column stays with its row, as no augmenting path may pass through it. */
  keep(column: number, kept: boolean): void {
    this.settled[column] = kept ? 1 : 0;
  }

  isKept(column: number): boolean {
    return this.settled[column] === 1;
  }

  /** Runs `work` with one arc banned. The arc must be among its row's best. */
  without(from: number, to: number, work: () => void): void {
    const { to: ends, cost } = this.core[from];
    const rank = ends.indexOf(to);
    const own = cost[rank];
    cost[rank] = Infinity;
    work();
    cost[rank] = own;
  }

  save(): AssignmentState {
    return { u: this.u.slice(), v: this.v.slice(), next: this.next.slice(), rowOf: this.rowOf.slice() };
  }

  restore(state: AssignmentState): void {
    for (const name of ["u", "v", "next", "rowOf"] as const) this[name].set(state[name]);
  }

  private reduceColumns(from: number): void {
    const { row, v } = this;
    this.costs.arcsFrom(from, row);
    const { to, cost, count } = row;
    let least = Infinity;
    for (let arc = 0; arc < count; arc++) if (cost[arc] < least) least = cost[arc];
    for (let arc = 0; arc < count; arc++) if (cost[arc] - least < v[to[arc]]) v[to[arc]] = cost[arc] - least;
  }

  private selectRow(from: number, best: Shortlist): CoreRow {
    const { row, v } = this;
    this.costs.arcsFrom(from, row);
    const { to, cost, count } = row;
    best.clear();
    // Starting past the diagonal makes rows with tied costs choose different columns.
    for (let left = count, arc = from % count; left > 0; left--, arc = arc + 1 === count ? 0 : arc + 1) {
      best.offer(arc, cost[arc] - v[to[arc]]);
    }
    const chosen = {
      to: new Int32Array(best.count),
      cost: new Float64Array(best.count),
      count: best.count,
      rest: best.bar,
    };
    for (let rank = 0; rank < best.count; rank++) {
      chosen.to[rank] = to[best.city[rank]];
      chosen.cost[rank] = cost[best.city[rank]];
    }
    return chosen;
  }

  private widen(from: number): void {
    this.widenings++;
    const width = 4 * this.core[from].count;
    if (width <= WIDEST) {
      this.core[from] = this.selectRow(from, new Shortlist(width));
      return this.visitRow(from, this.rowDistance[from]);
    }
    this.costs.arcsFrom(from, this.row);
    this.relax(from, this.row);
  }

  private visitRow(from: number, distance: number): void {
    const { rest } = this.core[from];
    this.rowDistance[from] = distance;
    this.relax(from, this.core[from]);
    if (rest === Infinity) return;
    this.heap.key[this.size + from] = distance + rest - this.u[from];
    this.heap.raise(this.size + from);
  }

  private relax(from: number, { to, cost, count }: Omit<CoreRow, "rest">): void {
    const { heap, v, settled } = this;
    const distance = heap.key;
    const base = this.rowDistance[from] - this.u[from];
    let { horizon } = this;
    for (let arc = 0; arc < count; arc++) {
      const column = to[arc];
      const length = base + cost[arc] - v[column];
      if (length >= horizon || length >= distance[column] || settled[column]) continue;
      if (distance[column] === Infinity) this.reached.push(column);
      distance[column] = length;
      this.cameFrom[column] = from;
      if (this.rowOf[column] >= 0) heap.raise(column);
      else {
        this.nearestFree = column;
        this.horizon = horizon = length;
      }
    }
  }
}
