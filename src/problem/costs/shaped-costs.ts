import type { Arc } from "../problem";
import type { ArcRow, CostTable } from "./cost-table";

const FREE = -1;

/** Adds a last city, the dummy, that joins the two ends of an open route at no cost. */
export class DummyCityCosts implements CostTable {
  readonly size: number;

  constructor(
    private readonly inner: CostTable,
    private readonly dummy: number,
  ) {
    this.size = inner.size + 1;
  }

  cost(from: number, to: number): number {
    return from === this.dummy || to === this.dummy ? 0 : this.inner.cost(from, to);
  }

  arcsFrom(from: number, row: ArcRow): void {
    if (from === this.dummy) {
      row.count = 0;
      for (let to = 0; to < this.dummy; to++) row.push(to, 0);
    } else {
      this.inner.arcsFrom(from, row);
      row.push(this.dummy, 0);
    }
  }
}

/** Makes the longest route the cheapest. A missing arc stays missing. */
export class NegatedCosts implements CostTable {
  readonly size: number;

  constructor(private readonly inner: CostTable) {
    this.size = inner.size;
  }

  cost(from: number, to: number): number {
    const cost = this.inner.cost(from, to);
    return cost === Infinity ? cost : 0 - cost;
  }

  arcsFrom(from: number, row: ArcRow): void {
    this.inner.arcsFrom(from, row);
    for (let arc = 0; arc < row.count; arc++) row.cost[arc] = 0 - row.cost[arc];
  }
}

/** Another table, less some of its arcs. */
abstract class FilteredCosts implements CostTable {
  readonly size: number;

  constructor(private readonly inner: CostTable) {
    this.size = inner.size;
  }

  protected abstract allows(from: number, to: number): boolean;

  cost(from: number, to: number): number {
    return this.allows(from, to) ? this.inner.cost(from, to) : Infinity;
  }

  arcsFrom(from: number, row: ArcRow): void {
    this.inner.arcsFrom(from, row);
    const count = row.count;
    row.count = 0;
    for (let arc = 0; arc < count; arc++)
      if (this.allows(from, row.to[arc])) row.push(row.to[arc], row.cost[arc]);
  }
}

/** Forces directed arcs by taking away every other way out of their tails and into their heads. */
export class ForcedArcCosts extends FilteredCosts {
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(inner: CostTable, forced: Arc[]) {
    super(inner);
    this.next = new Int32Array(inner.size).fill(FREE);
    this.previous = new Int32Array(inner.size).fill(FREE);
    for (const [from, to] of forced) {
      this.next[from] = to;
      this.previous[to] = from;
    }
  }

  protected allows(from: number, to: number): boolean {
    return this.next[from] === to || (this.next[from] === FREE && this.previous[to] === FREE);
  }
}

export class ForbiddenArcCosts extends FilteredCosts {
  /** Spares nearly every look-up in `cells`. */
  private readonly isTail: Uint8Array;
  private readonly cells: Set<number>;

  constructor(inner: CostTable, forbidden: Arc[]) {
    super(inner);
    this.isTail = new Uint8Array(inner.size);
    for (const [from] of forbidden) this.isTail[from] = 1;
    this.cells = new Set(forbidden.map(([from, to]) => from * inner.size + to));
  }

  protected allows(from: number, to: number): boolean {
    return this.isTail[from] === 0 || !this.cells.has(from * this.size + to);
  }
}
