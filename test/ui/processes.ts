// The embedded VS Code runs on Linux only, so /proc is there.
import fs from "node:fs";

const read = (pid, name) => fs.readFileSync(`/proc/${pid}/${name}`, "utf8");

/** It does not look below a host, whose children have its command line until they start their own program. */
function hostsUnder(pid) {
  try {
    if (read(pid, "cmdline").includes("--type=extensionHost")) return [pid];
    return read(pid, `task/${pid}/children`).split(" ").filter(Boolean).flatMap(hostsUnder);
  } catch {
    return [];
  }
}

/** The newest in the VS Code that this process started. Each worker is one of its threads. */
export const extensionHostId = () => hostsUnder(process.pid).at(-1);

export const threadsOf = (pid) => fs.readdirSync(`/proc/${pid}/task`);

/** How long a thread has run, and how long it has waited for a core, in nanoseconds. */
export function timesOf(pid, thread) {
  const [ran, waited] = read(pid, `task/${thread}/schedstat`).split(" ").map(Number);
  return { ran, waited };
}
