import type { RunState } from "../../protocol/run-state";
import { styledCost } from "../../wording/cost-style";
import { amountText } from "../../wording/numbers";

/** In pixels, for the widest of the usual fonts. `rest` is the gutters, the space between columns and a scroll bar. */
const WIDTHS = { digit: 7.7, letter: 6.4, arrow: 12.5, dummy: 30, stage: 62, saving: 42, rest: 69 };
/** Longer names are cut short rather than given more room. */
const LONGEST_NAME = 10;

/** Where the arcs out and in go: beside each other, one over the other, or both under the figures. */
const ROW_HEIGHTS = { beside: 22, stacked: 36, under: 51 };

export interface IterationColumns {
  template: string;
  arcs: keyof typeof ROW_HEIGHTS;
  rowHeight: number;
  /** How many characters fit. */
  widths: { cost: number; saving: number };
}

/** The columns of the list of iterations, in the lowest rows that have room for three arcs out and three in. */
export function iterationColumns(run: RunState, width: number): IterationColumns {
  const digits = (count: number): number => Math.ceil(count * WIDTHS.digit);
  const lengthOf = (cost: number | null): number => styledCost(run.costs, cost).length;
  const cost = Math.max(4, lengthOf(run.trace.firstCost), lengthOf(run.cost) + 1);
  // A step saves a few arcs' worth, and a later stage up to a good part of the tour.
  const saving = Math.max(5, run.costs.width + 1, lengthOf(run.cost) - 1);
  const fixed = [
    digits(amountText(run.iterations).length),
    WIDTHS.stage,
    digits(cost),
    Math.max(WIDTHS.saving, digits(saving)),
  ];
  const name = Math.min(LONGEST_NAME, run.nameLength) * (run.labelled ? WIDTHS.letter : WIDTHS.digit);
  const threeArcs = 3 * (2 * name + WIDTHS.arrow) + (run.open ? WIDTHS.dummy : 0);
  const room = (width - fixed.reduce((sum, pixels) => sum + pixels) - WIDTHS.rest) / threeArcs;
  const arcs = room >= 2 ? "beside" : room >= 0.95 ? "stacked" : "under";
  return {
    template: `${fixed.join("px ")}px ${arcs === "beside" ? "1fr 1fr" : "1fr"}`,
    arcs,
    rowHeight: ROW_HEIGHTS[arcs],
    widths: { cost, saving },
  };
}
