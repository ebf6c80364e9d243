import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import ts from "typescript-eslint";

/** What each folder of src may import from the others. */
const LAYERS = {
  problem: [],
  formats: ["problem"],
  solver: ["problem"],
  run: ["problem", "formats", "solver"],
  cli: ["problem", "formats", "solver", "run"],
  extension: ["problem", "formats", "solver", "run", "webview"],
  webview: ["problem", "solver"],
};
const USES_NODE = ["run", "cli", "extension"];

function layerRules([layer, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join("|")})/`, message: "See docs/architecture.md." }];
  if (!USES_NODE.includes(layer)) {
    patterns.push({ regex: `^(node:.*|${builtinModules.join("|")})$`, message: "This folder is portable." });
  }
  const paths = layer === "extension" ? [] : ["vscode"];
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { paths, patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", ".vscode-test"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["scripts/**", "test/**"], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(layerRules),
);
