import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { readInWorker } from "../../src/input/read-file";
import { solveOptions } from "../../src/run/options";
import { constrain } from "../../src/run/constrain";
import { Run } from "../../src/run/run";
import { SpareWorker } from "../../src/run/spare-worker";
import { scratchFolder } from "../scratch";
import { randomPoints } from "../support/problems";

const POST = 'const post = (message) => require("node:worker_threads").parentPort.postMessage(message);';

describe("a worker that ends", () => {
  const scratch = scratchFolder();
  const runtimeWith = (bundle, code) =>
    path.dirname(scratch.write(`${crypto.randomUUID()}/${bundle}`, POST + code));

  it("is heard out when its answer and its exit arrive together", async () => {
    const mark = scratch.at("ended");
    const leaveMark = `process.on("exit", () => require("node:fs").writeFileSync(${JSON.stringify(mark)}, ""));`;
    const runtime = runtimeWith("read-worker.js", `post({ diagnostics: [] }); ${leaveMark}`);
    const reading = readInWorker({ source: "" }, { fileName: "a.csv" }, runtime);
    // This thread is held, as on a busy machine, until the worker is gone.
    const hold = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    while (!fs.existsSync(mark)) hold();
    hold();
    assert.deepEqual(await reading, { diagnostics: [] });
  });

  it("without its shortest paths is a failure, not a wait", async () => {
    const posing = constrain(randomPoints(200), { revisit: true }, runtimeWith("paths-worker.js", ""));
    await assert.rejects(posing, /ended with code 0/);
  });

  it("while it is spare is not handed to a run", async () => {
    const spare = new SpareWorker(runtimeWith("solve-worker.js", 'post({ type: "loaded" });'));
    spare.worker.ref();
    await once(spare.worker, "exit");
    assert.equal(await spare.take(), undefined);
  });

  it("after a stop, with no tour, takes its idle helpers with it", async () => {
    const code = `require("node:worker_threads").parentPort.on("message", ({ incumbent }) => {
      post({ type: "start-helpers" });
      Atomics.wait(incumbent.words, 1, 0);
      process.exit();
    });`;
    const problem = randomPoints(30);
    const run = new Run(problem, solveOptions(problem, { threads: 2 }), runtimeWith("solve-worker.js", code));
    await once([...run.workers][0], "message");
    run.stop();
    assert.equal((await run.finished).stop, "cancelled");
  });
});
