import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import * as vscode from "vscode";
import { eventually } from "../eventually";
import { command, inWorkspace, openNew, panelTabs, replace, write } from "./editor";
import { MATRIX, MATRIX_COST } from "./problems";

/** Goes on until it is stopped. */
const ENDLESS = { method: "paper", restarts: 1e12, timeLimit: 600 };
const SUNFLOWER = () => fs.readFileSync(inWorkspace("sunflower60.tsp").fsPath);

/** Starts a run, does something once its worker has reported, and stops it. */
async function midRun(uri, disturb) {
  const underWay = once(process, "worker").then(([worker]) => once(worker, "message"));
  const result = command("solve", uri, ENDLESS);
  await underWay;
  await disturb();
  await command("stop");
  const { status, stop, tour } = await result;
  assert.deepEqual([status, stop, new Set(tour).size], ["feasible", "cancelled", 60]);
}

describe("Solve TSP", () => {
  it("resolves to the result, and opens a panel without taking the focus", async () => {
    const document = await openNew("result.csv", MATRIX);
    const { version, cities, cost, tour, closed, labels, diagnostics } = await command("solve");
    assert.deepEqual(
      { version, cities, cost, tour, closed, labels, diagnostics },
      {
        version: 1,
        cities: 4,
        cost: MATRIX_COST,
        tour: [1, 2, 3, 4],
        closed: true,
        labels: ["Depot", "Mill", "Quay", "Yard"],
        diagnostics: [],
      },
    );
    await eventually(() => assert.equal(panelTabs().length, 1));
    assert.equal(vscode.window.activeTextEditor.document, document);
  });

  it("takes the route's shape as options", async () => {
    const { tour, cost, closed } = await command("solve", await write("shape.csv", MATRIX), {
      from: "Mill",
      to: "Depot",
    });
    assert.deepEqual([tour, cost, closed], [[2, 3, 4, 1], 18 + 14 + 20, false]);
  });

  it("starts no run on a malformed matrix", async () => {
    const { status, tour, diagnostics } = await command("solve", inWorkspace("malformed-matrix.csv"));
    assert.deepEqual([status, tour, diagnostics[0].line, diagnostics[0].column], ["invalid", null, 4, 9]);
  });

  it("solves the file again when its panel has the focus", async () => {
    await command("solveWithOptions", await write("options.csv", MATRIX));
    await eventually(() => assert(panelTabs()[0].isActive));
    assert.equal((await command("solve")).cost, MATRIX_COST);
    assert.equal(panelTabs().length, 1);
  });

  it("opens each selected file, with a panel of its own that is named for its folder", async () => {
    await openNew("another.txt", "");
    const selected = [await write("north/depots.csv", MATRIX), await write("south/depots.csv", MATRIX)];
    await command("solve", selected[0], [...selected, inWorkspace("north")]);
    await eventually(() =>
      assert.deepEqual(
        vscode.window.tabGroups.all.map(({ tabs }) => tabs.map(({ label }) => label)),
        [
          ["another.txt", "depots.csv", "depots.csv"],
          ["Tour: depots.csv (north)", "Tour: depots.csv (south)"],
        ],
      ),
    );
  });

  it("keeps to one panel and finishes the last run when pressed repeatedly", async () => {
    const uri = await write("again.csv", MATRIX);
    const earlier = Array.from({ length: 9 }, () => command("solve", uri, ENDLESS));
    assert.equal((await command("solve", uri)).cost, MATRIX_COST);
    for (const { stop } of await Promise.all(earlier)) assert.equal(stop, "cancelled");
    assert.equal(panelTabs().length, 1);
  });
});

describe("a run keeps its tour", () => {
  it("when it is stopped", () => midRun(inWorkspace("sunflower60.tsp"), () => {}));

  it("when the file is edited", async () => {
    const document = await openNew("edited.tsp", SUNFLOWER());
    await midRun(document.uri, () => replace(document, "DIMENSION: 60", "DIMENSION: none"));
  });

  it("when the file is renamed", async () => {
    const uri = await write("before.tsp", SUNFLOWER());
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uri, inWorkspace("after.tsp"));
    await midRun(uri, () => vscode.workspace.applyEdit(edit));
    await eventually(() => assert.match(panelTabs()[0].label, /after\.tsp/));
  });

  it("when the file is deleted", async () => {
    const uri = await write("deleted.tsp", SUNFLOWER());
    await midRun(uri, () => fs.rmSync(uri.fsPath));
  });
});
