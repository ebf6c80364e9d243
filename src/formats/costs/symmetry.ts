import type { Arc } from "../../problem/problem";

/** Mirror cells lie a row apart from each other, so they are visited in tiles that fit the cache. */
const TILE = 32;

/** The first cell above the diagonal, in reading order, that differs from its mirror. */
export function firstAsymmetry(cells: Float64Array, size: number): Arc | undefined {
  for (let top = 0; top < size; top += TILE) {
    const bottom = Math.min(size, top + TILE);
    let first: Arc | undefined;
    for (let column = top + 1; column < size; column++) {
      const end = Math.min(column, first ? first[0] : bottom);
      for (let row = top; row < end; row++) {
        if (cells[row * size + column] === cells[column * size + row]) continue;
        first = [row, column];
        break;
      }
    }
    if (first) return first;
  }
  return undefined;
}

/** Copies one triangle over the other. */
export function mirror(cells: Float64Array, size: number, given: "upper" | "lower"): void {
  for (let top = 0; top < size; top += TILE) {
    for (let column = top + 1; column < size; column++) {
      const end = Math.min(column, top + TILE);
      for (let row = top; row < end; row++) {
        if (given === "upper") cells[column * size + row] = cells[row * size + column];
        else cells[row * size + column] = cells[column * size + row];
      }
    }
  }
}
