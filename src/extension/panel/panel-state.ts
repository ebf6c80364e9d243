import type { Diagnostic } from "../../formats/diagnostic";
import { costsOf } from "../../problem/costs/costs-of";
import type { Problem } from "../../problem/problem";
import type { Notice } from "../../run/outcome";
import type { Note, PanelState, RunState } from "../../webview/protocol/state";
import { choicesOf } from "./request";
import { progressOf, type RunRecord } from "./run-record";
import type { Session } from "./session";
import type { SourceFile } from "./source-file";

const MOST_NOTES = 100;
const SAMPLED_CITIES = 20;
const SEVERITY_ORDER = ["error", "warning", "information"];

function noteOf(fault: Diagnostic | Notice): Note {
  const { severity, message } = fault;
  if ("range" in fault) return { severity, message, place: { kind: "text", range: fault.range } };
  return {
    severity,
    message,
    place: fault.city === undefined ? undefined : { kind: "city", city: fault.city },
  };
}

/** From a sample, and at most six: the page rounds a longer number to fit. */
function costWidthOf(problem: Problem): number {
  const costs = costsOf(problem);
  const stride = Math.ceil(problem.size / SAMPLED_CITIES);
  let width = problem.costs.kind === "edges" ? 4 : 1;
  for (let from = 0; from < problem.size; from += stride) {
    for (let to = 0; to < problem.size; to += stride) {
      const cost = from === to ? Infinity : costs.cost(from, to);
      if (cost < Infinity) width = Math.max(width, Math.min(6, String(cost).length));
    }
  }
  return width;
}

const costWidths = new WeakMap<Problem, number>();

function runStateOf(record: RunRecord): RunState {
  const { id, reading, trace, outcome } = record;
  const { problem } = reading;
  if (!costWidths.has(problem)) costWidths.set(problem, costWidthOf(problem));
  return {
    id,
    cities: problem.size,
    open: trace.shape.open,
    labelled: problem.labels !== undefined,
    unit: problem.costs.kind === "points" && problem.costs.metric === "globe" ? "km" : undefined,
    costWidth: costWidths.get(problem)!,
    ...progressOf(record),
    timeLimit: !record.outcome && Number.isFinite(record.timeLimit) ? record.timeLimit : undefined,
    trace: { rows: trace.rows.length, revision: trace.revision, thinned: trace.thinned },
    ending: outcome && { status: outcome.status, stop: outcome.stop, faulted: outcome.faulted },
  };
}

export function panelStateOf(
  { activity, request, record, refusal }: Pick<Session, "activity" | "request" | "record" | "refusal">,
  file: Pick<SourceFile, "settings" | "since">,
  isTable: boolean,
): PanelState {
  const faults = refusal?.faults ?? [
    ...(record?.outcome?.notices ?? []),
    ...(record?.reading.diagnostics ?? []),
  ];
  const rank = ({ severity }: Diagnostic | Notice): number => SEVERITY_ORDER.indexOf(severity);
  const format = (refusal?.reading ?? record?.reading)?.format;
  return {
    activity,
    summary: (record?.reading ?? refusal?.reading)?.summary,
    table: format ? format === "csv" : isTable,
    file: record ? file.since(record.digest) : "same",
    notes: faults
      .toSorted((a, b) => rank(a) - rank(b))
      .slice(0, MOST_NOTES)
      .map(noteOf),
    moreNotes: Math.max(0, faults.length - MOST_NOTES),
    refused: refusal?.cause,
    choices: choicesOf(request, file.settings),
    run: record && runStateOf(record),
  };
}
