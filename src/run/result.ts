import { hugeCostWarning } from "../formats/costs/huge-cost";
import type { Diagnostic, Range, Remedy } from "../formats/diagnostic";
import type { ReadResult } from "../formats/reading";
import type { Request } from "../options/request";
import type { Problem } from "../problem/problem";
import type { Method } from "../solver/options";
import type { Notice, Outcome, Status, HaltReason } from "./outcome";

/** Everything here counts from 1. `line` and `column` are absent when it has no place in a file. */
export interface ResultDiagnostic {
  severity: Diagnostic["severity"];
  code: string;
  message: string;
  line?: number;
  column?: number;
  /** The city that it is about. */
  city?: number;
  /** All the cities at fault, of which `city` is the first. */
  cities?: number[];
  /** The file that it is about, when that is not the problem's. */
  file?: string;
  /** Adding a remedy's `args` to the same command does what its `title` says. */
  remedies?: Remedy[];
}

export interface ScheduledStop {
  city: number;
  arrive: number;
  /** When service begins, after any wait. */
  begin: number;
  leave: number;
}

/** The public result, described in docs/command-line.md. Fields may be added, never changed. */
export interface Result {
  version: 1;
  status: Status | "invalid";
  stop: HaltReason | null;
  cities: number | null;
  cost: number | null;
  lowerBound: number | null;
  /** Only with `maximize`. */
  upperBound?: number | null;
  /** The cost of visiting the cities as listed; null where that is not allowed. */
  fileOrderCost: number | null;
  /** Each city once, counted from 1. */
  tour: number[] | null;
  /** Only with `revisit`: every city passed, in order. A loop's ends at its start again. */
  walk?: number[];
  /** Only for a route with times: an entry for each of `tour`. */
  schedule?: ScheduledStop[];
  /** When a loop with a schedule is at its start again. */
  back?: number;
  /** Whether the schedule's times are minutes from midnight. */
  clockTimes?: boolean;
  closed: boolean;
  labels: string[] | null;
  method: Method;
  seed: number;
  iterations: number;
  seconds: number;
  /** How the file was read. */
  summary: string | null;
  diagnostics: ResultDiagnostic[];
}

const NOWHERE = { line: -1, character: -1 };

/** For a problem that was never text. */
export function withoutPlace(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, range: { start: NOWHERE, end: NOWHERE } };
}

function placeOf(range: Range | undefined): Pick<ResultDiagnostic, "line" | "column"> {
  return range && range.start !== NOWHERE
    ? { line: range.start.line + 1, column: range.start.character + 1 }
    : {};
}

export function resultDiagnostic(diagnostic: Diagnostic | ResultDiagnostic): ResultDiagnostic {
  if (!("range" in diagnostic)) return diagnostic;
  const { severity, code, message, range, file, remedies } = diagnostic;
  return {
    severity,
    code,
    message,
    ...placeOf(range),
    ...(file && { file }),
    ...(remedies?.length && { remedies }),
  };
}

export function cityNumbers(cities: ArrayLike<number>): number[] {
  // Growing an array as long as a walk would take several times its memory.
  const numbers = new Array<number>(cities.length);
  for (let stop = 0; stop < cities.length; stop++) numbers[stop] = cities[stop] + 1;
  return numbers;
}

/** `rangeOfCity` gives a notice about a city its place in the file. */
export function noticeDiagnostic(
  { city, cities, ...notice }: Notice,
  rangeOfCity?: (city: number) => Range | undefined,
): ResultDiagnostic {
  return {
    ...notice,
    ...(city !== undefined && { ...placeOf(rangeOfCity?.(city)), city: city + 1 }),
    ...(cities && { cities: cityNumbers(cities) }),
  };
}

function scheduleFields(
  { route, schedule }: Outcome,
  problem?: Problem,
): Pick<Result, "schedule" | "back" | "clockTimes"> {
  if (!route || !schedule) return {};
  const { arrive, begin, leave, back } = schedule;
  return {
    schedule: Array.from(route.cities, (city, stop) => ({
      city: city + 1,
      arrive: arrive[stop],
      begin: begin[stop],
      leave: leave[stop],
    })),
    ...(back !== undefined && { back }),
    clockTimes: problem?.times?.clock ?? false,
  };
}

/** The outcome's notices, and a warning if a table's route uses a cost that looks like a mark for no arc. */
function noticesOf(
  { format, problem }: Pick<ReadResult, "format" | "problem">,
  { route, notices }: Outcome,
): Notice[] {
  if (!route || format !== "csv" || !problem || problem.maximize || problem.revisit) return notices;
  if (problem.costs.kind === "points") return notices;
  const found = hugeCostWarning(problem, route.closed ? [...route.cities, route.cities[0]] : route.cities);
  if (!found) return notices;
  const { severity, code, message, remedies, arc } = found;
  return [...notices, { severity, code, message, remedies, city: arc[0] }];
}

/** All that is said of a run, by every front end. The reading's problem should be the posed one. */
export function diagnosticsOf(reading: ReadResult, outcome?: Outcome): (Diagnostic | Notice)[] {
  return [...reading.diagnostics, ...(outcome ? noticesOf(reading, outcome) : [])];
}

export function resultOf(
  reading: ReadResult,
  outcome: Outcome,
  rangeOfCity?: (city: number) => Range | undefined,
): Result {
  const { problem, summary } = reading;
  return {
    version: 1,
    status: outcome.status,
    stop: outcome.stop,
    cities: problem?.size ?? null,
    cost: outcome.cost,
    lowerBound: outcome.lowerBound,
    ...(outcome.upperBound !== undefined && { upperBound: outcome.upperBound }),
    fileOrderCost: outcome.fileOrderCost ?? null,
    tour: outcome.route && cityNumbers(outcome.route.cities),
    ...(outcome.walk && { walk: cityNumbers(outcome.walk) }),
    ...scheduleFields(outcome, problem),
    closed: outcome.closed,
    labels: problem?.labels ?? null,
    method: outcome.method,
    seed: outcome.seed,
    iterations: outcome.iterations,
    seconds: outcome.seconds,
    summary,
    diagnostics: diagnosticsOf(reading, outcome).map((said) =>
      "range" in said ? resultDiagnostic(said) : noticeDiagnostic(said, rangeOfCity),
    ),
  };
}

/** The result of a run that never started. */
export function invalidResult(
  diagnostics: (Diagnostic | ResultDiagnostic)[],
  options: Pick<Request, "method" | "seed" | "open"> = {},
): Result {
  return {
    version: 1,
    status: "invalid",
    stop: null,
    cities: null,
    cost: null,
    lowerBound: null,
    fileOrderCost: null,
    tour: null,
    closed: !options.open,
    labels: null,
    method: options.method ?? "auto",
    seed: options.seed ?? 1,
    iterations: 0,
    seconds: 0,
    summary: null,
    diagnostics: diagnostics.map(resultDiagnostic),
  };
}

/** The result of a run that was stopped before it could start. */
export function cancelledResult(request: Pick<Request, "method" | "seed" | "open">): Result {
  return { ...invalidResult([], request), status: "unknown", stop: "cancelled" };
}
