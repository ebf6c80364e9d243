import { grown } from "../structures/numbers";

/** Sparse rows or columns, packed one after another: line k is entries start[k] to start[k + 1] - 1. */
export class SparseLines {
  count = 0;
  entries = 0;
  start: Int32Array = new Int32Array(16);
  index: Int32Array = new Int32Array(64);
  value: Float64Array = new Float64Array(64);

  truncate(count: number): void {
    this.entries = this.start[(this.count = count)];
  }

  /** Makes room for that many more calls of `push`. */
  reserve(entries: number): void {
    this.index = grown(this.index, this.entries + entries);
    this.value = grown(this.value, this.entries + entries);
  }

  push(index: number, value: number): void {
    this.index[this.entries] = index;
    this.value[this.entries++] = value;
  }

  endLine(): void {
    this.start = grown(this.start, ++this.count + 1);
    this.start[this.count] = this.entries;
  }

  /** Becomes the transpose of `lines`, whose indexes are below `count`. */
  transpose(lines: SparseLines, count: number): void {
    this.truncate(0);
    this.reserve(lines.entries);
    const start = (this.start = grown(this.start, count + 2)).fill(0);
    const { index, value } = this;
    const { start: from, index: across, value: source } = lines;
    for (let entry = 0; entry < lines.entries; entry++) start[across[entry] + 2]++;
    for (let line = 2; line <= count; line++) start[line] += start[line - 1];
    for (let line = 0; line < lines.count; line++) {
      for (let entry = from[line], end = from[line + 1]; entry < end; entry++) {
        const at = start[across[entry] + 1]++;
        index[at] = line;
        value[at] = source[entry];
      }
    }
    this.truncate(count);
  }

  /** Adds a multiple of one line to a dense vector. */
  addTo(vector: Float64Array, line: number, times: number): void {
    const { index, value } = this;
    for (let entry = this.start[line], end = this.start[line + 1]; entry < end; entry++)
      vector[index[entry]] += times * value[entry];
  }
}
