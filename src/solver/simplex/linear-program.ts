import { SparseLines } from "./sparse-lines";

/** A variable's status in the basis. The value is the direction in which it could move. */
export const enum Rest {
  AtUpper = -1,
  Basic = 0,
  AtLower = 1,
}

/** A column, or a row's slack variable, whose value is the row's sum. */
export interface Variable {
  lower: number;
  upper: number;
  cost: number;
  rest: Rest;
  /** While it is basic, its steepest-edge weight; 0 until that is known. */
  weight: number;
}

export interface Row extends Variable {
  index: number[];
  value: number[];
}

export function columnOf(cost: number, lower: number, upper: number): Variable {
  return { lower, upper, cost, rest: Rest.AtLower, weight: 0 };
}

export function rowOf(index: number[], value: number[], lower: number, upper: number): Row {
  return { lower, upper, cost: 0, rest: Rest.Basic, weight: 0, index, value };
}

/**
 * Minimises the cost with every column and every row's sum between finite bounds. It also holds the basis to start
 * from. Change it freely between solves, but remove only rows that are basic.
 */
export class LinearProgram {
  readonly columns: Variable[] = [];
  rows: Row[] = [];

  /** Writes the rows, each with -1 for its slack, numbered after the columns. Leaves out columns held at 0. */
  pack(lines: SparseLines): void {
    const live = Uint8Array.from(this.columns, ({ upper, rest }) =>
      upper > 0 || rest === Rest.Basic ? 1 : 0,
    );
    lines.truncate(0);
    this.rows.forEach(({ index, value }, row) => {
      lines.reserve(index.length + 1);
      for (let entry = 0; entry < index.length; entry++)
        if (live[index[entry]]) lines.push(index[entry], value[entry]);
      lines.push(live.length + row, -1);
      lines.endLine();
    });
  }
}
