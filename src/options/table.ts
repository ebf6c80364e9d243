import type { Request } from "./request";
import * as values from "./values";

export interface OptionRow<Value = unknown> {
  kind: values.ValueKind<Value>;
  /** For --help: a few words, with no capital or full stop. */
  help: string;
  /** What an error calls it, if not "the option NAME". */
  noun?: string;
  /** Its flag, if that is not its name. */
  flag?: string;
}

export type OptionTable = Record<string, OptionRow>;
type Rows = { [Name in keyof Request]: OptionRow<NonNullable<Request[Name]>> };

const { SWITCH, FILE, CITY, CITY_PAIRS, number, oneOf, text, whole } = values;

/** What the route must be like. `check` holds a tour to the same. */
export const ROUTE_OPTIONS = {
  open: { kind: SWITCH, help: "do not return to the first city" },
  from: { kind: CITY, help: "start at this city: a label, else a number from 1" },
  to: { kind: CITY, help: "end at this city" },
  freeStart: { flag: "free-start", kind: SWITCH, help: "with order or time rules, choose the best start" },
  revisit: { kind: SWITCH, help: "pass cities more than once, by shortest paths" },
  maximize: { kind: SWITCH, help: "the dearest route" },
  require: { kind: CITY_PAIRS, help: "use this arc" },
  forbid: { kind: CITY_PAIRS, help: "do not use this arc" },
  before: { kind: CITY_PAIRS, help: "visit A somewhere before B" },
  rules: { kind: SWITCH, help: "apply the columns earliest, latest, service and after" },
  speed: {
    kind: number("N", "a number above 0", (speed) => speed > 0 && speed < Infinity),
    help: "units of cost travelled in an hour",
    noun: "speed",
  },
  depart: { kind: values.TIME, help: "when the route begins", noun: "time of departure" },
} satisfies Rows;

export const READING_OPTIONS = {
  as: { kind: oneOf("matrix", "points", "edges"), help: "what the table holds", noun: "kind of table" },
  lines: { kind: values.LINES, help: "the lines that hold the table, with its header" },
  separator: { kind: text("CHARS", "characters, tab or blank"), help: "characters, tab or blank" },
  column: { kind: values.COLUMNS, help: "such as lat=2, name=Town or cost=Minutes" },
  metric: {
    kind: oneOf("straight", "globe", "manhattan", "chebyshev"),
    help: "the distance between points",
    noun: "metric",
  },
  missing: { kind: values.CELL_VALUES, help: "this value, such as -1 or 0, means no arc" },
  mirror: { kind: oneOf("upper", "lower"), help: "this triangle holds the costs of both" },
  encoding: { kind: text("NAME", "a name such as windows-1252"), help: "such as windows-1254" },
  sheet: { kind: values.SHEET, help: "the sheet of a workbook" },
  stops: { kind: FILE, help: "a second table, with a row for each city" },
} satisfies Rows;

export const SEARCH_OPTIONS = {
  timeLimit: {
    flag: "time",
    kind: number("SECONDS", "a number of seconds", (seconds) => seconds >= 0),
    help: "limit on solving; a proof ends it sooner (default: 10)",
    noun: "time limit",
  },
  iterations: { kind: whole(0), help: "limit on work instead of time", noun: "number of iterations" },
  target: {
    kind: number("COST", "a cost", Number.isFinite),
    help: "stop at a tour this good",
    noun: "target",
  },
  seed: { kind: whole(), help: "seed of every random choice (default: 1)", noun: "seed" },
  threads: {
    kind: whole(0, 64),
    help: "workers (default: by the cores, at most 8)",
    noun: "number of threads",
  },
  start: { kind: values.FILES, help: "begin from this tour; several are recombined" },
  method: { kind: oneOf("auto", "paper"), help: "all stages, or the paper's method alone", noun: "method" },
  restarts: { kind: whole(1), help: "paper: random starts (default: 1)", noun: "number of restarts" },
  simultaneous: { kind: SWITCH, help: "paper: several replacements an iteration" },
} satisfies Rows;

export const OUTPUT_OPTIONS = {
  out: { kind: FILE, help: "write the route as .csv, .xlsx, .html, .gpx, .geojson, .svg, .tour or .json" },
  trace: { kind: FILE, help: "write the iterations as .jsonl or .csv" },
} satisfies Rows;

/** What `check` takes, besides its tour. */
export const CHECK_OPTIONS = { ...ROUTE_OPTIONS, ...READING_OPTIONS };

/** Every option of the command line, the library and the editor. A new one is a field of `Request` and a row here. */
export const OPTIONS = { ...CHECK_OPTIONS, ...SEARCH_OPTIONS, ...OUTPUT_OPTIONS } satisfies Required<Rows>;
