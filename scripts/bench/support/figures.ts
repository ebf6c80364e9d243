export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): number => sum(values) / values.length;
export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
export const seedsUpTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Per cent above a reference. */
export const gap = (cost: number, reference: number): number => 100 * (cost / reference - 1);

/** A figure, or a dash where there is none. */
export const fixed = (value: number | undefined, digits: number): string =>
  Number.isFinite(value) ? value!.toFixed(digits) : "–";

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHead(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map((_, column) => (column === 0 ? "---" : "---:")));
}
