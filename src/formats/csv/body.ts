import { quoted } from "../wording";
import { findHeader, isUnit, isUnitsRow } from "./header";
import { isHollowCell } from "./matrix/diagonal";
import { type Cell, cellsOf, countOf, type Rows } from "./survey";
import type { Table } from "./table";

/** The rows of data, without titles and totals. A header of numbers is still among them. */
export interface Body extends Rows {
  headings?: Cell[];
}

const MOST_FOOTER_ROWS = 10;

const TOTAL =
  /^((grand |sub)?totals?|sum|summe|gesamt(ergebnis)?|totale|totaal|average|mean|итого|合计|合計):?$/i;

/** More like a sentence than a name. */
const REMARK = /: |^EOF$|^(\S+ ){3}/;

/** "All" is what pandas calls its margins. */
export function isTotal(label: string): boolean {
  return TOTAL.test(label) || label === "All";
}

/** Warns of each row that it leaves out and that could have been data. */
export function bodyOf(table: Table): Body {
  const bottom = footerStart(table);
  const { headings, titles, top } = findHeader(table, bottom);
  const setApart = headings !== undefined || table.followsGap(top);
  for (const row of titles) {
    if (countOf(cellsOf(table, row), "number") >= (setApart ? 2 : 1)) skipRow(table, row, "a title");
  }
  if (
    !headings ||
    top >= bottom - 1 ||
    !(isUnitsRow(cellsOf(table, top)) || isRowOfDashes(table, top, headings))
  )
    return { top, bottom, headings };
  skipRow(table, top, "the units of the columns");
  return { top: top + 1, bottom, headings };
}

/** Dashes for columns with no unit, unless they are a matrix's first row, from whose city no arc leaves. */
function isRowOfDashes(table: Table, row: number, headings: Cell[]): boolean {
  const cells = cellsOf(table, row);
  if (!cells.every(({ text }) => text === "-" || isUnit(text))) return false;
  const underEach = cells.length === headings.length && cells[0].column === headings[0].column;
  return !(underEach && cells.length > 1 && isHollowCell(table, row + 1, cells[1].column));
}

/** The first row of the totals and remarks below the data. */
export function footerStart(table: Table): number {
  let bottom = table.rowCount;
  const doubleSpaced = [1, 2, 3].every((row) => table.followsGap(row));
  for (let row = bottom - 1; row > 0 && row >= table.rowCount - MOST_FOOTER_ROWS; row--) {
    const cells = cellsOf(table, row);
    const words = cells.filter(({ kind }) => kind === "word");
    const totals = words.length === 1 && isTotal(words[0].text);
    if (!totals && words.length < cells.length) break;
    const remark =
      (table.followsGap(row) && !doubleSpaced) || (cells.length === 1 && REMARK.test(cells[0].text));
    while ((totals || remark) && bottom > row)
      skipRow(table, --bottom, totals ? "a row of totals" : "a remark");
  }
  return bottom;
}

export function skipRow(table: Table, row: number, takenFor: string): void {
  const span = table.rowSpan(row);
  const message = `${quoted(table.text.slice(span))} is taken for ${takenFor}, and left out. Delete it, or start it with "# ".`;
  table.report.warn("skipped-row", span, message);
}
