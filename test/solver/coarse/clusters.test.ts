import { landmarkArcs } from "../../../src/solver/candidates/landmarks";
import assert from "node:assert/strict";
import { circuitOf } from "../../../src/problem/circuit";
import { Random } from "../../../src/problem/random";
import { HeldKarpAscent } from "../../../src/solver/bounds/held-karp";
import { candidatesFromPotentials } from "../../../src/solver/candidates/from-potentials";
import { findNearTwins } from "../../../src/solver/coarse/near-twins";
import { Dendrogram } from "../../../src/solver/structures/dendrogram";
import { solve } from "../../support/in-process";
import { matrixProblem, pointProblem, randomPoints } from "../../support/problems";
import { assertHonest } from "../../support/reference";

const SITES = 16;
const SIZE = 15 * SITES;
const { x, y } = randomPoints(SITES).costs;
const siteOf = (city) => city % SITES;
const drive = (from, to) => Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]));
const uphill = (from, to) =>
  drive(from, to) + Math.round(Math.abs(x[from] - x[to]) * (y[to] > y[from] ? 0.5 : 0));

/** Fifteen doors at each site, more than a city has candidates. No step costs over 30 more than its sites' drive. */
const random = new Random(1);
const doors = (between) => (from, to) => between(siteOf(from), siteOf(to)) + random.below(30);
const KINDS = {
  "an asymmetric matrix": [matrixProblem(SIZE, doors(uphill)), matrixProblem(SITES, uphill)],
  "a symmetric matrix": [matrixProblem(SIZE, doors(drive), true), matrixProblem(SITES, drive, true)],
  points: [
    pointProblem(SIZE, (city) => [x[siteOf(city)] + random.below(20), y[siteOf(city)] + random.below(20)]),
    matrixProblem(SITES, drive, true),
  ],
};

function nearest(problem) {
  const circuit = circuitOf(problem, { open: false });
  const u = new Float64Array(problem.size);
  return [
    circuit,
    candidatesFromPotentials(circuit.costs, { u, v: u, width: 8, symmetric: problem.symmetric }),
  ];
}

const nearTwinsOf = (circuit, candidates) =>
  findNearTwins(circuit, candidates, landmarkArcs(circuit, candidates.potentials));

describe("clusters", () => {
  it("are joined by their lightest edges first", () => {
    const edges = { from: [0, 1, 2, 0, 3], to: [1, 2, 3, 2, 4], weight: Float64Array.of(1, 2, 9, 5, 3) };
    const clusters = new Dendrogram(6, edges);
    const cut = clusters.cut(4);
    assert.deepEqual(
      [...cut].map((cluster) => cut.indexOf(cluster)),
      [0, 0, 0, 3, 3, 5],
    );
    assert.deepEqual(
      [6, 7, 8, 9].map((node) => clusters.moat(node)),
      [1, 7, 6, 0],
    );
  });

  it("are not seen in even points", () =>
    assert.equal(nearTwinsOf(...nearest(randomPoints(300))), undefined));

  for (const [kind, [problem, sites]] of Object.entries(KINDS)) {
    it(`of ${kind} are found, and the ascent moves them as wholes`, async () => {
      const [circuit, candidates] = nearest(problem);
      const leaderOf = nearTwinsOf(circuit, candidates);
      assert.ok(leaderOf.every((leader, city) => leader === leaderOf[siteOf(city)]));
      assert.ok(new Set(leaderOf).size >= SITES - 3);
      const ascent = new HeldKarpAscent(circuit, candidates, 480);
      const first = ascent.certify();
      for (; !ascent.finished; ascent.certify()) ascent.climb(80);
      const { cost } = await solve(sites);
      assert.ok(first < 0.9 * cost && ascent.certify() > 0.97 * cost, `${[first, ascent.certify(), cost]}`);
    });

    for (const request of [{}, { from: 3, to: 4 }]) {
      it(`of ${kind} are visited in their best order, given ${JSON.stringify(request)}`, async () => {
        const limit = (await solve(sites, request)).cost + 30 * SIZE;
        const result = await solve(problem, { ...request, iterations: 40 });
        assertHonest(problem, result.shape, result, limit);
        assert.ok(result.cost <= limit, `${result.cost} ${limit}`);
      });
    }
  }
});
