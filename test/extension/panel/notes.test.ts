import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { panelStateOf } from "../../../src/extension/panel/panel-state";
import { readProblem } from "../../../src/formats/read-problem";
import { solve } from "../../../dist/library.js";
import { fileOf, sessionOf } from "./sessions";

const DELIVERIES = fs.readFileSync(
  path.join(__dirname, "../../../media/samples/day-of-deliveries.csv"),
  "utf8",
);
const ONE_WAY_IN = ",A,B,C,D\nA,0,1,9999,9999\nB,1,0,9999,9999\nC,9999,9999,0,2\nD,9999,9999,2,0\n";

describe("the panel's notes", () => {
  for (const [code, text, options] of [
    ["placeholder-cost", ONE_WAY_IN, {}],
    ["rules-not-applied", DELIVERIES, {}],
    ["start-fixed", ONE_WAY_IN, { open: true, before: [["C", "B"]] }],
    ["no-tour-exists", "from,to,km\nA,B,1\nB,C,2\nC,A,3\nC,D,10\n", {}],
    ["paper-only-option", ONE_WAY_IN, { restarts: 2 }],
  ]) {
    it(`are the library's diagnostics: ${code}`, async () => {
      const request = { ...options, method: "auto" };
      const { diagnostics } = await solve({ text }, request);
      assert.ok(diagnostics.some((diagnostic) => diagnostic.code === code));
      const file = Object.assign(fileOf(undefined), { reading: readProblem(text, { fileName: "problem" }) });
      const session = sessionOf(file);
      await session.solve(request);
      const said = (notes) =>
        notes.map(({ message, remedies = [] }) => JSON.stringify([message, remedies])).sort();
      assert.deepEqual(said(panelStateOf(session, file).notes), said(diagnostics));
    });
  }
});
