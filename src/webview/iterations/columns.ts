import type { RunState } from "../protocol/state";
import { costText } from "../words";

/** In pixels, for the widest of the usual fonts. `rest` is the gutters, the gaps and a scroll bar. */
const WIDTHS = { digit: 7.7, arrow: 12.5, stage: 62, saving: 42, rest: 69 };

/** The columns of the list of iterations. Where arcs out and in do not fit side by side, they are stacked. */
export function iterationColumns(run: RunState, width: number): { template: string; stacked: boolean } {
  const digits = (count: number): number => Math.ceil(count * WIDTHS.digit);
  const fixed = [
    digits(String(run.iterations).length),
    WIDTHS.stage,
    digits(Math.max(4, costText(run.costs, run.cost).length + 1)),
    Math.max(WIDTHS.saving, digits(run.costs.width + 1)),
  ];
  const arcs = 3 * (2 * String(run.cities).length * WIDTHS.digit + WIDTHS.arrow) + (run.open ? 8 : 0);
  const stacked = fixed.reduce((sum, pixels) => sum + pixels) + WIDTHS.rest + 2 * arcs > width;
  return { template: `${fixed.join("px ")}px ${stacked ? "1fr" : "1fr 1fr"}`, stacked };
}
