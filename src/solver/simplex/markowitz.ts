import { grown } from "../structures/numbers";
import type { SparseLines } from "./sparse-lines";

/** A pivot is at least this share of the largest entry in its column. */
const THRESHOLD = 0.1;
const ZERO = 1e-11;
const LINES_SEARCHED = 4;

/** The rows or the columns that are left to eliminate. Each has room to grow, and is listed by its length. */
class ActiveLines {
  start: Int32Array = new Int32Array(0);
  length: Int32Array = new Int32Array(0);
  index: Int32Array = new Int32Array(0);
  value: Float64Array = new Float64Array(0);
  /** Circular lists of the lines of equal length. The list for length k has its head at size + k. */
  next: Int32Array = new Int32Array(0);
  private previous: Int32Array = new Int32Array(0);
  private room: Int32Array = new Int32Array(0);
  private size = 0;
  private used = 0;

  reset(size: number): void {
    this.size = size;
    this.used = 0;
    this.start = grown(this.start, size);
    this.length = grown(this.length, size).fill(0);
    this.room = grown(this.room, size).fill(0);
    this.next = grown(this.next, 2 * size + 1);
    this.previous = grown(this.previous, 2 * size + 1);
    for (let line = 0; line <= 2 * size; line++) this.next[line] = this.previous[line] = line;
  }

  enlist(line: number): void {
    const ring = this.size + this.length[line];
    this.previous[(this.next[line] = this.next[ring])] = line;
    this.next[(this.previous[line] = ring)] = line;
  }

  unlist(line: number): void {
    this.next[this.previous[line]] = this.next[line];
    this.previous[this.next[line]] = this.previous[line];
  }

  reserve(line: number, more: number): void {
    const length = this.length[line];
    if (length + more <= this.room[line]) return;
    const room = (this.room[line] = 2 * length + more + 2);
    const index = (this.index = grown(this.index, this.used + room));
    const value = (this.value = grown(this.value, this.used + room));
    for (let entry = 0, from = this.start[line]; entry < length; entry++) {
      index[this.used + entry] = index[from + entry];
      value[this.used + entry] = value[from + entry];
    }
    this.start[line] = this.used;
    this.used += room;
  }

  push(line: number, index: number, value: number): void {
    const at = this.start[line] + this.length[line]++;
    this.index[at] = index;
    this.value[at] = value;
  }

  find(line: number, index: number): number {
    let at = this.start[line];
    while (this.index[at] !== index) at++;
    return at;
  }

  removeAt(line: number, at: number): void {
    const last = this.start[line] + --this.length[line];
    this.index[at] = this.index[last];
    this.value[at] = this.value[last];
  }
}

/** Gaussian elimination of a sparse square matrix, by the pivots that Markowitz's count says fill it least. */
export class Markowitz {
  /** The pivot of the last step. */
  row = 0;
  column = 0;
  pivot = 0;
  /** Only the columns hold values. */
  private readonly rows = new ActiveLines();
  private readonly columns = new ActiveLines();
  private multiple: Float64Array = new Float64Array(0);
  private met: Int32Array = new Int32Array(0);
  private visits = 0;
  private size = 0;

