import assert from "node:assert/strict";
import { sharedWorkbench } from "./workbench";

describe("menus", () => {
  it("offers Solve TSP on a CSV file in Restricted Mode", async () => {
    const workbench = await sharedWorkbench();
    await workbench.openFile("seven-cities.csv");
    await workbench.reset();
    await workbench.menuItem(workbench.explorerItem("seven-cities.csv"), "Solve TSP");
    await workbench.screenshot("explorer menu");
    assert.match(await workbench.page.locator(".statusbar").innerText(), /Restricted Mode/);
  });
});
