import { isDigit, isLineEnd, LINE_FEED, MINUS, QUOTE, RETURN, SPACE } from "../text/ascii";
import type { Span } from "../text/text";

/** As a separator, a space stands for any run of spaces and tabs. */
export const BLANKS = SPACE;

export interface Dialect {
  separator: number;
  /** Between blanks, the words that start a row of numbers are one name, as in "New York 40.7 -74.0". */
  spacedNames?: boolean;
}

/** More than a spreadsheet has, and than the largest matrix. Cells beyond are counted but not kept. */
export const MOST_CELLS = 1 << 15;

/** Splits one row at a time into cells, and keeps only their offsets. */
export class RowScanner {
  /** Of each cell, with its quotes but without the blanks around it. */
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  count = 0;
  /** The row without its line break. */
  start = 0;
  end = 0;
  /** Where the next row starts. */
  next = 0;
  /** A quote that is never closed, or -1. Its cell is read as if it were an ordinary character. */
  openQuote = -1;

  private readonly separator: number;
  private readonly spacedNames: boolean;

  constructor(
    readonly bytes: Uint8Array,
    { separator, spacedNames = false }: Dialect,
  ) {
    this.separator = separator;
    this.spacedNames = spacedNames;
    this.starts = new Uint32Array(Math.min(MOST_CELLS, bytes.length + 1));
    this.ends = new Uint32Array(this.starts.length);
  }

  /** With a limit, it stops after that many cells, and `end` and `next` mean nothing. */
  read(start: number, limit: number = Infinity): this {
    const { bytes, separator, starts, ends } = this;
    const { length } = bytes;
    const blanks = separator === BLANKS;
    let at = start;
    let count = 0;
    this.openQuote = -1;
    for (;;) {
      if (at < length && bytes[at] <= SPACE) at = this.skipPadding(at);
      if (blanks && (at >= length || isLineEnd(bytes[at]))) break;
      const first = at;
      if (at < length && bytes[at] === QUOTE) at = this.skipQuoted(at);
      if (blanks) {
        while (at < length && bytes[at] > SPACE) at++;
        if (count === 0 && this.spacedNames && !startsNumber(bytes, first)) at = this.skipName(at);
      } else {
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === separator || (byte <= RETURN && isLineEnd(byte))) break;
        }
      }
      let last = at;
      while (last > first && bytes[last - 1] <= SPACE) last--;
      if (count < MOST_CELLS) {
        starts[count] = first;
        ends[count] = last;
      }
      if (++count >= limit || at >= length || isLineEnd(bytes[at])) break;
      at++;
    }
    this.count = count;
    this.start = start;
    this.end = at;
    this.next = bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
    return this;
  }

  /** How many of the cells have offsets. */
  get kept(): number {
    return Math.min(this.count, MOST_CELLS);
  }

  /** A cell that the row does not reach is an empty span at its end. */
  span(column: number): Span {
    return column < this.kept
      ? { start: this.starts[column], end: this.ends[column] }
      : { start: this.end, end: this.end };
  }

  isEmpty(column: number): boolean {
    if (column >= this.kept) return true;
    if (this.bytes[this.starts[column]] !== QUOTE) return this.starts[column] === this.ends[column];
    const { start, end } = unquoted(this.bytes, this.span(column));
    return start === end;
  }

  private skipPadding(from: number): number {
    const { bytes, separator } = this;
    let at = from;
    while (at < bytes.length && bytes[at] <= SPACE && !isLineEnd(bytes[at])) {
      if (bytes[at] === separator && separator !== BLANKS) break;
      at++;
    }
    return at;
  }

  /** Past the last word before a number; a line with no number is a header, and stays as it is. */
  private skipName(firstWordEnd: number): number {
    const { bytes } = this;
    for (let end = firstWordEnd; ;) {
      const next = this.skipPadding(end);
      if (next >= bytes.length || isLineEnd(bytes[next])) return firstWordEnd;
      if (startsNumber(bytes, next)) return end;
      for (end = next; bytes[end] > SPACE;) end++;
    }
  }

  /** Past the closing quote, or at the opening one if the cell is not quoted after all. */
  private skipQuoted(open: number): number {
    const { bytes, separator } = this;
    let spansCells = false;
    for (let at = open + 1; at < bytes.length; at++) {
      if (bytes[at] !== QUOTE) {
        spansCells ||= bytes[at] === separator || isLineEnd(bytes[at]);
      } else if (bytes[at + 1] === QUOTE) {
        at++;
      } else if (this.endsCell(at + 1)) {
        return at + 1;
      } else if (spansCells) {
        break;
      } else {
        // As in: "Joe's" Diner
        return open;
      }
    }
    if (this.openQuote < 0) this.openQuote = open;
    return open;
  }

  private endsCell(from: number): boolean {
    const at = this.separator === BLANKS ? from : this.skipPadding(from);
    return at >= this.bytes.length || this.bytes[at] === this.separator || this.bytes[at] <= SPACE;
  }
}

function startsNumber(bytes: Uint8Array, at: number): boolean {
  return isDigit(bytes[bytes[at] === MINUS ? at + 1 : at]);
}

export function isQuoted(bytes: Uint8Array, { start, end }: Span): boolean {
  return end - start >= 2 && bytes[start] === QUOTE && bytes[end - 1] === QUOTE;
}

/** A cell without its quotes and the blanks inside them. */
export function unquoted(bytes: Uint8Array, cell: Span): Span {
  if (!isQuoted(bytes, cell)) return cell;
  let start = cell.start + 1;
  let end = cell.end - 1;
  while (start < end && bytes[start] <= SPACE) start++;
  while (end > start && bytes[end - 1] <= SPACE) end--;
  return { start, end };
}
