import type { Arc } from "../problem/problem";

/** Up to this size, `auto` opens with the paper's descent, and written traces show u and v. */
export const TRACED_CITIES = 200;

export const STAGES = [
  "start",
  "restart",
  "descent",
  "construction",
  "potentials",
  "search",
  "recombination",
  "proof",
] as const;
export type Stage = (typeof STAGES)[number];

/** One iteration of the paper's method. Its arcs come in threes, one three for each replacement. */
export interface DescentStep {
  removed: Arc[];
  added: Arc[];
  saving: number;
  /** m of each added arc. */
  evaluations: number[];
  /** The seed from which `buildBasis` rebuilds the basis of the tour before the step. */
  basisSeed: number;
}

/** Cities are those of the circuit, so an open route has its dummy city too. */
export interface TraceRow {
  /** Rises from row to row. Only improvements are kept after the descent, so it may skip. */
  iteration: number;
  stage: Stage;
  /** The cost of this row's tour; null while it breaks a constraint. */
  cost: number | null;
  lowerBound?: number;
  seconds: number;
  step?: DescentStep;
  /** A checkpoint. A row with neither this nor a step keeps the tour of the row before. */
  cycle?: Int32Array;
}
