export type CsvValue = string | number | null | undefined;

/** A spreadsheet runs a cell that starts like this as a formula, unless an apostrophe comes first. */
const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;
/** Any separator that a reader may guess, a comment mark, or blanks that it may trim. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$/;

function csvCell(value: CsvValue): string {
  if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
  const text = FORMULA_START.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(values: CsvValue[]): string {
  return values.map(csvCell).join(",") + "\n";
}

/** Excel reads a file as UTF-8 only after a byte-order mark. Plain ASCII is better off without one. */
export function encodingMark(labels: string[] = []): string {
  return labels.some((label) => /\P{ASCII}/u.test(label)) ? "\uFEFF" : "";
}
