import { Random } from "../../problem/random";
import type { Candidates } from "../candidates/candidates";
import { GreedyBuilder } from "../construction/greedy";
import { Evolution } from "../recombination/evolution";
import { createPopulation, Population, type PopulationMemory } from "../recombination/population";
import { createRing, Ring, type RingMemory } from "../search/ring";
import { StretchSearch } from "../search/stretch-search";
import { TourMaker } from "../search/tour-maker";
import type { Ledger } from "../team/ledger";
import { LARGEST_BOUNDED, Prover } from "./prover";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);

/** What the first worker prepares for all to work on. */
export type Team = { candidates: Candidates } & ({ population: PopulationMemory } | { ring: RingMemory });

export function formTeam(ledger: Ledger, candidates: Candidates): Team {
  const { circuit, costs, options, board } = ledger;
  board.stage = "construction";
  if (circuit.size <= E("EAXMAX", 20_000)) return { candidates, population: createPopulation(circuit.size) };
  ledger.offer(
    new GreedyBuilder(circuit, costs).build(candidates, new Random(options.seed, "greedy")),
    "construction",
  );
  return { candidates, ring: createRing(board.bestCycle()!, options.threads) };
}

/** The share of the last worker's time that goes to the proof: more, the less the search seems to have left. */
function proofShare({ circuit, options }: Ledger, fruitless: number): number {
  if (process.env.SHARE) return E("SHARE", 0);
  const eagerness = fruitless + (circuit.size <= 300 ? 2 : circuit.size <= 1200 ? 0 : -1);
  const share = [0, 0.5, 1][Math.max(0, Math.min(2, eagerness))];
  return options.threads > 1 ? share : share * (fruitless > 0 ? 0.8 : 0);
}

/** One worker's part, until the run stops. All search, and the last also raises the bound. */
export async function cooperate(ledger: Ledger, team: Team, worker: number): Promise<void> {
  const { circuit, options, host } = ledger;
  const random = new Random(options.seed, `worker ${worker}`);
  const search =
    "ring" in team
      ? new StretchSearch(ledger, new Ring(team.ring, worker), team.candidates, random)
      : new Evolution(
          ledger,
          new Population(team.population),
          new TourMaker(ledger, team.candidates, random),
        );
  const proves = worker === options.threads - 1 && circuit.size <= LARGEST_BOUNDED && !process.env.NOPROOF;
  const prover = proves ? new Prover(ledger, team.candidates) : undefined;
  // A run that is limited by work must repeat exactly, so it counts steps where others read the clock.
  const effort = (): number => (options.iterations === undefined ? host.seconds() : ledger.board.iterations);
  let credit = 0;
  while (!ledger.halted()) {
    const share =
      !prover || prover.finished
        ? 0
        : prover.ascending
          ? search.settled
            ? 1
            : 0
          : proofShare(ledger, search.fruitlessPopulations);
    const proving = share > 0 && credit >= 0;
    const began = effort();
    if (proving) await prover!.advance();
    else search.step();
    credit = share === 1 ? 0 : credit + (effort() - began) * (proving ? share - 1 : share);
  }
}
