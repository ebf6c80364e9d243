import { type CellIndex, isOnSheet } from "./cell-name";
import { checkCellCount } from "./fault";
import { blankControls, type Sheet, SheetWriter, written } from "./sheet";

export type Value = number | string;

/** Both the rows and their cells are sparse. */
export type SparseGrid = (Value | undefined)[][];

/** Up to this many cells beyond a gap of `FAR` empty rows or columns are strays, and not part of the table. */
const MOST_STRAYS = 10;
const FAR = 1000;

/** How many cells each column has. */
function columnCounts(grid: SparseGrid): number[] {
  const counts: number[] = [];
  grid.forEach((cells) => cells.forEach((_, column) => (counts[column] = (counts[column] ?? 0) + 1)));
  return counts;
}

/** How many rows or columns come before the strays. `counts` is sparse. */
function extentOf(counts: number[]): number {
  const used = Object.keys(counts).map(Number);
  let [extent, beyond] = [counts.length, 0];
  for (let at = used.length - 1; at > 0 && (beyond += counts[used[at]]) <= MOST_STRAYS; at--) {
    if (used[at] - used[at - 1] > FAR) extent = used[at - 1] + 1;
  }
  return extent;
}

/** Takes out the cells that would stretch the table to the sheet's far end, and says which. */
export function dropStrays(grid: SparseGrid): CellIndex[] {
  const height = extentOf(grid.map((cells) => cells.reduce((count: number) => count + 1, 0)));
  const width = extentOf(columnCounts(grid));
  const strays: CellIndex[] = [];
  grid.forEach((cells, row) => {
    if (row < height && cells.length <= width) return;
    cells.forEach((_, column) => (row >= height || column >= width) && strays.push([row, column]));
    cells.length = Math.min(cells.length, width);
  });
  grid.length = height;
  return strays;
}

/**
 * Copies a cell that is merged downwards into each of its rows, since pandas writes a repeated "from" that way. One
 * that is alone in its column is a caption beside the table, and is dropped.
 */
export function spreadMerges(grid: SparseGrid, merges: CellIndex[][]): void {
  const downwards = merges.filter(
    (ends) => ends.length === 2 && ends.every(isOnSheet) && ends[0][1] === ends[1][1],
  );
  if (downwards.length === 0) return;
  const filled = columnCounts(grid);
  let visited = 0;
  for (const [[top, column], [bottom]] of downwards) {
    const value = grid[top]?.[column];
    if (value === undefined) continue;
    if (filled[column] === 1 && bottom - top > 1) grid[top][column] = undefined;
    else for (let row = top + 1; row <= bottom; row++) if (grid[row]) grid[row][column] ??= value;
    checkCellCount((visited += Math.max(0, bottom - top)));
  }
}

/** Each run of rows is filled out to its widest, so that empty cells at a row's end still count. */
export function sheetOfGrid(grid: SparseGrid): Sheet {
  const widths = new Uint16Array(grid.length);
  let cellCount = 0;
  for (let top = 0, bottom = 0; top < grid.length; top = ++bottom) {
    let width = 0;
    for (; grid[bottom]; bottom++) width = Math.max(width, grid[bottom].length);
    widths.fill(width, top, bottom);
    checkCellCount((cellCount += width * (bottom - top)));
  }
  const unsplit = widths.every((width) => width <= 1);
  const write = unsplit ? (value: Value) => blankControls(String(value)) : cellWriter(grid);
  const writer = new SheetWriter();
  widths.forEach((width, row) => {
    for (let column = 0; column < width; column++) {
      const value = grid[row][column];
      writer.write((column > 0 ? "\t" : "") + (value === undefined ? "" : write(value, column)));
    }
    writer.write("\n");
  });
  return { text: writer.finish().text, unsplit };
}

/** Keeps numbers that were typed as text with a decimal comma from changing how true numbers are read. */
function cellWriter(grid: SparseGrid): (value: Value, column: number) => string {
  const hasFractions: boolean[] = [];
  const nearsThousands: boolean[] = [];
  let hasCommas = false;
  grid.forEach((cells) =>
    cells.forEach((value, column) => {
      if (typeof value === "number") {
        hasFractions[column] ||= !Number.isInteger(value);
        nearsThousands[column] ||= Math.abs(value) >= 500;
      } else {
        hasCommas ||= /^-?[\d.]+,\d+$/.test(value ?? "");
      }
    }),
  );
  return (value, column) => {
    if (typeof value === "number") {
      // With a fourth decimal, 1.234 cannot be taken for thousands.
      return hasCommas ? String(value).replace(/^-?\d{1,3}\.\d{3}$/, "$&0") : String(value);
    }
    const decimals = hasFractions[column] ? /^-?\d+,(\d+)$/.exec(value)?.[1] : undefined;
    const isDecimal = decimals !== undefined && !(decimals.length === 3 && nearsThousands[column]);
    return written({ text: isDecimal ? value.replace(",", ".") : value });
  };
}
