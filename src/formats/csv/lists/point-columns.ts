import type { ReadOptions } from "../../reading";
import { type Fix, insertion } from "../../report";
import type { Span } from "../../text/text";
import { hasTsplibName } from "../../tsplib/keywords";
import { listed, quoted } from "../../wording";
import { axesOf, type Roles, rolesOf } from "../roles";
import { BLANKS } from "../row-scanner";
import { type Cell, columnsWhere, isCountingColumn, sampleOf, wholeNumber } from "../survey";
import type { Table } from "../table";
import { headerFix } from "./header-fix";
import type { ListBody } from "./list-body";
import { pairIn } from "./pair-cell";

export interface PointColumns {
  /** x, y and perhaps z, or latitude and longitude. Both are the same column if one cell holds the pair. */
  axes: number[];
  globe: boolean;
  label?: number;
  /** The headings of the first two axes. */
  header?: [Span, Span];
}

export function pointColumnsOf(table: Table, body: ListBody, options: ReadOptions): PointColumns | undefined {
  const roles = rolesOf(body.headings ?? []);
  const found = namedAxes(table, body, roles) ?? pairedAxes(table, body, roles);
  if (found) return { ...found, label: labelColumn(table, body, roles, found.axes) };

  const [lone] = (["latitude", "longitude", "x", "y"] as const).filter((role) => roles[role].length > 0);
  const numeric = columnsWhere(body.kinds, "numbers");
  if (lone || numeric.length < 2) {
    const partner = lone && { latitude: "longitude", longitude: "latitude", x: "y", y: "x" }[lone];
    const problem = lone
      ? `There is a column for ${lone}, but none for ${partner}.`
      : "The table has fewer than two columns of numbers.";
    const span = lone ? roles[lone][0].span : table.rowSpan(body.top);
    table.report.error(
      "missing-column",
      span,
      `${problem} Points need columns named x and y, or lat and lon.`,
    );
    return undefined;
  }
  const hasId =
    numeric.length > 2 &&
    (roles.id.some(({ column }) => column === numeric[0]) || isIdColumn(table, body, numeric[0]));
  const rest = hasId ? numeric.slice(1) : numeric;
  const axes = rest.slice(0, rest.length === 3 && !body.headings ? 3 : 2);
  const columns = {
    axes,
    globe: false,
    label: labelColumn(table, body, roles, axes) ?? (hasId ? numeric[0] : undefined),
  };
  reportGuess(table, body, columns, options);
  return columns;
}

function namedAxes(table: Table, { kinds }: ListBody, roles: Roles): PointColumns | undefined {
  const named = axesOf(roles);
  if (!named) return undefined;
  const { globe, candidates } = named;
  // A heading such as "long name" or "x ref" may stand above words.
  const [first, second] = candidates.map(
    (cells) => [...cells.filter(({ column }) => kinds[column] === "numbers"), ...cells][0],
  );
  const rivals = candidates
    .flat()
    .filter((cell) => cell !== first && cell !== second && kinds[cell.column] === "numbers");
  if (rivals.length > 0) {
    const message = `The coordinates are taken from ${quoted(first.text)} and ${quoted(second.text)}, not from ${quoted(rivals[0].text)}. If that is wrong, rename or remove columns.`;
    table.report.warn("guessed-columns", first.span, message);
  }
  const z = globe
    ? undefined
    : roles.z.find(({ column }) => kinds[column] === "numbers" || kinds[column] === "few");
  return {
    axes: [first, second, ...(z ? [z] : [])].map(({ column }) => column),
    globe,
    header: [first.span, second.span],
  };
}

/** QGIS writes "POINT (x y)", and map services "latitude, longitude". */
function pairedAxes(table: Table, { top }: ListBody, roles: Roles): PointColumns | undefined {
  for (const { column, span, text } of roles.pair) {
    const pair = pairIn(table.text, table.span(top, column));
    if (!pair) continue;
    const globe = !pair.wkt && !/^lo?ng?/i.test(text);
    if (!pair.wkt && !/^lat/i.test(text)) {
      const reading = globe ? "latitude and longitude" : "x and y";
      table.report.warn(
        "guessed-columns",
        span,
        `Each pair in ${quoted(text)} is read as ${reading}. To be sure, split it into two named columns.`,
      );
    }
    return { axes: [column, column], globe };
  }
  return undefined;
}

