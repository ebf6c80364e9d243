import type { Positions } from "../../problem/positions";
import { cityName } from "../../problem/problem";
import { pointAt, routeLines } from "./route-lines";
import { citiesDrawn, type SolvedRoute, stopsOf } from "./stops";

function feature(type: string, coordinates: unknown, properties: object): string {
  return JSON.stringify({ type: "Feature", properties, geometry: { type, coordinates } });
}

/** The route's line, then a point for each city in the order visited. */
export function* routeGeoJson(solved: SolvedRoute, positions: Positions): Iterable<string> {
  const { problem, route } = solved;
  const lines = routeLines(citiesDrawn(solved), positions);
  const whole = { name: problem.name, cost: route.cost, closed: route.closed };
  yield '{"type":"FeatureCollection","features":[\n';
  yield lines.length === 1
    ? feature("LineString", lines[0], whole)
    : feature("MultiLineString", lines, whole);
  for (const { number, home, city, leg, total, times } of stopsOf(solved)) {
    if (home) break;
    const properties = { stop: number, city: city + 1, name: cityName(problem, city), leg, total, ...times };
    yield ",\n" + feature("Point", pointAt(positions, city), properties);
  }
  yield "\n]}\n";
}
