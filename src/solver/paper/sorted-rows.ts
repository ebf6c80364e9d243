import type { CostTable } from "../../problem/costs/cost-table";

/** Each row's other columns by rising cost, sorted when first asked for. */
export class SortedRows {
  private readonly rows: (Uint16Array | undefined)[];
  private readonly rowCosts: Float64Array;
  private readonly sorted: Float64Array;
  private readonly ties: Uint16Array;

  constructor(private readonly costs: CostTable) {
    this.rows = new Array<Uint16Array | undefined>(costs.size).fill(undefined);
    this.rowCosts = new Float64Array(costs.size - 1);
    this.sorted = new Float64Array(costs.size - 1);
    this.ties = new Uint16Array(costs.size - 1);
  }

  of(from: number): Uint16Array {
    return (this.rows[from] ??= this.sort(from));
  }

  /** Sorting the bare costs and looking each one up is several times faster than sorting with a comparator. */
  private sort(from: number): Uint16Array {
    const { costs, rowCosts, sorted, ties } = this;
    const count = rowCosts.length;
    for (let index = 0; index < count; index++)
      rowCosts[index] = costs.cost(from, index < from ? index : index + 1);
    sorted.set(rowCosts);
    sorted.sort();
    ties.fill(0);
    const columns = new Uint16Array(count);
    for (let index = 0; index < count; index++) {
      const cost = rowCosts[index];
      let low = 0;
      for (let high = count - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (sorted[middle] < cost) low = middle + 1;
        else high = middle;
      }
      columns[low + ties[low]++] = index < from ? index : index + 1;
    }
    return columns;
  }
}
