import type { Arc } from "../problem/problem";

/** The indexes from `start` up to, and without, `end`. */
export interface IndexRange {
  start: number;
  end: number;
}

/** Three arcs out and three in. A cost is null where an arc is missing. */
export interface Replacement {
  removed: Arc[];
  added: Arc[];
  removedCost: number | null;
  addedCost: number | null;
  evaluations: number[];
  /** A missing arc or a fixed edge is among them, so the evaluations hold its penalty. */
  penalised: boolean;
}

/** A row or a column of the tableau, with its u or v. */
export interface TableauLine {
  city: number;
  name: string;
  /** Null for a stop that is skipped. */
  potential: number | null;
}

export interface TableauRange {
  rows: IndexRange;
  columns: IndexRange;
  /** If the moment is a step, asks instead for the cells within this many of its first entering cell. */
  reach?: { rows: number; columns: number };
}

export interface TableauBlock {
  /** The first entering cell of the step, which may lie outside the block. */
  focus?: Arc;
  /** A row with an entering cell loses its tour cell. */
  rows: (TableauLine & Partial<Record<"tourColumn" | "epsilonColumn" | "enteringColumn", number>>)[];
  columns: TableauLine[];
  /** Row by row. A missing arc costs Infinity, and the diagonal NaN. */
  costs: Float64Array;
  /** The costs as the method sees them, with a penalty for a missing arc and a reward for a fixed edge. */
  prices: Float64Array;
  evaluations: Float64Array;
  /** The basis has a missing arc or a fixed edge, whose penalty shows in the potentials. */
  penalised: boolean;
}

export type CellKind = "diagonal" | "missing" | "tour" | "epsilon" | "positive" | "leaving" | "entering";

export interface Cell {
  from: number;
  to: number;
  cost: number;
  price: number;
  m: number;
  kinds: CellKind[];
}

/** The cell at a row and a column of the block. */
export function cellOf(block: TableauBlock, [row, column]: [number, number]): Cell {
  const { city: from, tourColumn, epsilonColumn, enteringColumn } = block.rows[row];
  const to = block.columns[column].city;
  const index = row * block.columns.length + column;
  const cost = block.costs[index];
  const m = block.evaluations[index];
  const tests: Record<CellKind, boolean> = {
    diagonal: from === to,
    missing: cost === Infinity,
    tour: to === tourColumn,
    epsilon: to === epsilonColumn,
    positive: m > 0 && cost < Infinity,
    leaving: to === tourColumn && enteringColumn !== undefined,
    entering: to === enteringColumn,
  };
  return {
    from,
    to,
    cost,
    price: block.prices[index],
    m,
    kinds: (Object.keys(tests) as CellKind[]).filter((kind) => tests[kind]),
  };
}
