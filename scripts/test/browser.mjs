import { ensureBrowser } from "../vscode/browser.mjs";
import { ensureHost, hostObstacle } from "../vscode/install-host.mjs";
import { runMocha } from "./mocha.mjs";

export function runBrowserSuite() {
  const obstacle = hostObstacle();
  if (obstacle && !process.env.CI) {
    console.log(`Skipped: the browser tests drive the embedded VS Code. ${obstacle}`);
    return { passes: 0, failures: 0, pending: 1 };
  }
  // Now, so that no test's time limit has to cover an install.
  ensureHost();
  ensureBrowser();
  return runMocha(["--config", "test/ui/.mocharc.json", "test/ui/**/*.test.ts"]);
}
