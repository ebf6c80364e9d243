import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scratchFolder } from "../scratch";
import { CLI, cli, json, ROOT, sample, SEVEN } from "./harness";

/** Stands for the installed command. A later flag wins, so each documented run is cut short. */
const PRELUDE = `set -eo pipefail
tsp-solver() { if [ "$1" = solve ]; then set -- "$@" --time 0.2 --threads 1; fi; "$NODE" "$CLI" "$@"; }
`;
const SCHEDULED_SEED = /\{\}|\$SLURM_ARRAY_TASK_ID/g;

const page = (name) => fs.readFileSync(path.join(ROOT, name), "utf8").replaceAll("\r\n", "\n");
const unnamed = (names, text) => names.filter((name) => !text.includes(`\`${name}\``));

/** The `tsp-solver` lines of a page's code blocks, in order. A scheduler's job runs here for seeds 1 to 4. */
function examplesOf(name) {
  const blocks = [...page(name).matchAll(/^```\w*\n([^]*?)^```/gm)].map(([, code]) => code).join("");
  const lines = [
    ...blocks.matchAll(/^\s*(?:\$ )?(?:npx )?(?:tsp-solver|node dist\/cli\.js) (.*?)(?: :::.*)?$/gm),
  ];
  return lines.map(([, rest]) => {
    const seeded = rest.replace(SCHEDULED_SEED, "${seed}");
    return seeded === rest ? `tsp-solver ${rest}` : `for seed in 1 2 3 4; do tsp-solver ${seeded}; done`;
  });
}

for (const name of ["README.md", "docs/command-line.md", "docs/rules.md", "docs/steps.md"]) {
  describe(`the examples of ${name}`, () => {
    const scratch = scratchFolder();

    before(function () {
      if (process.platform === "win32" || spawnSync("bash", ["--version"]).error) this.skip();
      fs.cpSync(sample(""), scratch.at("media", "samples"), { recursive: true });
    });

    for (const example of examplesOf(name)) {
      it(example, () => {
        const env = { ...process.env, NODE: process.execPath, CLI };
        const { status, stderr } = spawnSync("bash", ["-c", PRELUDE + example], { cwd: scratch.at(), env });
        assert.equal(status, example.includes("malformed") ? 2 : 0, String(stderr));
      });
    }
  });
}

describe("the recipe for many machines", () => {
  const scratch = scratchFolder();

  it("runs as written under GNU parallel, with this machine as the host", function () {
    const hasParallel = /^GNU/.test(spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout ?? "");
    if (process.platform === "win32" || !hasParallel) this.skip();
    const blocks = page("docs/command-line.md").matchAll(/^```sh\n([^]*?)^```/gm);
    const recipe = Array.from(blocks, ([, code]) => code).filter((code) =>
      /^parallel |--start=run/.test(code),
    );
    assert.equal(recipe.length, 2);
    const command = '#!/bin/sh\nexec "$NODE" "$CLI" "$@" --iterations 3 --threads 1\n';
    fs.chmodSync(scratch.write("bin/tsp-solver", command), 0o755);
    scratch.write("hosts.txt", ":\n");
    fs.copyFileSync(sample("sunflower60.tsp"), scratch.at("big.tsp"));
    const PATH = scratch.at("bin") + path.delimiter + process.env.PATH;
    const env = { ...process.env, NODE: process.execPath, CLI, PATH, HOME: scratch.at() };
    const { status, stderr } = spawnSync("bash", ["-ec", recipe.join("")], { cwd: scratch.at(), env });
    assert.equal(status, 0, String(stderr));
    const costOf = (name) => Number(/Length = (\d+)/.exec(scratch.read(`${name}.tour`))[1]);
    assert.ok(costOf("merged") <= Math.min(...[1, 2, 3, 4].map((seed) => costOf(`run-${seed}`))));
  });
});

describe("docs/command-line.md", () => {
  const manual = page("docs/command-line.md");

  it("shows what its first example prints", async () => {
    const { stdout } = await cli(["solve", SEVEN]);
    assert.ok(stdout.startsWith(/```text\n([^`]*)```/.exec(manual)[1]), stdout);
  });

  it("names every field of the result", async () => {
    const fields = Object.keys(await json(["solve"])).filter((field) => field !== "exit");
    assert.deepEqual(unnamed(fields, manual), []);
  });
});

describe("the pages on the editor", () => {
  const { configuration, commands } = JSON.parse(page("package.json")).contributes;

  it("name every setting and command", () => {
    const names = [...Object.keys(configuration.properties), ...commands.map(({ command }) => command)];
    assert.deepEqual(unnamed(names, page("docs/solve.md") + page("docs/library.md")), []);
  });
});
