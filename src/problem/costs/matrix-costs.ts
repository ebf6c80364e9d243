import type { ArcRow, CostTable } from "./cost-table";

export class MatrixCosts implements CostTable {
  constructor(
    readonly size: number,
    readonly cells: Float64Array,
  ) {}

  cost(from: number, to: number): number {
    return this.cells[from * this.size + to];
  }

  arcsFrom(from: number, row: ArcRow): void {
    const { size, cells } = this;
    const { to: ends, cost: costs } = row;
    let count = 0;
    for (let to = 0, cell = from * size; to < size; to++, cell++) {
      if (cells[cell] === Infinity) continue;
      ends[count] = to;
      costs[count++] = cells[cell];
    }
    row.count = count;
  }
}
