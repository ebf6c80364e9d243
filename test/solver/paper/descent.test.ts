import assert from "node:assert/strict";
import fs from "node:fs";
import { readProblem } from "../../../src/formats/read-problem";
import { circuitOf } from "../../../src/problem/circuit";
import { costsOf } from "../../../src/problem/costs/costs-of";
import { generate } from "../../../src/problem/generators/generate";
import { cycleCost, fileOrder, successorsOf } from "../../../src/problem/tour";
import { subtoursOf } from "../../../src/solver/assignment/karp-patching";
import { ReplacementFinder } from "../../../src/solver/paper/best-replacement";
import { evaluation } from "../../../src/solver/paper/evaluation";
import { IndexedTour } from "../../../src/solver/paper/replacement";
import { solve } from "../../support/in-process";
import { plainScan } from "../../support/plain-scan";
import { build, check, matrixProblem, recipes } from "../../support/problems";
import { assertTour } from "../../support/reference";

const plain = recipes(3, 24, { constrained: false });

async function descend(recipe, extra = {}) {
  const { problem, request } = build(recipe);
  const result = await solve(problem, { ...request, method: "paper", ...extra });
  const steps = result.trace.rows.flatMap((row, index) => (row.step ? [{ ...row.step, index }] : []));
  return { ...result, problem, costs: costsOf(problem), steps };
}

function assertClose(actual, expected, terms) {
  const scale = Math.max(...terms.map(Math.abs));
  assert.ok(Math.abs(actual - expected) <= scale * 1e-12, `${actual} is not ${expected}`);
}

for (const simultaneous of [false, true]) {
  describe(`the paper's descent, ${simultaneous ? "several replacements" : "one replacement"} a step`, () => {
    it("leaves one cheaper cycle after every step, so rounding cannot make it loop", () =>
      check(
        plain,
        async (recipe) => {
          const { trace, steps, costs, stop } = await descend(recipe, { simultaneous });
          for (const { index, removed, added, saving } of steps) {
            const next = successorsOf(trace.cycleAt(index - 1));
            for (const [from, to] of removed) assert.equal(next[from], to);
            for (const [from, to] of added) next[from] = to;
            assert.equal(subtoursOf(next).length, 1);
            assertTour(trace.cycleAt(index), recipe.size);
            assert.equal(trace.rows[index].cost, cycleCost(costs, trace.cycleAt(index)));
            assertClose(trace.rows[index - 1].cost - trace.rows[index].cost, saving, [
              trace.rows[index - 1].cost,
              1e-12,
              saving,
            ]);
            assert.ok(saving > 0);
          }
          assert.ok(["local-optimum", "proved"].includes(stop));
        },
        100,
      ));

    it("has m = 0 on all 2n - 1 basis cells, and saves the sum of m over the entering cells", () =>
      check(
        plain,
        async (recipe) => {
          const { trace, steps, costs } = await descend(recipe, { simultaneous });
          for (const { index, added, evaluations, saving } of steps) {
            const basis = trace.basisAt(index);
            const m = ([from, to]) => evaluation(basis, costs.cost(from, to), from, to);
            const cells = [
              ...successorsOf(trace.cycleAt(index - 1)).entries(),
              ...basis.epsilonColumn.entries(),
            ].filter(([, to]) => to >= 0);
            assert.equal(new Set(cells.map(String)).size, 2 * recipe.size - 1);
            assert.ok(cells.every(([from, to]) => from !== to));
            assert.equal(basis.u[0], 0);
            for (const cell of cells) assertClose(m(cell), 0, [...basis.u, ...basis.v]);
            assert.deepEqual(evaluations, added.map(m));
            assertClose(
              evaluations.reduce((a, b) => a + b),
              saving,
              [...basis.u, ...basis.v, saving],
            );
          }
        },
        100,
      ));

    it("gives the same trace for the same seed", () =>
      check(
        recipes(3, 16),
        async (recipe) => {
          const [one, other] = [
            await descend(recipe, { simultaneous, restarts: 3 }),
            await descend(recipe, { simultaneous, restarts: 3 }),
          ];
          assert.deepEqual(one.trace.rows, other.trace.rows);
        },
        40,
      ));
  });
}

describe("the paper's method", () => {
  it("picks by pruning the same replacement as a plain scan of all triples", () =>
    check(
      plain,
      (recipe) => {
        const { costs, range } = circuitOf(build(recipe).problem, { open: false });
        const finder = new ReplacementFinder(costs, range.least);
        const tour = new IndexedTour(fileOrder(recipe.size));
        for (;;) {
          const best = finder.best(tour);
          assert.deepEqual(best, plainScan(costs, tour));
          if (!best) break;
          tour.apply(best);
        }
      },
      250,
    ));

  it("refutes the printed theorem on six cities, and calls that tour only a local optimum", async () => {
    const problem = matrixProblem(6, (from, to) => (from >> 1 === to >> 1 ? 1 : 10), true);
    const costs = costsOf(problem);
    // The other reassignment of the three costly arcs is cheaper, but is three loops.
    const reassigned = Int32Array.of(1, 0, 3, 2, 5, 4);
    assert.equal(
      reassigned.reduce((sum, to, from) => sum + costs.cost(from, to), 0),
      6,
    );
    assert.equal(subtoursOf(reassigned).length, 3);
    const result = await solve(problem, { method: "paper", starts: [fileOrder(6)] });
    assert.deepEqual(
      [result.cost, result.iterations, result.status, result.stop],
      [33, 0, "feasible", "local-optimum"],
    );
    const proved = await solve(problem);
    assert.deepEqual([proved.cost, proved.status], [33, "optimal"]);
  });

  it("takes the steps of the worked example in docs/method.md", async () => {
    const fileName = "media/samples/seven-cities.csv";
    const { trace } = await solve(readProblem(fs.readFileSync(fileName), { fileName }).problem, {
      method: "paper",
    });
    const { u, v } = trace.basisAt(1);
    const page = fs.readFileSync("docs/method.md", "utf8").replaceAll("−", "-").replace(/[ |]+/g, " ");
    const start = [...trace.planAt(0).routes[0].cities].map((city) => city + 1);
    for (const text of [`start is ${start.join(" ")},`, `u ${u.join(" ")}`, `v ${v.join(" ")}`])
      assert.ok(page.includes(text), text);
    assert.deepEqual(
      trace.rows.map(({ cost }) => cost),
      [193, 134, 122, 116, 114],
    );
    assert.deepEqual(trace.rows[1].step.evaluations, [1, -1, 59]);
  });

  it("says optimal when no cell is positive", async () => {
    const result = await solve(
      matrixProblem(9, (from, to) => 3 * from + 7 * to),
      { method: "paper" },
    );
    assert.deepEqual([result.status, result.lowerBound, result.iterations], ["optimal", 360, 0]);
  });

  it("keeps the best of its restarts, and so finds a planted optimum", async () => {
    const { problem, optimum } = generate({ kind: "planted", cities: 15, seed: 4 });
    const { cost, trace } = await solve(problem, { method: "paper", restarts: 60 });
    assert.equal(cost, Math.min(...trace.rows.map((row) => row.cost)));
    assert.equal(cost, optimum.cost);
  });

  it("takes fewer steps with simultaneous replacements", async () => {
    const recipe = {
      size: 120,
      seed: 1,
      kind: "whole",
      symmetric: false,
      shape: "loop",
      missing: 0,
      fixed: 0,
    };
    const [single, several] = [await descend(recipe), await descend(recipe, { simultaneous: true })];
    assert.ok(2 * several.iterations < single.iterations);
  });
});
