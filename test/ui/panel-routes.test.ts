import assert from "node:assert/strict";
import { button, costOf, finished, shows, showTab } from "./panel-page";
import { eventually, sharedWorkbench } from "./workbench";

/** The only tour without the arc from A to B costs 36. */
const MATRIX = ",A,B,C,D\nA,,1,,9\nB,9,,2,\nC,,9,,3\nD,4,,9,\n";
const ROADS = "from,to,minutes\nDepot,Mill,400\nMill,Quay,600\nQuay,Depot,500\nQuay,Farm,800\n";
const DAY =
  "name,x,y,earliest,latest,service\nDepot,0,0,08:00,17:00,0\nMill,30,0,09:00,09:30,10\nQuay,30,40,,11:00,5\n";

async function solved(name, content?) {
  const workbench = await sharedWorkbench();
  if (content) workbench.write(name, content);
  await workbench.rightClick(name);
  const panel = workbench.panel();
  await button(panel, "Solve again").waitFor();
  return { panel, page: workbench.page };
}

/** How many pixels of the canvas under the tour are drawn on. */
const inkUnderTour = (panel) =>
  panel
    .locator("canvas")
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    });

describe("panel: maps and rules", () => {
  it("draws a map with a scale, says what is saved, and links to a maps app", async () => {
    const { panel, page } = await solved("european-capitals.csv");
    await shows(panel.locator(".total"), /^\d\d,\d{3} km$/);
    await shows(panel.locator(".saving"), /km \(\d+%\) less than the file's order$/);
    await shows(panel.locator(".scale-bar"), /^[\d,]+ km$/);
    await eventually(async () => assert.ok((await inkUnderTour(panel)) > 5000));

    await showTab(panel, "Route");
    await button(panel, "Maps").press("Enter");
    const [start, fifth] = await Promise.all(
      [0, 4].map((stop) => panel.locator(`#route-${stop}`).getAttribute("title")),
    );
    const link = panel.getByRole("link", { name: `${start} to ${fifth}` });
    assert.match(await link.getAttribute("href"), /^https:\/\/www\.google\.com\/maps\/dir\/\?api=1&origin=/);
    await button(panel, "Copy links").press("Enter");
    await button(panel, "Copied").waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied.match(/^https:/gm).length, await panel.locator(".map-links a").count());
  });

  it("forbids a cell by the mouse, and chooses a start and a leg by the keyboard", async () => {
    const { panel, page } = await solved("ring.csv", MATRIX);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await showTab(panel, "Matrix");
    await panel.locator("#cell-1-2").click({ button: "right" });
    const items = panel.getByRole("menuitem");
    await items.first().waitFor();
    assert.deepEqual(await items.allInnerTexts(), [
      "Require A → B",
      "Forbid A → B",
      "Start at A",
      "End at B",
    ]);
    await items.nth(1).click();
    await panel.locator("#cell-1-2.forbidden").waitFor();
    await eventually(async () => assert.equal(await costOf(panel), 36));
    await finished(panel);

    await panel.locator("#picture").focus();
    await press("PageDown", "PageDown", "PageDown", "PageDown", "Shift+F10");
    await shows(panel.locator(".menu :focus"), "Require D → C");
    await press("Enter");
    await panel.locator("#cell-4-3.required").waitFor();
    await shows(panel.locator(".picture .legend"), /Required.*Forbidden/);
    await panel.locator("#picture:focus").waitFor();
    await finished(panel);

    await showTab(panel, "Route");
    await panel.locator("#route-2").click();
    await press("ContextMenu");
    await items.first().waitFor();
    await press("Escape");
    await panel.locator("#route:focus").waitFor();
    await press("ContextMenu");
    await items.first().waitFor();
    await press("End", "ArrowUp", "Enter");
    await shows(panel.locator("#route-0"), /^1C/);
  });

  it("skips a stop from its menu, and takes it back", async () => {
    const { panel } = await solved("skipping.csv", "name,x,y\nA,0,0\nB,0,3\nC,2,5\nD,4,3\nE,4,0\n");
    await showTab(panel, "Route");
    await panel.locator("[id^=route-]", { hasText: /^\dC/ }).click({ button: "right" });
    await panel.getByRole("menuitem", { name: "Skip C" }).click();
    await eventually(async () => assert.equal(await costOf(panel), 14));
    await finished(panel);
    await button(panel, "Remove: Skip C").click();
    await shows(panel.locator(".comparison"), /^Without “Skip C”/);
  });

  it("draws the roads and the dead end where no tour exists, and then the way back from it", async () => {
    const { panel } = await solved("roads.csv", ROADS);
    await shows(panel.locator(".verdict"), "No tour exists");
    await shows(panel.locator(".picture .legend"), /Road.*At fault/);
    assert.ok((await inkUnderTour(panel)) > 100);
    await panel.getByRole("button", { name: /more than once/ }).click();
    assert.equal(await finished(panel), 3100);
    await shows(panel.locator(".total"), "3,100 min (51 h 40 min)");
    await showTab(panel, "Route");
    await shows(panel.locator(".route [role=row]"), "via Quay");
  });

  it("doubts a verdict that leaves out the windows, and shows them on a time line", async () => {
    const { panel } = await solved("day.csv", DAY);
    await shows(panel.locator(".answer"), /Optimal.*if the file was read as you meant/);
    await panel
      .locator(".notes")
      .getByRole("button", { name: /^Apply/ })
      .click();
    await showTab(panel, "Route");
    const line = panel.getByRole("img", {
      name: "arrive 08:30, wait 30 min, leave 09:10, window 09:00–09:30",
    });
    const [window, wait] = await Promise.all(
      [".window", ".wait"].map((part) => line.locator(part).boundingBox()),
    );
    assert.ok(Math.abs(wait.x + wait.width - window.x) < 1 && Math.abs(wait.width - window.width) < 1);
    assert.equal(await panel.locator(".doubt").count(), 0);
  });
});
