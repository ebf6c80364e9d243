import { parentPort } from "node:worker_threads";
import { circuitOf } from "../problem/circuit";
import { lead } from "../solver/solve";
import { Board } from "../solver/team/board";
import { Ledger } from "../solver/team/ledger";
import { type Job, now, type WorkerMessage } from "./messages";

function post(message: WorkerMessage): void {
  parentPort!.postMessage(message);
}

async function work({ problem, options, board, began }: Job): Promise<void> {
  const ledger = new Ledger(circuitOf(problem, options.shape), options, new Board(board), {
    seconds: () => now() - began,
    record: (row) => post({ type: "rows", rows: [row] }),
  });
  const obstacle = await lead(problem, ledger);
  if (obstacle) post({ type: "obstacle", obstacle });
  post({ type: "done" });
}

parentPort!.once("message", (job: Job) => void work(job));
