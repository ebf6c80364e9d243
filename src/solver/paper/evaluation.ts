import type { Basis } from "./basis";

/** `MatrPot`, a cell at a time: m(i,j) = u(i) + v(j) - c(i,j). The matrix is never stored. */
export function evaluation({ u, v }: Pick<Basis, "u" | "v">, cost: number, from: number, to: number): number {
  return u[from] + v[to] - cost;
}
