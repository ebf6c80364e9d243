import assert from "node:assert/strict";
import { command, hoverAt, openNew, replace } from "./editor";
import { MATRIX } from "./problems";

describe("the cell hover", () => {
  it("names the arc and its cost, as last typed", async () => {
    const document = await openNew("hover.csv", MATRIX.replace("33", "NA"));
    await command("check");
    assert.equal(await hoverAt(document, "21"), "Quay → Mill: 21");
    assert.equal(await hoverAt(document, "NA"), "Mill → Yard: no arc");
    await replace(document, "21", "27.5");
    assert.equal(await hoverAt(document, "27.5"), "Quay → Mill: 27.5");
  });

  it("finds the arc in a TSPLIB triangle whose lines break anywhere", async () => {
    const header = "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\n";
    const document = await openNew("hover.tsp", `${header}EDGE_WEIGHT_SECTION\n12 13\n14 23 24\n34\n`);
    assert.equal(await hoverAt(document, "24"), "2 → 4: 24");
  });
});
