import type { Circuit } from "../../problem/circuit";
import { ArcRow } from "../../problem/costs/cost-table";
import { Assignment } from "../assignment/assignment";
import { auctionPotentials } from "../assignment/auction";
import { karpPatching, subtoursOf } from "../assignment/karp-patching";
import { potentialBound } from "../bounds/potential-bound";
import type { Candidates } from "../candidates/candidates";
import { candidatesFromPoints, createNeighbourSearch, type NeighbourSearch } from "../candidates/from-points";
import { candidatesFromPotentials } from "../candidates/from-potentials";
import type { Ledger } from "../team/ledger";
import type { Policy } from "./policy";

interface Preparation {
  candidates: Candidates;
  /** The best assignment, if it has few subtours. */
  nearTour?: Int32Array;
}

/** Once each row has been reread this often on average, an auction is quicker than augmenting paths. */
const HARD_WIDENINGS = 3;

/** Solves the assignment problem as far as time allows, and hands in the bound from its potentials. */
function assign(ledger: Ledger, policy: Policy): Assignment {
  const { circuit } = ledger.space;
  const deadline = ledger.seconds() + policy.assignmentShare * ledger.plannedSeconds();
  const inTime = (): boolean => ledger.seconds() < deadline;
  let assignment = new Assignment(circuit.costs);
  let possible = true;
  for (let row = 0, auctioned = false; row < circuit.size && possible && inTime(); row++) {
    if (!auctioned && assignment.widenings > HARD_WIDENINGS * circuit.size) {
      const prices = auctionPotentials(circuit.costs, assignment.v, inTime);
      assignment = new Assignment(circuit.costs, circuit.range.whole ? prices.map(Math.round) : prices);
      [auctioned, row] = [true, 0];
    }
    possible = assignment.assign(row);
  }
  ledger.raiseBound(possible ? potentialBound(circuit, assignment.v) : Infinity, "potentials");
  return assignment;
}

function prepareByAssignment(ledger: Ledger, policy: Policy): Preparation | undefined {
  const { costs } = ledger.space;
  const { u, v, next } = assign(ledger, policy);
  const nearTour =
    !next.includes(-1) && subtoursOf(next).length <= policy.mostPatchedSubtours ? next : undefined;
  if (nearTour && !ledger.halted()) ledger.offer(karpPatching(costs, nearTour), "construction");
  if (ledger.halted()) return undefined;
  const width = policy.candidates;
  return { candidates: candidatesFromPotentials(costs, { u, v, width, symmetric: false }), nearTour };
}

/** Equal potentials that take the least cost off every arc, so that a large common part cannot hide the differences. */
function evenPotentials(circuit: Circuit): Float64Array {
  const cities = circuit.dummy ?? circuit.size;
  const row = new ArcRow(circuit.size);
  let least = Infinity;
  for (let from = 0; from < cities; from++) {
    circuit.costs.arcsFrom(from, row);
    for (let arc = 0; arc < row.count; arc++)
      if (row.cost[arc] < least && row.to[arc] < cities) least = row.cost[arc];
  }
  return new Float64Array(circuit.size).fill(least / 2).fill(-least / 2, cities);
}

/** Undefined if the run ends on the way, as when the assignment's bound meets its patched tour. */
export function prepareSearch(
  ledger: Ledger,
  policy: Policy,
  share?: (neighbours: NeighbourSearch) => void,
): Preparation | undefined {
  const { circuit, costs } = ledger.space;
  const { points, symmetric } = circuit;
  ledger.incumbent.stage = "potentials";
  if (points) {
    const neighbours = createNeighbourSearch(ledger.space, policy.pointCandidates);
    if (policy.sharedNeighbourSearch) share?.(neighbours);
    return { candidates: candidatesFromPoints(ledger.space, neighbours) };
  }
  if (policy.assignment) return prepareByAssignment(ledger, policy);
  const even = evenPotentials(circuit);
  return {
    candidates: candidatesFromPotentials(costs, { u: even, v: even, width: policy.candidates, symmetric }),
  };
}
