import type { Metric, PointData } from "../problem";

export function isSpherical(metric: Metric): boolean {
  return metric === "GEO" || metric === "GEOM" || metric === "globe";
}

/** GEO writes degrees.minutes, and its degrees are cut toward zero. */
export function decimalDegrees(value: number, metric: Metric): number {
  if (metric !== "GEO") return value;
  const degrees = Math.trunc(value);
  return degrees + (5 * (value - degrees)) / 3;
}

/** TSPLIB's GEO costs are defined with π cut to six decimals. */
export function radians(value: number, metric: Metric): number {
  return ((metric === "GEO" ? 3.141592 : Math.PI) * decimalDegrees(value, metric)) / 180;
}

/** Latitudes and longitudes as points on the unit sphere. */
export function unitVectors({ x, y, metric }: PointData): [Float64Array, Float64Array, Float64Array] {
  const [east, north, up] = [0, 1, 2].map(() => new Float64Array(x.length));
  for (let city = 0; city < x.length; city++) {
    const latitude = radians(x[city], metric);
    const longitude = radians(y[city], metric);
    east[city] = Math.cos(latitude) * Math.cos(longitude);
    north[city] = Math.cos(latitude) * Math.sin(longitude);
    up[city] = Math.sin(latitude);
  }
  return [east, north, up];
}