  /** `matrix` is by columns. */
  load(matrix: SparseLines, size: number): void {
    const { rows, columns } = this;
    const { start, index, value } = matrix;
    this.size = size;
    this.visits = 0;
    this.multiple = grown(this.multiple, size);
    const counts = (this.met = grown(this.met, size).fill(0));
    rows.reset(size);
    columns.reset(size);
    for (let entry = 0; entry < matrix.entries; entry++) counts[index[entry]]++;
    for (let row = 0; row < size; row++) rows.reserve(row, counts[row]);
    counts.fill(0);
    for (let column = 0; column < matrix.count; column++) {
      columns.reserve(column, start[column + 1] - start[column]);
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        columns.push(column, index[entry], value[entry]);
        rows.push(index[entry], column, 0);
      }
      columns.enlist(column);
    }
    for (let row = 0; row < size; row++) rows.enlist(row);
  }

  /** Eliminates one row and column, as a new line of each factor. False once no pivot is left. */
  step(lower: SparseLines, upper: SparseLines): boolean {
    if (!this.choosePivot()) return false;
    const { rows, columns, multiple, row, column } = this;
    this.pivot = columns.value[columns.find(column, row)];
    columns.unlist(column);
    lower.reserve(columns.length[column]);
    const first = lower.entries;
    for (let at = columns.start[column], end = at + columns.length[column]; at < end; at++) {
      const other = columns.index[at];
      rows.unlist(other);
      rows.removeAt(other, rows.find(other, column));
      if (other !== row) lower.push(other, (multiple[other] = -columns.value[at] / this.pivot));
    }
    upper.reserve(rows.length[row]);
    for (let entry = 0; entry < rows.length[row]; entry++) {
      const other = rows.index[rows.start[row] + entry];
      const at = columns.find(other, row);
      const value = columns.value[at];
      upper.push(other, -value);
      columns.unlist(other);
      columns.removeAt(other, at);
      if (lower.entries > first) this.update(other, value, lower, first);
      columns.enlist(other);
    }
    for (let entry = first; entry < lower.entries; entry++) {
      multiple[lower.index[entry]] = 0;
      rows.enlist(lower.index[entry]);
    }
    lower.endLine();
    upper.endLine();
    return true;
  }

  private update(column: number, times: number, lower: SparseLines, first: number): void {
    const { rows, columns, multiple, met } = this;
    const visit = ++this.visits;
    columns.reserve(column, lower.entries - first);
    const { index, value } = columns;
    for (let start = columns.start[column], at = start + columns.length[column] - 1; at >= start; at--) {
      const row = index[at];
      if (multiple[row] === 0) continue;
      met[row] = visit;
      if (Math.abs((value[at] += times * multiple[row])) > ZERO) continue;
      columns.removeAt(column, at);
      rows.removeAt(row, rows.find(row, column));
    }
    for (let entry = first; entry < lower.entries; entry++) {
      const row = lower.index[entry];
      if (met[row] === visit) continue;
      columns.push(column, row, times * multiple[row]);
      rows.reserve(row, 1);
      rows.push(row, column, 0);
    }
  }

  private choosePivot(): boolean {
    const { rows, columns, size } = this;
    let [least, searched] = [Infinity, 0];
    for (let length = 1; length <= size; length++) {
      const enough = (length - 1) ** 2;
      for (let column = columns.next[size + length]; column < size; column = columns.next[column]) {
        const bar = this.barOf(column);
        for (let at = columns.start[column], end = at + length; at < end; at++) {
          const fill = (length - 1) * (rows.length[columns.index[at]] - 1);
          if (fill >= least || Math.abs(columns.value[at]) < bar) continue;
          least = fill;
          this.row = columns.index[at];
          this.column = column;
        }
        if (least <= enough || (++searched >= LINES_SEARCHED && least < Infinity)) return true;
      }
      for (let row = rows.next[size + length]; row < size; row = rows.next[row]) {
        for (let at = rows.start[row], end = at + length; at < end; at++) {
          const column = rows.index[at];
          const fill = (length - 1) * (columns.length[column] - 1);
          if (fill >= least || Math.abs(columns.value[columns.find(column, row)]) < this.barOf(column))
            continue;
          least = fill;
          this.row = row;
          this.column = column;
        }
        if (least <= enough || (++searched >= LINES_SEARCHED && least < Infinity)) return true;
      }
    }
    return least < Infinity;
  }

  private barOf(column: number): number {
    const { start, length, value } = this.columns;
    let largest = 0;
    for (let at = start[column], end = at + length[column]; at < end; at++)
      if (Math.abs(value[at]) > largest) largest = Math.abs(value[at]);
    return Math.max(THRESHOLD * largest, 100 * ZERO);
  }
}
