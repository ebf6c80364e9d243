// The editor shows these messages too, and has no flags. A flag belongs in a remedy's `args`.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { readProblem } from "../../src/formats/read-problem";
import { withArgs } from "../../src/options/arguments";
import { constrainProblem } from "../../src/problem/constrain";
import { RequestError } from "../../src/problem/route-shape";
import { solveOptions } from "../../src/run/options";
import { isDoubtful } from "../../src/wording/verdict";
import { ROOT } from "../cli/harness";
import { EXAMPLES, read } from "../formats/faulty-files";
import { solve } from "../support/in-process";
import { matrixProblem, randomPoints } from "../support/problems";

function assertPlain({ message, remedies = [] }) {
  for (const text of [message, ...remedies.map(({ title }) => title)]) assert.doesNotMatch(text, /--[a-z]/);
  return true;
}

const PLACES = "name,lat,lon,Promised\nA,50,8,\nB,50.1,8,9:00\nC,50,8.1,9:30\n";
const readPlaces = (reading) => readProblem(PLACES, { fileName: "places.csv", ...reading });

describe("messages that can reach the editor name no flag", () => {
  it("about a faulty file", () => {
    const files = ["cases", "real-files", "route-rules"].flatMap((folder) =>
      fs.readdirSync(path.join(ROOT, "test", folder)).map((name) => path.join(ROOT, "test", folder, name)),
    );
    const readings = files
      .filter((file) => /\.(csv|a?tsp|txt)$/.test(file))
      .map((fileName) => readProblem(fs.readFileSync(fileName), { fileName, rules: true }));
    for (const { diagnostics } of [...EXAMPLES.map(read), ...readings]) diagnostics.forEach(assertPlain);
  });

  it("about a refused request", () => {
    const [few, many] = [randomPoints(4), randomPoints(10_001)];
    const negative = matrixProblem(3, () => -1);
    for (const [problem, request] of [
      ...["require", "forbid", "before"].map((name) => [few, { [name]: [[2, 2]] }]),
      ...[{ from: 9 }, { open: true, from: 1, to: 1 }, { depart: "soon" }, { speed: 0 }, { threads: -1 }].map(
        (one) => [few, one],
      ),
      ...[{ maximize: true }, { revisit: true }, { before: [[2, 3]] }, { method: "paper" }].map((one) => [
        many,
        one,
      ]),
      ...[{ revisit: true }, { speed: 1 }].map((one) => [negative, one]),
    ]) {
      assert.throws(
        () => solveOptions(constrainProblem(problem, request), request),
        (error) => error instanceof RequestError && assertPlain(error),
      );
    }
  });

  it("about a run, whose notices include the options that it left unused", async () => {
    const [{ remedies }] = readPlaces({ rules: true }).diagnostics;
    const { problem } = readPlaces(withArgs({}, remedies[1].args));
    const { notices } = await solve(problem, { restarts: 2, simultaneous: true });
    assert.deepEqual(
      notices.map(({ code }) => code),
      ["no-speed", "start-fixed", "paper-only-option", "paper-only-option"],
    );
    notices.forEach(assertPlain);
    assert.equal(isDoubtful(notices.slice(1)), false);
  });
});
