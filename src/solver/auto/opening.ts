import { honourFixedEdges } from "../../problem/fixed-edges";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { candidatesFromPoints } from "../candidates/from-points";
import { candidatesFromPotentials, type Potentials } from "../candidates/from-potentials";
import { potentialBound } from "../bounds/potential-bound";
import { loopsOf, patchLoops } from "../construction/patching";
import { spaceFillingTour } from "../construction/space-filling";
import { descendWithRestarts } from "../paper/restarts";
import { Assignment } from "../potentials/assignment";
import { givenTours } from "../starting-tours";
import type { Ledger } from "../team/ledger";
import { TRACED_CITIES } from "../trace/trace-row";

import { suitsSprint } from "./sprinting";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
const LARGEST_ASSIGNMENT = 20_000;
/** The assignment gets at most this share of the time; any potentials still give a bound and candidates. */
const ASSIGNMENT_SHARE = 0.3;

/** The first tours: the paper's traced descent on a small problem, and otherwise whatever is at hand. */
export function open(ledger: Ledger): void {
  const { circuit, options } = ledger;
  if (circuit.size - (options.shape.open ? 1 : 0) <= TRACED_CITIES) return descendWithRestarts(ledger, 1);
  const rough = (): Int32Array =>
    circuit.points ? spaceFillingTour(circuit.points, circuit.size) : fileOrder(circuit.size);
  const cycle = givenTours(ledger)[0] ?? honourFixedEdges(circuit, rough());
  ledger.recordTour(cycle, { stage: "start", cycle });
}

/** The best potentials, their bound, and the tour that patching the assignment's loops gives. */
function assign(ledger: Ledger): Potentials {
  const { circuit, costs, host } = ledger;
  const deadline = host.seconds() + ASSIGNMENT_SHARE * ledger.plannedSeconds();
  const assignment = new Assignment(circuit.costs);
  let row = 0;
  for (; row < circuit.size && host.seconds() < deadline; row++) {
    if (assignment.assign(row)) continue;
    ledger.raiseBound(Infinity, "potentials");
    return assignment;
  }
  ledger.raiseBound(potentialBound(circuit, assignment.v), "potentials");
  // Many short loops mean costs that are nearly symmetric, where patching is slow and poor.
  if (row === circuit.size && loopsOf(assignment.next).length <= 20 + circuit.size / 10) {
    ledger.offer(patchLoops(costs, assignment.next), "construction");
  }
  return assignment;
}

export function firstCandidates(ledger: Ledger): Candidates | undefined {
  const { circuit, costs, board } = ledger;
  const { points, symmetric, size } = circuit;
  board.stage = "potentials";
  if (points)
    return candidatesFromPoints({ ...circuit, points }, costs, {
      near: E("K", size > 200_000 ? 6 : 8),
      amongTips: size > 20_000 ? 0 : E("KT", 8),
    });
  const none = new Float64Array(size);
  const { u, v } = symmetric || size > LARGEST_ASSIGNMENT ? { u: none, v: none } : assign(ledger);
  return ledger.halted()
    ? undefined
    : candidatesFromPotentials(costs, { u, v, width: suitsSprint(ledger) ? 24 : E("K", 10), symmetric });
}
