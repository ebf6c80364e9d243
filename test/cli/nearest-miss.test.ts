import assert from "node:assert/strict";
import { durationText } from "../../src/problem/rules/time-text";
import { scratchFolder } from "../scratch";
import { cli } from "./harness";

describe("the nearest miss", () => {
  const scratch = scratchFolder();

  it("has a line for each fault, with hours and minutes", async () => {
    const corners = ["B,100,0", "C,100,100", "D,0,100"].map((row) => `${row},4:10`);
    const file = scratch.write(
      "square.csv",
      ["name,x,y,latest", "A,0,0,", ...corners, "E,50,50,4:10"].join("\n"),
    );
    const { stderr } = await cli(["solve", file, "--rules", "--from", "A"]);
    assert.match(stderr, /: The nearest miss has 1 fault\.\n {2}It is late at [BD] by 1 h 31 min\.\n/);
  });

  it("says a duration as people do", () => {
    assert.deepEqual(
      [125, 120, 59.7, 45.2, 1.5, 0.001, 0].map((minutes) => durationText(minutes)),
      ["2 h 5 min", "2 h", "1 h", "45 min", "1 min 30 s", "0.06 s", "0 min"],
    );
  });
});
