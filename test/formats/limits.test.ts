import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";

/** Each is a file name, a head, and a piece to repeat so many times. Each @ in it is a fresh number. */
const FILES = {
  mostPoints: ["a.csv", "x,y\n", "1,2\n", 1_000_000],
  points: ["a.csv", "x,y\n", "1,2\n", 1_000_001],
  nodes: ["a.tsp", "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n", "1 2 3\n", 1_000_001],
  edges: ["a.csv", "from,to,cost\n", "@,@,1\n", 500_001],
  wide: ["a.csv", "", "1,".repeat(10_000) + "1\n", 3],
  claimed: ["a.tsp", "DIMENSION: 10000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n", "1 ", 9],
};

const SCRIPT = `
  const { readProblem } = require(${JSON.stringify(path.join(__dirname, "../../src/formats/read-problem.ts"))});
  const files = Object.entries(JSON.parse(require("node:fs").readFileSync(0, "utf8")));
  const results = files.map(([key, [fileName, head, piece, times]]) => {
    let fresh = 0;
    const text = head + piece.repeat(times).replaceAll("@", () => fresh++);
    const { diagnostics, summary } = readProblem(Buffer.from(text), { fileName });
    return [key, diagnostics.map(({ code, message }) => code + ": " + message).join() || summary];
  });
  console.log(JSON.stringify(Object.fromEntries(results)));`;

describe("limits, under a heap of 512 MB", () => {
  let said;
  before(() => {
    const flags = ["--max-old-space-size=512", "--require", "tsx/cjs", "--eval", SCRIPT];
    said = JSON.parse(
      execFileSync(process.execPath, flags, { encoding: "utf8", input: JSON.stringify(FILES) }),
    );
  });

  it("a million points are read", () => assert.match(said.mostPoints, /^1,000,000 cities/));

  it("one city more is refused by name, in points, nodes and edges", () => {
    for (const message of [said.points, said.nodes, said.edges])
      assert.match(message, /^too-many-cities: .*1,000,000/);
  });

  it("a matrix that is too wide is refused by name", () =>
    assert.match(said.wide, /^too-many-cities: .*10,000/));

  it("a large DIMENSION above a few weights is only a wrong count", () =>
    assert.match(said.claimed, /^weight-count: .*DIMENSION 3/));
});
