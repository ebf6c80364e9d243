import { LIMITS } from "../../../problem/limits";
import type { Content } from "../../content";
import { checkPlaceholders, checkSize } from "../../costs/checks";
import { firstAsymmetry } from "../../costs/symmetry";
import { setSpan, spanList, type SpanList } from "../../text/span-list";
import { counted, quoted } from "../../wording";
import type { Body } from "../body";
import { COST_ADVICE, NumberReader } from "../numbers/number-reader";
import { sequence } from "../survey";
import type { Table } from "../table";
import { cellFinder, type CellMap } from "./cell-map";
import { isHollowCell } from "./diagonal";
import { fillMatrix } from "./fill";
import { type Frame, frameOf } from "./frame";
import { completeMatrix } from "./halves";
import { areGeneric, type Label, labelKey, matchLabels, warnOfRepeats } from "./labels";
import { type Placement, placementOf } from "./triangle";

/** Titles, labels and an index, around the largest matrix. */
const MARGIN = 10;
const DIAGONAL_SAMPLE = 200;

export function readMatrix(table: Table, body: Body): Content | undefined {
  const { report } = table;
  if (!mayBeWithinLimit(table, body)) return undefined;
  const frame = frameOf(table, body);
  const { top, bottom, columns, headings, labelColumn } = frame;
  const rowLabels =
    labelColumn === undefined
      ? undefined
      : sequence(top, bottom).map((row) => ({
          text: table.label(row, labelColumn),
          span: table.span(row, labelColumn),
        }));
  const placement = placementOf(table, frame);
  if (!checkSize(report, table.span(top, columns[0] ?? 0), placement?.size ?? columns.length, "matrix"))
    return undefined;
  if (!placement) {
    reportNotSquare(table, frame, rowLabels);
    return undefined;
  }

  const { size, firstRow, firstColumn, slides } = placement;
  const whole = size === columns.length && size === bottom - top && !slides;
  const order =
    whole && rowLabels && headings
      ? matchLabels(report, rowLabels, headings)
      : columns.map((_, place) => firstColumn + place);
  const cityOfColumn = new Int32Array((columns.at(-1) ?? 0) + 1).fill(-1);
  columns.forEach((column, place) => (cityOfColumn[column] = order[place]));
  const rowStarts = Uint32Array.from(sequence(top, bottom), (row) => table.rowStart(row));
  const arcs: CellMap = {
    kind: "cells",
    dialect: table.dialect,
    rowStarts,
    firstRow,
    cityOfColumn,
    slides,
    size,
  };

  const filled = fillMatrix(table, frame, placement, arcs);
  if (report.failed) return undefined;
  const { cells } = filled;
  const finder = cellFinder(table.text, arcs);
  const half = completeMatrix(report, { size, cells, finder }, filled);
  checkDiagonal(table, frame, placement, cityOfColumn);
  checkPlaceholders(report, cells, (cell) => {
    const ends = [Math.floor(cell / size), cell % size];
    const [from, to] = half ? ends.sort((a, b) => (half === "upper" ? a - b : b - a)) : ends;
    return finder.spanOf(from, to)!;
  });

  const byRow: (Label | undefined)[] = Array.from(
    { length: size },
    (_, city) => rowLabels?.[city - firstRow],
  );
  const byColumn: (Label | undefined)[] = new Array(size).fill(undefined);
  headings?.forEach(
    (heading, place) => (byColumn[slides ? size - columns.length + place : order[place]] = heading),
  );
  const preferred =
    rowLabels && !(headings && areGeneric(rowLabels) && !areGeneric(headings))
      ? [byRow, byColumn]
      : [byColumn, byRow];
  const names = byRow.map((_, city) => preferred.map((side) => side[city]).find((label) => label?.text));
  warnOfRepeats(report, names);
  const labelled = !!(rowLabels ?? headings);
  return {
    size,
    costs: { kind: "matrix", cells },
    symmetric: half !== undefined || !firstAsymmetry(cells, size),
    labels: labelled ? names.map((label, city) => label?.text ?? String(city + 1)) : undefined,
    form: `${labelled ? "labelled " : ""}matrix${half ? ` mirrored from its ${half} triangle` : ""}`,
    map: { arcs, half, cities: spansOf(byRow), columnLabels: spansOf(byColumn) },
  };
}

