import type { Arc } from "../../problem/problem";
import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { GreedyBuilder } from "../construction/greedy";
import { randomTour } from "../starting-tours";
import type { Ledger } from "../team/ledger";
import { breadthOf } from "./chain-search";
import { LocalSearch } from "./local-search";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
const TURNS_BETWEEN_CHECKS = 500;

/** Makes locally optimal tours. */
export class TourMaker {
  private readonly builder: GreedyBuilder;
  private readonly search: LocalSearch;

  constructor(
    private readonly ledger: Ledger,
    readonly candidates: Candidates,
    readonly random: Random,
  ) {
    const { circuit, costs } = ledger;
    this.builder = new GreedyBuilder(circuit, costs);
    const breadth = breadthOf(
      (process.env.BR ?? (circuit.symmetric ? "3,2" : "5,3,2")).split(",").map(Number),
      E("D", 12),
    );
    this.search = new LocalSearch({ costs, candidates, symmetric: circuit.symmetric, breadth });
  }

  /** A rough tour that uses what it can of the preferred arcs, best first. */
  build(preferred: Arc[]): Int32Array {
    return this.builder.build(this.candidates, this.random, preferred);
  }

  /** A new tour, unlike those before. */
  fresh(): Int32Array {
    if (this.ledger.circuit.size <= 2000 && this.random.fraction() < E("RAND", 0.3))
      return this.polish(randomTour(this.ledger, this.random));
    return this.polish(this.build([]));
  }

  polish(cycle: Int32Array): Int32Array {
    const { search, ledger, random } = this;
    search.load(cycle, random.shuffle(fileOrder(cycle.length)));
    while (!search.settled && !ledger.halted()) search.descend(TURNS_BETWEEN_CHECKS);
    for (let kick = E("KICK", 0) * cycle.length; kick > 0; kick--) search.kick(random);
    return search.cycle();
  }
}
