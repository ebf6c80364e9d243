import assert from "node:assert/strict";
import { constrainProblem } from "../../src/problem/constrain";
import { fileOrder } from "../../src/problem/tour";
import { solve } from "../support/in-process";
import { pointProblem } from "../support/problems";

/** The file's order is the best tour. */
const circle = (size) =>
  pointProblem(size, (city) => [Math.cos, Math.sin].map((axis) => 1e4 * axis((2 * Math.PI * city) / size)));

describe("a run that ends before it has searched", () => {
  for (const [size, request] of [
    [300, {}],
    [300, { open: true, to: 300 }],
    [40, { before: [[2, 9]] }],
  ]) {
    it(`is no worse than the file's order, and its trace ends there: ${JSON.stringify(request)}`, async () => {
      const problem = constrainProblem(circle(size), request);
      const { cost, fileOrderCost, plan, trace } = await solve(problem, { ...request, timeLimit: 0 });
      assert.deepEqual([cost, trace.rows.at(-1).cost], [fileOrderCost, fileOrderCost]);
      assert.deepEqual(trace.planAt(trace.rows.length - 1), plan);
    });
  }

  it("is no worse than a start tour, though a cheaper one breaks a rule", async () => {
    const request = { before: [[100, 2]], open: true };
    const allowed = fileOrder(100).map((stop) => (100 - stop) % 100);
    allowed.subarray(10, 20).reverse();
    const starts = [fileOrder(100), allowed];
    const { route } = await solve(constrainProblem(circle(100), request), {
      ...request,
      starts,
      timeLimit: 0,
    });
    assert.deepEqual(route?.cities, allowed);
  });

  it("keeps to its own tour with the paper's method", async () => {
    const { cost, fileOrderCost } = await solve(circle(40), { method: "paper", timeLimit: 0 });
    assert.ok(cost > fileOrderCost);
  });
});
