import { counted } from "../../wording";
import type { Body } from "../body";
import type { RowScanner } from "../row-scanner";
import { type ColumnKind, columnKinds, commonest, isCountingColumn, sampleOf } from "../survey";
import type { Table } from "../table";

/** A table with one record a row: points or edges. */
export interface ListBody extends Body {
  kinds: ColumnKind[];
  /** How many cells a row should have. */
  width: number;
}

export function listBodyOf(table: Table, body: Body): ListBody {
  const kinds = columnKinds(table, body);
  const usual = commonest(sampleOf(body).map((row) => table.shape(row).end));
  if (!body.headings) return { ...body, kinds, width: usual };
  const width = body.headings[body.headings.length - 1].column + 1;
  if (usual !== width + 1 || !hasRowNames(table, body, kinds)) return { ...body, kinds, width };
  return {
    ...body,
    kinds,
    width: usual,
    headings: body.headings.map((cell) => ({ ...cell, column: cell.column + 1 })),
  };
}

/** R's write.table starts each row with a name that has no heading. */
function hasRowNames(table: Table, body: Body, kinds: ColumnKind[]): boolean {
  const named =
    kinds[0] === "words" &&
    (kinds[1] === "words" || !/name|city|label|id|from/i.test(body.headings![0].text));
  return (
    body.headings![0].column === 0 &&
    (isCountingColumn(table, body, 0) ||
      (named && kinds.at(-1) === "numbers" && table.text.slice(table.span(body.top, 0)).startsWith('"')) ||
      (kinds[0] === "words" && /^(x|y|lat|lon|lng)/i.test(body.headings![0].text)))
  );
}

/** A number too many or too few moves the others into the wrong columns. Remarks may come and go. */
export function checkRowLength(table: Table, row: RowScanner, { width, kinds, headings }: ListBody): boolean {
  let found = row.kept;
  while (found > width && (row.isEmpty(found - 1) || kinds[found - 1] === "words")) found--;
  if (found === width || (found < width && kinds[width - 1] !== "numbers")) return true;
  const advice =
    found < width ? "Add what is missing." : "Quote any name or number that contains the separator.";
  const message = `This row has ${counted(found, "cell")}; the ${headings ? "header has" : "other rows have"} ${width}. ${advice}`;
  table.report.error(
    "row-length",
    found < width ? row : { start: row.starts[width], end: row.ends[found - 1] },
    message,
  );
  return false;
}