function labelColumn(table: Table, body: ListBody, roles: Roles, axes: number[]): number | undefined {
  const isFree = (column: number): boolean =>
    !axes.includes(column) && !roles.pair.some((cell) => cell.column === column);
  const columnsOf = (cells: Cell[]): number[] => cells.map(({ column }) => column);
  const words = columnsWhere(body.kinds, "words");
  const names = columnsOf(
    roles.name.toSorted((a, b) => Number(/name/i.test(b.text)) - Number(/name/i.test(a.text))),
  );
  const candidates = [
    ...names.filter((column) => words.includes(column)),
    ...words,
    ...names,
    ...columnsOf(roles.id),
  ].filter((column) => isFree(column) && (body.kinds[column] ?? "empty") !== "empty");
  const rows = sampleOf(body);
  const isTelling = (column: number): boolean =>
    4 * new Set(rows.map((row) => table.label(row, column))).size > 3 * rows.length;
  return candidates.find(isTelling) ?? candidates.find((column) => names.includes(column));
}

/** Whole numbers that only rise. */
function isIdColumn(table: Table, body: ListBody, column: number): boolean {
  const ids = sampleOf(body).map((row) => wholeNumber(table.label(row, column)));
  return (
    isCountingColumn(table, body, column) ||
    (ids.length > 4 && ids.every((id, place) => id > (ids[place - 1] ?? -1)))
  );
}

function reportGuess(
  table: Table,
  body: ListBody,
  { axes, label }: PointColumns,
  { fileName }: ReadOptions,
): void {
  const { report } = table;
  const plane = ["x", "y", "z"].slice(0, axes.length);
  if (body.headings) {
    const cells = axes.flatMap((axis) => body.headings!.filter(({ column }) => column === axis));
    const names =
      cells.length > 0
        ? listed(
            cells.map(({ text }) => quoted(text)),
            "and",
          )
        : "The first columns of numbers";
    const message = `${names} are read as ${listed(plane, "and")}. To be sure, name them so, or lat and lon for degrees.`;
    report.warn("guessed-columns", (cells[0] ?? body.headings[0]).span, message);
    return;
  }
  const withHeader = (names: string[]): Fix => {
    const byColumn = new Map(axes.map((column, axis) => [column, names[axis] ?? "other"]));
    if (label !== undefined) byColumn.set(label, body.kinds[label] === "words" ? "name" : "id");
    return headerFix(table, body, byColumn);
  };
  const sizes = axes.map((column) =>
    Math.max(...sampleOf(body).map((row) => Math.abs(Number(table.label(row, column).replace(",", "."))))),
  );
  const degrees = [
    ["lat", "lon"],
    ["lon", "lat"],
  ].filter((names) => names.every((name, axis) => sizes[axis] <= (name === "lat" ? 90 : 180)));
  const fixes = [withHeader(plane), ...degrees.map(withHeader)];
  const isNodeList =
    (table.separator === BLANKS || table.separator === 9) &&
    label === 0 &&
    body.top === 0 &&
    isCountingColumn(table, body, 0);
  if (hasTsplibName(fileName) && isNodeList) fixes.unshift(tsplibHeader(table, body, axes.length));

  const fractional = sampleOf(body).some((row) => /[.,]\d\d/.test(table.label(row, axes[0])));
  const mayBeDegrees = degrees.length > 0 && fractional && Math.max(...sizes) > 1;
  const numbers = listed(
    axes.map((column) => String(column + 1)),
    "and",
  );
  const message = `With no header, columns ${numbers} are read as ${listed(plane, "and")}, with straight-line distances.${mayBeDegrees ? " If they are degrees, add the header lat, lon." : " Add a header to name them."}`;
  const doubtful =
    mayBeDegrees ||
    axes.length > 2 ||
    columnsWhere(body.kinds, "numbers").length > 3 ||
    hasTsplibName(fileName);
  report[doubtful ? "warn" : "inform"]("no-header", table.rowSpan(body.top), message, { fixes });
}

function tsplibHeader(table: Table, { top, bottom }: ListBody, axes: number): Fix {
  const lines = [
    "TYPE: TSP",
    `DIMENSION: ${bottom - top}`,
    `EDGE_WEIGHT_TYPE: EUC_${axes}D`,
    "NODE_COORD_SECTION",
    "",
  ];
  return insertion(
    "Add a TSPLIB header, which rounds the distances",
    table.rowStart(top),
    lines.join(table.text.lineBreak()),
  );
}
