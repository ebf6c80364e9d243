import { LIMITS } from "../../problem/limits";
import type { Report } from "../report";
import { HASH, isDigit, lineEnd, SPACE } from "../text/ascii";
import { GrowingArray } from "../text/growing-array";
import type { Span, Text } from "../text/text";
import { type CellKind, cellKind, cellLabel, SPREADSHEET_ERROR } from "./cell";
import { dialectOf } from "./dialect";
import { BLANKS, type Dialect, RowScanner } from "./row-scanner";
import { type RowShape, shapeOf, skim } from "./row-shape";
import type { ColumnKind } from "./survey";

/** Room for titles, headers and totals around the data. */
const SPARE_ROWS = 1000;
const MOST_COMMENTS = 1000;

/** The fences and ruled lines of Markdown and of plain-text tables. */
const DECORATION = /^(```|~~~|[-=+|: \t]*[-=]{3}[-=+|: \t]*$)/;
const DECORATION_STARTS = new Set(new TextEncoder().encode("`~-=+|:"));

/** The rows of a CSV file that hold something. It keeps one offset a row, and scans a row again when asked. */
export class Table {
  readonly text: Text;
  readonly dialect: Dialect;
  /** The first comment lines, without their #. */
  readonly comments: Span[] = [];
  /** What `columnKinds` has found, by the rows that it looked at. */
  readonly surveys = new Map<string, ColumnKind[]>();
  private readonly starts = new GrowingArray(Uint32Array);
  /** Of as many rows as a matrix can have. */
  private readonly shapes: RowShape[] = [];
  private readonly scanner: RowScanner;
  /** Which row the scanner holds, and to how many cells. */
  private loaded = { row: -1, cells: 0 };
  private unread: number;
  /** Some row starts with a number, so a line such as "#1,2" is a comment and not a row named "#1". */
  private numbersLead?: boolean;

  /** Finds enough rows for the largest table of points. Only a list of edges needs `findAllRows`. */
  constructor(readonly report: Report) {
    const { start, ...dialect } = dialectOf(report.text);
    this.text = report.text;
    this.dialect = dialect;
    this.unread = start;
    this.scanner = this.newScanner();
    this.findRows(LIMITS.points + SPARE_ROWS);
  }

  get separator(): number {
    return this.dialect.separator;
  }

  get rowCount(): number {
    return this.starts.length;
  }

  findAllRows(): void {
    this.findRows(Infinity);
  }

  newScanner(): RowScanner {
    return new RowScanner(this.text.bytes, this.dialect);
  }

  rowStart(row: number): number {
    return this.starts.items[row];
  }

  /** The table's own scanner, which holds the row until another is asked for. */
  row(row: number, cells: number = Infinity): RowScanner {
    const { loaded } = this;
    if (loaded.row !== row || loaded.cells < cells) {
      // Reading further than asked keeps a walk along one row from scanning it once for each cell.
      loaded.cells = loaded.row === row ? Infinity : cells;
      loaded.row = row;
      this.scanner.read(this.rowStart(row), loaded.cells);
    }
    return this.scanner;
  }

  shape(row: number): RowShape {
    return this.shapes[row] ?? shapeOf(this.row(row));
  }

  rowSpan(row: number): Span {
    const { start, end } = this.row(row);
    return { start, end };
  }

  span(row: number, column: number): Span {
    return this.row(row, 2 * column + 8).span(column);
  }

  kind(row: number, column: number): CellKind {
    return cellKind(this.text, this.span(row, column));
  }

  label(row: number, column: number): string {
    return cellLabel(this.text, this.span(row, column));
  }

  /** Whether an empty line or a comment lies between a row and the one above. */
  followsGap(row: number): boolean {
    return row > 0 && row < this.rowCount && this.row(row - 1).next < this.rowStart(row);
  }

  private findRows(most: number): void {
    while (this.unread < this.text.bytes.length && this.rowCount < most && !this.report.full) {
      const start = this.unread;
      if (this.skipsLine(start)) continue;
      const shape = this.passRow(start);
      if (shape.end === 0) continue;
      this.starts.push(start);
      if (this.shapes.length < LIMITS.matrixCities + SPARE_ROWS) this.shapes.push(shape);
    }
    this.loaded.row = -1;
  }

  /** Moves past the row. */
  private passRow(start: number): RowShape {
    const { bytes } = this.text;
    const skimmed = skim(bytes, start, this.separator);
    if (skimmed) {
      this.unread = skimmed.lineEnd + 1;
      return skimmed;
    }
    const { next, openQuote } = this.scanner.read(start);
    this.unread = next;
    if (openQuote >= 0) {
      const message = 'This quote is never closed. End the cell with ", and write a quote inside it as "".';
      this.report.error("unclosed-quote", { start: openQuote, end: lineEnd(bytes, openQuote) }, message);
    }
    return shapeOf(this.scanner);
  }

  /** Moves past the line if it is a comment or decoration. */
  private skipsLine(start: number): boolean {
    const { bytes } = this.text;
    let at = start;
    while (bytes[at] === SPACE) at++;
    const comment = bytes[at] === HASH;
    if (!comment && (isDigit(bytes[at]) || isDigit(bytes[at + 1]) || !DECORATION_STARTS.has(bytes[at])))
      return false;
    const end = lineEnd(bytes, at);
    const head = this.text.slice({ start: at, end: Math.min(end, at + 200) });
    if (!(comment ? this.isComment(head) : DECORATION.test(head))) return false;
    if (comment && this.comments.length < MOST_COMMENTS) this.comments.push({ start: at + 1, end });
    this.unread = end + 1;
    return true;
  }

  /** "#" may also head a column of numbers, or start a name or a spreadsheet's error value. */
  private isComment(line: string): boolean {
    if (SPREADSHEET_ERROR.test(line)) return false;
    if (line.charCodeAt(1) === this.separator && this.separator !== BLANKS) return !/\w/.test(line);
    if (!isDigit(line.charCodeAt(1))) return true;
    this.numbersLead ??= /^[ \t]*-?\.?\d/m.test(this.text.slice({ start: 0, end: this.text.bytes.length }));
    return this.numbersLead;
  }
}
