import assert from "node:assert/strict";
import { FileChoices } from "../../../src/extension/panel/choices/file-choices";
import { panelStateOf } from "../../../src/extension/panel/panel-state";
import { choicesOf, requestOf, withSettings } from "../../../src/extension/panel/request";
import { bestOfBoth } from "../../../src/extension/panel/run-record";
import { eventually } from "../../eventually";
import { fileOf, matrixProblem, randomProblem, sessionOf, SETTINGS } from "./sessions";

const ENDLESS = { restarts: 1e9 };
const workers = () => process.report.getReport().workers.length;

describe("a panel's session", () => {
  it("answers every press of Solve, runs one at a time, and shows the last", async () => {
    const idle = workers();
    const session = sessionOf(fileOf(randomProblem("points", 40)));
    const first = session.solve(ENDLESS);
    await eventually(() => assert.ok(session.record.trace.rows.length > 0));
    const results = await Promise.all([
      first,
      session.solve(ENDLESS),
      session.solve(ENDLESS),
      session.solve({ seed: 9 }),
    ]);
    assert.deepEqual(
      results.map(({ stop }) => stop),
      ["cancelled", "cancelled", "cancelled", "local-optimum"],
    );
    assert.equal(results[0].tour.length, 40);
    assert.equal(session.record.outcome.seed, 9);
    assert.equal(session.activity, "idle");
    assert.equal(workers(), idle);
  });

  it("keeps its result when the file or an option is at fault", async () => {
    const file = fileOf(randomProblem("matrix", 6));
    const session = sessionOf(file);
    const { cost } = await session.solve({});
    for (const request of [{ from: "Atlantis" }, { as: "poem" }, { seed: 0.5 }]) {
      assert.equal((await session.solve(request)).diagnostics[0].code, "usage");
      assert.equal(panelStateOf(session, file).refused, "options");
    }
    const range = { start: { line: 2, character: 4 }, end: { line: 2, character: 5 } };
    const diagnostics = Array(130).fill({ severity: "error", code: "bad", message: "Bad.", range });
    Object.assign(file, { digest: "second", reading: { format: "csv", summary: "", diagnostics } });
    assert.equal((await session.solve({})).status, "invalid");
    const state = panelStateOf(session, file);
    assert.deepEqual(
      [state.run.cost, state.file, state.refused, state.moreNotes],
      [cost, "changed", "file", 30],
    );
    assert.deepEqual([state.notes[0].range, state.digest], [range, "second"]);
  });

  it("keeps improving from its tour, with the same ends", async () => {
    const session = sessionOf(fileOf(randomProblem("points", 60)));
    const { cost } = await session.solve({ from: 5, to: 9, timeLimit: 0.5 });
    await session.improve();
    const { outcome } = session.record;
    const [{ cities }] = outcome.plan.routes;
    assert.ok(outcome.cost <= cost);
    assert.deepEqual([outcome.method, cities[0], cities.at(-1)], ["auto", 4, 8]);
  });

  it("keeps improving for the time that was typed since", async () => {
    const file = fileOf(randomProblem("points", 400));
    const session = sessionOf(file);
    await session.solve({ iterations: 0 });
    const improved = new FileChoices(session, file).improve({ timeLimit: 1234 });
    await eventually(() => assert.equal(panelStateOf(session, file).run.timeLimit, 1234));
    await Promise.all([session.stop(), improved]);
  });

  it("loses neither tour nor bound when going on fails", () => {
    const earlier = { status: "feasible", plan: {}, cost: 12, lowerBound: 10, notices: [] };
    const later = { status: "unknown", plan: null, cost: null, lowerBound: 9, faulted: true, notices: [] };
    const { status, plan, cost, lowerBound, faulted } = bestOfBoth(earlier, later);
    assert.deepEqual([status, plan, cost, lowerBound, faulted], ["feasible", {}, 12, 10, true]);
  });

  it("keeps the longer tour and the lower upper bound", () => {
    const earlier = { cost: 12, plan: [1], lowerBound: null, upperBound: 20, notices: [] };
    const later = { cost: 11, plan: [2], lowerBound: null, upperBound: 15, notices: [] };
    const { cost, plan, lowerBound, upperBound } = bestOfBoth(earlier, later);
    assert.deepEqual([cost, plan, lowerBound, upperBound], [12, [1], null, 15]);
  });

  it("shows a worker's failure, and why no tour exists", async () => {
    const file = fileOf(
      matrixProblem([
        [0, 1, 1],
        [Infinity, 0, Infinity],
        [1, 1, 0],
      ]),
    );
    const broken = sessionOf(file, __dirname);
    await broken.solve({});
    assert.match(panelStateOf(broken, file).notes[0].message, /The solver failed/);
    const session = sessionOf(file);
    await session.solve({});
    assert.equal(panelStateOf(session, file).notes[0].city, 1);
  });
});

describe("a panel's options", () => {
  it("sets no time limit beside one on iterations", () => {
    assert.equal(withSettings({ iterations: 5 }, SETTINGS).timeLimit, undefined);
  });

  it("lets a choice that was left alone follow the settings", () => {
    const request = requestOf({ ...choicesOf({}, SETTINGS), seed: 4 }, SETTINGS);
    const { seed, timeLimit } = withSettings(request, { ...SETTINGS, seed: 2, timeLimit: 3 });
    assert.deepEqual([seed, timeLimit], [4, 3]);
  });
});
