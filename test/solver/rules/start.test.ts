import assert from "node:assert/strict";
import { constrainProblem, unlimitedTimes } from "../../../src/problem/constrain";
import { resolveShape } from "../../../src/problem/route-shape";
import { cli, codesOf, json, tourFile } from "../../cli/harness";
import { scratchFolder } from "../../scratch";
import { solve } from "../../support/in-process";
import { pointProblem, randomPoints } from "../../support/problems";

/** The first city lies in the middle, so an open route from it must double back. */
const PLACES = [20, 0, 10, 30, 40];
const LINE = pointProblem(5, (city) => [PLACES[city], 0], "straight");
const run = (problem, request) => solve(constrainProblem(problem, request), request);

describe("the start of a route with rules", () => {
  const scratch = scratchFolder();
  const file = () => scratch.write("line.csv", `name,x,y\n${PLACES.map((x) => `P${x},${x},0`).join("\n")}`);

  it("is not fixed by times that rule nothing out", async () => {
    const opening = { ...LINE, times: unlimitedTimes(5) };
    opening.times.earliest[2] = 500;
    for (const [problem, request] of [
      [LINE, { speed: 30 }],
      [LINE, { depart: "8:00" }],
      [opening, {}],
    ]) {
      const { cost, notices, route } = await run(problem, { ...request, open: true });
      assert.deepEqual([cost, notices], [40, []]);
      assert.ok(route.cities[0] !== 0 && route.schedule.arrive[1] > route.schedule.leave[0]);
    }
  });

  it("is said to be fixed in the plain report and on the page, with a remedy that frees it", async () => {
    const args = ["solve", file(), "--open", "--before", "P30:P10"];
    const { stderr } = await cli([...args, "--out", scratch.at("route.html")]);
    assert.match(stderr, /must start at P20.*\n.*: --free-start\n/);
    assert.match(scratch.read("route.html"), /must start at P20/);
    const { cost, diagnostics } = await json(args);
    const [{ code, severity, city, remedies }] = diagnostics;
    assert.deepEqual([cost, code, severity, city], [60, "start-fixed", "information", 1]);
    const freed = await json([...args, ...remedies[0].args]);
    assert.deepEqual([freed.status, freed.tour, freed.diagnostics], ["optimal", [5, 4, 1, 3, 2], []]);
  });

  it("needs no word where the request or the file names it", async () => {
    for (const [problem, request] of [
      [LINE, { from: 2, freeStart: true }],
      [{ ...LINE, depot: 1 }, {}],
    ]) {
      const { route, notices } = await run(problem, { ...request, before: [[4, 3]] });
      assert.deepEqual([route.cities[0], notices], [1, []]);
    }
  });

  it("gives way to an end at the first city, unless that is the file's depot", async () => {
    const request = { open: true, to: 1, before: [[4, 3]] };
    const { status, route } = await run(LINE, request);
    assert.deepEqual([status, route.cities.at(-1)], ["optimal", 0]);
    assert.throws(() => resolveShape(constrainProblem({ ...LINE, depot: 0 }, request), request), {
      message: /The file starts the route at 1/,
      remedies: [{ title: "Let the solver choose the start", args: ["--free-start"] }],
    });
  });

  it("is where a checked tour begins, if it is free", async () => {
    const check = (cities, ...flags) =>
      json([
        "check",
        file(),
        "--before",
        "P30:P20",
        "--tour",
        scratch.write("a.tour", tourFile(cities)),
        ...flags,
      ]);
    assert.equal((await check([4, 1, 3, 2, 5], "--free-start")).cost, 80);
    assert.deepEqual(codesOf(await check([1, 3, 2, 5, 4], "--free-start")), ["tour-breaks-order"]);
    assert.deepEqual(codesOf(await check([4, 1, 3, 2, 5])), ["tour-breaks-order", "start-fixed"]);
  });

  it("is proved best among many for a loop that is too large to table", async () => {
    const problem = randomPoints(26);
    const before = [
      [9, 1],
      [5, 9],
      [20, 7],
      [3, 12],
      [14, 2],
    ];
    const free = await run(problem, { before, freeStart: true, iterations: 3000 });
    const fixed = await Promise.all([5, 20, 3, 14].map((from) => run(problem, { before, from })));
    assert.deepEqual([free.status, free.cost], ["optimal", Math.min(...fixed.map(({ cost }) => cost))]);
  });
});
