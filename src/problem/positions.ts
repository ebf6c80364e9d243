import { ownCosts } from "./costs/own-costs";
import { decimalDegrees, isSpherical } from "./costs/sphere";
import type { Problem } from "./problem";

/** Where to draw each city, y pointing up. On the globe, x is the longitude and y the latitude in degrees. */
export interface Positions {
  x: Float64Array;
  y: Float64Array;
  geographic: boolean;
}

/** The positions that the file gives, if any. */
export function positionsOf(problem: Problem): Positions | undefined {
  const { display } = problem;
  if (display) return { geographic: false, ...display };
  const costs = problem.costs.kind === "points" ? ownCosts(problem) : undefined;
  if (costs?.kind !== "points") return undefined;
  if (!isSpherical(costs.metric)) return { x: costs.x, y: costs.y, geographic: false };
  const degrees = (value: number): number => decimalDegrees(value, costs.metric);
  return { x: costs.y.map(degrees), y: costs.x.map(degrees), geographic: true };
}
