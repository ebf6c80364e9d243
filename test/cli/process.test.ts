import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { scratchFolder } from "../scratch";
import { CLI, cli, codesOf, ending, json, SEVEN, start, SUNFLOWER } from "./harness";

describe("the command line as a process", () => {
  const scratch = scratchFolder();
  // Windows cannot send a child a signal that it may catch.
  const itWithSignals = process.platform === "win32" ? it.skip : it;

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    itWithSignals(`shows progress on a terminal, and keeps the best tour on ${signal}`, async () => {
      const asTerminal = ["--require", scratch.write("terminal.cjs", "process.stderr.isTTY = true;")];
      const endless = ["--method", "paper", "--restarts", 1e9, "--time", 100, "--threads", 1];
      const out = scratch.at(`${signal}.tour`);
      const child = start(["solve", SUNFLOWER, ...endless, "--json", "--out", out], { node: asTerminal });
      let progress = "";
      while (!/ s .* cost \d+/.test(progress)) progress += await once(child.stderr, "data");
      child.kill(signal);
      const { code, stdout } = await ending(child);
      const { status, stop, tour, cost } = JSON.parse(stdout);
      assert.deepEqual([code, status, stop, tour.length], [0, "feasible", "cancelled", 60]);
      assert.ok(fs.readFileSync(out, "utf8").includes(`Length = ${cost}\n`));
    });
  }

  for (const command of [
    ["solve", SEVEN],
    ["generate", "--cities", 5],
  ]) {
    itWithSignals(`leaves no temporary file when SIGHUP ends ${command[0]} as it writes`, async () => {
      const stuckDisk = `require("node:fs/promises").rename = () =>
        new Promise(() => setInterval(() => process.kill(process.pid, "SIGHUP"), 50));`;
      const out = scratch.write(`${command[0]}/out.csv`, "before");
      const child = start([...command, "--out", out], {
        node: ["--require", scratch.write("stuck.cjs", stuckDisk)],
      });
      assert.deepEqual(await once(child, "close"), [null, "SIGHUP"]);
      assert.deepEqual(
        [fs.readdirSync(path.dirname(out)), fs.readFileSync(out, "utf8")],
        [["out.csv"], "before"],
      );
    });
  }

  itWithSignals("answers Ctrl-C while it is still reading", async () => {
    const child = start(["solve", "-", "--json"]);
    await new Promise((resolve) => child.stdin.write("\n".repeat(1 << 20), resolve));
    child.kill("SIGINT");
    const { code, stdout } = await ending(child);
    const { status, stop } = JSON.parse(stdout);
    assert.deepEqual([code, status, stop], [1, "unknown", "cancelled"]);
  });

  it("delivers a long output whole to a slow reader", async () => {
    const child = start(["generate", "--cities", 50_000]);
    await once(child.stdout, "readable");
    await setTimeout(100);
    const { code, stdout } = await ending(child);
    assert.equal(code, 0);
    assert.match(stdout, /\n50000 \d+ \d+\nEOF\n$/);
  });

  it("ends quietly when its reader has seen enough", async () => {
    const child = start(["generate", "--cities", 50_000]);
    child.stdout.once("data", () => child.stdout.destroy());
    assert.deepEqual(await Promise.all([text(child.stderr), once(child, "close")]), ["", [0, null]]);
  });

  it("solves a file that is large enough for the read worker", async () => {
    const padded = scratch.write("padded.csv", fs.readFileSync(SEVEN) + " ".repeat(9 << 20));
    assert.equal((await json(["solve", padded])).cost, 114);
  });

  it("ends quietly when a closed pipe says EOF, as on Windows", async () => {
    const closed =
      'process.stdout.write = (_, done) => done(Object.assign(new Error("write EOF"), { code: "EOF" }));';
    const { code, stderr } = await cli(["solve", SEVEN], {
      node: ["--require", scratch.write("eof.cjs", closed)],
    });
    assert.deepEqual([code, stderr], [0, ""]);
  });

  /** A copy of the command line whose other bundles, but for those named, fail as they load. */
  function brokenCopy(folder, kept) {
    for (const name of fs.readdirSync(path.dirname(CLI)).filter((name) => name.endsWith(".js"))) {
      const isKept = name === "cli.js" || kept.includes(name);
      scratch.write(
        `${folder}/${name}`,
        isKept ? fs.readFileSync(path.join(CLI, "..", name)) : 'throw new Error("Broken");',
      );
    }
    return scratch.at(folder, "cli.js");
  }

  it("starts no worker for a small problem, and loads no writer or unpacker", async () => {
    const { exit, cost } = await json(["solve", SEVEN], { script: brokenCopy("lean", ["solve-here.js"]) });
    assert.deepEqual([exit, cost], [0, 114]);
    assert.doesNotMatch(fs.readFileSync(CLI, "utf8"), /^\/\/ .*(fflate|saxes|excel|src\/export\/formats)/m);
  });

  it("exits with 3 when a worker crashes", async () => {
    const script = brokenCopy("broken", []);
    const points = scratch.write(
      "points.csv",
      "x,y\n" + Array.from({ length: 200 }, (_, x) => `${x},0\n`).join(""),
    );
    const [solving, reading] = await Promise.all([
      json(["solve", points], { script }),
      cli(["check", scratch.write("large.csv", " ".repeat(9 << 20))], { script }),
    ]);
    assert.deepEqual([solving.exit, codesOf(solving), reading.code], [3, ["solver-failed"], 3]);
    assert.match(reading.stderr, /reader stopped.*Broken/);
  });
});
