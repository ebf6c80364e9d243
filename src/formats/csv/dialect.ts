import { COMMA, HASH, PIPE, SEMICOLON, SPACE, TAB } from "../text/ascii";
import type { Text } from "../text/text";
import { cellKind } from "./cell";
import { BLANKS, type Dialect, RowScanner, unquoted } from "./row-scanner";

/** Each separator is tried on the same rows: so many, or if they are long, a few past so many bytes. */
const SAMPLE_ROWS = 100;
const SAMPLE_BYTES = 1 << 14;
const FURTHER_ROWS = 3;
const MOST_BYTES = 1 << 21;

/** How well a separator splits the first rows. */
interface Trial {
  separator: number;
  /** The bytes in cells that are numbers. The right separator leaves the most. */
  digits: number;
  splitRows: number;
  /** Every row with numbers has as many cells. */
  even: boolean;
  width: number;
}

/** `start` is past any sep= line. */
export function dialectOf(text: Text): Dialect & { start: number } {
  const declared = /^"?sep=([\t -~])"?[,;\t ]*(?=[\r\n])/i.exec(text.slice({ start: 0, end: 4096 }));
  if (declared) return { separator: declared[1].charCodeAt(0), start: declared[0].length };

  // The comma comes last, so that it loses a tie: "1,5;2,5" has decimal commas.
  const trials = [TAB, SEMICOLON, PIPE, COMMA].map((separator) => trial(text, { separator }));
  const best = trials.reduce((a, b) => ((b.digits - a.digits || b.splitRows - a.splitRows) > 0 ? b : a));
  // Names have blanks and digits too ("Dock 12 north"), so blanks must win clearly.
  const blanks = trial(text, { separator: BLANKS });
  const hasSeparator = best.digits > 0 && best.even;
  const clearly = blanks.digits > (hasSeparator ? 1.5 : 1) * best.digits && (blanks.even || !hasSeparator);
  const alignedWithTabs =
    best.separator === TAB && !best.even && blanks.even && blanks.digits >= best.digits && hasTabRuns(text);
  const nothingElse = best.splitRows === 0 && blanks.splitRows > 0;
  if (!clearly && !alignedWithTabs && !nothingElse) return { separator: best.separator, start: 0 };
  const spaced = { separator: BLANKS, spacedNames: true };
  return { ...spaced, spacedNames: !blanks.even && isEvenWithPoints(trial(text, spaced)), start: 0 };
}

/** A name and a cost would more likely be two names and a cost. */
function isEvenWithPoints({ even, width }: Trial): boolean {
  return even && width > 2;
}

function trial(text: Text, dialect: Dialect): Trial {
  const bytes = text.bytes.subarray(0, MOST_BYTES);
  const row = new RowScanner(bytes, dialect);
  const widths = new Set<number>();
  let [rows, furtherRows, splitRows, digits] = [0, 0, 0, 0];
  while (
    row.next < bytes.length &&
    rows < SAMPLE_ROWS &&
    (row.next < SAMPLE_BYTES || furtherRows < FURTHER_ROWS)
  ) {
    row.read(row.next);
    if (row.end === row.start || (bytes[row.start] === HASH && bytes[row.start + 1] === SPACE)) continue;
    rows++;
    if (row.next >= SAMPLE_BYTES) furtherRows++;
    if (row.count < 2) continue;
    splitRows++;
    const found = digitsIn(text, row, dialect);
    if (found > 0) widths.add(row.count);
    digits += found;
  }
  return {
    separator: dialect.separator,
    digits,
    splitRows,
    even: widths.size === 1,
    width: Math.max(0, ...widths),
  };
}

function digitsIn(text: Text, row: RowScanner, { separator }: Dialect): number {
  let digits = 0;
  for (let column = 0; column < row.kept; column++) {
    const cell = row.span(column);
    if (cellKind(text, cell) !== "number") continue;
    const { start, end } = unquoted(text.bytes, cell);
    // In "1,523 200,512" the middle is not a number with thousands.
    const straddles = separator === COMMA && start === cell.start && text.slice(cell).includes(" ");
    if (!straddles) digits += end - start;
  }
  return digits;
}

function hasTabRuns(text: Text): boolean {
  return /\t\t\S/.test(text.slice({ start: 0, end: text.bytes.length }));
}
