// The embedded host is the code-server package: VS Code's real workbench and extension host, from npm alone.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findProgram, npm, QUIET, run } from "../project.mjs";
import { installSystemPackages } from "./system-packages.mjs";

/** Holds VS Code 1.100.3, the oldest that the extension supports. */
const VERSION = "4.100.3";
const NODE_MAJOR = "20";
/** The programs that the host needs, and the Debian package of each. */
const PROGRAMS = { rg: "ripgrep", "g++": "g++", make: "make", python3: "python3" };

export function cacheFolder() {
  const { TSP_SOLVER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (TSP_SOLVER_CACHE) return path.resolve(TSP_SOLVER_CACHE);
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), ".cache"), "tsp-solver");
}

/** Why this machine cannot run the embedded host, if it cannot. */
export function hostObstacle() {
  if (process.platform === "win32") return "The embedded VS Code does not run on Windows.";
  if (!process.versions.node.startsWith(`${NODE_MAJOR}.`))
    return `The embedded VS Code needs Node ${NODE_MAJOR}.`;
  return undefined;
}

/** Installs the host unless the cache has it, and returns its main script. */
export function ensureHost() {
  const obstacle = hostObstacle();
  if (obstacle) throw new Error(obstacle);
  const folder = path.join(cacheFolder(), `vscode-${VERSION}`);
  const entry = path.join(folder, "code-server", "out", "node", "entry.js");
  if (fs.existsSync(entry)) return entry;

  installSystemPackages(
    Object.entries(PROGRAMS).flatMap(([program, name]) => (findProgram(program) ? [] : [name])),
  );
  console.log(`Installing VS Code in ${folder} (once; about 330 MB)…`);
  fs.mkdirSync(cacheFolder(), { recursive: true });
  // Built aside and then renamed, so that an interrupted install is never taken for a finished one.
  const staging = fs.mkdtempSync(`${folder}-partial-`);
  try {
    install(path.join(staging, "code-server"));
    if (!fs.existsSync(entry)) fs.renameSync(staging, folder);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return entry;
}

function install(server) {
  const workbench = path.join(server, "lib", "vscode");
  const quiet = { npm_config_audit: "false", npm_config_fund: "false", npm_config_loglevel: "error" };
  const env = { ...process.env, ...quiet, JOBS: "max" };
  fs.mkdirSync(server);

  // Unpacked by hand, so that its shrinkwrap files apply and its install script, which downloads binaries, does not run.
  const archive = `code-server-${VERSION}.tgz`;
  npm(["pack", `code-server@${VERSION}`], { cwd: server, env, stdio: QUIET });
  run("tar", ["-xzf", archive, "--strip-components=1"], { cwd: server });
  fs.rmSync(path.join(server, archive));
  // Not `npm ci`: the workbench's shrinkwrap file lacks tslib.
  for (const cwd of [server, workbench, path.join(workbench, "extensions")]) {
    npm(["install", "--omit=dev", "--ignore-scripts"], { cwd, env });
  }

  npm(["rebuild", "argon2"], { cwd: server, env: { ...env, npm_config_build_from_source: "true" } });
  npm(["rebuild", "@vscode/spdlog", "native-watchdog"], { cwd: workbench, env });
  fs.symlinkSync("node_modules", path.join(workbench, "node_modules.asar"));
  const ripgrep = path.join(workbench, "node_modules", "@vscode", "ripgrep", "bin");
  fs.mkdirSync(ripgrep, { recursive: true });
  fs.symlinkSync(findProgram("rg"), path.join(ripgrep, "rg"));

  // Fail now, not at the first start, if npm skipped a build.
  const loadNativeModules = "['@vscode/spdlog', 'native-watchdog', 'argon2'].forEach(require)";
  run(process.execPath, ["--input-type=commonjs", "-e", loadNativeModules], { cwd: workbench });
}
