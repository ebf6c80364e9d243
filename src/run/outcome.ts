import type { Remedy } from "../formats/diagnostic";
import type { Schedule } from "../problem/rules/schedule";
import type { Route } from "../problem/tour";
import type { Method } from "../solver/options";
import type { HaltReason } from "../solver/team/incumbent";

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

export type { HaltReason };

/** Something the run has to say: why no tour exists, or that a worker failed. */
export interface Notice {
  severity: "error" | "warning" | "information";
  code: string;
  message: string;
  /** The city that it is about, for a link to its place in the file. */
  city?: number;
  /** All the cities at fault, of which `city` is the first. */
  cities?: number[];
  remedies?: Remedy[];
}

export interface Outcome {
  status: Status;
  stop: HaltReason;
  /** Checked against every constraint. */
  route: Route | null;
  /** Summed afresh from the file's own costs. */
  cost: number | null;
  /** Null where the dearest route is wanted. */
  lowerBound: number | null;
  /** Present where the dearest route is wanted. */
  upperBound?: number | null;
  /** Of a revisiting route: every city passed, in order. A loop's ends at its start again. */
  walk?: Int32Array;
  /** Of a route that has times. */
  schedule?: Schedule;
  /** The cost of visiting the cities as listed; null where that is not allowed. */
  fileOrderCost?: number | null;
  closed: boolean;
  method: Method;
  seed: number;
  iterations: number;
  seconds: number;
  notices: Notice[];
  /** A worker crashed or ran out of memory. A notice says so, and the route is the best until then. */
  faulted: boolean;
}
