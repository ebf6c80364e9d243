import type { TableKind } from "../formats/reading";
import type { Problem } from "../problem/problem";
import { checkRouteFormat, ROUTE_FORMATS, routeText, TRACE_FORMATS, traceText } from "../run/export/formats";
import { solveOptions, type SolveRequest } from "../run/options";
import { invalidResult, type Result, type ResultDiagnostic, resultDiagnostic, resultOf } from "../run/result";
import { Run } from "../run/run";
import { EXIT, type ExitCode } from "./exit-codes";
import { loadProblem, loadTour } from "./inputs";
import { interruption } from "./interrupt";
import { checkOutputs, outputOf, save } from "./outputs";
import { print, printDiagnostics, printJson } from "./print";
import { showProgress } from "./progress";
import { Refusal } from "./refusal";
import { reportOf } from "./report";

/** A longer route is left out of the plain result once it is safe in a file. */
const MOST_CITIES_REPEATED = 200;

export interface SolveFlags extends Omit<SolveRequest, "timeLimit" | "starts"> {
  time?: number;
  start?: string[];
  as?: TableKind;
  out?: string;
  trace?: string;
  json?: boolean;
}

async function loadStarts(
  files: string[],
  problem: Problem,
): Promise<{ starts: Int32Array[]; warnings: ResultDiagnostic[] }> {
  const [starts, diagnostics]: [Int32Array[], ResultDiagnostic[]] = [[], []];
  for (const file of files) {
    const tour = await loadTour(file, problem);
    if (tour.cities) starts.push(tour.cities);
    diagnostics.push(...tour.diagnostics);
  }
  if (starts.length < files.length) throw new Refusal(diagnostics);
  return { starts, warnings: diagnostics };
}

async function reportUnread(flags: SolveFlags): Promise<ExitCode> {
  const result: Result = { ...invalidResult([], flags), status: "unknown", stop: "cancelled" };
  await (flags.json ? printJson(result) : print(reportOf(result, { withRoute: false, written: [] })));
  return EXIT.noTour;
}

export async function solve(file: string, flags: SolveFlags): Promise<ExitCode> {
  const interrupted = interruption();
  const out = outputOf("--out", flags.out, ROUTE_FORMATS);
  const trace = outputOf("--trace", flags.trace, TRACE_FORMATS);
  await checkOutputs([out, trace], [file, ...(flags.start ?? [])]);

  const loaded = await loadProblem(file, flags.as, interrupted).catch((error: unknown) => {
    if (!interrupted.aborted) throw error;
  });
  if (!loaded) return reportUnread(flags);
  const { reading, problem, rangeOfCity } = loaded;
  if (out) checkRouteFormat(out.format, problem);
  const { starts, warnings } = await loadStarts(flags.start ?? [], problem);
  const options = solveOptions(problem, { ...flags, timeLimit: flags.time, starts });
  if (!flags.json) printDiagnostics(reading.diagnostics.map(resultDiagnostic), file);

  const run = new Run(problem, options, __dirname);
  interrupted.addEventListener("abort", () => run.stop());
  if (interrupted.aborted) run.stop();
  await showProgress(run, process.stderr);
  const outcome = await run.finished;
  const result = resultOf(reading, outcome, rangeOfCity);
  result.diagnostics.push(...warnings);

  const texts = new Map<string, Iterable<string>>();
  if (out && (result.tour || out.format === "json"))
    texts.set(out.file, routeText(out.format, { problem, result }));
  if (trace) texts.set(trace.file, traceText(trace.format, run.trace));
  const written: string[] = [];
  for (const [target, text] of texts) {
    const failures = await save(target, text);
    if (failures.length === 0) written.push(target);
    result.diagnostics.push(...failures);
  }

  if (flags.json) {
    await printJson(result);
  } else {
    printDiagnostics(result.diagnostics.slice(reading.diagnostics.length), file);
    const withRoute = problem.size <= MOST_CITIES_REPEATED || !(out && written.includes(out.file));
    await print(reportOf(result, { withRoute, written }));
  }
  if (outcome.faulted) return EXIT.fault;
  if (written.length < texts.size) return EXIT.badInput;
  return result.tour ? EXIT.success : EXIT.noTour;
}
