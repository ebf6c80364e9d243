/* eslint-disable @typescript-eslint/no-require-imports -- Mocha loads a reporter with require() */
const fs = require("node:fs");
const { reporters } = require("mocha");

/** Mocha's usual report, with its counts also written to the file that TEST_TALLY names. */
module.exports = class TallyReporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.once("end", () => fs.writeFileSync(process.env.TEST_TALLY, JSON.stringify(runner.stats)));
  }
};
