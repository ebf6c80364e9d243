import { cityName, type Problem } from "../../problem/problem";
import { csvLine, encodingMark } from "./csv-line";
import { coordinatesOf } from "./route-lines";
import { type SolvedRoute, stopsOf } from "./stops";

function coordinateColumns(problem: Problem): Record<string, Float64Array> {
  const { costs } = problem;
  if (costs.kind !== "points") return {};
  const { x, y, geographic } = coordinatesOf(problem)!;
  if (geographic) return { latitude: y, longitude: x };
  return costs.z ? { x, y, z: costs.z } : { x, y };
}

/** A row for each stop, with the leg home of a loop. */
export function* routeCsv(solved: SolvedRoute): Iterable<string> {
  const { problem } = solved;
  const columns = coordinateColumns(problem);
  const axes = Object.values(columns);
  yield encodingMark(problem.labels);
  yield csvLine(["stop", "city", "name", "leg", "total", ...Object.keys(columns)]);
  for (const { number, city, leg, total } of stopsOf(solved)) {
    yield csvLine([number, city + 1, cityName(problem, city), leg, total, ...axes.map((axis) => axis[city])]);
  }
}
