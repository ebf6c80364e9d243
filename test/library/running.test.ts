import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { SUNFLOWER } from "../cli/harness";
import { scratchFolder } from "../scratch";
import { check, LIBRARY, liveWorkers, MATRIX, solve } from "./harness";

const ENDLESS = { method: "paper", restarts: 1e9, timeLimit: 100, threads: 1 };

describe("a call of the library", () => {
  const scratch = scratchFolder();

  it("reports progress, and resolves with the best tour when it is aborted", async () => {
    const controller = new AbortController();
    const costs = [];
    const onProgress = ({ cost }) => cost !== null && costs.push(cost) && controller.abort();
    const { status, stop, cost, order } = await solve(
      { file: SUNFLOWER },
      { ...ENDLESS, signal: controller.signal, onProgress },
    );
    assert.deepEqual([status, stop, new Set(order).size, costs.at(-1)], ["feasible", "cancelled", 60, cost]);
  });

  it("resolves as cancelled if the abort comes before there is a problem", async () => {
    const signal = AbortSignal.abort(new Error("Enough"));
    const { status, stop, order } = await solve({ text: "0,1\n1,0\n" + " ".repeat(1 << 20) }, { signal });
    assert.deepEqual([status, stop, order], ["unknown", "cancelled", null]);
    await assert.rejects(check({ matrix: MATRIX }, { signal }), /Enough/);
  });

  it("rejects with what onProgress throws, once its workers have ended", async () => {
    const before = liveWorkers();
    const onProgress = () => assert.fail("From the caller");
    await assert.rejects(solve({ file: SUNFLOWER }, { ...ENDLESS, onProgress }), /From the caller/);
    assert.equal(liveWorkers(), before);
  });

  it("begins from an earlier result, and writes files", async () => {
    const out = scratch.at("kept.tour");
    const options = { method: "paper", iterations: 0 };
    const kept = await solve({ matrix: MATRIX }, { ...options, start: [0, 3, 2, 1], out });
    const again = await solve({ matrix: MATRIX }, { ...options, start: [out] });
    assert.deepEqual(
      [kept.tour, again.tour],
      [
        [1, 4, 3, 2],
        [1, 4, 3, 2],
      ],
    );
  });

  it("holds a tour to the request", async () => {
    const checked = (options) => check({ matrix: MATRIX }, { tour: [1, 3, 2, 4], ...options });
    assert.equal((await checked({ before: [3, 2], require: "1:3", timeLimit: 1 })).cost, 10);
    assert.equal((await checked({ to: 4 })).cost, 6);
    for (const options of [{ before: [2, 3] }, { forbid: "3:2" }, { require: "1:2" }, { to: 2 }]) {
      const { status, cost, diagnostics } = await checked(options);
      assert.deepEqual([status, cost, diagnostics[0].line], ["invalid", null, undefined]);
    }
  });

  it("solves a million points from a typed array, while the event loop turns", async () => {
    const points = new Float64Array(2_000_000);
    for (let index = 0; index < points.length; index++) points[index] = (index * index * 0.618) % 1000;
    points.toString = points.join = () => assert.fail("The points were turned into text.");
    let turns = 0;
    const timer = setInterval(() => turns++, 0);
    const { status, order } = await solve({ points }, { timeLimit: 0, threads: 1 }).finally(() =>
      clearInterval(timer),
    );
    assert.deepEqual([status, order.length, new Set(order).size], ["feasible", 1e6, 1e6]);
    assert.ok(turns > 10);
  });

  it("lets many calls share one signal without a warning", async () => {
    const warnings = [];
    const keep = ({ name }) => warnings.push(name);
    process.on("warning", keep);
    const { signal } = new AbortController();
    await Promise.all(Array.from({ length: 12 }, () => solve({ matrix: MATRIX }, { signal })));
    process.off("warning", keep);
    assert.deepEqual(warnings, []);
  });

  it("leaks nothing in a hundred calls, some at once, prints nothing, and lets its process end", () => {
    const program = `
      import { getEventListeners } from "node:events";
      import { solve } from ${JSON.stringify(pathToFileURL(LIBRARY.replace(/js$/, "mjs")))};
      const { signal } = new AbortController();
      const calls = [
        () => solve({ matrix: ${JSON.stringify(MATRIX)} }, { signal, onProgress() {} }),
        () => solve({ points: Float64Array.from({ length: 40000 }, Math.random) }, { signal: AbortSignal.abort() }),
        () => solve({ matrix: [[0, 1], [1]] }, { signal }),
        () => solve({ file: ${JSON.stringify(SUNFLOWER)} }, { signal, iterations: 5, threads: 2 }),
        () => solve({ file: ${JSON.stringify(SUNFLOWER)} }, { signal, from: "Nowhere" }),
      ];
      const outcomes = new Set();
      async function heldAfter(rounds) {
        for (let round = 0; round < rounds; round++)
          outcomes.add((await Promise.allSettled(calls.map((call) => call()))).map(({ status }) => status[0]).join(""));
        for (let pass = 0; pass < 3; pass++) gc(), await new Promise(setImmediate);
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        return heapUsed + arrayBuffers;
      }
      const [early, late] = [await heldAfter(4), await heldAfter(16)];
      const left = [process.report.getReport().workers, getEventListeners(signal, "abort"), process.getActiveResourcesInfo().filter((name) => name !== "PipeWrap")];
      console.log(JSON.stringify({ outcomes: [...outcomes], growth: late - early, left }));`;
    const args = ["--expose-gc", "--input-type=module", "--eval", program];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      encoding: "utf8",
      timeout: 110_000,
    });
    assert.deepEqual([status, stderr], [0, ""]);
    const { outcomes, growth, left } = JSON.parse(stdout);
    assert.deepEqual([outcomes, left], [["ffrfr"], [[], [], []]]);
    // The points of those 16 rounds alone take 5 MB.
    assert.ok(growth < 2e6, `${growth} bytes`);
  });
});