/** Refuses a table that is far too large before looking at its labels. */
function mayBeWithinLimit(table: Table, { top, bottom }: Body): boolean {
  const rows = bottom - top;
  const width = Math.max(table.shape(top).count, table.shape(bottom - 1).count);
  if (rows <= LIMITS.matrixCities + MARGIN) return true;
  if (width > LIMITS.matrixCities) return checkSize(table.report, table.span(top, 0), rows, "matrix");
  table.report.error("not-square", table.rowSpan(top), notSquareMessage(rows, width));
  return false;
}

function notSquareMessage(rows: number, columns: number): string {
  const advice =
    rows > 2 * columns
      ? "For points, add a header that names the columns x and y, or lat and lon; for edges, from, to and cost."
      : `Add the missing ${rows < columns ? "rows" : "columns"}, or remove the extra ${rows < columns ? "columns" : "rows"}.`;
  return `The table has ${counted(rows, "row")} and ${counted(columns, "column")} of costs; a matrix has as many of each. ${advice}`;
}

function reportNotSquare(table: Table, frame: Frame, rowLabels?: Label[]): void {
  const { top, bottom, columns, headings } = frame;
  const rows = bottom - top;
  const [longer, shorter] = rows > columns.length ? [rowLabels, headings] : [headings, rowLabels];
  const known = new Set(shorter?.map(({ text }) => labelKey(text)));
  const unmatched = shorter
    ? (longer ?? []).filter(({ text }) => text !== "" && !known.has(labelKey(text)))
    : [];
  const odd = unmatched.length < (longer?.length ?? 0) ? unmatched[0] : undefined;
  const which = odd ? `${quoted(odd.text)} has no ${rows > columns.length ? "column" : "row"}. ` : "";
  const span = odd?.span ?? table.rowSpan(Math.min(bottom - 1, top + columns.length));
  table.report.error("not-square", span, which + notSquareMessage(rows, columns.length));

  // Bad cells are faults of their own, and one of them may be why the table seems not to be square.
  const numbers = new NumberReader(table, frame, COST_ADVICE);
  const row = table.newScanner();
  for (let index = top; index < bottom && !table.report.full; index++) {
    row.read(table.rowStart(index));
    for (const column of columns)
      if (Number.isNaN(numbers.plain(row, column)) && !isHollowCell(table, index, column))
        numbers.read(row.span(column));
  }
}

/** The diagonal is ignored, but a cost on it may mean that a row has slipped sideways. */
function checkDiagonal(
  table: Table,
  { top, bottom }: Frame,
  { firstRow, slides }: Placement,
  cityOfColumn: Int32Array,
): void {
  const diagonal = sequence(top, Math.min(bottom, top + DIAGONAL_SAMPLE))
    .map((row) => ({ row, column: cityOfColumn.indexOf(firstRow + (slides ? 0 : row - top)) }))
    .filter(({ column }) => column >= 0);
  const costs = diagonal.filter(({ row, column }) => !isHollowCell(table, row, column));
  const texts = costs.map(({ row, column }) => table.label(row, column));
  if (costs.length === 0 || (costs.length === diagonal.length && texts.every((text) => text === texts[0])))
    return;
  const few = 2 * costs.length < diagonal.length;
  // A table this small has had its warning as one that could be points.
  if (!few && diagonal.length <= 3) return;
  costs.slice(0, few ? costs.length : 1).forEach(({ row, column }, place) => {
    const message = `${quoted(texts[place])} is on the diagonal, which is ignored. Check that ${few ? "the row has not slipped sideways" : "the rows and columns are the same cities in the same order"}.`;
    table.report.warn("nonzero-diagonal", table.span(row, column), message);
  });
}

function spansOf(labels: (Label | undefined)[]): SpanList {
  const spans = spanList(labels.length);
  labels.forEach((label, city) => label?.text && setSpan(spans, city, label.span));
  return spans;
}
