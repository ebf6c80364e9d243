import type { Circuit } from "../../problem/circuit";
import { potentialBound } from "../bounds/potential-bound";
import type { Basis } from "./basis";

/** `MatrPot`, a cell at a time: m(i,j) = u(i) + v(j) - c(i,j). The matrix is never stored. */
export function evaluation({ u, v }: Pick<Basis, "u" | "v">, cost: number, from: number, to: number): number {
  return u[from] + v[to] - cost;
}

/**
 * The optimality test, as a bound: the tour's cost less each row's largest positive m. It meets the cost
 * exactly when no cell is positive.
 */
export function evaluationBound(circuit: Circuit, basis: Basis): number {
  return potentialBound(circuit, basis.v);
}
