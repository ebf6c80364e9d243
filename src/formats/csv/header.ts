import { isHollowCell } from "./matrix/diagonal";
import { axesOf, namesEdges, rolesOf } from "./roles";
import { BLANKS } from "./row-scanner";
import {
  type Cell,
  cellsOf,
  columnKinds,
  countOf,
  filledCells,
  numberColumns,
  sampleOf,
  sequence,
} from "./survey";
import type { Table } from "./table";

/** What stands above the data, which starts at row `top`. */
interface Head {
  titles: number[];
  headings?: Cell[];
  top: number;
}

const MOST_TITLE_ROWS = 60;

/** Lines such as "Rows,7" look like data, so the search for named columns goes on this far past them. */
const MOST_DETAIL_ROWS = 10;

const UNIT =
  /^[([].*[)\]]$|^(k?m|cm|mm|mi|miles?|ft|met(er|re)s|[Dd]eg(rees?)?|°[NE]?|min(utes)?|s|sec|h|hours|units?|text|[$€£]|USD|EUR|kg)$/;

/** Finds the titles, and a header of words. A header of numbers can only be a matrix's, and is left to that reader. */
export function findHeader(table: Table, bottom: number): Head {
  const usual = usualWidth(table, bottom);
  const numeric = new Set(numberColumns(columnKinds(table, { top: Math.floor(bottom / 2), bottom })));
  const withHeader = (row: number): Head => ({
    titles: sequence(0, row),
    headings: cellsOf(table, row),
    top: row + 1,
  });

  const limit = Math.min(bottom, MOST_TITLE_ROWS);
  let header: { row: number; width: number } | undefined;
  let firstData = limit;
  for (let row = 0; row < Math.min(limit, firstData + MOST_DETAIL_ROWS); row++) {
    if (row > firstData && table.kind(row, table.shape(row).end - 1) === "number") continue;
    const cells = cellsOf(table, row);
    const mayBeHeader = hasHeaderWidth(table, row, cells.length, usual);
    if (mayBeHeader && namesColumns(cells)) return withHeader(row);
    if (row > firstData) continue;
    if (
      mayBeHeader &&
      isHeading(cells, numeric) &&
      !(table.separator === BLANKS && standsApart(table, row))
    ) {
      // Of two header rows, the upper one names groups of columns.
      if (!header || (cells.length >= header.width && !isUnitsRow(cells)))
        header = { row, width: cells.length };
    } else if (!isTitle(cells, usual) && !isCountLine(table, row, bottom)) {
      firstData = row;
    }
  }
  if (header) return withHeader(header.row);
  const top = firstData < limit ? staircaseTop(table, firstData, bottom) : limit;
  const titles = sequence(0, top).filter((row) => !isCountLine(table, row, bottom));
  return { titles, headings: top < bottom ? commentHeadings(table, top) : undefined, top };
}

export function isUnit(text: string): boolean {
  return UNIT.test(text);
}

export function isUnitsRow(cells: Cell[]): boolean {
  const units = cells.filter(({ text }) => isUnit(text)).length;
  return countOf(cells, "number") === 0 && units >= Math.max(1, cells.length - 1);
}

/** The width of the longer rows, leaving aside a few that are too long. */
function usualWidth(table: Table, bottom: number): number {
  const widths = sampleOf({ top: 0, bottom }).map((row) => table.shape(row).end - table.shape(row).first);
  return widths.sort((a, b) => a - b)[Math.floor(0.75 * (widths.length - 1) + 0.5)] ?? 0;
}

/** A title may contain the separator too, so a line that stands apart must fit the table well. */
function hasHeaderWidth(table: Table, row: number, width: number, usual: number): boolean {
  if (!standsApart(table, row)) return 2 * width > usual;
  return Math.abs(width - (table.shape(row + 1).end - table.shape(row + 1).first)) <= 1;
}

function standsApart(table: Table, row: number): boolean {
  return table.followsGap(row + 1) && !table.followsGap(row + 2);
}

/** Whether the cells name the columns of points or of edges. Other headings, such as years, may be numbers. */
function namesColumns(cells: Cell[]): boolean {
  const numbers = countOf(cells, "number");
  if (numbers > 0)
    return cells.length >= 4 && 2 * numbers < cells.length && axesOf(rolesOf(cells)) !== undefined;
  const roles = rolesOf(cells);
  return axesOf(roles) !== undefined || namesEdges(roles) || roles.pair.some(({ text }) => text.length < 12);
}

/** Words above the columns of numbers. */
function isHeading(cells: Cell[], numeric: Set<number>): boolean {
  const aboveNumbers = cells.filter(({ kind, column }) => kind === "word" && numeric.has(column)).length;
  const others = cells.length - countOf(cells, "word");
  return others === 0
    ? cells.length > 1 || (aboveNumbers > 0 && numeric.size === 1)
    : aboveNumbers >= 2 && aboveNumbers > others;
}

/** Words alone, or a short line that starts with one, such as "Year,2024". */
function isTitle(cells: Cell[], usual: number): boolean {
  if (countOf(cells, "word") === cells.length) return true;
  const unbroken = cells[cells.length - 1].column - cells[0].column < cells.length;
  const short = cells.length < usual && (cells.length <= 2 || 2 * cells.length <= usual);
  return cells[0].kind === "word" && unbroken && short;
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
    // A label alone is a row only in a triangle without its diagonal.
    if (end(top - 1) - table.shape(top - 1).first === 1 && isHollowCell(table, top, end(top) - 1)) break;
    top--;
  }
  return top;
}

/** numpy writes its header as a comment: "# lat,lon". */
function commentHeadings(table: Table, top: number): Cell[] | undefined {
  const comment = table.comments.findLast(({ end }) => end <= table.rowStart(top));
  if (!comment) return undefined;
  const cells = filledCells(table, table.newScanner().read(comment.start));
  if (cells.length !== table.shape(top).end || countOf(cells, "word") < cells.length) return undefined;
  return namesColumns(cells) || (table.separator !== BLANKS && cells.length > 2) ? cells : undefined;
}
