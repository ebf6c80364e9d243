import { LIMITS } from "../limits";
import type { Problem } from "../problem";
import { Random } from "../random";
import { RequestError } from "../route-shape";
import { type Optimum, plantedMatrix } from "./planted";
import { randomMatrix, randomPoints } from "./random-costs";

export const PROBLEM_KINDS = ["points", "matrix", "planted"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

export interface GenerateRequest {
  kind: ProblemKind;
  cities: number;
  seed: number;
}

export interface Generated {
  problem: Problem;
  optimum?: Optimum;
  /** One line for the file's comment. It states the optimum where that is known. */
  comment: string;
}

function checkRequest({ kind, cities, seed }: GenerateRequest): void {
  const [most, noun] = kind === "points" ? [LIMITS.points, "points"] : [LIMITS.matrixCities, "a matrix"];
  if (!Number.isInteger(cities) || cities < 1 || cities > most) {
    const range = `from 1 to ${most.toLocaleString("en-US")}`;
    throw new RequestError(
      `The number of cities must be a whole number ${range} for ${noun}, not ${cities}.`,
    );
  }
  if (!Number.isSafeInteger(seed)) throw new RequestError(`The seed must be a whole number, not ${seed}.`);
}

/** The same request gives the same problem. Throws RequestError on a bad size or seed. */
export function generate(request: GenerateRequest): Generated {
  checkRequest(request);
  const { kind, cities: size, seed } = request;
  // A stream of its own, or a run with the same seed would start at the planted tour.
  const random = new Random(seed, `generate ${kind}`);
  const common = { name: `${kind}${size}`, size, fixedEdges: [] };
  if (kind === "points") {
    const problem = { ...common, symmetric: true, costs: randomPoints(size, random) };
    return { problem, comment: `Random points in a square from seed ${seed}` };
  }
  const { costs, optimum } =
    kind === "planted"
      ? plantedMatrix(size, random)
      : { costs: randomMatrix(size, random), optimum: undefined };
  const comment = optimum
    ? `Optimal cost ${optimum.cost} (a tour planted from seed ${seed})`
    : `Random asymmetric costs from seed ${seed}`;
  return { problem: { ...common, symmetric: size === 1, costs }, optimum, comment };
}
