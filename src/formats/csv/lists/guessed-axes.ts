import { type Fix, insertion } from "../../report";
import { TAB } from "../../text/ascii";
import { hasTsplibName } from "../../tsplib/keywords";
import { listed, quoted } from "../../wording";
import { BLANKS } from "../row-scanner";
import { type Cell, columnsWhere, isCountingColumn, type Rows, sampleOf } from "../survey";
import type { Table } from "../table";
import { headerFix } from "./header-fix";
import type { ListBody } from "./list-body";
import type { PointColumns } from "./point-columns";

const PLANE = ["x", "y", "z"];

/** Says which columns were taken for coordinates, under a header that names none. */
export function reportUnknownHeadings(table: Table, headings: Cell[], { axes }: PointColumns): void {
  const cells = headings.filter(({ column }) => axes.includes(column));
  const names =
    cells.length === axes.length
      ? listed(
          cells.map(({ text }) => quoted(text)),
          "and",
        )
      : "The first columns of numbers";
  const message = `${names} are read as x and y. To be sure, name them so, or lat and lon for degrees.`;
  table.report.warn("guessed-columns", (cells[0] ?? headings[0]).span, message);
}

/** Says which columns were taken for coordinates, and offers each header that would fit. */
export function reportNoHeader(table: Table, body: ListBody, columns: PointColumns, fileName: string): void {
  const { axes, label } = columns;
  const plane = PLANE.slice(0, axes.length);
  const sample = axes.map((column) =>
    sampleOf(body).map((row) => Number(table.label(row, column).replace(",", "."))),
  );
  const fitsDegrees = (names: string[]): boolean =>
    names.every((name, axis) =>
      sample[axis].every((value) => Math.abs(value) <= (name === "lat" ? 90 : 180)),
    );
  const degrees = [
    ["lat", "lon"],
    ["lon", "lat"],
  ].filter(fitsDegrees);

  const fixes = [plane, ...degrees].map((names) => {
    const byColumn = new Map(axes.map((column, axis) => [column, names[axis] ?? "other"]));
    if (label !== undefined) byColumn.set(label, body.kinds[label] === "words" ? "name" : "id");
    return headerFix(table, body, byColumn);
  });
  const numbered = label !== undefined && isCountingColumn(table, body, label);
  const isNodeList = [BLANKS, TAB].includes(table.separator) && numbered && label === 0 && body.top === 0;
  if (hasTsplibName(fileName) && isNodeList) fixes.unshift(tsplibHeader(table, body, axes.length));

  const mayBeDegrees =
    degrees.length > 0 && sample.flat().some((value) => Math.abs(value) > 1 && !Number.isInteger(2 * value));
  const mayBeOthers = columnsWhere(body.kinds, "numbers").length > (numbered ? 3 : 2);
  const places = listed(
    axes.map((column) => String(column + 1)),
    "and",
  );
  const advice = mayBeDegrees
    ? "If they are degrees, add the header lat, lon."
    : "Add a header to name them.";
  const message = `With no header, columns ${places} are read as ${listed(plane, "and")}, with straight-line distances. ${advice}`;
  const doubtful = mayBeDegrees || mayBeOthers || hasTsplibName(fileName);
  table.report[doubtful ? "warn" : "inform"]("no-header", table.rowSpan(body.top), message, { fixes });
}

function tsplibHeader(table: Table, { top, bottom }: Rows, axes: number): Fix {
  const lines = [
    "TYPE: TSP",
    `DIMENSION: ${bottom - top}`,
    `EDGE_WEIGHT_TYPE: EUC_${axes}D`,
    "NODE_COORD_SECTION",
  ];
  const header = lines.map((line) => line + table.text.lineBreak()).join("");
  return insertion("Add a TSPLIB header, which rounds the distances", table.rowStart(top), header);
}
