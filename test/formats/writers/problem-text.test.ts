import assert from "node:assert/strict";
import { readProblem } from "../../../src/formats/read-problem";
import { problemText } from "../../../src/formats/writers/problem-text";
import { generate, PROBLEM_KINDS } from "../../../src/problem/generators/generate";
import { RequestError } from "../../../src/problem/route-shape";

function readBack(problem, format, comment?) {
  const text = [...problemText(problem, format, comment)].join("");
  return readProblem(new TextEncoder().encode(text), { fileName: format === "csv" ? "a.csv" : "a.tsp" });
}

describe("problemText", () => {
  for (const format of ["tsplib", "csv"]) {
    for (const kind of PROBLEM_KINDS) {
      it(`writes ${kind} as ${format} that reads back the same, with no complaint`, () => {
        for (const cities of [1, 2, 3, 4, 30]) {
          const { problem, comment } = generate({ kind, cities, seed: cities });
          const reading = readBack(problem, format, comment);
          assert.deepEqual(reading.diagnostics, [], `${cities} cities`);
          const metric = kind === "points" && format === "csv" ? { metric: "straight" } : {};
          assert.deepEqual(
            { z: undefined, ...reading.problem.costs },
            { z: undefined, ...problem.costs, ...metric },
          );
        }
      });
    }
  }

  it("keeps fixed edges in TSPLIB", () => {
    const { problem } = generate({ kind: "matrix", cities: 4, seed: 1 });
    assert.deepEqual(readBack({ ...problem, fixedEdges: [[2, 0]] }, "tsplib").problem.fixedEdges, [[2, 0]]);
  });

  it("keeps labels and missing arcs in CSV, and refuses missing arcs in TSPLIB", () => {
    const problem = {
      ...generate({ kind: "matrix", cities: 4, seed: 1 }).problem,
      labels: ["Köln", 'a"b,c', "x;y", "Quay"],
    };
    problem.costs.cells[1] = Infinity;
    const { labels, costs } = readBack(problem, "csv").problem;
    assert.deepEqual([labels, costs], [problem.labels, problem.costs]);
    assert.throws(() => readBack(problem, "tsplib"), RequestError);
  });
});
