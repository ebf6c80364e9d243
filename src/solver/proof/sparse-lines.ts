import type { SparseMatrix } from "highs";

/** The non-zero entries of one row or column. */
export interface Line {
  indices: number[];
  values: number[];
}

export function lineOf(dense: Float64Array): Line {
  const line: Line = { indices: [], values: [] };
  for (let index = 0; index < dense.length; index++) {
    if (dense[index] === 0) continue;
    line.indices.push(index);
    line.values.push(dense[index]);
  }
  return line;
}

/** Rows (csr) or columns (csc) as the linear solver takes them. `across` is their full length. */
export function packed(lines: Line[], format: "csr" | "csc", across: number): SparseMatrix {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach(({ indices }, line) => (starts[line + 1] = starts[line] + indices.length));
  const [indices, values] = [new Int32Array(starts[lines.length]), new Float64Array(starts[lines.length])];
  lines.forEach((line, index) => {
    indices.set(line.indices, starts[index]);
    values.set(line.values, starts[index]);
  });
  const [numRows, numCols] = format === "csr" ? [lines.length, across] : [across, lines.length];
  return { format, numRows, numCols, starts, indices, values };
}
