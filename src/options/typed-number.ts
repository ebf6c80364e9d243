/** Thousands are set apart by one sign throughout, and no such number starts with 0. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([,'’\s.])\d{3}(?:\1\d{3})*(?=$|(?!\1)[.,]\d*$)/;
const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number as people type it: "1,000", "1 000", "2.5" or "2,5". "1.000" is a thousand only if `whole`. Else NaN. */
export function typedNumber(typed: string, { whole = false } = {}): number {
  const text = typed.trim().replace("−", "-");
  const plain =
    !whole && /^[+-]?\d+\.\d+$/.test(text)
      ? text
      : text.replace(GROUPED, (digits, sign: string) => digits.replaceAll(sign, ""));
  return DECIMAL.test(plain) ? Number(plain.replace(",", ".")) : NaN;
}
