import fs from "node:fs";
import path from "node:path";
import { MANIFEST, npm, ROOT } from "./project.mjs";

/** Installs the dependencies unless each is there at its pinned version. Import whatever needs them afterwards. */
export function ensureDependencies() {
  const isCurrent = ([name, version]) => installedVersion(name) === version;
  if (Object.entries(MANIFEST.devDependencies).every(isCurrent)) return;
  console.log("Installing dependencies…");
  // No dependency needs its install script, and some of those download binaries.
  npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]);
}

function installedVersion(name) {
  const manifest = path.join(ROOT, "node_modules", name, "package.json");
  return fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, "utf8")).version : undefined;
}
