import assert from "node:assert/strict";
import fs from "node:fs";
import { solve, testCase } from "./harness";

const EXIT_CODES = { infeasible: 1, invalid: 2 };
const cases = JSON.parse(fs.readFileSync(testCase("expected.json"), "utf8"));

describe("the command line on test/cases", () => {
  // Each case also starts the one after it, so that two cores share the wait.
  const runs = [];
  const run = (index) =>
    (runs[index] ??= cases[index] && solve(testCase(cases[index].file), ...(cases[index].args ?? [])));

  for (const [index, want] of cases.entries()) {
    it([want.file, ...(want.args ?? [])].join(" "), async () => {
      void run(index + 1);
      const got = await run(index);
      const said = got.diagnostics.map(({ message }) => message).join(" | ");
      assert.equal(got.exit, EXIT_CODES[want.status] ?? 0, said);
      assert.equal(got.status, want.status ?? "optimal");
      if ("cost" in want)
        assert.ok(Math.abs(got.cost - want.cost) <= 1e-9 * Math.abs(want.cost), `cost ${got.cost}`);
      if (want.labels) assert.deepEqual(got.labels, want.labels);
      if (want.warns) assert.ok(got.diagnostics.some(({ severity }) => severity === "warning"));
      const isThere = ({ severity, line, column }) =>
        severity === "error" && line === want.line && column === (want.column ?? column);
      if (want.line) assert.ok(got.diagnostics.some(isThere), JSON.stringify(got.diagnostics));
      for (const word of want.mentions ?? []) assert.ok(said.includes(word), `${word} in: ${said}`);
    });
  }
});
