import assert from "node:assert/strict";
import * as vscode from "vscode";
import { command, inWorkspace } from "./editor";

const settings = () => vscode.workspace.getConfiguration("tspSolver");

async function solveWithSettings(values, options = {}, uri = inWorkspace("sunflower60.tsp")) {
  const update = (name, value) => settings().update(name, value, vscode.ConfigurationTarget.Workspace);
  for (const [name, value] of Object.entries(values)) await update(name, value);
  try {
    return await command("solve", uri, options);
  } finally {
    for (const name of Object.keys(values)) await update(name, undefined);
  }
}

describe("settings", () => {
  it("have the command line's defaults", () => {
    const defaults = ["method", "timeLimit", "seed", "threads"].map(
      (name) => settings().inspect(name).defaultValue,
    );
    assert.deepEqual(defaults, ["auto", 10, 1, 0]);
  });

  it("choose the method and the seed, unless the command's options do", async () => {
    const bySettings = await solveWithSettings({ method: "paper", seed: 7 });
    assert.deepEqual([bySettings.method, bySettings.seed], ["paper", 7]);
    const byOptions = await solveWithSettings({ seed: 3 }, { method: "paper", seed: 7 });
    assert.deepEqual(byOptions.tour, bySettings.tour);
  });

  it("limit the time", async () => {
    const { stop, seconds } = await solveWithSettings(
      { timeLimit: 0.2 },
      { method: "paper", restarts: 1e12 },
    );
    assert.equal(stop, "time");
    assert(seconds < 10, "the default limit applied");
  });

  it("set the number of workers", async () => {
    const uri = await command("generate", { kind: "points", cities: 2000, out: inWorkspace("many.tsp") });
    let workers = 0;
    const count = () => ++workers === 3 && command("stop");
    process.on("worker", count);
    await solveWithSettings({ threads: 3 }, { timeLimit: 60 }, uri).finally(() =>
      process.off("worker", count),
    );
    assert.equal(workers, 3);
  });

  it("are refused by name when they are wrong", async () => {
    const { status, diagnostics } = await solveWithSettings({ method: "fastest" });
    assert.equal(status, "invalid");
    assert.match(diagnostics[0].message, /method is "fastest"/);
  });
});
