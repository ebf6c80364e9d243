import assert from "node:assert/strict";
import { button, finished, shows } from "./panel-page";
import { eventually, sharedWorkbench } from "./workbench";

describe("editor: getting started", () => {
  let workbench, page;
  before(async () => ({ page } = workbench = await sharedWorkbench()));

  async function openWalkthrough() {
    await workbench.command("Welcome: Open Walkthrough...");
    await workbench.quickPickItem("Get Started with TSP Solver").click();
    await shows(page.locator(".getting-started-step"), "Step through the method");
  }

  /** The walkthrough may show a webview too, and the two come in either order. */
  function panelBesideWalkthrough() {
    return eventually(async () => {
      assert.ok(
        await page.locator(".getting-started-step").first().isVisible(),
        "The walkthrough is hidden.",
      );
      for (const panel of [workbench.panel(0), workbench.panel(1)])
        if (await panel.locator(".answer").isVisible()) return panel;
      throw new Error("The panel is blank.");
    });
  }

  it("leads from the walkthrough to a solved sample", async () => {
    await openWalkthrough();
    await workbench.screenshot("walkthrough");
    await page.locator(".getting-started-step .monaco-button", { hasText: "Open Seven Cities" }).click();
    await button(page.locator(".editor-actions"), "Solve TSP").click();
    await page.getByRole("tab", { name: /^Tour: / }).waitFor();
    await workbench.screenshot("walkthrough solved");
    await page.getByRole("tab", { name: /^Welcome|^Walkthrough/ }).click({ button: "middle" });
    await eventually(async () => assert.equal(await page.locator("iframe.webview:visible").count(), 1));
    assert.equal(await finished(workbench.panel()), 114);
  });

  it("solves, steps and outlasts a reload beside the walkthrough, and fetches nothing", async () => {
    await openWalkthrough();
    await workbench.rightClick("european-capitals.csv", /^Open to the Side/);
    await workbench.rightClick("european-capitals.csv");
    let panel = await panelBesideWalkthrough();
    const cost = await finished(panel);
    const fetched = await panel.locator("body").evaluate(async () => {
      await document.fonts.ready;
      return performance.getEntriesByType("resource").map(({ name }) => name);
    });
    assert.deepEqual(fetched, []);
    await button(panel, "Step from the start").click();
    await shows(panel.locator(".caption"), "Iteration 0");

    await workbench.reload();
    panel = await panelBesideWalkthrough();
    assert.equal(await finished(panel), cost);
    await button(panel, "Step forward").click();
    await shows(panel.locator(".caption"), "Iteration 1");
    await workbench.screenshot("beside the walkthrough");
  });

  it("opens a sample from a list", async () => {
    await workbench.command("TSP Solver: Open Sample…");
    await workbench.quickPickItem("european-capitals.csv").waitFor();
    await workbench.screenshot("samples");
    await workbench.quickPickItem("european-capitals.csv").click();
    await shows(page.locator(".view-line"), "Amsterdam");
  });

  it("makes a new problem, refusing a bad size, and offers to solve it while it is untitled", async () => {
    await workbench.command("TSP Solver: New Problem…");
    await workbench.quickPickItem("Matrix with a known optimum").click();
    const [input, message] = [page.locator(".quick-input-box input"), page.locator(".quick-input-message")];
    await shows(message, "How many cities?");
    await input.fill("10001");
    await shows(message, "from 1 to 10,000");
    await input.fill("6");
    await shows(message, "How many cities?");
    await input.press("Enter");
    const comment = page.locator(".view-line", { hasText: "COMMENT" });
    const optimum = Number(/cost\s(\d+)/.exec(await comment.innerText())[1]);
    await (await workbench.menuItem(comment, "Solve TSP")).click();
    assert.equal(await finished(workbench.panel()), optimum);
    await workbench.screenshot("new problem");
  });
});
