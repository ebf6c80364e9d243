import { COMMA, HASH, PIPE, SEMICOLON, SPACE, TAB } from "../text/ascii";
import type { Text } from "../text/text";
import { cellKind } from "./cell";
import { BLANKS, type Dialect, RowScanner, unquoted } from "./row-scanner";

const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 50_000;
const SAMPLE_BYTES = 1 << 21;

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
  const { separator } = dialect;
  const bytes = text.bytes.subarray(0, SAMPLE_BYTES);
  const row = new RowScanner(bytes, dialect);
  const widths = new Set<number>();
  let [digits, splitRows, cells] = [0, 0, 0];
  for (let rows = 0; rows < SAMPLE_ROWS && cells < SAMPLE_CELLS && row.next < bytes.length;) {
    row.read(row.next);
    if (row.end === row.start || (bytes[row.start] === HASH && bytes[row.start + 1] === SPACE)) continue;
    rows++;
    if (row.count < 2) continue;
    splitRows++;
    const before = digits;
    for (let column = 0; column < row.kept; column++, cells++) {
      if (cellKind(text, row.span(column)) !== "number") continue;
      const { start, end } = unquoted(bytes, row.span(column));
      // In "1,523 200,512" the middle is not a number with thousands.
      if (separator !== COMMA || start > row.starts[column] || !bytes.subarray(start, end).includes(SPACE))
        digits += end - start;
    }
    if (digits > before) widths.add(row.count);
  }
  return { separator, digits, splitRows, even: widths.size === 1, width: Math.max(0, ...widths) };
}

function hasTabRuns(text: Text): boolean {
  return /\t\t\S/.test(text.slice({ start: 0, end: text.bytes.length }));
}
