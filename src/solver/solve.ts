import { findObstacle, type Obstacle } from "../problem/obstacles";
import type { Problem } from "../problem/problem";
import { descendWithRestarts } from "./paper/restarts";
import { EXACT_SIZE, exactCycle } from "./proof/exact";
import type { Ledger } from "./team/ledger";

/** With so few cities, the paper's replacement has compared every tour. */
const TRIVIAL_SIZE = 3;

function solveExactly(ledger: Ledger): void {
  const cycle = exactCycle(ledger.circuit);
  if (cycle) ledger.offer(cycle, "proof");
  ledger.raiseBound(Infinity, "proof");
}

/** The first worker's whole run. Returns the obstacle, if one shows at once that no tour exists. */
export async function lead(problem: Problem, ledger: Ledger): Promise<Obstacle | undefined> {
  const { circuit, options, board } = ledger;
  const obstacle = findObstacle(problem, circuit);
  if (obstacle) {
    board.lowerBound = Infinity;
    board.stop("proved");
    return obstacle;
  }
  descendWithRestarts(ledger, options.method === "paper" ? options.restarts : 20);
  if (circuit.size <= (options.method === "paper" ? TRIVIAL_SIZE : EXACT_SIZE) && !ledger.halted())
    solveExactly(ledger);
  board.stop("local-optimum");
  return undefined;
}
