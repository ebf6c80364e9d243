import type { SolvedRoute, PassageTimes } from "../formats/writers/stops";
import type { Positions } from "../problem/positions";
import type { Problem } from "../problem/problem";
import { RequestError } from "../problem/route-shape";
import type { Result } from "../run/result";
import type { Trace } from "../trace/trace";

/** What a route's files are made from. */
export interface RouteExport {
  /** As it was read. */
  problem: Problem;
  result: Result;
  /** A layout for the picture of a problem that has no coordinates. */
  positions?: Positions;
  /** For the worked solution of a small problem. */
  trace?: Trace;
}

/** Throws RequestError if the run found no tour. */
export function solvedRouteOf({ problem, result }: RouteExport): SolvedRoute {
  const { tour, closed, cost, walk, schedule, back, clockTimes = false } = result;
  if (tour === null || cost === null) throw new RequestError("There is no tour to export.");
  const times: PassageTimes[] = (schedule ?? []).map(({ arrive, begin, leave }) => ({
    arrive,
    begin,
    leave,
  }));
  if (back !== undefined) times.push({ arrive: back });
  return {
    problem,
    cost,
    route: { cities: Int32Array.from(tour, (city) => city - 1), closed },
    walk: walk && new Int32Array(walk).map((city) => city - 1),
    schedule: schedule && { times, clock: clockTimes },
  };
}
