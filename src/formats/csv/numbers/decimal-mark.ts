import { COMMA, POINT, SEMICOLON } from "../../text/ascii";
import { parseDecimal } from "../../text/decimal";
import type { Span } from "../../text/text";
import { quoted } from "../../wording";
import { cellText } from "../cell";
import { unquoted } from "../row-scanner";
import type { Table } from "../table";
import { type DecimalMark, spellingOf, valueWith } from "./spelling";

/** The cells of a table that should hold numbers. */
export interface NumberCells {
  top: number;
  bottom: number;
  columns: readonly number[];
  /** They are latitudes and longitudes, which have no thousands. */
  degrees?: boolean;
}

export interface MarkChoice {
  mark: DecimalMark;
  /** A cell that shows it. */
  witness?: Span;
}

interface Evidence {
  /** Cells that can be read with only that decimal mark. */
  only: Record<DecimalMark, Span[]>;
  /** The first cell like 1,234, and how many there are. */
  doubtful?: { span: Span; sign: DecimalMark; count: number };
  /** The numbers with neither point nor comma: 0, up to 999, and above. */
  zeros: number;
  small: number;
  large: number;
}

const ENOUGH_WITNESSES = 50;
const MOST_DOUBTFUL = 50_000;

/** Decides for the whole table, and warns if its numbers could be read either way. */
export function chooseDecimalMark(table: Table, cells: NumberCells): MarkChoice {
  const { only, doubtful, zeros, small, large } = gatherEvidence(table, cells);
  const commoner = only[","].length > only["."].length ? "," : ".";
  if (only[commoner].length > 0 || !doubtful) return { mark: commoner, witness: only[commoner][0] };

  const { span, sign, count } = doubtful;
  const other = sign === "." ? "," : ".";
  const expected = table.separator === SEMICOLON ? "," : ".";
  // A program that separated thousands would have done so in the large numbers too.
  if (cells.degrees || (sign === expected && large > 0)) return { mark: sign, witness: span };
  if (sign === "." && (table.separator === COMMA || (expected === "." && small + zeros === 0)))
    return { mark: sign };
  // Three decimals in every number but the whole ones would be a coincidence; with thousands it is the rule.
  const manyWhole = 4 * small >= count;
  const thousands =
    large === 0 &&
    (sign === "," ? table.separator !== SEMICOLON || manyWhole : manyWhole && expected === ",");
  const mark = thousands ? other : sign;
  const found = cellText(table.text, span);
  const [taken, rejected] = [mark, thousands ? sign : other].map((one) =>
    valueWith(spellingOf(found)!, one as DecimalMark),
  );
  const message = `${quoted(found)} could be ${taken} or ${rejected}, and no number in the file tells which. It is read as ${taken}, and the others likewise. To be sure, save without thousands separators, and write one number with another count of decimals.`;
  table.report.warn("ambiguous-number", span, message);
  return { mark, witness: span };
}

function gatherEvidence(table: Table, { top, bottom, columns }: NumberCells): Evidence {
  const evidence: Evidence = { only: { ".": [], ",": [] }, zeros: 0, small: 0, large: 0 };
  const { bytes } = table.text;
  const enough = (): boolean =>
    evidence.only["."].length + evidence.only[","].length >= ENOUGH_WITNESSES ||
    (evidence.doubtful?.count ?? 0) >= MOST_DOUBTFUL;
  const row = table.newScanner();
  for (let index = top; index < bottom && !enough(); index++) {
    row.read(table.rowStart(index));
    for (const column of columns) {
      const { start, end } = unquoted(bytes, row.span(column));
      const whole = Math.abs(parseDecimal(bytes, start, end, 0));
      if (whole === 0) evidence.zeros++;
      else if (whole < 1000) evidence.small++;
      else if (whole >= 1000) evidence.large++;
      else if (bytes.subarray(start, end).some((byte) => byte === POINT || byte === COMMA))
        weigh(evidence, table, row.span(column));
    }
  }
  return evidence;
}

function weigh(evidence: Evidence, table: Table, span: Span): void {
  const spelling = spellingOf(cellText(table.text, span));
  if (!spelling) return;
  const marks = ([".", ","] as const).filter((mark) => !Number.isNaN(valueWith(spelling, mark)));
  const sign = spelling.digits.includes(".") ? "." : ",";
  if (marks.length === 1 || spelling.exponent) {
    evidence.only[marks.length === 1 ? marks[0] : sign].push(span);
  } else if (marks.length === 2) {
    evidence.doubtful ??= { span, sign, count: 0 };
    evidence.doubtful.count++;
  }
}
