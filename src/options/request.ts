import type { OptionRow } from "./row";
import { OPTIONS } from "./table";

export type { City, CityPair } from "./values";

type Rows = typeof OPTIONS;

/** The options once they are checked, each in one form. Plain data. */
export type Request = { [Name in keyof Rows]?: Rows[Name] extends OptionRow<infer Value> ? Value : never };

/** The options as a program may give them. Each is the flag of its name. */
export type Options = { [Name in keyof Rows]?: Rows[Name]["kind"]["given"] } & {
  /** Another name for `timeLimit`, as on the command line. */
  time?: number;
};

export type NamedRow = OptionRow & { name: keyof Request };
export type ControlRow = NamedRow & Required<Pick<OptionRow, "control">>;

export const optionRows = (): NamedRow[] =>
  Object.entries(OPTIONS).map(([name, row]) => ({ ...row, name: name as keyof Request }));

/** Those that have a control, in the panel's order. */
export const controlRows = (): ControlRow[] =>
  optionRows()
    .filter((row): row is ControlRow => row.control !== undefined)
    .sort((one, other) => one.control.place - other.control.place);

/** In the table's order, so that two parts that are alike have the same JSON. */
export function partOf(request: Request, isWanted: (row: NamedRow) => unknown): Request {
  const rows = optionRows().filter((row) => request[row.name] !== undefined && isWanted(row));
  return Object.fromEntries(rows.map(({ name }) => [name, request[name]]));
}
