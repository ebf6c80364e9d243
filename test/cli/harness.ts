import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";

export const ROOT = path.join(__dirname, "..", "..");
export const CLI = path.join(ROOT, "dist", "cli.js");

export const sample = (name) => path.join(ROOT, "media", "samples", name);
export const testCase = (name) => path.join(ROOT, "test", "cases", name);
export const SEVEN = sample("seven-cities.csv");
export const SUNFLOWER = sample("sunflower60.tsp");

export const tourFile = (cities) => `TYPE: TOUR\nTOUR_SECTION\n${cities.join("\n")}\n-1\n`;
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Starts the built command line. `node` holds flags for Node itself. One that hangs does not outlive its test. */
export function start(args, { node = [], script = CLI, input = undefined } = {}) {
  const child = spawn(process.execPath, [...node, script, ...args.map(String)], {
    timeout: 60_000,
    killSignal: "SIGKILL",
  });
  if (input !== undefined) child.stdin.end(input);
  return child;
}

export async function ending(child) {
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

export const cli = (args, options?) => ending(start(args, options));

/** The object that --json prints, with the exit code beside its fields. */
export async function json(args, options?) {
  const { code, stdout } = await cli([...args, "--json"], options);
  return { exit: code, ...JSON.parse(stdout) };
}

export const solve = (file, ...flags) => json(["solve", file, "--threads", 1, ...flags]);
export const descend = (file, ...flags) => solve(file, "--method", "paper", ...flags);
