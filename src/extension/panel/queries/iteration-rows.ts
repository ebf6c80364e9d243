import { trueFigures } from "../../../problem/constrain";
import type { Arc } from "../../../problem/problem";
import type { ArcEnds } from "../../../trace/tour-difference";
import type { Trace } from "../../../trace/trace";
import type { TraceRow } from "../../../solver/trace-row";
import type { IterationRow, Series } from "../../../protocol/queries";
import type { RunState } from "../../../protocol/run-state";

const MOST_LISTED_ARCS = 12;

type Change = Pick<IterationRow, "removed" | "added" | "changedArcs">;

function firstArcs(ends: ArcEnds): Arc[] {
  const length = Math.min(MOST_LISTED_ARCS, ends.length / 2);
  return Array.from({ length }, (_, arc) => [ends[2 * arc], ends[2 * arc + 1]]);
}

/** The trace as the list and the chart show it. */
export class IterationRows {
  /** Comparing two whole tours is slow for a large problem. It holds until thinning drops the row before. */
  private readonly changes = new WeakMap<TraceRow, { after: number | undefined; change: Change }>();

  constructor(private readonly trace: Trace) {}

  /** A saving is a gain where the longest route is wanted. */
  at(index: number): Omit<IterationRow, "names"> {
    const { problem, rows } = this.trace;
    const row = rows[index];
    const { iteration, stage } = row;
    const before = stage === "restart" ? null : (rows[index - 1]?.cost ?? null);
    const saving = before === null || row.cost === null ? null : before - row.cost;
    const { cost, lowerBound, upperBound } = trueFigures(problem, row);
    return { iteration, stage, cost, saving, bound: upperBound ?? lowerBound, ...this.changeAt(index) };
  }

  /** Evenly spaced rows, the first and last among them, and then the best. A bound holds until a better is found. */
  series(most: number, best: Pick<RunState, "cost" | "lowerBound" | "upperBound">): Series {
    const { problem, rows } = this.trace;
    const stride = Math.ceil(rows.length / most);
    const series: Series = { rows: [], iterations: [], costs: [], bounds: [] };
    function sample(index: number, iteration: number, { cost, lowerBound, upperBound }: typeof best): void {
      series.rows.push(index);
      series.iterations.push(iteration);
      series.costs.push(cost);
      series.bounds.push(upperBound ?? lowerBound);
    }
    let bound: number | null = null;
    rows.forEach(({ iteration, cost, lowerBound }, index) => {
      if (lowerBound !== undefined) bound = Math.max(bound ?? lowerBound, lowerBound);
      if (index % stride === 0 || index === rows.length - 1)
        sample(index, iteration, trueFigures(problem, { cost, lowerBound: bound }));
    });
    sample(rows.length, rows.at(-1)?.iteration ?? 0, best);
    return series;
  }

  private changeAt(index: number): Change {
    const row = this.trace.rows[index];
    const after = this.trace.rows[index - 1]?.iteration;
    const known = this.changes.get(row);
    if (known && known.after === after) return known.change;
    const { removed, added } = this.trace.changeAt(index);
    const change = { removed: firstArcs(removed), added: firstArcs(added), changedArcs: added.length / 2 };
    this.changes.set(row, { after, change });
    return change;
  }
}
