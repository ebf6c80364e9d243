import type { Reading } from "../formats/reading";

/** A label, else a number from 1. A number is never taken for a label. */
export type City = string | number;
export type CityPair = [City, City];

/** The options once they are checked, each in one form. Plain data. table.ts has a row for each. */
export interface Request extends Reading {
  /** The path of a second table, with a row for each city. */
  stops?: string;

  /** Do not return to the first city. */
  open?: boolean;
  from?: City;
  to?: City;
  /** With order or time rules, the solver chooses where the route begins. `from` overrules it. */
  freeStart?: boolean;
  /** Cities may be passed more than once, so each leg is a shortest path. */
  revisit?: boolean;
  maximize?: boolean;
  /** Arcs that the route uses. */
  require?: CityPair[];
  /** Arcs that the route does not use. */
  forbid?: CityPair[];
  /** The first city of each pair comes somewhere before the second. */
  before?: CityPair[];
  /** Units of cost travelled in an hour. */
  speed?: number;
  /** A number, or a clock time such as "8:30". */
  depart?: string | number;

  method?: "auto" | "paper";
  /** Seconds. Without it, 10; or no limit when `iterations` is given. */
  timeLimit?: number;
  seed?: number;
  /** 0 or absent: by the cores. */
  threads?: number;
  /** A limit on work. With one thread, the same seed then gives the same tour. */
  iterations?: number;
  /** Stop at a tour this good. */
  target?: number;
  restarts?: number;
  simultaneous?: boolean;
  /** The paths of tours to begin from. */
  start?: string[];

  /** The path to write the route to. Its extension chooses the format. */
  out?: string;
  /** The path to write the trace to. */
  trace?: string;
}

type OneOrMore<Value> = Value | readonly Value[];
type GivenPairs = OneOrMore<string | readonly City[]>;

interface LooserForms {
  sheet?: string | number;
  /** `{ cost: "Minutes" }` or `"cost=Minutes"`. */
  column?: Reading["column"] | OneOrMore<string>;
  /** Values that mean that there is no arc. */
  missing?: OneOrMore<string | number>;
  /** Arcs that the route uses, as `[["A", "B"]]` or `"A:B"`. */
  require?: GivenPairs;
  /** Arcs that the route does not use, as `[["A", "B"]]` or `"A:B"`. */
  forbid?: GivenPairs;
  /** A comes somewhere before B, as `[["A", "B"]]` or `"A:B"`. */
  before?: GivenPairs;
  /** The paths of tours to begin from. */
  start?: OneOrMore<string>;
  /** Another name for `timeLimit`, as on the command line. */
  time?: number;
}

/** The options as a program may give them. Each is the flag of its name. */
export interface Options extends Omit<Request, keyof LooserForms>, LooserForms {}
