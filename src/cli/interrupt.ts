/** npm and npx pass on a Ctrl-C that the terminal has already delivered, so a quick repeat is not a second one. */
const REPEAT_MILLISECONDS = 1000;

/**
 * Aborts on Ctrl-C, or when a scheduler asks the job to end, and leaves the process to print what it has.
 * A later signal ends the process in the usual way.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, function interrupt() {
      controller.abort();
      setTimeout(() => process.off(signal, interrupt), REPEAT_MILLISECONDS).unref();
    });
  }
  return controller.signal;
}
