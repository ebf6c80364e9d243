import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { solveOptions } from "../../src/run/options";
import { Run } from "../../src/run/run";
import { pointProblem, randomPoints } from "../support/problems";
import { assertHonest } from "../support/reference";

const DIST = path.resolve("dist");
const start = (problem, request, folder = DIST) => new Run(problem, solveOptions(problem, request), folder);
const liveWorkers = () => process.report.getReport().workers.length;

/** Points of a grid of 50 columns, 100 apart. No leg is shorter than that, and an even grid has a tour of such legs. */
function shuffledGrid(size) {
  const place = (spot) => [100 * (spot % 50), 100 * Math.floor(spot / 50)];
  return { problem: pointProblem(size, (city) => place((city * 7919) % size)), optimum: 100 * size };
}

async function until(condition) {
  while (!condition()) await sleep(5);
}

describe("a run in workers", () => {
  it("proves a tour with two workers, and its trace ends on that tour", async () => {
    const run = start(randomPoints(70), { threads: 2, timeLimit: 100 });
    const { status, stop, cost, lowerBound } = await run.finished;
    assert.deepEqual([status, stop, lowerBound], ["optimal", "proved", cost]);
    assert.deepEqual([run.trace.rows.at(-1).cost, run.trace.rows.at(-1).lowerBound], [cost, cost]);
  });

  for (const [size, stage] of [
    [1500, "recombination"],
    [201_000, "search"],
  ]) {
    it(`keeps the best tour when three workers are stopped in ${stage}`, async () => {
      const { problem, optimum } = shuffledGrid(size);
      const run = start(problem, { threads: 3, timeLimit: 100 });
      await until(() => run.trace.rows.some((row) => row.stage === stage));
      const seen = run.progress().cost;
      run.stop();
      const outcome = await run.finished;
      assert.ok(outcome.stop === "cancelled" && outcome.cost <= seen && !outcome.faulted);
      assertHonest(problem, { open: false }, outcome, optimum);
    });
  }

  it("has a tour even when it gets no time, or is stopped at once", async () => {
    const stopped = start(randomPoints(50_000), {});
    stopped.stop();
    const outcomes = [await stopped.finished, await start(randomPoints(50_000), { timeLimit: 0 }).finished];
    assert.deepEqual(
      outcomes.map(({ status, stop }) => [status, stop]),
      [
        ["feasible", "cancelled"],
        ["feasible", "time"],
      ],
    );
  });

  it("leaves no worker behind after fifty runs", async () => {
    const before = liveWorkers();
    for (let seed = 1; seed <= 50; seed++) {
      const run = start(randomPoints(seed % 10 ? 9 : 250, seed), { threads: 2, iterations: 100 });
      if (seed % 3 === 0) run.stop();
      assert.ok((await run.finished).plan);
    }
    assert.equal(liveWorkers(), before);
  });
});

describe("a worker that fails", () => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "tsp-failing-"));
  after(() => fs.rmSync(scratch, { recursive: true }));

  /** The real worker, after some code of the test's. */
  function runtimeWith(code) {
    const folder = fs.mkdtempSync(path.join(scratch, "runtime-"));
    const real = JSON.stringify(path.join(DIST, "solve-worker.js"));
    fs.writeFileSync(path.join(folder, "solve-worker.js"), `${code}\nrequire(${real});`);
    return folder;
  }

  /** Fails as it reports its fourth row. */
  const failingRuntime = (failure) =>
    runtimeWith(`
      const { parentPort } = require("node:worker_threads");
      const post = parentPort.postMessage.bind(parentPort);
      let rows = 0;
      parentPort.postMessage = (message) => { post(message); if (message.type === "row" && ++rows === 4) { ${failure} } };`);

  const failures = [
    ["throws", 'throw new Error("broken");', "solver-failed"],
    ["exits", "process.exit(7);", "solver-failed"],
    [
      "fills its heap",
      "for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(0.5));",
      "out-of-memory",
    ],
  ];
  for (const [name, failure, code] of failures) {
    const folder = failingRuntime(failure);
    it(`leaves the best tour and a message when it ${name}`, async () => {
      const run = start(randomPoints(60), { threads: 1, timeLimit: 100 }, folder);
      const { faulted, status, cost, notices } = await run.finished;
      assert.deepEqual(
        [faulted, status, cost, notices[0].code],
        [true, "feasible", run.trace.rows[3].cost, code],
      );
      assert.match(notices[0].message, /best tour until then is kept/);
    });
  }

  it("ends a worker that waits for the lock of one that died holding it", async () => {
    // A row is reported under the lock, and an exit runs no finally block.
    const failure = `
      const { parentPort } = require("node:worker_threads");
      const post = parentPort.postMessage.bind(parentPort);
      let isHelper = false;
      parentPort.on("message", (job) => (isHelper = job.part !== undefined));
      parentPort.postMessage = (message) => {
        post(message);
        if (!isHelper || message.type !== "row") return;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
        process.exit(7);
      };`;
    const run = start(randomPoints(1500), { threads: 2, timeLimit: 1000 }, runtimeWith(failure));
    const { faulted, status, cost, notices } = await run.finished;
    assert.deepEqual([faulted, status, notices[0].code], [true, "feasible", "solver-failed"]);
    assert.equal(cost, run.trace.rows.at(-1).cost);
  });

  it("says so when it cannot start", async () => {
    const { faulted, status } = await start(randomPoints(20), {}, path.join(DIST, "nowhere")).finished;
    assert.deepEqual([faulted, status], [true, "unknown"]);
  });
});
