import { cycleOfRoute } from "../../../problem/circuit";
import { costsOf } from "../../../problem/costs/costs-of";
import { positionsOf } from "../../../problem/positions";
import { type Arc, cityName } from "../../../problem/problem";
import type { Route } from "../../../problem/tour";
import type { TraceRow } from "../../../solver/trace/trace-row";
import type { AnswerOf, Moment, Queries, QueryOf, Scene } from "../../../webview/protocol/queries";
import { bestRouteOf, progressOf, type RunRecord } from "../run-record";
import { IterationRows } from "./iteration-rows";
import { schematicScene } from "./schematic";
import { RouteStops } from "./route-stops";
import { type Tableau, Tableaus } from "./tableaus";

/** One tour of the run, and what has been worked out for it so far. */
interface Shown {
  key: TraceRow | number | null;
  route: Route | null;
  stops?: RouteStops;
  tableau?: Tableau;
}

function flat(arcs: Arc[]): Int32Array {
  const ends = new Int32Array(2 * arcs.length);
  arcs.forEach(([from, to], at) => {
    ends[2 * at] = from;
    ends[2 * at + 1] = to;
  });
  return ends;
}

/**
 * Answers the page's questions about one run. Nothing is worked out until it is asked for. Arrays go out as
 * copies, since VS Code cannot post shared memory.
 */
export class Answers implements Queries {
  private readonly rows: IterationRows;
  private tableaus?: Tableaus;
  private positions?: Scene;
  private shown?: Shown;

  constructor(public record: RunRecord) {
    this.rows = new IterationRows(record.trace);
  }

  scene(): Scene {
    const { problem } = this.record.reading;
    const { x, y, ...rest } = (this.positions ??= positionsOf(problem) ?? schematicScene(costsOf(problem)));
    return { ...rest, x: x.slice(), y: y.slice() };
  }

  frame({ moment }: QueryOf<"frame">): AnswerOf<"frame"> {
    const { trace } = this.record;
    const { removed, added } =
      moment === "best" ? { removed: [], added: [] } : trace.changeAt(this.within(moment));
    const cities = this.at(moment).route?.cities.slice() ?? null;
    return { cities, closed: !trace.shape.open, removed: flat(removed), added: flat(added) };
  }

  names({ cities }: QueryOf<"names">): AnswerOf<"names"> {
    return cities.map((city) => [city, cityName(this.record.reading.problem, city)]);
  }

  iterations({ start, end }: QueryOf<"iterations">): AnswerOf<"iterations"> {
    return {
      start,
      items: this.record.trace.rows.slice(start, end).map((_, at) => this.rows.at(start + at)),
    };
  }

  series({ most }: QueryOf<"series">): AnswerOf<"series"> {
    return this.rows.series(most, progressOf(this.record).lowerBound);
  }

  rowOf({ iteration }: QueryOf<"rowOf">): number {
    return Math.max(
      0,
      this.record.trace.rows.findLastIndex((row) => row.iteration <= iteration),
    );
  }

  step({ moment }: QueryOf<"step">): AnswerOf<"step"> {
    if (moment === "best") return { moment, replacements: [] };
    const { iteration, stage, cost, step } = this.record.trace.rows[this.within(moment)];
    return {
      moment,
      row: { iteration, stage, cost },
      replacements: step ? this.tables().replacementsOf(step) : [],
    };
  }

  tableau({ moment, rows, columns }: QueryOf<"tableau">): AnswerOf<"tableau"> {
    const shown = this.at(moment);
    if (!shown.route) return null;
    shown.tableau ??=
      moment === "best"
        ? this.tables().ofCycle(cycleOfRoute(shown.route.cities, this.record.trace.shape))
        : this.tables().ofRow(this.within(moment));
    return this.tables().block(shown.tableau, rows, columns);
  }

  stops({ moment, start, end }: QueryOf<"stops">): AnswerOf<"stops"> {
    const shown = this.at(moment);
    if (shown.route) shown.stops ??= new RouteStops(this.record.reading.problem, shown.route);
    return { start, items: shown.stops?.between(start, end) ?? [] };
  }

  stopOf({ moment, city }: QueryOf<"stopOf">): number {
    return this.at(moment).route?.cities.indexOf(city) ?? -1;
  }

  private tables(): Tableaus {
    return (this.tableaus ??= new Tableaus(this.record.trace));
  }

  /** Thinning may have shortened the trace since the page last heard. */
  private within(row: number): number {
    return Math.min(row, this.record.trace.rows.length - 1);
  }

  private at(moment: Moment): Shown {
    const { trace } = this.record;
    const key = moment === "best" ? progressOf(this.record).cost : trace.rows[this.within(moment)];
    if (this.shown?.key !== key) {
      this.shown = {
        key,
        route: moment === "best" ? bestRouteOf(this.record) : trace.routeAt(this.within(moment)),
      };
    }
    return this.shown!;
  }
}
