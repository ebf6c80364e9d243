import assert from "node:assert/strict";
import { circuitOf } from "../../../src/problem/circuit";
import { costsOf } from "../../../src/problem/costs/costs-of";
import { Random } from "../../../src/problem/random";
import { ForcedEdges } from "../../../src/solver/presolve/forced-edges";
import { findTwins } from "../../../src/solver/presolve/twins";
import { solve } from "../../support/in-process";
import { build, check, matrixProblem, pointProblem, randomPoints, recipes } from "../../support/problems";
import { assertHonest, assertTour, bestByRecursion, bestOfAllOrders } from "../../support/reference";

/** Blocks to drive, and more for going uphill: no detour is a short cut. */
function town(size, seed, symmetric) {
  const random = new Random(seed);
  const places = Array.from({ length: size }, () => [
    random.below(1000),
    random.below(1000),
    random.below(300),
  ]);
  return (a, b) =>
    Math.abs(places[a][0] - places[b][0]) +
    Math.abs(places[a][1] - places[b][1]) +
    (symmetric ? 0 : Math.max(0, places[b][2] - places[a][2]));
}

async function optimumOf(problem, request = {}) {
  const result = await solve(problem, request);
  assert.equal(result.status, "optimal");
  assertTour(result.route.cities, problem.size);
  assertTour(result.trace.planAt(result.trace.rows.length - 1).routes[0].cities, problem.size);
  return result.cost;
}

describe("beyond the reach of the exact method, the best cost", () => {
  const SIZE = 32;
  const cases = [{}, { open: true }, { open: true, from: 9 }, { from: 3, to: 7 }].flatMap((request, seed) =>
    [true, false].map((symmetric) => ({ request, symmetric, cost: town(SIZE, seed, symmetric) })),
  );
  const eachCase = (title, changed) =>
    it(title, async () => {
      for (const entry of cases) {
        entry.best ??= await solve(matrixProblem(SIZE, entry.cost, entry.symmetric), entry.request);
        const [problem, expected] = changed(entry) ?? [];
        if (problem) assert.equal(await optimumOf(problem, entry.request), expected(entry.best.cost));
      }
    });

  eachCase("stays when cities are repeated, but for the time at each", ({ cost, symmetric, request }) => [
    matrixProblem(7 * SIZE, (a, b) => 5 + cost(a % SIZE, b % SIZE), symmetric),
    (best) => best + 5 * (7 * SIZE - (Object.keys(request).length > 0 ? 1 : 0)),
  ]);

  eachCase("rises by a constant that is added to a row", ({ cost, request }) =>
    request.open && !request.from
      ? undefined
      : [
          matrixProblem(SIZE, (a, b) => cost(a, b) + (a === (request.from ?? 1) - 1 ? 1e9 : 0)),
          (best) => best + 1e9,
        ],
  );

  for (const scale of [2 ** -70, 2 ** 200])
    eachCase(`scales by ${scale.toPrecision(1)}`, ({ cost, symmetric }) => [
      matrixProblem(SIZE, (a, b) => scale * cost(a, b), symmetric),
      (best) => scale * best,
    ]);

  eachCase("stays when arcs that it does not use cost 1e30", ({ cost, symmetric, best: { route } }) => {
    const apart = (a, b) =>
      ![1, SIZE - 1].includes(Math.abs(route.cities.indexOf(a) - route.cities.indexOf(b)));
    return [
      matrixProblem(SIZE, (a, b) => (apart(a, b) && (a + b) % 3 === 0 ? 1e30 : cost(a, b)), symmetric),
      (best) => best,
    ];
  });

  it("is not lost beside one huge cost and a fixed start", async () => {
    const costs = costsOf(randomPoints(320));
    const [plain, huge] = await Promise.all(
      [undefined, 1e30].map((far) =>
        solve(
          matrixProblem(320, (a, b) => (a === 0 && b === 1 && far) || costs.cost(a, b), true),
          { open: true, from: 9, iterations: 300 },
        ),
      ),
    );
    assert.ok(huge.cost < 1.005 * plain.cost);
  });
});

