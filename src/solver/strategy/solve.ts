import { circuitOf } from "../../problem/circuit";
import { honourFixedEdges } from "../../problem/fixed-edges";
import { findObstacle, type Obstacle } from "../../problem/obstacles";
import type { Problem } from "../../problem/problem";
import { Random } from "../../problem/random";
import { fileOrder, rotatedTo } from "../../problem/tour";
import { TruncatedSearch } from "../assignment/truncated-search";
import { landmarkArcs } from "../candidates/landmarks";
import { createCoarseTour, fillCoarseTour } from "../coarse/coarse-tour";
import { findNearTwins } from "../coarse/near-twins";
import { hilbertTour } from "../construction/hilbert-curve";
import { iterateOr3Opt } from "../local-search/or-3opt";
import { descendWithRestarts } from "../paper/restarts";
import { ForcedEdges } from "../presolve/forced-edges";
import { withForcedEdges, withTwinsMerged } from "../presolve/presolve";
import { groupsOf, type Reduction, regrouped } from "../presolve/reduction";
import { proveByDynamicProgram } from "../proof/dynamic-program";
import { Incumbent } from "../team/incumbent";
import { Ledger } from "../team/ledger";
import { type Policy, policyFor } from "./policy";
import { prepareSearch } from "./preparation";
import { cooperate, formTeam, type Team } from "./teamwork";

interface LeadHost {
  /** Reports a simple reason why no tour exists. */
  reportObstacle(obstacle: Obstacle): void;
  /** Starts the other workers, which take a while to load. */
  startHelpers(): void;
  /** Has each of them call `cooperate`. */
  recruit(team: Team): void;
}

/** With so few cities, the paper's replacement has compared every tour. */
const TRIVIAL_SIZE = 3;

function solveExactly(ledger: Ledger): void {
  proveByDynamicProgram(ledger.space.circuit, ledger.referee("proof"));
}

/** The same tour, turned so that a dummy city comes last, as renumbering requires. */
function withDummyLast(tour: Int32Array, dummy: number | undefined): Int32Array {
  return dummy === undefined ? tour : rotatedTo(tour, dummy).reverse();
}

function presolve(problem: Problem, ledger: Ledger, policy: Policy): void {
  const { circuit, options } = ledger;
  const edges = circuit.range.complete ? undefined : ForcedEdges.of(circuit, policy.mostSparseArcs);
  if (edges && !edges.begin()) return ledger.raiseBound(Infinity, "proof");
  const order = policy.renumber ? withDummyLast(ledger.incumbent.bestTour()!, circuit.dummy) : undefined;
  const reduction = edges
    ? withForcedEdges(problem, options.shape, edges)
    : withTwinsMerged(problem, options.shape, circuit, order);
  if (!reduction) return;
  ledger.reduce(reduction);
  if (!policy.renumber) ledger.offer(ledger.best.bestTour()!, "construction");
}

function descend(ledger: Ledger, restarts: number): void {
  descendWithRestarts(ledger.space, ledger.referee("potentials", "descent"), { ...ledger.options, restarts });
}

/** A first tour: the user's best, or else a Hilbert curve or the file's order. */
function startQuickly(ledger: Ledger): void {
  const { circuit, starts } = ledger.space;
  const { points, size } = circuit;
  const tour = starts[0] ?? honourFixedEdges(circuit, points ? hilbertTour(points, size) : fileOrder(size));
  ledger.record(tour, { stage: "start", cycle: tour });
}

function solveByPaper(ledger: Ledger): void {
  descend(ledger, ledger.options.restarts);
  if (ledger.circuit.size <= TRIVIAL_SIZE && !ledger.circuit.rules && !ledger.halted()) solveExactly(ledger);
  ledger.incumbent.halt("local-optimum");
}

/** Finds the tour of the clusters by a nested run, on one thread and without a trace. */
function solveCoarse({ problem, shape }: Reduction, outer: Ledger, policy: Policy): Int32Array {
  const circuit = circuitOf(problem, shape);
  const incumbent = Incumbent.create(circuit.size);
  const iterations = outer.options.iterations && policy.coarseIterationsACity * circuit.size;
  const timeLimit = outer.seconds() + policy.coarseShare * outer.plannedSeconds();
  const options = {
    ...outer.options,
    shape,
    starts: [],
    threads: 1,
    target: undefined,
    timeLimit,
    iterations,
  };
  const ignore = (): void => {};
  const seconds = (): number => (outer.halted() ? Infinity : outer.seconds());
  const ledger = new Ledger(circuit, options, incumbent, { seconds, record: ignore, proofFailed: ignore });
  solveByAuto(problem, ledger, { reportObstacle: ignore, startHelpers: ignore, recruit: ignore });
  return incumbent.bestTour()!;
}

function solveByAuto(problem: Problem, ledger: Ledger, host: LeadHost): void {
  const { options } = ledger;
  const opening = policyFor(ledger.circuit, options);
  if (opening.helpers) host.startHelpers();
  if (opening.descent) descend(ledger, 1);
  else startQuickly(ledger);
  if (ledger.circuit.rules) {
    const team = { ruleWorkers: opening.helpers ? options.threads : 1 };
    host.recruit(team);
    return cooperate(ledger, team, 0);
  }
  if (!opening.dynamicProgram && !ledger.halted()) presolve(problem, ledger, opening);
  if (ledger.halted()) return;
  const { space } = ledger;
  const policy = policyFor(space.circuit, options);
  if (policy.dynamicProgram) return solveExactly(ledger);
  const prepared = prepareSearch(ledger, policy, (neighbours) =>
    host.recruit({ reduction: ledger.reduction, neighbours }),
  );
  if (!prepared) return;
  const { candidates, nearTour } = prepared;
  const landmarks = policy.coarseTour ? landmarkArcs(space.circuit, candidates.potentials) : undefined;
  const leaderOf = landmarks && findNearTwins(space.circuit, candidates, landmarks);
  const groups = leaderOf && groupsOf(leaderOf, fileOrder(leaderOf.length));
  const coarse = groups && createCoarseTour(groups, space.circuit.symmetric);
  const team = formTeam(ledger, policy, { candidates, landmarks, coarse });
  host.recruit(team);
  const referee = ledger.referee("search");
  if (coarse) {
    const { problem: fine, shape } = ledger.reduction ?? { problem, shape: options.shape };
    const order = solveCoarse(regrouped(fine, shape, groups, 0), ledger, policy);
    fillCoarseTour(coarse, space, groups, order, candidates.potentials);
  } else if (policy.iteratedOr3Opt)
    iterateOr3Opt(space, candidates, referee, new Random(options.seed, "sprint"));
  else if (nearTour) new TruncatedSearch(space.costs, nearTour, candidates.leaving, referee).run();
  cooperate(ledger, team, 0);
}

/** The first worker's whole run. */
export function lead(problem: Problem, ledger: Ledger, host: LeadHost): void {
  const obstacle = findObstacle(problem, ledger.circuit);
  if (obstacle) {
    host.reportObstacle(obstacle);
    ledger.incumbent.lowerBound = Infinity;
    ledger.incumbent.halt("proved");
  } else if (ledger.options.method === "paper") solveByPaper(ledger);
  else solveByAuto(problem, ledger, host);
}
