import { pickPoints } from "../../problem/costs/point-costs";
import { isSpherical, unitVectors } from "../../problem/costs/sphere";
import type { PointData } from "../../problem/problem";
import { sharedFloats } from "../../problem/shared-memory";

export const AXES = 3;
const PLANE: [number, number] = [0, 1];

/** Three coordinates for each city, whose Euclidean distances rank the cities about as the metric does. */
export function placesFor(points: PointData, allocate = sharedFloats): Float64Array {
  const { x, y, z, metric } = points;
  const axes = isSpherical(metric) ? unitVectors(points) : [x, y, z];
  const places = allocate(AXES * x.length);
  axes.forEach((values, axis) => {
    for (let city = 0; values && city < values.length; city++) places[AXES * city + axis] = values[city];
  });
  return places;
}

/** The two axes that define the quadrants around a place: on a globe, the two that are most nearly horizontal. */
export function groundAxes(places: Float64Array, city: number, spherical: boolean): [number, number] {
  if (!spherical) return PLANE;
  const [x, y, z] = places.subarray(AXES * city, AXES * city + AXES).map(Math.abs);
  return z >= x && z >= y ? [0, 1] : y >= x ? [0, 2] : [1, 2];
}

/** The places of some of the cities. A dummy city has none, and gets that of the last real city. */
export function placesAmong(points: PointData, cities: ArrayLike<number>): Float64Array {
  const placed = Int32Array.from(cities).map((city) => Math.min(city, points.x.length - 1));
  return placesFor(pickPoints(points, placed), (length) => new Float64Array(length));
}
