// Builds the extension and packs it as a VSIX.
import { createVSIX } from "@vscode/vsce";
import { ROOT, VSIX } from "./project.mjs";

await import("./build.mjs");
await createVSIX({
  cwd: ROOT,
  packagePath: VSIX,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
