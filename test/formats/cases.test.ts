import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { readProblem } from "../../src/formats/read-problem";
import { bestLoop, matrixOf, messagesOf } from "./reading";

const folder = path.join(__dirname, "../cases");
const cases = JSON.parse(fs.readFileSync(path.join(folder, "expected.json"), "utf8"));

describe("reading the cases", () => {
  for (const want of cases.filter(({ args }) => !args)) {
    it(want.file, () => {
      const reading = readProblem(fs.readFileSync(path.join(folder, want.file)), { fileName: want.file });
      const said = messagesOf(reading);
      const having = (severity) => reading.diagnostics.filter((one) => one.severity === severity);
      if (want.status === "invalid") {
        assert.equal(reading.problem, undefined);
        assert.equal(having("error").length, 1, said);
        const { line, character } = having("error")[0].range.start;
        if (want.line) assert.equal(line + 1, want.line);
        if (want.column) assert.equal(character + 1, want.column);
        for (const word of want.mentions ?? []) assert.ok(said.includes(word), said);
        return;
      }
      const cost = bestLoop(matrixOf(reading), reading.problem.fixedEdges);
      if (want.status === "infeasible") assert.equal(cost, Infinity);
      else assert.ok(Math.abs(cost - want.cost) <= 1e-9 * Math.abs(want.cost), `cost ${cost}`);
      if (want.labels) assert.deepEqual(reading.problem.labels, want.labels);
      if (want.file !== "half-rounds-up.tsp") assert.equal(having("warning").length > 0, !!want.warns, said);
    });
  }
});
