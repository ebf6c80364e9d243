import type { Span } from "../../text/text";
import { quoted } from "../../wording";
import { axesOf, type Roles, rolesOf } from "../roles";
import { type Cell, columnsWhere, isCountingColumn, sampleOf, wholeNumber } from "../survey";
import type { Table } from "../table";
import { reportNoHeader, reportUnknownHeadings } from "./guessed-axes";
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

export function pointColumnsOf(table: Table, body: ListBody, fileName: string): PointColumns | undefined {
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
  if (body.headings) reportUnknownHeadings(table, body.headings, columns);
  else reportNoHeader(table, body, columns, fileName);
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
