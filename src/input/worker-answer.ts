import path from "node:path";
import { Worker } from "node:worker_threads";

/**
 * A worker's first message. Rejects if it fails or ends without one, or on abort. Node may deliver the message and
 * the exit in one go, so both settle one promise: in a race between two, the exit could win.
 */
export function firstMessage<Message>(worker: Worker, signal?: AbortSignal): Promise<Message> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    signal?.addEventListener("abort", abort);
    worker.once("message", resolve).on("messageerror", reject).on("error", reject);
    worker.once("exit", (code) => {
      signal?.removeEventListener("abort", abort);
      reject(new Error(`it ended with code ${code}`));
    });
  });
}

/** Has a new worker do one job. It has ended when this settles. */
export async function askWorker<Answer>(
  runtimeDir: string,
  bundle: string,
  workerData: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  signal?.throwIfAborted();
  const worker = new Worker(path.join(runtimeDir, bundle), { workerData, execArgv: [] });
  try {
    return await firstMessage<Answer>(worker, signal);
  } finally {
    await worker.terminate();
  }
}
