import { Random } from "../../problem/random";
import { createSlot } from "../candidates/candidate-slot";
import { type Candidates, usualSpread } from "../candidates/candidates";
import { findNeighbours, type NeighbourSearch } from "../candidates/from-points";
import type { CoarseTour } from "../coarse/coarse-tour";
import { Backtracking } from "../construction/backtracking";
import { GreedyBuilder } from "../construction/greedy";
import { createSplitTour, SplitTour, type SplitTourMemory } from "../partition/split-tour";
import { StretchSearch } from "../partition/stretch-search";
import { createEvolution, Evolution, type EvolutionMemory } from "../population/evolution";
import { ForcedEdges } from "../presolve/forced-edges";
import type { Reduction } from "../presolve/reduction";
import { createTree } from "../proof/tree";
import { solveWithRules } from "../rules/solve";
import type { Ledger } from "../team/ledger";
import { type Policy, policyFor, proofShare, shouldIdle } from "./policy";
import { type ProofMemory, Prover } from "./prover";

const CHOICES_AN_ITERATION = 300;
const REST_MS = 20;

interface PopulationTeam extends ProofMemory {
  evolution: EvolutionMemory;
  coarse?: CoarseTour;
}

/** What the first worker prepares for all to work on. */
export type Team = { reduction?: Reduction } & (
  | PopulationTeam
  | { candidates: Candidates; tour: SplitTourMemory }
  | { ruleWorkers: number }
  | { neighbours: NeighbourSearch }
);

type Found = Pick<PopulationTeam, "candidates" | "landmarks" | "coarse">;

export function formTeam(ledger: Ledger, policy: Policy, found: Found): Team {
  const { candidates } = found;
  const { options, incumbent, reduction } = ledger;
  const { circuit, costs } = ledger.space;
  const { size, symmetric } = circuit;
  incumbent.stage = "construction";
  if (policy.greedyStart)
    ledger.offer(new GreedyBuilder(circuit, costs).greedyEdges(candidates), "construction");
  if (!policy.population)
    return { reduction, candidates, tour: createSplitTour(ledger.best.bestTour()!, options.threads) };
  return {
    reduction,
    ...found,
    spread: usualSpread(candidates),
    refined: createSlot(size, policy.alphaCandidates, symmetric),
    evolution: createEvolution(size),
    tree: policy.branchAndCut ? createTree(size) : undefined,
  };
}

/** For a sparse graph in which the search has found no tour. Backtracks for a while, and then lets the search go on. */
function* backtracking(ledger: Ledger, policy: Policy, random: Random): Iterator<void> {
  const { circuit } = ledger.space;
  const edges = ForcedEdges.of(circuit, policy.mostSparseArcs);
  if (!edges?.begin()) return;
  const search = new Backtracking(circuit, edges, random);
  const referee = ledger.referee("search");
  while (referee.spend()) {
    const tour = search.advance(CHOICES_AN_ITERATION);
    if (tour) return void referee.offer(tour);
    yield;
  }
}

function evolveAndProve(ledger: Ledger, team: PopulationTeam, worker: number, random: Random): void {
  const { options, host, incumbent } = ledger;
  const { circuit } = ledger.space;
  const policy = policyFor(circuit, options);
  const [seeding, crossing] = [ledger.referee("search"), ledger.referee("recombination")];
  const setting = { ...team, seeding, crossing, clock: ledger, random };
  const evolution = new Evolution(team.evolution, ledger.space, setting);
  const prover = new Prover(ledger, policy, team, worker);
  // A run that is limited by work must repeat exactly, so it counts iterations where others read the clock.
  const effort = (): number => (options.iterations === undefined ? host.seconds() : incumbent.iterations);
  const anyTour = backtracking(ledger, policy, random);
  const [alone, isProver] = [options.threads === 1, worker === policy.prover];
  let credit = 0;
  while (!ledger.halted()) {
    const { history } = evolution;
    if (worker === 0 && incumbent.cost === Infinity && history.converged > 0) anyTour.next();
    const gap = (ledger.best.cost - ledger.best.lowerBound) / team.spread;
    const outlook = { ...history, gap, alone, isProver, branched: prover.branched };
    const share = prover.ascending ? 1 : prover.hasWork ? proofShare(circuit, outlook) : 0;
    if (prover.hasWork && options.iterations === undefined && shouldIdle(circuit, outlook, host.seconds())) {
      incumbent.rest(REST_MS);
      continue;
    }
    const began = effort();
    const proving = share > 0 && credit >= 0 && prover.advance();
    if (!proving) evolution.step();
    if (proving && options.iterations === undefined) evolution.discount((effort() - began) / options.threads);
    credit = share === 1 ? 0 : credit + (effort() - began) * (proving ? share - 1 : share);
  }
}

/** One worker's part, until the run halts. All search, and one also raises the bound. */
export function cooperate(ledger: Ledger, team: Team, worker: number): void {
  const random = new Random(ledger.options.seed, `worker ${worker}`);
  if ("ruleWorkers" in team) {
    const { seed } = ledger.options;
    const referee = ledger.referee.bind(ledger);
    if (!ledger.halted())
      solveWithRules(ledger.space, { index: worker, count: team.ruleWorkers, seed, clock: ledger, referee });
    return;
  }
  if (team.reduction && !ledger.reduction) ledger.reduce(team.reduction);
  if ("neighbours" in team) return findNeighbours(ledger.space, team.neighbours);
  if ("evolution" in team) return evolveAndProve(ledger, team, worker, random);
  const search = new StretchSearch(ledger.space, ledger.referee("search"), {
    tour: new SplitTour(team.tour, worker),
    candidates: team.candidates,
    random,
    workers: ledger.options.threads,
    secondsLeft: () => ledger.options.timeLimit - ledger.seconds(),
  });
  while (!ledger.halted()) search.step();
}
