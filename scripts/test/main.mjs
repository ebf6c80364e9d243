// Runs the suites named on the command line, or all three, and sets up whatever they need.
import { ensureDependencies } from "../dependencies.mjs";
import { reportFailure } from "../project.mjs";

const SUITES = {
  unit: async () => (await import("./mocha.mjs")).runMocha([]),
  host: async () => (await import("./host.mjs")).runHostSuite(),
  ui: async () => (await import("./browser.mjs")).runBrowserSuite(),
};

async function runSuite(name) {
  console.log(`\n== ${name} tests ==`);
  try {
    return await SUITES[name]();
  } catch (error) {
    console.error(error);
    return { passes: 0, failures: 1, pending: 0 };
  }
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
  if (!names.every((name) => name in SUITES))
    throw new Error(`The suites are: ${Object.keys(SUITES).join(", ")}.`);
  ensureDependencies();
  await import("../package.mjs");

  const tallies = [];
  for (const name of names) tallies.push(await runSuite(name));
  const sum = (field) => tallies.reduce((total, tally) => total + tally[field], 0);
  console.log();
  if (!process.env.TSPLIB_DIR)
    console.log("TSPLIB_DIR is not set, so the tests on TSPLIB's files were skipped.");
  if (sum("pending") > 0) console.log(`${sum("pending")} skipped`);
  console.log(`${sum("passes")} passed, ${sum("failures")} failed`);
  process.exit(sum("failures") > 0 ? 1 : 0);
} catch (error) {
  reportFailure(error);
}
