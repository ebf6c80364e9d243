import { grown } from "../structures/numbers";
import { Markowitz } from "./markowitz";
import { SparseLines } from "./sparse-lines";

export const TINY = 1e-13;

/** Eta matrices, applied in turn: each step scales one entry of a vector, and adds multiples of it to others. */
class EtaFile extends SparseLines {
  private pivot: Int32Array = new Int32Array(16);
  private scale: Float64Array = new Float64Array(16);

  /** Ends a step, and drops it if it does nothing. */
  endStep(pivot: number, scale: number): void {
    if (scale === 1 && this.entries === this.start[this.count]) return;
    (this.pivot = grown(this.pivot, this.count + 1))[this.count] = pivot;
    (this.scale = grown(this.scale, this.count + 1))[this.count] = scale;
    this.endLine();
  }

  copyStep(
    { start, index, value }: SparseLines,
    line: number,
    rowOf: Int32Array | undefined,
    pivot: number,
    scale: number,
  ): void {
    this.reserve(start[line + 1] - start[line]);
    for (let entry = start[line]; entry < start[line + 1]; entry++)
      this.push(rowOf ? rowOf[index[entry]] : index[entry], value[entry]);
    this.endStep(pivot, scale);
  }

  apply(vector: Float64Array): void {
    const { count, pivot, scale, start, index, value } = this;
    for (let step = 0; step < count; step++) {
      let times = vector[pivot[step]];
      if (times < TINY && times > -TINY) continue;
      vector[pivot[step]] = times *= scale[step];
      for (let entry = start[step], end = start[step + 1]; entry < end; entry++)
        vector[index[entry]] += times * value[entry];
    }
  }

  applyTransposed(vector: Float64Array): void {
    const { pivot, scale, start, index, value } = this;
    for (let step = this.count - 1; step >= 0; step--) {
      let sum = vector[pivot[step]];
      for (let entry = start[step], end = start[step + 1]; entry < end; entry++)
        sum += vector[index[entry]] * value[entry];
      vector[pivot[step]] = sum * scale[step];
    }
  }
}

/** The inverse of a basis, as its LU factors and a product of the pivots since. */
export class BasisInverse {
  readonly updates = new EtaFile();
  private readonly forward = new EtaFile();
  private readonly backward = new EtaFile();
  private readonly markowitz = new Markowitz();
  private readonly lower = new SparseLines();
  private readonly upper = new SparseLines();
  private readonly transposed = new SparseLines();

  /** The non-zeros in the LU factors, without the updates. */
  get factorEntries(): number {
    return this.forward.entries;
  }

  /**
   * Factors the given columns, and returns the column that each row is then solved for. If they are singular, some
   * rows get -1, and nothing can be solved.
   */
  factor(columns: SparseLines, size: number): Int32Array {
    const { markowitz, lower, upper, transposed, forward, backward } = this;
    for (const lines of [lower, upper, forward, backward, this.updates]) lines.truncate(0);
    const columnOf = new Int32Array(size).fill(-1);
    const rowOf = new Int32Array(size).fill(-1);
    const order = new Int32Array(size);
    const scale = new Float64Array(size);
    let steps = 0;
    for (markowitz.load(columns, size); markowitz.step(lower, upper); steps++) {
      order[steps] = rowOf[markowitz.column] = markowitz.row;
      columnOf[markowitz.row] = markowitz.column;
      scale[steps] = 1 / markowitz.pivot;
    }
    if (steps < size) return columnOf;
    for (let step = 0; step < size; step++) {
      forward.copyStep(lower, step, undefined, order[step], 1);
      backward.copyStep(upper, step, rowOf, order[step], scale[step]);
    }
    transposed.transpose(upper, size);
    for (let step = size - 1; step >= 0; step--)
      forward.copyStep(transposed, columnOf[order[step]], order, order[step], scale[step]);
    transposed.transpose(lower, size);
    for (let step = size - 1; step >= 0; step--)
      backward.copyStep(transposed, order[step], order, order[step], 1);
    return columnOf;
  }

  /** FTRAN, in place. */
  solve(vector: Float64Array): void {
    this.forward.apply(vector);
    this.updates.apply(vector);
  }

  /** BTRAN, in place. */
  solveTransposed(vector: Float64Array): void {
    this.updates.applyTransposed(vector);
    this.backward.apply(vector);
  }

  /** Updates the inverse for a pivot in this row. `column` is the entering column after `solve`. */
  replace(row: number, column: Float64Array): void {
    const { updates } = this;
    updates.reserve(column.length);
    for (let other = 0; other < column.length; other++)
      if (other !== row && Math.abs(column[other]) > TINY) updates.push(other, -column[other]);
    updates.endStep(row, 1 / column[row]);
  }
}