describe("twins", () => {
  const twinsOf = (problem) => findTwins(circuitOf(problem, { open: false }));

  it("stay apart where a way through them is a short cut", async () => {
    // Cities 0 to 9 are one hub, and the best tour passes through it between every two of the others.
    const hub = matrixProblem(20, (a, b) => (a < 10 && b < 10 ? 0 : a < 10 || b < 10 ? 1 : 50 + a + b), true);
    assert.equal(twinsOf(hub).merged, 0);
    assert.equal(await optimumOf(hub), 20);
  });

  it("are merged only where that keeps the optimum", async () => {
    let merged = 0;
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const sites = costsOf(matrixProblem(5, () => 4 + random.below(7), seed % 2 === 0));
      const [site, within] = [8, 5].map((length) =>
        Array.from({ length }, () => random.below(length === 8 ? 5 : 4)),
      );
      const cost = (a, b) => (site[a] === site[b] ? within[site[a]] : sites.cost(site[a], site[b]));
      const problem = matrixProblem(8, cost, seed % 2 === 0);
      const twins = twinsOf(problem);
      const leaders = [...new Set(twins.leaderOf)];
      const reduced = matrixProblem(leaders.length, (a, b) => cost(leaders[a], leaders[b]));
      assert.equal(bestByRecursion(reduced, {}) + twins.offset, bestByRecursion(problem, {}));
      merged += Number(twins.merged > 0);
    }
    assert.ok(merged > 50 && merged < 200);
  });

  it("are found among points", () =>
    assert.equal(twinsOf(pointProblem(5000, (city) => [city % 7, city % 11], "straight")).merged, 5000 - 77));
});

describe("forced edges", () => {
  it("never rule out a tour that exists", () =>
    check(
      recipes(4, 8).map((recipe) => ({ ...recipe, kind: "tied", shape: "loop", fixed: 0, missing: 0.55 })),
      (recipe) => {
        const { problem } = build(recipe);
        const edges = ForcedEdges.of(circuitOf(problem, { open: false }), Infinity);
        const possible = edges.begin();
        const left = (a, b) =>
          edges.use[edges.arcs.indexOf(a, b)] === 2 ? Infinity : costsOf(problem).cost(a, b);
        assert.equal(
          possible ? bestOfAllOrders(matrixProblem(problem.size, left), {}) : Infinity,
          bestOfAllOrders(problem, {}),
        );
      },
      200,
    ));

  it("lead backtracking to one of the three tours of a generalised Petersen graph", async () => {
    const RING = 63;
    const steps = (a, b) => Math.min(b - a, RING - (b - a));
    const joined = (a, b) => (b < RING ? steps(a, b) === 1 : a >= RING ? steps(a, b) === 2 : b - a === RING);
    assert.equal(
      await optimumOf(matrixProblem(2 * RING, (a, b) => (joined(a, b) ? 1 : Infinity), true)),
      2 * RING,
    );
  });
});

describe("the dynamic program", () => {
  it("is exact where huge costs cancel", async () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = new Random(seed);
      // Every tour pays each of these once, so they cancel; a tour's other costs decide.
      const huge = [1e17, -1e17, 1e100, -1e100];
      const small = matrixProblem(8, (from) => (from < 4 ? 0 : random.below(9) / (seed % 2 ? 1 : 8)));
      const problem = matrixProblem(8, (from, to) => huge[from] ?? costsOf(small).cost(from, to));
      assert.equal(await optimumOf(problem, { seed }), bestOfAllOrders(small, {}));
    }
  });

  it("takes over at 20 cities when branch and cut cannot close the gap", async () => {
    const random = new Random(1);
    const costs = costsOf(matrixProblem(20, () => random.below(50)));
    const small = matrixProblem(20, (from, to) => (from < 2 ? 0 : costs.cost(from, to)));
    const result = await solve(
      matrixProblem(20, (from, to) => [2 ** 47, -(2 ** 47)][from] ?? costs.cost(from, to)),
    );
    assert.equal(result.status, "optimal");
    assertHonest(small, result.shape, result, await optimumOf(small));
  });
});
