export const withMinus = (text: string): string => text.replace(/^-/, "−");

/** Commas between the thousands of a number that is already written. */
export function grouped(text: string): string {
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function scientific(value: number, digits: number): string {
  return withMinus(Number(value.toPrecision(digits)).toExponential().replace("e+", "e"));
}

/** Whole numbers in full; others to `digits` significant digits, but never coarser than a unit. */
export function numberText(value: number | null, digits = 7): string {
  if (value === null) return "–";
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return scientific(value, digits);
  return withMinus(
    String(size >= 10 ** (digits - 1) ? Math.round(value) : Number(value.toPrecision(digits))),
  );
}

/** "22,014,514 km". */
export function amountText(value: number, unit?: string, digits?: number): string {
  return grouped(numberText(value, digits)) + (unit ? ` ${unit}` : "");
}

const READ_DIGITS = 4;
/** A share of a sum that is only the error of adding it up. */
const SUM_ERROR = 1e-13;

/**
 * A cost as people read it: to four digits, but never coarser than a unit. One of at most two decimals, such as a
 * price, stays exact. Round a lower bound "down" and an upper bound "up", so that it stays true.
 */
export function roundedCost(value: number, direction?: "down" | "up"): number {
  const equalsValue = (other: number): boolean => Math.abs(other - value) <= SUM_ERROR * Math.abs(value);
  const inCents = Number(value.toFixed(2));
  if (equalsValue(inCents)) return inCents;
  const step = 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(value))) + 1 - READ_DIGITS);
  const nearest = Math.round(value / step) * step;
  if (!direction || equalsValue(nearest)) return nearest;
  return (direction === "down" ? Math.floor : Math.ceil)(value / step) * step;
}

/** "220.5 km". */
export function roundedText(value: number, unit?: string, direction?: "down" | "up"): string {
  return amountText(roundedCost(value, direction), unit, 14);
}

export function countText(count: number, noun: string): string {
  return amountText(count, count === 1 ? noun : `${noun}s`);
}
