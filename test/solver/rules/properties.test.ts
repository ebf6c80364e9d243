import assert from "node:assert/strict";
import { evaluate } from "../../../src/problem/evaluate";
import { hasRules } from "../../../src/problem/rules/rules";
import { circuitOf } from "../../../src/problem/circuit";
import { costRange } from "../../../src/problem/costs/cost-range";
import { Random } from "../../../src/problem/random";
import { resolveShape } from "../../../src/problem/route-shape";
import { fileOrder, rotatedTo } from "../../../src/problem/tour";
import { Beam } from "../../../src/solver/rules/beam";
import { NO_COMPLETION, TableCompletion } from "../../../src/solver/rules/completion";
import { pricesOf } from "../../../src/solver/rules/prices";
import { implicationsOf } from "../../../src/solver/rules/implications";
import { constrainedPath } from "../../../src/solver/rules/constrained-path";
import { TreeCompletion } from "../../../src/solver/rules/tree-completion";
import { findObstacle } from "../../../src/problem/obstacles";
import { prepare, solve } from "../../support/in-process";
import { bestOfAllOrders, judgeOf } from "./all-orders";
import { constrainedRecipe } from "./recipes";

const ROUNDS = Number(process.env.PROPERTY_ROUNDS ?? 1);

/** Sizes 1 to 8 in turn, and now and then 9. A free start has as many orders with one city fewer. */
async function forRecipes(count, test, freeStart = false) {
  for (let seed = 0; seed < count * ROUNDS; seed++) {
    const made = freeStart
      ? constrainedRecipe(seed, 1 + (seed % 7), true)
      : constrainedRecipe(seed, seed % 61 === 60 ? 9 : 1 + (seed % 8));
    try {
      await test(made, seed);
    } catch (error) {
      error.message += `\nSeed ${seed}, ${made.recipe.kind}: ${JSON.stringify(made.request)}`;
      throw error;
    }
  }
}

const assertNear = (value, wanted, magnitude) =>
  assert.ok(Math.abs(value - wanted) <= 2e-9 * magnitude, `${value} is not ${wanted}`);

function assertTrue(recipe, outcome, best) {
  const { judge, roads } = judgeOf(recipe);
  if (outcome.status === "infeasible") assert.equal(best, null, outcome.notices[0].message);
  if (!outcome.route) return;
  const verdict = judge([...outcome.route.cities]);
  assert.ok(verdict, `${outcome.route.cities} breaks a rule`);
  assertNear(outcome.cost, verdict.cost, verdict.magnitude);
  if (outcome.status === "optimal") assertNear(outcome.cost, best, verdict.magnitude);
  else if (recipe.maximize) assert.ok((outcome.upperBound ?? Infinity) >= best - 1e-12 * Math.abs(best));
  else assert.ok((outcome.lowerBound ?? -Infinity) <= best + 1e-12 * Math.abs(best));
  if (recipe.maximize) assert.equal(outcome.lowerBound, null);
  if (!recipe.revisit) return assert.equal(outcome.route.walk, undefined);
  const walk = [...outcome.route.walk];
  assert.equal(new Set(walk).size, roads.length);
  assertNear(
    walk.slice(1).reduce((sum, city, hop) => sum + roads[walk[hop]][city], 0),
    outcome.cost,
    verdict.magnitude,
  );
}

