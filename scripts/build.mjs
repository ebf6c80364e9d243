// Bundles the extension, the command line, the workers and the panel's page into dist/.
import { build } from "esbuild";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const NODE_ENTRIES = {
  extension: "src/extension/extension.ts",
  panels: "src/extension/panel/panels.ts",
  cli: "src/cli/main.ts",
  "solve-worker": "src/run/solve-worker.ts",
  "read-worker": "src/run/read-worker.ts",
};
const PAGE_ENTRIES = { panel: "src/webview/main.tsx" };

/** Keeps the panels, and the solver that they import, out of the bundle that activation loads. */
const separatePanels = {
  name: "separate-panels",
  setup(bundler) {
    bundler.onResolve({ filter: /\/panel\/panels$/ }, () => ({ path: "./panels.js", external: true }));
  },
};

const present = (entries) =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => fs.existsSync(file)));
const common = { bundle: true, outdir: "dist", logLevel: "warning" };

await build({
  ...common,
  entryPoints: present(NODE_ENTRIES),
  platform: "node",
  target: "node20",
  external: ["vscode"],
  plugins: [separatePanels],
  // VS Code supplies its module to require(), so import() has to become that.
  supported: { "dynamic-import": false },
});
await build({ ...common, entryPoints: present(PAGE_ENTRIES), minify: true, loader: { ".ttf": "file" } });

fs.mkdirSync("dist", { recursive: true });
const highs = path.dirname(createRequire(import.meta.url).resolve("highs"));
fs.copyFileSync(path.join(highs, "highs.wasm"), "dist/highs.wasm");
