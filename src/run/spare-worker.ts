import path from "node:path";
import { Worker } from "node:worker_threads";

/** Costs and tours live outside the heap, so a worker that needs more than this has gone wrong. */
const HEAP_MB = 768;

export function startWorker(runtimeDir: string): Worker {
  return new Worker(path.join(runtimeDir, "solve-worker.js"), {
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
}

/** A worker that starts up while the file is being read. It does not keep the process alive until it is taken. */
export class SpareWorker {
  private readonly worker: Worker;
  private readonly loaded: Promise<boolean>;

  constructor(runtimeDir: string) {
    const worker = (this.worker = startWorker(runtimeDir));
    this.loaded = new Promise((resolve) => {
      worker
        .once("message", () => resolve(true))
        .once("error", () => resolve(false))
        .once("exit", () => resolve(false));
    });
    worker.unref();
  }

  /** Undefined if it failed to start; the run then starts its own, and reports what goes wrong. */
  async take(): Promise<Worker | undefined> {
    this.worker.ref();
    return (await this.loaded) ? this.worker : undefined;
  }
}
