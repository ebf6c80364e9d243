import { circuitOf } from "../problem/circuit";
import { lead } from "../solver/strategy/solve";
import { cooperate } from "../solver/strategy/teamwork";
import { Incumbent } from "../solver/team/incumbent";
import { Ledger } from "../solver/team/ledger";
import type { Job, WorkerMessage } from "./messages";

/** One thread's part of a job. */
export function work(
  { problem, options, incumbent, part }: Job,
  post: (message: WorkerMessage) => void,
  seconds: () => number,
): void {
  // The circuit's costs are negated where the longest route is wanted.
  const target = problem.maximize && options.target !== undefined ? -options.target : options.target;
  const ledger = new Ledger(
    circuitOf(problem, options.shape),
    { ...options, target },
    new Incumbent(incumbent),
    {
      seconds,
      record: (row) => post({ type: "row", row }),
      proofFailed: (reason) => post({ type: "proof-failed", reason }),
    },
  );
  if (part) cooperate(ledger, part.team, part.worker);
  else {
    lead(problem, ledger, {
      reportObstacle: (obstacle) => post({ type: "obstacle", obstacle }),
      startHelpers: () => post({ type: "start-helpers" }),
      recruit: (team) => post({ type: "recruit", team }),
    });
  }
  // A helper that has done its share of the preparation waits for more.
  if (!part || ledger.halted()) post({ type: "done" });
}
