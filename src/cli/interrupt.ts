/** npm and npx pass on a Ctrl-C that the terminal has already delivered, so a quick repeat is not a second one. */
const REPEAT_MILLISECONDS = 1000;

/** Ctrl-C, a scheduler that asks the job to end, and a terminal that closes. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Dies of the signal in the usual way, but only after the listeners for an exit have removed unfinished files. */
function dieOf(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal).once("exit", () => process.kill(process.pid, signal));
  process.exit();
}

export function endTidilyOnSignals(): void {
  for (const signal of SIGNALS) process.on(signal, dieOf);
}

/** Aborts on a signal, and leaves the process to print what it has. The same signal again, later, ends it. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      controller.abort();
      setTimeout(() => process.on(signal, dieOf), REPEAT_MILLISECONDS).unref();
    });
  }
  return controller.signal;
}
