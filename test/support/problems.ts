import fc from "fast-check";
import { Random } from "../../src/problem/random";
import { fileOrder } from "../../src/problem/tour";

/** Each kind of cost that the solver must take as it is. */
export const COST_KINDS = {
  whole: (random) => random.below(1000),
  tied: (random) => random.below(3),
  decimal: (random) => random.below(10_000) / 100,
  tiedDecimal: (random) => (1 + random.below(4)) * 0.1,
  negative: (random) => random.below(1000) - 600,
  tiny: (random) => random.fraction() * 1e-12,
  large: (random) => 1e13 + random.below(50),
  wide: (random) => (random.below(4) === 0 ? 1e18 : random.below(1000) / 8),
};

export function matrixProblem(size, cost, symmetric = false) {
  const cells = new Float64Array(size * size).fill(Infinity);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      if (from !== to)
        cells[from * size + to] = symmetric && to < from ? cells[to * size + from] : cost(from, to);
    }
  }
  return { name: "test", size, symmetric, costs: { kind: "matrix", cells }, fixedEdges: [] };
}

export function pointProblem(size, place, metric = "EUC_2D") {
  const places = Array.from({ length: size }, (_, city) => place(city));
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(places, (point) => point[axis]));
  const costs = { kind: "points", metric, x, y, z: places[0].length > 2 ? z : undefined };
  return { name: "test", size, symmetric: true, costs, fixedEdges: [] };
}

export function randomPoints(size, seed = 1) {
  const random = new Random(seed);
  return pointProblem(size, () => [random.below(100_000), random.below(100_000)]);
}

/** The same costs as a list of the arcs that exist. */
export function asEdgeList(problem) {
  const { size, costs } = problem;
  const arcs = [...costs.cells.keys()].filter((cell) => costs.cells[cell] < Infinity);
  const first = Int32Array.from(
    { length: size + 1 },
    (_, city) => arcs.filter((cell) => cell < city * size).length,
  );
  const to = Int32Array.from(arcs, (cell) => cell % size);
  return {
    ...problem,
    costs: { kind: "edges", first, to, cost: Float64Array.from(arcs, (cell) => costs.cells[cell]) },
  };
}

const SHAPES = {
  loop: () => ({}),
  loopFrom: (a) => ({ from: a }),
  open: () => ({ open: true }),
  openFrom: (a) => ({ open: true, from: a }),
  openTo: (a) => ({ to: a }),
  between: (a, b) => ({ from: a, to: b }),
};

/** Recipes, which print briefly when a property fails. `build` makes the problem and its request. */
export function recipes(least, most, { constrained = true } = {}) {
  return fc.record({
    size: fc.integer({ min: least, max: most }),
    seed: fc.nat(1e6),
    kind: fc.constantFrom(...Object.keys(COST_KINDS)),
    symmetric: fc.boolean(),
    shape: constrained ? fc.constantFrom(...Object.keys(SHAPES)) : fc.constant("loop"),
    missing: constrained ? fc.constantFrom(0, 0, 0.3, 0.6) : fc.constant(0),
    fixed: constrained ? fc.constantFrom(0, 0, 1, 3) : fc.constant(0),
  });
}

export function build({ size, seed, kind, symmetric, shape, missing, fixed }) {
  const random = new Random(seed);
  const cost = () => (random.fraction() < missing ? Infinity : COST_KINDS[kind](random));
  const matrix = matrixProblem(size, cost, symmetric);
  for (let count = 0; count < fixed && size > 1; count++) {
    const [from, to] = random.shuffle(fileOrder(size));
    matrix.fixedEdges.push([from, to]);
  }
  const request = { ...SHAPES[shape](1 + random.below(size), 1 + random.below(size)), seed };
  return { problem: missing > 0 && seed % 2 ? asEdgeList(matrix) : matrix, request };
}

export function check(arbitrary, predicate, numRuns) {
  const seed = Number(process.env.PROPERTY_SEED ?? 2024);
  const runs = numRuns * Number(process.env.PROPERTY_SCALE ?? 1);
  return fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await predicate(value))),
    { seed, numRuns: runs, endOnFailure: true },
  );
}
