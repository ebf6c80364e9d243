import { positionsOf } from "../../problem/positions";
import { cityName, type Problem } from "../../problem/problem";
import { csvLine, encodingMark } from "./csv-line";
import { type SolvedRoute, stopsOf } from "./stops";

function coordinateColumns(problem: Problem): Record<string, Float64Array> {
  const positions = problem.costs.kind === "points" && positionsOf({ ...problem, display: undefined });
  if (!positions) return {};
  const { x, y, geographic } = positions;
  if (geographic) return { latitude: y, longitude: x };
  return "z" in problem.costs && problem.costs.z ? { x, y, z: problem.costs.z } : { x, y };
}

/** A row for each stop, with the leg home of a loop. */
export function* routeCsv(solved: SolvedRoute): Iterable<string> {
  const { problem } = solved;
  const columns = coordinateColumns(problem);
  const axes = Object.values(columns);
  yield (
    encodingMark(problem.labels) + csvLine(["stop", "city", "name", "leg", "total", ...Object.keys(columns)])
  );
  for (const { number, city, leg, total } of stopsOf(solved)) {
    yield csvLine([number, city + 1, cityName(problem, city), leg, total, ...axes.map((axis) => axis[city])]);
  }
}
