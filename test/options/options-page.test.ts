import assert from "node:assert/strict";
import fs from "node:fs";
import { PAGE, withTable } from "../../scripts/options-page";

describe("docs/options.md", () => {
  it("has the table that the rows give", () => {
    const page = fs.readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n");
    assert.equal(page, withTable(page), "Run npx tsx scripts/options-page.ts.");
  });
});
