import type { Ending, RunState } from "../protocol/state";
import { countText, numberText, secondsText, STAGE_NAMES } from "../words";

const STOP_REASONS: Record<Ending["stop"], string> = {
  proved: "ended with a proof",
  "local-optimum": "no replacement saves more",
  time: "reached the time limit",
  iterations: "reached the iteration limit",
  target: "reached the target cost",
  cancelled: "stopped on request",
};

/** Rounded up, so that "at most" stays true. The margin only absorbs the error of the division. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.min(0, Math.floor(Math.log10(value)) - 1);
  return Math.ceil(value / unit - 1e-9) * unit;
}

function gapText(cost: number, bound: number): string {
  if (cost <= bound) return "Meets the lower bound";
  // A share of a bound that is not positive would mean nothing.
  if (bound <= 0) return `At most ${numberText(roundedUp(cost - bound))} above optimal`;
  return `At most ${numberText(roundedUp(Math.max(0.001, (100 * (cost - bound)) / bound)))}% above optimal`;
}

export function verdictOf({
  cost,
  lowerBound,
  ending,
}: Pick<RunState, "cost" | "lowerBound" | "ending">): string {
  if (ending?.status === "optimal") return "Optimal";
  if (ending?.status === "infeasible") return "No tour exists";
  if (cost === null) return ending ? "No tour found" : "Looking for a tour";
  if (lowerBound !== null) return gapText(cost, lowerBound);
  if (!ending) return "Best so far";
  return ending.stop === "local-optimum" ? "Local optimum" : "Best found, not proved optimal";
}

/** The time, and the stage or why the run stopped. */
export function progressText({ ending, seconds, timeLimit, iterations, stage }: RunState): string {
  const work = countText(iterations, "iteration");
  if (ending) {
    return `${secondsText(seconds)} · ${work} · ${ending.faulted ? "a worker failed" : STOP_REASONS[ending.stop]}`;
  }
  const limit = timeLimit === undefined ? "" : ` of ${numberText(timeLimit)} s`;
  return `${STAGE_NAMES[stage]} · ${secondsText(seconds)}${limit} · ${work}`;
}
