import type { CostTable } from "../../problem/costs/cost-table";

/** Each row's other columns from cheapest to dearest, sorted when first asked for. */
export class SortedRows {
  private readonly rows: (Uint16Array | undefined)[];
  private readonly rowCosts: Float64Array;

  constructor(private readonly costs: CostTable) {
    this.rows = new Array<Uint16Array | undefined>(costs.size).fill(undefined);
    this.rowCosts = new Float64Array(costs.size);
  }

  of(from: number): Uint16Array {
    return (this.rows[from] ??= this.sort(from));
  }

  private sort(from: number): Uint16Array {
    const { costs, rowCosts } = this;
    const columns = new Uint16Array(costs.size - 1);
    for (let index = 0; index < columns.length; index++) {
      const to = index < from ? index : index + 1;
      columns[index] = to;
      rowCosts[to] = costs.cost(from, to);
    }
    return columns.sort((a, b) => rowCosts[a] - rowCosts[b]);
  }
}
