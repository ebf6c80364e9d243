// Runs inside the extension host. scripts/test/host.mjs bundles this file with the tests.
import Mocha from "mocha";
import { format } from "node:util";
import TallyReporter from "../../scripts/test/tally-reporter.cjs";
import { activate, closeEditors } from "./editor";

/** `load` evaluates the test files, which it can do only once Mocha has defined `describe` and `it`. */
export function runTests(load) {
  const mocha = new Mocha({
    reporter: TallyReporter,
    timeout: 90_000,
    slow: 5000,
    grep: process.env.TEST_GREP,
  });
  mocha.suite.emit("pre-require", globalThis, "", mocha);
  mocha.rootHooks({ beforeAll: activate, afterEach: closeEditors });
  // The mark lets the runner tell the report from the workbench's own log.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(`| ${format(...args)}`);
  load();
  return new Promise((resolve) => mocha.run(() => resolve(undefined)));
}
