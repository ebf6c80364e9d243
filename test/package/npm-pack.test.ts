import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import fs from "node:fs";
import { ROOT } from "../cli/harness";
import { scratchFolder } from "../scratch";

describe("the npm package", () => {
  const scratch = scratchFolder();
  // Through the shell, which finds npm on every system. The package has no dependencies, so no registry is asked.
  const npm = (args, cwd) => execSync(`npm ${args} --offline --silent`, { cwd, encoding: "utf8" });
  let packed;

  // The tests run on dist as it is, so `prepare` need not build it again.
  before(
    () =>
      ([packed] = JSON.parse(npm(`pack --json --ignore-scripts --pack-destination "${scratch.at()}"`, ROOT))),
  );

  it("holds the command line and its workers, and no source, tests or panel", () => {
    const files = packed.files.map(({ path }) => path);
    const needed = [
      "dist/cli.js",
      "dist/read-worker.js",
      "dist/solve-worker.js",
      "dist/highs.wasm",
      "dist/THIRD-PARTY-NOTICES.txt",
      "LICENSE",
    ];
    assert.deepEqual(
      needed.filter((file) => !files.includes(file)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /^(src|test|scripts)\/|^dist\/panel/.test(file)),
      [],
    );
  });

  it("installs and solves outside the checkout", () => {
    scratch.write("package.json", "{}");
    npm(`install ./${packed.filename} --no-audit`, scratch.at());
    fs.copyFileSync(
      scratch.at("node_modules", "tsp-solver", "media", "samples", "european-capitals.csv"),
      scratch.at("cities.csv"),
    );
    const command = `"${scratch.at("node_modules", ".bin", "tsp-solver")}" solve cities.csv --time 60 --json`;
    const { status, tour, diagnostics } = JSON.parse(
      execSync(command, { cwd: scratch.at(), encoding: "utf8" }),
    );
    assert.deepEqual([status, tour.length, diagnostics], ["optimal", 36, []]);
  });
});
