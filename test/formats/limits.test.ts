import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";

/** Reads the repeated text in a process of its own, whose heap is small. */
function readRepeated(fileName, head, repeated, times) {
  const script = `
    const { readProblem } = require(${JSON.stringify(path.join(__dirname, "../../src/formats/read-problem.ts"))});
    const [fileName, head, repeated, times] = JSON.parse(process.argv[1]);
    const body = repeated.includes("@")
      ? Buffer.from(Array.from({ length: times }, (_, i) => repeated.replaceAll("@", i + 1)).join(""))
      : Buffer.alloc(repeated.length * times, repeated);
    const { diagnostics, summary } = readProblem(Buffer.concat([Buffer.from(head), body]), { fileName });
    console.log(diagnostics.map(({ code, message }) => code + ": " + message).join("\\n") || summary);`;
  const flags = ["--max-old-space-size=512", "--require", "tsx/cjs", "--eval", script];
  return execFileSync(process.execPath, [...flags, JSON.stringify([fileName, head, repeated, times])], {
    encoding: "utf8",
  });
}

describe("limits, under a heap of 512 MB", () => {
  it("a million points are read, and one more is refused by name", () => {
    assert.match(readRepeated("a.csv", "x,y\n", "1,2\n", 1_000_000), /^1,000,000 cities/);
    assert.match(readRepeated("a.csv", "x,y\n", "1,2\n", 1_000_001), /^too-many-cities: .*1,000,000/);
    assert.match(
      readRepeated("a.tsp", "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n", "1 2 3\n", 1_000_001),
      /^too-many-cities: .*1,000,000/,
    );
  });

  it("an edge list with too many cities is refused by name", () => {
    assert.match(
      readRepeated("a.csv", "from,to,cost\n", "a@,b@,1\n", 500_001),
      /^too-many-cities: .*1,000,000/,
    );
  });

  it("a matrix that is too wide is refused by name", () => {
    assert.match(readRepeated("a.csv", "", "1,".repeat(10_000) + "1\n", 30), /^too-many-cities: .*10,000/);
  });

  it("nothing is allocated on the word of DIMENSION", () => {
    const head = "DIMENSION: 10000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";
    assert.match(readRepeated("a.tsp", head, "1 ", 9), /^weight-count: .*DIMENSION 3/);
  });
});
