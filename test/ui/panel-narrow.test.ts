import assert from "node:assert/strict";
import { finished, shows, showTab, solveWith, writeRandomProblem } from "./panel-page";
import { sharedWorkbench } from "./workbench";

/** The texts in which what matches is cut off, or wraps out of sight. */
function hiding(locator, pattern) {
  return locator.evaluate((root, source) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const found = { seen: 0, hidden: [] };
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      const match = new RegExp(source).exec(node.data);
      if (!match) continue;
      const range = new Range();
      range.setStart(node, match.index);
      range.setEnd(node, match.index + match[0].length);
      const text = range.getBoundingClientRect();
      found.seen++;
      for (let box = node.parentElement; box !== root; box = box.parentElement) {
        const { left, right, bottom } = box.getBoundingClientRect();
        const clips = getComputedStyle(box).overflow === "hidden";
        const outside = text.left < left - 0.5 || text.right > right + 0.5 || text.bottom > bottom + 2;
        if (clips && outside) found.hidden.push(node.data);
      }
    }
    return found.seen > 0 ? found.hidden : ["The text is not there."];
  }, pattern.source);
}

describe("panel: 400 pixels wide", () => {
  let workbench, viewport;
  before(async () => {
    workbench = await sharedWorkbench();
    viewport = workbench.page.viewportSize();
    await workbench.page.setViewportSize({ width: 1150, height: 900 });
  });
  after(() => workbench.page.setViewportSize(viewport));

  it("keeps arcs apart", async () => {
    writeRandomProblem(workbench, "numbered.tsp", "points", 150);
    const panel = await solveWith(workbench, "numbered.tsp", { Method: "paper" });
    await finished(panel);
    const arcs = panel.locator(".arcs-under .arc");
    const [first, second] = [await arcs.nth(0).boundingBox(), await arcs.nth(1).boundingBox()];
    assert.ok(second.x - (first.x + first.width) > 6);
    await workbench.screenshot("narrow arcs");
  });

  it("shows what tells names apart, and times after midnight, in full", async () => {
    const windows = ["22:00,", "23:00,25:30", "28:05,29:00", ",", ",", ","];
    const rows = windows.map(
      (window, at) =>
        `Wholesale customer ${at % 2 ? "North" : "South"} 001${at},${(at * 7) % 10},${5 * at},${window}`,
    );
    workbench.write("night.csv", ["name,x,y,earliest,latest", ...rows].join("\n"));
    const panel = await solveWith(workbench, "night.csv", { Method: "paper" });
    await panel.getByRole("button", { name: /^Apply/ }).click();
    await panel.locator(".doubt").waitFor({ state: "detached" });
    await finished(panel);
    for (const [tab, list] of Object.entries({
      Iterations: "#iterations",
      Matrix: "#tableau",
      Route: "#route",
    })) {
      await showTab(panel, tab);
      await shows(panel.locator(list), "Wholesale");
      await workbench.screenshot(`narrow ${tab}`);
      assert.deepEqual(await hiding(panel.locator(list), /001\d/), [], tab);
    }
    for (const figure of [/.*\+1 d/, /\d h \d+ min/, /\d\.\d+/])
      assert.deepEqual(await hiding(panel.locator("#route"), figure), []);
  });
});
