import type { EdgeData } from "../problem";
import type { ArcRow, CostTable } from "./cost-table";

export class EdgeCosts implements CostTable {
  constructor(
    readonly size: number,
    private readonly edges: EdgeData,
  ) {}

  cost(from: number, to: number): number {
    const { first, to: ends, cost } = this.edges;
    let low = first[from];
    let high = first[from + 1] - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      if (ends[middle] === to) return cost[middle];
      if (ends[middle] < to) low = middle + 1;
      else high = middle - 1;
    }
    return Infinity;
  }

  arcsFrom(from: number, row: ArcRow): void {
    const { first, to, cost } = this.edges;
    row.count = 0;
    for (let arc = first[from]; arc < first[from + 1]; arc++) row.push(to[arc], cost[arc]);
  }
}
