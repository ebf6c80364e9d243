import { cycleOfRoute } from "../../../problem/circuit";
import { costsOf } from "../../../problem/costs/costs-of";
import { LIMITS } from "../../../problem/limits";
import { trueFigures } from "../../../problem/pose";
import { positionsOf } from "../../../problem/positions";
import type { Arc } from "../../../problem/problem";
import { walkOf } from "../../../problem/shortest-paths";
import { fileOrder, type Route } from "../../../problem/tour";
import { type Layout, schematicLayout } from "../../../trace/schematic";
import { type Tableau, Tableaus } from "../../../trace/tableaus";
import { NO_CHANGE } from "../../../trace/tour-difference";
import type { TraceRow } from "../../../solver/trace-row";
import { packTour } from "../../../protocol/packed-tour";
import type { ResponseOf, Moment, Names, Queries, QueryOf, Scene } from "../../../protocol/queries";
import { cityNamer } from "../../../wording/city-names";
import { mapLinks } from "../../../wording/map-links";
import { bestRouteOf, type RunRecord } from "../run-record";
import { figuresOf } from "../run-state";
import { IterationRows } from "./iteration-rows";
import { arcRulesOf, inBothWays, networkOf } from "./network";
import { offersFor } from "./offers";
import { RouteStops } from "./route-stops";

/** One tour of the run, and what has been worked out for it so far. */
interface Shown {
  id: number;
  key: TraceRow | number | null;
  route: Route | null;
  stops?: RouteStops;
  tableau?: Tableau;
}

/** The selected tour, the two beside it that the page asks for ahead, and the one that they are packed against. */
const KEPT_TOURS = 4;

/** Half the bytes to send where that loses nothing, as with whole coordinates. */
function smallestCopy(values: Float64Array): Float32Array | Float64Array {
  const narrow = new Float32Array(values);
  for (let at = 0; at < values.length; at++) if (narrow[at] !== values[at]) return values.slice();
  return narrow;
}

/**
 * Answers the page's questions about one run. Nothing is worked out until it is asked for. Arrays go out as
 * copies, since VS Code cannot post shared memory.
 */
export class RunQueries implements Queries {
  private readonly rows: IterationRows;
  private readonly nameOf: (city: number) => string;
  private tableaus?: Tableaus;
  private layout?: Layout;
  private recent: Shown[] = [];
  private lastId = 0;

  constructor(public record: RunRecord) {
    this.rows = new IterationRows(record.trace);
    this.nameOf = cityNamer(record.reading.problem);
  }

  positions(): Layout {
    const { problem } = this.record.reading;
    return (this.layout ??= positionsOf(problem) ?? schematicLayout(costsOf(problem)));
  }

  scene(): Scene {
    const { x, y, ...rest } = this.positions();
    return { ...rest, x: smallestCopy(x), y: smallestCopy(y) };
  }

  network(): ResponseOf<"network"> {
    return networkOf(this.record);
  }

  frame({ moment, mostArcs = Infinity, base: baseId }: QueryOf<"frame">): ResponseOf<"frame"> {
    const { trace } = this.record;
    const changedArcs = moment === "best" ? 0 : this.rows.at(this.within(moment)).changedArcs;
    const change =
      moment === "best" || changedArcs > mostArcs ? NO_CHANGE : trace.changeAt(this.within(moment));
    const base = this.recent.find(({ id }) => id === baseId)?.route?.cities;
    const { id, route } = this.at(moment);
    const tour = route && {
      id,
      bytes: packTour(route.cities, base ?? fileOrder(route.cities.length)),
      base: base ? baseId! : ("file order" as const),
    };
    const passed = route ? walkOf(trace.problem, route) : undefined;
    const walk = passed && passed.length <= LIMITS.walkCities ? passed : undefined;
    return { tour, walk, closed: !trace.shape.open, changedArcs, ...change };
  }

  names({ cities }: QueryOf<"names">): ResponseOf<"names"> {
    return cities.map((city) => [city, this.nameOf(city)]);
  }

