import { Random } from "../../problem/random";
import { type CandidateSlot, createSlot } from "../candidates/candidate-slot";
import type { Candidates } from "../candidates/candidates";
import { GreedyBuilder } from "../construction/greedy";
import { Evolution } from "../recombination/evolution";
import { suitsPopulation } from "../recombination/pacing";
import { createPopulation, type PopulationMemory } from "../recombination/population";
import { createRing, Ring, type RingMemory } from "../search/ring";
import { StretchSearch } from "../search/stretch-search";
import type { Ledger } from "../team/ledger";
import { largestBounded, Prover } from "./prover";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
/** Up to this size a proof is likely, and comes first. */
const SMALL = 300;
const REST_MS = 2;

interface PopulationTeam {
  candidates: Candidates;
  refined: CandidateSlot;
  population: PopulationMemory;
}

/** What the first worker prepares for all to work on. */
export type Team = PopulationTeam | { candidates: Candidates; ring: RingMemory };

export function formTeam(ledger: Ledger, candidates: Candidates): Team {
  const { circuit, costs, options, board } = ledger;
  const { size, symmetric } = circuit;
  board.stage = "construction";
  if (size > SMALL)
    ledger.offer(
      new GreedyBuilder(circuit, costs).build(candidates, new Random(options.seed, "greedy")),
      "construction",
    );
  if (!suitsPopulation(size, options))
    return { candidates, ring: createRing(board.bestCycle()!, options.threads) };
  return {
    candidates,
    refined: createSlot(size, symmetric ? 8 : 10, symmetric),
    population: createPopulation(size),
  };
}

/** The share of the last worker's time that goes to the bound: more, the less the search seems to have left. */
function proofShare(
  { circuit, options, board }: Ledger,
  prover: Prover,
  { converged, fruitless }: Evolution["history"],
): number {
  const alone = options.threads === 1;
  const small = circuit.size <= SMALL;
  if (prover.finished) return 0;
  if (small) return !alone ? 1 : converged > 0 ? 0.8 : 0;
  if (prover.ascending) return 1;
  // When the bound is already close, the linear program is the quickest search too.
  const close = !circuit.symmetric && board.cost - board.lowerBound < 0.01 * Math.abs(board.lowerBound);
  const eagerness = fruitless + (close ? 1 : circuit.size <= 1200 ? 0 : -1);
  return eagerness <= 0 ? 0 : (eagerness === 1 ? 0.5 : 0.8) * (alone ? 1 : 1.25);
}

async function evolveAndProve(
  ledger: Ledger,
  team: PopulationTeam,
  worker: number,
  random: Random,
): Promise<void> {
  const { circuit, options, host, board } = ledger;
  const evolution = new Evolution(ledger, team, random);
  const prover =
    worker === options.threads - 1 && circuit.size <= largestBounded(options) && !process.env.NOPROOF
      ? new Prover(ledger, team)
      : undefined;
  // A run that is limited by work must repeat exactly, so it counts iterations where others read the clock.
  const effort = (): number => (options.iterations === undefined ? host.seconds() : board.iterations);
  let credit = 0;
  while (!ledger.halted()) {
    const { history } = evolution;
    // The ascent aims its steps at a tour's cost, so it waits for a fair one, or for the search to give up.
    const ready = board.stage !== "construction" && (board.cost < Infinity || history.converged > 0);
    const share = prover && ready ? proofShare(ledger, prover, history) : 0;
    const proving = share > 0 && credit >= 0;
    const began = effort();
    if (proving) await prover!.advance();
    else evolution.step();
    if (proving && options.iterations === undefined) evolution.excuse((effort() - began) / options.threads);
    credit = share === 1 ? 0 : credit + (effort() - began) * (proving ? share - 1 : share);
    // Once the search has nothing more to find, the cores are better left to the proof and its compiler.
    if (
      !prover &&
      board.stage === "proof" &&
      circuit.size <= SMALL &&
      history.converged > (circuit.size > 100 ? 2 : 0)
    )
      board.rest(REST_MS);
  }
}

/** One worker's part, until the run stops. All search, and the last also raises the bound. */
export async function cooperate(ledger: Ledger, team: Team, worker: number): Promise<void> {
  const random = new Random(ledger.options.seed, `worker ${worker}`);
  if ("population" in team) return evolveAndProve(ledger, team, worker, random);
  const search = new StretchSearch(ledger, new Ring(team.ring, worker), team.candidates, random);
  while (!ledger.halted()) search.step();
}
