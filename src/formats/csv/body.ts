import { quoted } from "../wording";
import { axesOf, namesEdges, rolesOf } from "./roles";
import { type Cell, columnKinds, columnsWhere, filledCells, type Rows, sampleOf } from "./survey";
import type { Table } from "./table";

/** The rows of data, without titles and totals. A header of numbers is still among them. */
export interface Body extends Rows {
  headings?: Cell[];
}

const MOST_TITLE_ROWS = 60;
const MOST_FOOTER_ROWS = 10;

export const TOTAL =
  /^((grand |sub)?totals?|sum|summe|gesamt(ergebnis)?|totale|totaal|average|mean|итого|合计|合計):?$/i;
const UNIT =
  /^[([].*[)\]]$|^(k?m|cm|mm|mi|miles?|ft|met(er|re)s|deg(rees?)?|°[NE]?|min(utes)?|s|sec|h|hours|units?|text|[$€£]|usd|eur|kg)$/i;

const isWord = ({ kind }: Cell): boolean => kind === "word";
const numbersIn = (cells: Cell[]): number => cells.filter(({ kind }) => kind === "number").length;

export function bodyOf(table: Table): Body {
  const bottom = footerStart(table);
  const cellsOf = (row: number): Cell[] => filledCells(table, table.row(row));
  const { header, top } = findHeader(table, bottom);
  for (let row = 0; row < (header ?? top); row++) {
    const looksLikeData = numbersIn(cellsOf(row)) >= (header === undefined && !table.followsGap(top) ? 1 : 2);
    if (looksLikeData && !isCountLine(table, row, bottom)) skipRow(table, row, "taken for a title");
  }
  if (header === undefined) return { top, bottom, headings: commentHeadings(table, top) };
  const hasUnits = top < bottom - 1 && isUnitsRow(cellsOf(top));
  if (hasUnits) skipRow(table, top, "taken for the units of the columns");
  return { top: hasUnits ? top + 1 : top, bottom, headings: cellsOf(header) };
}

export function skipRow(table: Table, row: number, reason: string): void {
  const span = table.rowSpan(row);
  table.report.warn(
    "skipped-row",
    span,
    `${quoted(table.text.slice(span))} is ${reason}, and left out. Delete it, or start it with #.`,
  );
}

/** Totals, and remarks below the data. */
export function footerStart(table: Table): number {
  let bottom = table.rowCount;
  const spaced = table.followsGap(1) && table.followsGap(2) && table.followsGap(3);
  for (let row = bottom - 1; row > 0 && row >= table.rowCount - MOST_FOOTER_ROWS; row--) {
    const cells = filledCells(table, table.row(row));
    const words = cells.filter(isWord);
    const isTotal = words.length === 1 && (TOTAL.test(words[0].text) || words[0].text === "All");
    if (!isTotal && words.length < cells.length) break;
    const isRemark =
      (table.followsGap(row) && !spaced) || (cells.length === 1 && /: |^EOF$/.test(cells[0].text));
    if (!isTotal && !isRemark) continue;
    for (; bottom > row; bottom--)
      skipRow(table, bottom - 1, isTotal ? "taken for a row of totals" : "taken for a remark");
  }
  return bottom;
}

function findHeader(table: Table, bottom: number): { header?: number; top: number } {
  const head = { top: 0, bottom: Math.min(bottom, MOST_TITLE_ROWS) };
  const widths = sampleOf({ top: 0, bottom }).map((row) => table.shape(row).end - table.shape(row).first);
  const usual = widths.toSorted((a, b) => a - b)[Math.floor(0.75 * widths.length)] ?? 0;
  const numeric = new Set(
    columnsWhere(columnKinds(table, { top: Math.floor(bottom / 2), bottom }), "numbers", "few"),
  );

  let header: { row: number; width: number } | undefined;
  let top: number | undefined;
  for (let row = 0, dataRows = 0; row < head.bottom && dataRows < 10; row++) {
    const cells = filledCells(table, table.row(row));
    if (
      namesRoles(cells) &&
      (2 * cells.length > usual || row + 1 === bottom || (numbersIn(cells) === 0 && cells.length > 2))
    ) {
      if (!isSentence(table, row, cells, usual)) return { header: row, top: row + 1 };
    }
    if (top !== undefined) {
      dataRows++;
    } else if (
      isHeading(cells, numeric) &&
      cells.length >= (table.followsGap(row + 1) ? usual - 1 : (usual + 1) / 2)
    ) {
      if (!header || (cells.length >= header.width && !isUnitsRow(cells)))
        header = { row, width: cells.length };
    } else if (!isTitle(cells, usual) && !isCountLine(table, row, bottom)) {
      top = row;
    }
  }
  if (header) return { header: header.row, top: header.row + 1 };
  return { top: top === undefined ? head.bottom : staircaseTop(table, top, bottom) };
}

