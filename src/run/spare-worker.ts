import path from "node:path";
import { Worker } from "node:worker_threads";
import { firstMessage } from "../input/worker-answer";

/** Costs and tours live outside the heap, so a worker that needs more than this has gone wrong. */
const HEAP_MB = 768;
/** In Electron all threads share one heap of 4 GB, with the first worker and with every other extension. */
const HELPERS_HEAP_MB = 2048;

/** `helpers` is how many are being started to join the first worker. */
export function startWorker(runtimeDir: string, helpers = 1): Worker {
  const maxOldGenerationSizeMb = Math.floor(Math.min(HEAP_MB, HELPERS_HEAP_MB / helpers));
  return new Worker(path.join(runtimeDir, "solve-worker.js"), {
    // The caller's own flags, such as --input-type or --inspect, are not meant for a worker.
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb },
  });
}

/** A worker that starts up while the file is being read. It does not keep the process alive until it is taken. */
export class SpareWorker {
  private readonly worker: Worker;
  private readonly loaded: Promise<unknown>;

  constructor(runtimeDir: string) {
    this.worker = startWorker(runtimeDir);
    this.loaded = firstMessage(this.worker).catch(() => undefined);
    this.worker.unref();
  }

  /** Undefined if it failed to start, or has ended since; the run then starts its own, and reports what goes wrong. */
  async take(): Promise<Worker | undefined> {
    this.worker.ref();
    return (await this.loaded) && this.worker.threadId >= 0 ? this.worker : undefined;
  }
}
