import type { Arc } from "../../problem/problem";
import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { GreedyBuilder } from "../construction/greedy";
import { randomTour } from "../starting-tours";
import type { Ledger } from "../team/ledger";
import { breadthOf } from "./chain-search";
import { LocalSearch } from "./local-search";

const TURNS_BETWEEN_CHECKS = 500;
/** Greedy tours are much alike, so a small problem also starts some from random orders. */
const RANDOM_STARTS = { share: 0.3, mostCities: 2000 };

/** Makes locally optimal tours. */
export class TourMaker {
  private readonly builder: GreedyBuilder;
  private readonly search: LocalSearch;

  constructor(
    private readonly ledger: Ledger,
    private readonly candidates: Candidates,
    private readonly random: Random,
  ) {
    const { circuit, costs } = ledger;
    this.builder = new GreedyBuilder(circuit, costs);
    const breadth = breadthOf(circuit.symmetric ? [3, 2] : [5, 3, 2], 12);
    this.search = new LocalSearch({ costs, candidates, symmetric: circuit.symmetric, breadth });
  }

  /** A rough tour that uses what it can of the preferred arcs, best first. */
  build(preferred: Arc[]): Int32Array {
    return this.builder.build(this.candidates, this.random, preferred);
  }

  /** A new tour, unlike those before. */
  fresh(): Int32Array {
    const { ledger, random } = this;
    const atRandom =
      ledger.circuit.size <= RANDOM_STARTS.mostCities && random.fraction() < RANDOM_STARTS.share;
    return this.polish(atRandom ? randomTour(ledger, random) : this.build([]));
  }

  polish(cycle: Int32Array): Int32Array {
    const { search, ledger, random } = this;
    search.load(cycle, random.shuffle(fileOrder(cycle.length)));
    while (!search.settled && !ledger.halted()) search.descend(TURNS_BETWEEN_CHECKS);
    return search.cycle();
  }
}
