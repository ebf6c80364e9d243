import { pick, pickPoints, pointCosts } from "../../problem/costs/point-costs";
import { FixedMates } from "../../problem/fixed-edges";
import type { Random } from "../../problem/random";
import { fileOrder, rotatedTo } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import { ChainedLinKernighan } from "../local-search/chained-lin-kernighan";
import type { ChainSetting } from "../local-search/lin-kernighan";
import type { Referee } from "../referee";
import type { SearchSpace } from "../search-space";
import { PARTITION } from "../strategy/policy";
import { type Region, Regions } from "./regions";
import { type SplitTour, Tried } from "./split-tour";

const SHORTEST_STRETCH = 100;
/** Kicks for each city of a region. They are few, so that the regions are redrawn often. */
const KICKS_A_CITY = 0.025;
const TURNS_AN_ITERATION = 1000;
const KICKS_AN_ITERATION = 100;
const BREADTH = [3, 2];
const DEPTH = 25;
/** Putting the regions together and handing the tour in takes about this long for each city. */
const SECONDS_TO_HAND_IN = 1.5e-7;

interface StretchSetting {
  tour: SplitTour;
  candidates: Candidates;
  random: Random;
  workers: number;
  secondsLeft(): number;
}

/**
 * For problems too large for a population. Each worker borrows a stretch of one tour, and improves it a region at a
 * time by chained Lin–Kernighan.
 */
export class StretchSearch {
  private readonly regions: Regions;
  private readonly mates?: FixedMates;
  /** Scratch by city, all -1 between uses. */
  private readonly localOf: Int32Array;

  constructor(
    private readonly space: SearchSpace,
    private readonly referee: Referee,
    private readonly setting: StretchSetting,
  ) {
    const { size, points, fixedEdges } = space.circuit;
    this.regions = new Regions(size, points, setting.random);
    this.mates = fixedEdges.length > 0 ? new FixedMates(size, fixedEdges) : undefined;
    this.localOf = new Int32Array(size).fill(-1);
  }

  step(): void {
    const { tour, workers, random } = this.setting;
    if (!this.mayGoOn()) return;
    // Lengths vary, so that the borders between stretches move.
    const share = Math.min(PARTITION.longestStretch, this.space.circuit.size / workers);
    const cities = tour.borrow(Math.floor(share * (0.8 + 0.2 * random.fraction())));
    this.referee.offer(tour.giveBack(cities.length < SHORTEST_STRETCH ? cities : this.improve(cities)));
  }

  private improve(cities: Int32Array): Int32Array {
    const { mates } = this;
    const fixedAfter = new Uint8Array(cities.length).fill(1, -1);
    for (let position = 1; mates && position < cities.length; position++)
      fixedAfter[position - 1] = Number(mates.joins(cities[position - 1], cities[position]));
    const improved = this.regions.each(
      { cities, fixedAfter },
      PARTITION.region,
      (region) => this.improveRegion(region),
      () => this.mayGoOn(),
    );
    const order = rotatedTo(improved.cities, cities[0]);
    if (order[1] === cities.at(-1)) order.subarray(1).reverse();
    return order;
  }

  private improveRegion({ cities, fixedAfter }: Region): Region {
    const { referee, setting } = this;
    const size = cities.length;
    const { candidates, unsettled, fresh } = this.localCandidates(cities);
    const { symmetric } = this.space.circuit;
    const search = new ChainedLinKernighan({
      costs: this.localCosts(cities),
      candidates,
      symmetric,
      breadth: BREADTH,
      depth: DEPTH,
    });
    search.load(fileOrder(size), unsettled, fixedAfter);
    while (!search.settled && this.mayGoOn() && referee.spend()) search.descend(TURNS_AN_ITERATION);
    // Kicks wait until the whole tour has had its first descent.
    let kicks = fresh > size / 5 ? 0 : size * KICKS_A_CITY;
    for (; kicks > 0 && this.mayGoOn() && referee.spend(); kicks -= KICKS_AN_ITERATION)
      for (let kick = 0; kick < KICKS_AN_ITERATION; kick++) search.kick(setting.random);
    const order = search.toArray();
    const improved = { cities: new Int32Array(size), fixedAfter: new Uint8Array(size) };
    for (let position = 0; position < size; position++) {
      const [local, next] = [order[position], order[(position + 1) % size]];
      improved.cities[position] = cities[local];
      improved.fixedAfter[position] =
        next === (local + 1) % size ? fixedAfter[local] : local === (next + 1) % size ? fixedAfter[next] : 0;
    }
    return improved;
  }

  /** The cities are numbered along the tour, which keeps neighbours near in memory. */
  private localCosts(cities: Int32Array): ChainSetting["costs"] {
    const { circuit, costs } = this.space;
    const { points, range, dummy } = circuit;
    if (points && range.complete && (dummy === undefined || !cities.includes(dummy)))
      return pointCosts(pickPoints(points, cities));
    return { size: cities.length, cost: (from, to) => costs.cost(cities[from], cities[to]) };
  }

  /** The candidates within the region; the cities not yet tried with all of theirs; and how many were never tried. */
  private localCandidates(cities: Int32Array): {
    candidates: Candidates;
    unsettled: Int32Array;
    fresh: number;
  } {
    const { localOf } = this;
    const { leaving, potentials } = this.setting.candidates;
    const { tried } = this.setting.tour.memory;
    const { width, city, cost } = leaving;
    const { dummy } = this.space.circuit;
    const lists = {
      width,
      city: new Int32Array(cities.length * width).fill(-1),
      cost: new Float64Array(cities.length * width),
    };
    const unsettled: number[] = [];
    let fresh = 0;
    for (let local = 0; local < cities.length; local++) localOf[cities[local]] = local;
    for (let local = 0; local < cities.length; local++) {
      let whole = true;
      for (
        let kept = local * width, entry = cities[local] * width, end = entry + width;
        entry < end && city[entry] >= 0;
        entry++
      ) {
        if (localOf[city[entry]] < 0) whole &&= city[entry] === dummy;
        else {
          lists.city[kept] = localOf[city[entry]];
          lists.cost[kept++] = cost[entry];
        }
      }
      if (tried[cities[local]] === Tried.Wholly) continue;
      if (tried[cities[local]] === Tried.Never) fresh++;
      unsettled.push(local);
      tried[cities[local]] = whole ? Tried.Wholly : Tried.Partly;
    }
    for (let local = 0; local < cities.length; local++) localOf[cities[local]] = -1;
    const candidates = {
      leaving: lists,
      entering: lists,
      potentials: { u: pick(potentials.u, cities), v: pick(potentials.v, cities) },
    };
    return { candidates, unsettled: Int32Array.from(unsettled), fresh };
  }

  private mayGoOn(): boolean {
    return (
      !this.referee.halted() && this.setting.secondsLeft() > this.space.circuit.size * SECONDS_TO_HAND_IN
    );
  }
}