  iterations({ start, end }: QueryOf<"iterations">): ResponseOf<"iterations"> {
    return {
      start,
      items: this.record.trace.rows.slice(start, end).map((_, at) => {
        const row = this.rows.at(start + at);
        return { ...row, names: this.namesOf([...row.removed, ...row.added]) };
      }),
    };
  }

  series({ most }: QueryOf<"series">): ResponseOf<"series"> {
    return this.rows.series(most, figuresOf(this.record));
  }

  rowOf({ iteration }: QueryOf<"rowOf">): number {
    return Math.max(
      0,
      this.record.trace.rows.findLastIndex((row) => row.iteration <= iteration),
    );
  }

  step({ moment }: QueryOf<"step">): ResponseOf<"step"> {
    if (moment === "best") return { moment, replacements: [], names: {} };
    const { problem, rows } = this.record.trace;
    const row = rows[this.within(moment)];
    const { iteration, stage, step } = row;
    return {
      moment,
      row: { iteration, stage, cost: trueFigures(problem, row).cost },
      replacements: step ? this.tables().replacementsOf(step) : [],
      names: this.namesOf(step?.added ?? []),
    };
  }

  tableau({ moment, ...range }: QueryOf<"tableau">): ResponseOf<"tableau"> {
    const shown = this.at(moment);
    if (!shown.route) return null;
    shown.tableau ??=
      moment === "best"
        ? this.tables().ofCycle(cycleOfRoute(shown.route.cities, this.record.trace.shape))
        : this.tables().ofRow(this.within(moment));
    const block = this.tables().block(shown.tableau, range);
    const { problem } = this.record.trace;
    const [rows, columns] = [block.rows, block.columns].map(
      (lines) => new Set(lines.map(({ city }) => city)),
    );
    const inBlock = (arcs: Arc[]): Arc[] =>
      inBothWays(problem, arcs).filter(([from, to]) => rows.has(from) && columns.has(to));
    const { required, forbidden } = arcRulesOf(problem);
    return { moment, ...block, ruled: { required: inBlock(required), forbidden: inBlock(forbidden) } };
  }

  stops({ moment, start, end }: QueryOf<"stops">): ResponseOf<"stops"> {
    const shown = this.at(moment);
    if (shown.route) shown.stops ??= new RouteStops(this.record.trace.problem, shown.route, this.nameOf);
    return { start, items: shown.stops?.between(start, end) ?? [], period: shown.stops?.period };
  }

  stopOf({ moment, city }: QueryOf<"stopOf">): number {
    return this.at(moment).route?.cities.indexOf(city) ?? -1;
  }

  mapLinks({ moment }: QueryOf<"mapLinks">): ResponseOf<"mapLinks"> {
    const { route } = this.at(moment);
    if (!route) return [];
    const { cities, closed } = route;
    const passed = [
      ...(walkOf(this.record.trace.problem, route) ?? (closed ? [...cities, cities[0]] : cities)),
    ];
    return mapLinks(this.positions(), passed).map(({ url, first, last }) => ({
      text: `${this.nameOf(passed[first])} to ${this.nameOf(passed[last])}`,
      url,
    }));
  }

  offers(subject: QueryOf<"offers">): ResponseOf<"offers"> {
    return offersFor(this.record, subject, this.nameOf);
  }

  private namesOf(arcs: Arc[]): Names {
    return Object.fromEntries(arcs.flat().map((city) => [city, this.nameOf(city)]));
  }

  private tables(): Tableaus {
    return (this.tableaus ??= new Tableaus(this.record.trace, this.nameOf));
  }

  /** Thinning may have shortened the trace since the page last heard. */
  private within(row: number): number {
    return Math.min(row, this.record.trace.rows.length - 1);
  }

  private at(moment: Moment): Shown {
    const { trace } = this.record;
    const key = moment === "best" ? figuresOf(this.record).cost : trace.rows[this.within(moment)];
    const shown = this.recent.find((known) => known.key === key) ?? {
      id: ++this.lastId,
      key,
      route: moment === "best" ? bestRouteOf(this.record) : trace.routeAt(this.within(moment)),
    };
    this.recent = [shown, ...this.recent.filter((other) => other !== shown)].slice(0, KEPT_TOURS);
    return shown;
  }
}
