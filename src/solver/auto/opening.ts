import { honourFixedEdges } from "../../problem/fixed-edges";
import { LIMITS } from "../../problem/limits";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { candidatesFromPoints } from "../candidates/from-points";
import { candidatesFromPotentials, type Potentials } from "../candidates/from-potentials";
import { potentialBound } from "../bounds/potential-bound";
import { loopsOf, patchLoops } from "../construction/patching";
import { spaceFillingTour } from "../construction/space-filling";
import { descendWithRestarts } from "../paper/restarts";
import { Assignment } from "../potentials/assignment";
import { AssignmentSearch } from "../potentials/assignment-search";
import { auctionPotentials } from "../potentials/auction";
import { givenTours } from "../starting-tours";
import type { Ledger } from "../team/ledger";
import { TRACED_CITIES } from "../trace/trace-row";

import { suitsSprint } from "./sprinting";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
const LARGEST_ASSIGNMENT = 20_000;
/** The assignment gets at most this share of the time; any potentials still give a bound and candidates. */
const ASSIGNMENT_SHARE = 0.4;
/** Once rows have been read this often each, an auction is the quicker way. */
const HARD_WIDENINGS = 3;

/** The first tours: the paper's traced descent on a small problem, and otherwise whatever is at hand. */
export function open(ledger: Ledger): void {
  const { circuit, options } = ledger;
  if (circuit.size - (options.shape.open ? 1 : 0) <= TRACED_CITIES) return descendWithRestarts(ledger, 1);
  const rough = (): Int32Array =>
    circuit.points ? spaceFillingTour(circuit.points, circuit.size) : fileOrder(circuit.size);
  const cycle = givenTours(ledger)[0] ?? honourFixedEdges(circuit, rough());
  ledger.recordTour(cycle, { stage: "start", cycle });
}

/** The best potentials and their bound. Returns the assignment too if it is complete and nearly a tour. */
function assign(ledger: Ledger): Potentials & { nearTour?: Int32Array } {
  const { circuit, host } = ledger;
  const deadline = host.seconds() + ASSIGNMENT_SHARE * ledger.plannedSeconds();
  const inTime = (): boolean => host.seconds() < deadline;
  let assignment = new Assignment(circuit.costs);
  let row = 0;
  for (let auctioned = false; row < circuit.size && inTime(); row++) {
    if (!auctioned && assignment.widenings > HARD_WIDENINGS * circuit.size) {
      const prices = auctionPotentials(circuit.costs, assignment.v, inTime);
      assignment = new Assignment(circuit.costs, circuit.range.whole ? prices.map(Math.round) : prices);
      [auctioned, row] = [true, 0];
    }
    if (assignment.assign(row)) continue;
    ledger.raiseBound(Infinity, "potentials");
    return assignment;
  }
  const { u, v, next } = assignment;
  ledger.raiseBound(potentialBound(circuit, v), "potentials");
  // Many short loops mean costs that are nearly symmetric, where patching is slow and poor.
  return row === circuit.size && loopsOf(next).length <= 20 + circuit.size / 10
    ? { u, v, nearTour: next }
    : { u, v };
}

function candidatesByAssignment(ledger: Ledger): Candidates | undefined {
  const { circuit, costs, board } = ledger;
  const { u, v, nearTour } = assign(ledger);
  if (nearTour && !ledger.halted()) ledger.offer(patchLoops(costs, nearTour), "construction");
  if (ledger.halted()) return undefined;
  const candidates = candidatesFromPotentials(costs, {
    u,
    v,
    width: suitsSprint(ledger) ? 24 : 10,
    symmetric: false,
  });
  if (nearTour && !suitsSprint(ledger) && circuit.size <= LIMITS.matrixCities) {
    board.stage = "search";
    new AssignmentSearch(ledger, nearTour, candidates.leaving).run();
  }
  return candidates;
}

/** Undefined if the run ends on the way, as when the assignment's bound meets its patched tour. */
export function firstCandidates(ledger: Ledger): Candidates | undefined {
  const { circuit, costs, board } = ledger;
  const { points, symmetric, size } = circuit;
  board.stage = "potentials";
  if (points) {
    const widths = size > 200_000 ? { near: 6, amongTips: 0 } : { near: 8, amongTips: 8 };
    return candidatesFromPoints({ ...circuit, points }, costs, widths);
  }
  if (!symmetric && size <= LARGEST_ASSIGNMENT) return candidatesByAssignment(ledger);
  const none = new Float64Array(size);
  return candidatesFromPotentials(costs, { u: none, v: none, width: 10, symmetric });
}
