import assert from "node:assert/strict";
import path from "node:path";
import { button, costOf, finished, shows, solveWith, submitOptions, writeRandomProblem } from "./panel-page";
import { eventually, sharedWorkbench } from "./workbench";

const MATRIX = ",A,B,C,D\nA,,1,9,9\nB,9,,2,9\nC,9,9,,3\nD,4,9,9,\n";

describe("panel: nothing is lost", () => {
  let workbench, page, panel;
  before(async () => {
    ({ page } = workbench = await sharedWorkbench());
    panel = workbench.panel();
  });
  const tab = (title) => page.locator(".tab").filter({ has: page.getByText(title, { exact: true }) });
  const field = (label) => panel.getByLabel(label, { exact: true });

  async function rename(name, newName) {
    await workbench.rightClick(name, /^Rename/);
    await page.locator(".explorer-folders-view input").fill(newName);
    await page.keyboard.press("Enter");
    await workbench.explorerItem(newName).waitFor();
  }

  it("to a rename and a reload during the first run, a double click on Stop, or a worse run", async () => {
    writeRandomProblem(workbench, "first.tsp", "points", 3000);
    await solveWith(workbench, "first.tsp", { "Time limit (seconds)": "1,000", Seed: 7 });
    await shows(panel.locator(".progress"), /^(Search|Crossover).* of 1000 s/);
    const early = await costOf(panel);
    await rename("first.tsp", "second.tsp");
    await workbench.reload();
    const kept = await finished(panel);
    assert.ok(kept <= early);
    assert.equal(await panel.locator(".notes").count(), 0);

    const places = () =>
      panel
        .locator(".actions > button")
        .evaluateAll((all) => all.map((one) => JSON.stringify(one.getBoundingClientRect())));
    const idle = await places();
    await button(panel, "Solve again").dblclick();
    await shows(panel.locator(".progress"), "of 1000 s");
    assert.deepEqual(await places(), idle);
    await button(panel, "Stop").dblclick();
    assert.ok((await finished(panel)) <= kept);

    await button(panel, "Options").click();
    assert.equal(await field("Seed").inputValue(), "7");
    await field("Time limit (seconds)").fill("777");
    await button(panel, "Keep improving").click();
    await shows(panel.locator(".progress"), "of 777 s");
  });

  it("while a panel is hidden through a reload, a rename and Solve With Options", async () => {
    workbench.write("hidden.csv", MATRIX);
    await workbench.rightClick("hidden.csv");
    await finished(panel);
    await workbench.rightClick("sunflower60.tsp", "Solve TSP With Options…");
    await shows(panel.locator(".verdict"), "Not solved yet");
    await workbench.reload();
    await shows(panel.locator(".verdict"), "Not solved yet");

    await rename("hidden.csv", "moved.csv");
    await workbench.command("TSP Solver: Export Result…");
    await shows(page.locator(".quick-input-title"), "Export the Result of moved.csv");
    await page.keyboard.press("Escape");
    await workbench.rightClick("moved.csv", "Solve TSP With Options…");
    assert.equal(await finished(panel), 10);
    assert.equal(await panel.locator(".notes").count(), 0);
    await eventually(async () => assert.equal(await page.locator(".tab", { hasText: "Tour: " }).count(), 2));
  });

  it("when an untitled problem is saved, or another takes its name", async () => {
    async function solveNew(cities) {
      await workbench.command("TSP Solver: New Problem…");
      await workbench.quickPickItem("Random points").click();
      await shows(page.locator(".quick-input-message"), "How many cities?");
      await page.locator(".quick-input-box input").fill(cities);
      await page.keyboard.press("Enter");
      await (
        await workbench.menuItem(
          page.locator(".view-line", { hasText: new RegExp(`DIMENSION.*${cities}`) }),
          "Solve TSP",
        )
      ).click();
      await shows(panel.locator(".summary"), `${cities} cities`);
      return finished(panel);
    }
    const saved = await solveNew("5");
    await workbench.command("File: Save As...");
    await shows(page.locator(".quick-input-title"), "Save As");
    await eventually(async () =>
      assert.match(await page.locator(".quick-input-box input").inputValue(), /NAME|Untitled/),
    );
    await page.locator(".quick-input-box input").fill(path.join(workbench.folder, "saved.tsp"));
    await page.keyboard.press("Enter");
    await tab("Tour: saved.tsp").waitFor();

    const discarded = await solveNew("6");
    await workbench.command("View: Revert and Close Editor");
    await tab("Tour: Untitled-1 (gone)").waitFor();
    await solveNew("7");
    await tab("Tour: Untitled-1 (gone)").click();
    await shows(panel.locator(".notes"), "no longer there");
    assert.equal(await finished(panel), discarded);
    await tab("Tour: saved.tsp").click();
    await shows(panel.locator(".summary"), "5 cities");
    await button(panel, "Solve again").click();
    assert.equal(await finished(panel), saved);
    assert.equal(await panel.locator(".notes").count(), 0);
  });

  it("of what was typed in Options, nor is a refusal out of sight or a rule removed by a second click", async () => {
    await solveWith(workbench, "seven-cities.csv", { Route: "true", Start: "Mill" });
    await finished(panel);
    await button(panel, "Remove: Start at Mill").dblclick();
    await shows(panel.locator(".comparison"), /^Without “Start at Mill” the best/);

    await button(panel, "Options").click();
    await field("Seed").fill("42");
    await button(panel, "Reading").click();
    await field("Mirror").selectOption("upper");
    await button(panel, "Reading: yours").waitFor();
    await button(panel, "Forget them").click();
    await button(panel, "Reading").waitFor();
    assert.equal(await field("Seed").inputValue(), "42");

    for (const section of ["Rules", "Limits"]) await panel.locator("summary", { hasText: section }).click();
    for (let rule = 0; rule < 12; rule++) await button(panel, "Add a rule for two cities").click();
    await submitOptions(panel, { Start: "Atlantis" });
    const refusal = panel.locator(".notes .error");
    await shows(refusal, "Atlantis");
    const isInSight = (note) =>
      note.getBoundingClientRect().top >= 0 && note.getBoundingClientRect().bottom <= innerHeight / 2;
    await eventually(async () => assert.ok(await refusal.evaluate(isInSight)));
  });
});