function namesRoles(cells: Cell[]): boolean {
  const numbers = numbersIn(cells);
  if (numbers > 0 && (cells.length < 4 || 2 * numbers >= cells.length)) return false;
  const roles = rolesOf(cells);
  return (
    !!axesOf(roles) ||
    (numbers === 0 &&
      (namesEdges(roles) || (roles.pair.some(({ text }) => text.length < 12) && cells.length > 1)))
  );
}

/** Between blanks, a title such as "Distances from depot to stops" falls into cells that seem to name columns. */
function isSentence(table: Table, row: number, cells: Cell[], usual: number): boolean {
  return cells.length !== usual && table.followsGap(row + 1) && !table.followsGap(row + 2);
}

/** Words above the columns of numbers. */
function isHeading(cells: Cell[], numeric: Set<number>): boolean {
  const words = cells.filter((cell) => isWord(cell) && numeric.has(cell.column)).length;
  const numbers = cells.filter((cell) => !isWord(cell)).length;
  return numbers === 0 ? cells.length > 1 || words > 0 : words >= 2 && words > numbers;
}

function isTitle(cells: Cell[], usual: number): boolean {
  if (cells.every(isWord)) return true;
  const unbroken = cells[cells.length - 1].column - cells[0].column < cells.length;
  return (
    isWord(cells[0]) && unbroken && cells.length < usual && (cells.length <= 2 || 2 * cells.length <= usual)
  );
}

function isUnitsRow(cells: Cell[]): boolean {
  return (
    numbersIn(cells) === 0 &&
    cells.filter(({ text }) => UNIT.test(text)).length >= Math.max(1, cells.length - 1) &&
    cells.some(({ text }) => text.length > 1 || !/[A-Z]/.test(text))
  );
}

/** A first line that gives the number of rows, as in programming contests. */
function isCountLine(table: Table, row: number, bottom: number): boolean {
  const { end } = table.shape(row);
  if (end > 2 || row + 2 >= bottom || table.label(row, end - 1) !== String(bottom - row - 1)) return false;
  return table.shape(row + 1).end > end && table.shape(row + 1).end >= table.shape(row + 2).end;
}

/** The first rows of a labelled lower triangle are as short as titles. */
function staircaseTop(table: Table, firstLong: number, bottom: number): number {
  const end = (row: number): number => table.shape(row).end;
  if (firstLong + 1 < bottom && end(firstLong + 1) !== end(firstLong) + 1) return firstLong;
  let top = firstLong;
  while (top > 0 && end(top - 1) === end(top) - 1 && !table.followsGap(top)) {
    const hasDiagonal =
      table.kind(top, end(top) - 1) === "mark" || Number(table.label(top, end(top) - 1)) === 0;
    if (hasDiagonal && end(top - 1) - table.shape(top - 1).first === 1) break;
    top--;
  }
  return top;
}

/** numpy writes its header as a comment: "# lat,lon". */
function commentHeadings(table: Table, top: number): Cell[] | undefined {
  if (top >= table.rowCount) return undefined;
  const comment = table.comments.findLast(({ end }) => end <= table.rowStart(top));
  if (!comment) return undefined;
  const cells = filledCells(table, table.newScanner().read(comment.start));
  const fits = cells.length === table.shape(top).end && cells.every(isWord);
  const isList =
    table.text.slice(comment).includes(String.fromCharCode(table.separator)) && table.separator !== 32;
  return fits && (namesRoles(cells) || (isList && cells.length > 2)) ? cells : undefined;
}
