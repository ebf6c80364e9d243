import type { Arc } from "../../problem/problem";
import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { GreedyBuilder } from "../construction/greedy";
import type { Referee } from "../referee";
import { randomTour, type SearchSpace } from "../search-space";
import { RANDOM_STARTS } from "../strategy/policy";
import { ChainedLinKernighan } from "./chained-lin-kernighan";

const DEPTH = 12;
const TURNS_BETWEEN_CHECKS = 500;

/** Makes locally optimal tours. */
export class TourMaker {
  private readonly builder: GreedyBuilder;
  private readonly search: ChainedLinKernighan;

  constructor(
    private readonly space: SearchSpace,
    private readonly candidates: Candidates,
    private readonly referee: Pick<Referee, "halted">,
    private readonly random: Random,
  ) {
    const { circuit, costs } = space;
    this.builder = new GreedyBuilder(circuit, costs);
    const breadth = circuit.symmetric ? [3, 2] : [5, 3, 2];
    this.search = new ChainedLinKernighan({
      costs,
      candidates,
      symmetric: circuit.symmetric,
      breadth,
      depth: DEPTH,
    });
  }

  /** A rough tour that uses what it can of the preferred arcs, best first. */
  build(preferred: Arc[]): Int32Array {
    return this.builder.build(this.candidates, this.random, preferred);
  }

  /** A locally optimal tour from a new, randomised start. */
  fresh(): Int32Array {
    const { random } = this;
    const { circuit } = this.space;
    const atRandom =
      circuit.size <= RANDOM_STARTS.mostCities[circuit.symmetric ? "symmetric" : "directed"] &&
      random.fraction() < RANDOM_STARTS.share;
    return this.polish(atRandom ? randomTour(circuit, random) : this.build([]));
  }

  polish(tour: Int32Array): Int32Array {
    const { search, referee, random } = this;
    search.load(tour, random.shuffle(fileOrder(tour.length)));
    while (!search.settled && !referee.halted()) search.descend(TURNS_BETWEEN_CHECKS);
    return search.toArray();
  }
}
