// Paths and process helpers for the scripts. Imports only Node, so it works before dependencies are installed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");
export const MANIFEST = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
export const VSIX = path.join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.vsix`);
export const SAMPLES = path.join(ROOT, "media", "samples");

/** The `stdio` that shows only errors. */
export const QUIET = ["ignore", "ignore", "inherit"];

/** Runs a program to its end, with its output shown. Throws if it fails. */
export function run(program, args, options = {}) {
  const { error, status } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) throw error;
  if (status !== 0) throw new Error(`Failed: ${[path.basename(program), ...args].join(" ")}`);
}

/** On Windows npm is a batch file, which needs a shell, so there the arguments must be plain words. */
export function npm(args, options = {}) {
  run("npm", args, { shell: process.platform === "win32", ...options });
}

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((end) => path.join(folder, name + end))))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Ends a script with the error's message alone, unless VERBOSE is set. */
export function reportFailure(error) {
  console.error(process.env.VERBOSE ? error : error.message);
  process.exit(1);
}
