import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { RunQueries } from "../../../src/extension/panel/queries/run-queries";
import { runStateOf } from "../../../src/extension/panel/run-state";
import { restoredSession } from "../../../src/extension/panel/storage/restore";
import { parseStoredRun, storedRunText } from "../../../src/extension/panel/storage/stored-run";
import { unlimitedTimes } from "../../../src/problem/constrain";
import { fileOf, randomProblem, RUNTIME, solvedRecord } from "./sessions";

const ALL = { start: 0, end: Infinity };
/** Written by the first release. Never write it anew: users have such files. */
const VERSION_1 = fs.readFileSync(path.join(__dirname, "stored-run-v1.txt"), "utf8");

const restored = (stored, file) => restoredSession(stored, file, RUNTIME);
const textOf = (record, request = {}) =>
  [...storedRunText({ uri: "file:///a.csv", request, chosen: {}, record })].join("");

describe("a stored run", () => {
  it("of version 1 still opens, with its route, steps and potentials", async () => {
    const { record } = await restored(parseStoredRun(VERSION_1), fileOf(undefined));
    assert.deepEqual(parseStoredRun(VERSION_1).request, { method: "paper", from: "Quay", seed: 5 });
    const queries = new RunQueries(record);
    const stops = queries.stops({ moment: "best", ...ALL }).items;
    assert.deepEqual(
      stops.map(({ name }) => name),
      ["Quay", "Yard", "Depot", "Market", "School", "Farm", "Mill", "Quay"],
    );
    assert.equal(stops.at(-1).total, 114);
    const [{ added, evaluations }] = queries.step({ moment: 1 }).replacements;
    const block = queries.tableau({ moment: 1, rows: ALL, columns: ALL });
    assert.deepEqual(
      block.rows.map(({ potential }) => potential),
      [0, 9, 50, 56, 22, 33, 38],
    );
    assert.deepEqual(
      added.map(([from, to]) => block.evaluations[7 * from + to]),
      evaluations,
    );
  });

  it("comes back the same, though the file has changed", async () => {
    const record = await solvedRecord(randomProblem("matrix", 15), { open: true, restarts: 3 });
    const file = Object.assign(fileOf(undefined), { digest: "second" });
    const stored = parseStoredRun(textOf(record, { timeLimit: Infinity }));
    const again = await restored(stored, file);
    assert.equal(stored.request.timeLimit, Infinity);
    assert.deepEqual(again.record.outcome, record.outcome);
    for (const name of ["scene", "iterations", "stops", "tableau"]) {
      const answer = (from) => new RunQueries(from)[name]({ moment: 4, ...ALL, rows: ALL, columns: ALL });
      assert.deepEqual(answer(again.record), answer(record));
    }
  });

  for (const request of [
    { maximize: true, require: [[2, 5]] },
    { revisit: true, forbid: [[1, 2]], from: 3, to: 4 },
    { skip: [2, 5], open: true },
    { before: [[6, 2]], speed: 50, depart: "8:30" },
  ]) {
    it(`keeps its rules: ${Object.keys(request).join(", ")}`, async () => {
      const record = await solvedRecord(randomProblem("matrix", 7), request);
      assert.equal(record.outcome.plan.routes[0].cities.length, request.skip ? 5 : 7);
      const again = (await restored(parseStoredRun(textOf(record)), fileOf(undefined))).record;
      assert.deepEqual(again.request, request);
      // JSON leaves out an end that is not fixed.
      assert.deepEqual({ ...again.trace.problem, shape: record.trace.problem.shape }, record.trace.problem);
      assert.deepEqual(again.outcome, record.outcome);
      assert.deepEqual(runStateOf(again).ending, runStateOf(record).ending);
    });
  }

  it("of version 2 that departed at 830 minutes still opens, though that text is now refused", async () => {
    const problem = { ...randomProblem("matrix", 4), times: { ...unlimitedTimes(4), clock: true } };
    const record = await solvedRecord(problem, { depart: 830 });
    const { plan, ...outcome } = record.outcome;
    const text = textOf({
      ...record,
      request: { depart: "830" },
      outcome: { ...outcome, route: plan.routes[0] },
    });
    const again = await restored(
      parseStoredRun(text.replace('"version":3', '"version":2')),
      fileOf(undefined),
    );
    assert.deepEqual([again.record.trace.problem.times.depart, again.record.outcome.plan], [830, plan]);
  });

  it("of version 1 takes its run's ends from its shape, not from options that were refused later", () => {
    const { runRequest } = parseStoredRun(VERSION_1.replace('"from":"Quay"', '"from":"Atlantis"'));
    assert.equal(runRequest.from, parseStoredRun(VERSION_1).problem.labels.indexOf("Quay") + 1);
  });

  it("without its costs takes them from the file, unless that has changed", async () => {
    const stored = parseStoredRun(VERSION_1);
    const file = Object.assign(fileOf(stored.problem), { digest: stored.digest });
    const bare = { ...stored, problem: undefined };
    assert.equal((await restored(bare, file)).record.reading.problem, stored.problem);
    const { record, setback } = await restored(bare, { ...file, look: async () => "other" });
    assert.equal(record, undefined);
    assert.match(setback.faults[0].message, /has changed since the last run, of cost 114/);
  });

  it("is passed over when damaged, or from a later release", () => {
    const texts = [
      "",
      "null",
      '{"version":1}',
      VERSION_1.slice(0, 900),
      VERSION_1.replace('"version":1', '"version":4'),
    ];
    for (const text of texts) assert.equal(parseStoredRun(text), undefined);
  });
});
