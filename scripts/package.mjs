// Builds the extension and packs it as a VSIX.
import { createVSIX } from "@vscode/vsce";
import { MANIFEST, ROOT, VSIX } from "./project.mjs";

await import("./build.mjs");
await createVSIX({
  cwd: ROOT,
  packagePath: VSIX,
  dependencies: false,
  allowMissingRepository: true,
  // Links in the README can be made absolute only with a repository to point to.
  rewriteRelativeLinks: Boolean(MANIFEST.repository),
});
