import assert from "node:assert/strict";
import { scratchFolder } from "../scratch";
import { cli } from "./harness";

describe("the longest route along one road, whose walk has millions of cities", () => {
  const scratch = scratchFolder();
  const SIZE = 2500;
  const roads = Array.from({ length: SIZE - 1 }, (_, city) => `T${city},T${city + 1},1`);
  /** Back and forth between the two halves, which no route betters. */
  const zigzag = Array.from({ length: SIZE }, (_, stop) => 1 + (stop >> 1) + (stop % 2) * (SIZE / 2));
  const solve = (...flags) => {
    const file = scratch.write("road.csv", ["from,to,cost", ...roads].join("\n"));
    const start = scratch.write("zigzag.tour", zigzag.join("\n"));
    const args = ["solve", file, "--revisit", "--maximize", "--start", start, "--time", 0, "--threads", 1];
    return cli([...args, ...flags], { node: ["--max-old-space-size=64"] });
  };

  it("is reported in little memory, though a workbook is refused", async () => {
    const { code, stdout, stderr } = await solve("--out", scratch.at("route.xlsx"));
    assert.equal(code, 2);
    assert.match(stdout, /Walk +--out route.csv gives the 3,125,001 cities passed/);
    assert.match(stderr, /limit of 100,000\. Choose CSV\.\n/);
  });

  it("is given whole as JSON, and drawn by its stops", async () => {
    const { code, stdout } = await solve("--json", "--out", scratch.at("route.html"));
    assert.equal(code, 0);
    const { walk, cost } = JSON.parse(stdout);
    assert.equal(walk.length, cost + 1);
  });
});
