import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { ROOT } from "../project.mjs";
import { tallyOf } from "./tally.mjs";

const { resolve } = createRequire(import.meta.url);

export async function runMocha(args) {
  let status;
  const command = [
    resolve("mocha/bin/mocha.js"),
    "--exit",
    "--reporter",
    resolve("./tally-reporter.cjs"),
    ...args,
  ];
  if (process.env.TEST_GREP) command.push("--grep", process.env.TEST_GREP);
  const tally = await tallyOf(({ tallyFile }) => {
    const env = { ...process.env, TEST_TALLY: tallyFile };
    ({ status } = spawnSync(process.execPath, command, { cwd: ROOT, env, stdio: "inherit" }));
  });
  return { ...tally, failures: tally.failures || (status === 0 ? 0 : 1) };
}