describe("routes with rules, against all orders", () => {
  it("auto finds the best route or shows that there is none", async () => {
    const statuses = { optimal: 0, infeasible: 0 };
    await forRecipes(300, async ({ recipe, request, problem }) => {
      const outcome = await solve(problem, { ...request, iterations: 2000 });
      const best = bestOfAllOrders(recipe);
      assertTrue(recipe, outcome, best);
      assert.equal(outcome.status, best === null ? "infeasible" : "optimal");
      statuses[outcome.status]++;
    });
    assert.ok(statuses.optimal > 150 && statuses.infeasible > 30, JSON.stringify(statuses));
  });

  it("paper ends at a route that no allowed replacement improves", () =>
    forRecipes(160, async ({ recipe, request, problem }, seed) => {
      const outcome = await solve(problem, { ...request, method: "paper", simultaneous: seed % 3 === 0 });
      assertTrue(recipe, outcome, bestOfAllOrders(recipe));
      if (!outcome.route || !hasRules(problem) || /huge|cancelling/.test(recipe.kind)) return;
      const order = [...outcome.route.cities];
      const { judge } = judgeOf(recipe);
      for (let i = 1; i < order.length; i++) {
        for (let j = i + 1; j < order.length; j++) {
          for (let k = j + 1; k <= order.length; k++) {
            const cost = judge(order.toSpliced(i, k - i, ...order.slice(j, k), ...order.slice(i, j)))?.cost;
            if (cost !== undefined) assert.ok((cost - outcome.cost) * (recipe.maximize ? -1 : 1) > -1e-9);
          }
        }
      }
    }));

  it("the beam alone is true at any width, with any potentials and each bound on the rest", () =>
    forRecipes(320, ({ recipe, request, problem }, seed) => {
      const circuit = circuitOf(problem, resolveShape(problem, request));
      if (!circuit.rules || problem.size < 3 || findObstacle(problem, circuit)) return;
      const best = bestOfAllOrders(recipe);
      const path = constrainedPath(circuit, circuit.rules);
      const implied = implicationsOf(path);
      if (!implied) return assert.equal(best, null);
      const random = new Random(seed);
      const [u, v] = [0, 1].map(() => new Float64Array(problem.size).map(() => 20 * random.fraction()));
      const prices = pricesOf(path, implied.cost, { u, v });
      const table = new TableCompletion(path, prices, implied.predecessors);
      table.fill(Infinity);
      for (const completion of [NO_COMPLETION, new TreeCompletion(path, prices), table]) {
        const { ledger, outcome } = prepare(problem, request);
        const setting = { path, implied, referee: ledger.referee("proof"), whole: circuit.range.whole };
        for (const width of [2, 10_000, 10_000]) {
          Array.from(new Beam(setting, prices, completion).pass(width));
          assertTrue(recipe, outcome(), best);
        }
        assert.equal(outcome().status, best === null ? "infeasible" : "optimal");
      }
    }));

  it("finds a fault in exactly the orders that break a rule", () =>
    forRecipes(300, ({ recipe, request, problem }, seed) => {
      const shape = resolveShape(problem, request);
      const { judge } = judgeOf(recipe);
      const random = new Random(seed);
      for (let trial = 0; trial < 10; trial++) {
        const cities = rotatedTo(random.shuffle(fileOrder(problem.size)), recipe.from ?? 0);
        const reversible = recipe.open && recipe.symmetric && !recipe.windows && recipe.before.length === 0;
        const allowed = judge([...cities]) ?? (reversible ? judge([...cities].reverse()) : null);
        assert.equal(
          evaluate({ ...problem, shape }, { routes: [{ cities, closed: !recipe.open }] }).cost !== null,
          allowed !== null,
        );
      }
    }));
});

describe("a free start, against all orders from all starts", () => {
  for (const [method, count] of Object.entries({ auto: 280, paper: 140 })) {
    it(`${method} claims only what is true, and its trace begins each route at a start that works`, () =>
      forRecipes(
        count,
        async ({ recipe, request, problem }) => {
          const { trace, ...outcome } = await solve(problem, { ...request, method, iterations: 2000 });
          const best = bestOfAllOrders(recipe);
          assertTrue(recipe, outcome, best);
          if (method === "auto") assert.equal(outcome.status, best === null ? "infeasible" : "optimal");
          // The paper's method mends a tour for order and time, but may be left with a missing arc.
          const arcsAreFree =
            recipe.require.length + recipe.forbid.length === 0 && costRange(problem).complete;
          if (arcsAreFree) assert.equal(outcome.route === null, best === null);
          const { judge } = judgeOf(recipe);
          for (const [index, { cost }] of trace.rows.entries())
            assert.equal(judge([...trace.planAt(index).routes[0].cities]) === null, cost === null);
        },
        true,
      ));
  }
});
