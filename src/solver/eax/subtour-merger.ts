import type { CostTable } from "../../problem/costs/cost-table";
import type { Candidates } from "../candidates/candidates";
import type { Rewiring } from "./rewiring";

/** On a long segment, only this many cities from each end are tried. */
const REACH = 50;

/** Joins a child's subtours into one tour, the smallest first, each by the cheapest exchange of two edges. */
export class SubtourMerger {
  private least = Infinity;
  /** The segment being scanned. */
  private segmentEnd = 0;
  private segmentLength = 0;
  private insidePort = 0;
  private outsidePort = 0;

  constructor(
    private readonly rewiring: Rewiring,
    private readonly costs: CostTable,
    private readonly candidates: Candidates,
    private readonly symmetric: boolean,
  ) {}

  /** The cost of an edge between two ports; a directed one leaves by the odd port. */
  edgeCost(port: number, other: number): number {
    return port & 1 ? this.costs.cost(port >> 1, other >> 1) : this.costs.cost(other >> 1, port >> 1);
  }

  /** False if it gave up because the joins had used up the budget. */
  merge(budget: number): boolean {
    const { rewiring } = this;
    const { mate } = rewiring.member;
    while (rewiring.findSubtours() > 1) {
      this.least = Infinity;
      this.scanSmallestSubtour();
      if (this.least === Infinity) this.scanAllCities();
      budget -= this.least;
      if (budget <= 0) return false;
      const { insidePort, outsidePort } = this;
      const insideMate = mate[insidePort];
      const outsideMate = mate[outsidePort];
      rewiring.cutAt(insidePort);
      rewiring.cutAt(outsidePort);
      rewiring.join(insidePort, outsidePort);
      rewiring.join(insideMate, outsideMate);
    }
    return true;
  }

  private scanSmallestSubtour(): void {
    const { rewiring } = this;
    const { tour } = rewiring.member;
    for (let segment = 0; segment < rewiring.cutCount; segment++) {
      if (rewiring.subtourOf[segment] !== rewiring.smallestSubtour) continue;
      const length = rewiring.segmentLength(segment);
      this.segmentEnd = rewiring.cuts[segment];
      this.segmentLength = length;
      for (let back = 0; back < length; back++) {
        if (back === REACH && length > 2 * REACH) back = length - REACH;
        const position = rewiring.cuts[segment] - back;
        const city = tour[position < 0 ? position + tour.length : position];
        this.scanCandidates(2 * city + 1);
        if (!this.symmetric) this.scanCandidates(2 * city);
      }
    }
  }

  private scanCandidates(port: number): void {
    const { rewiring, segmentEnd, segmentLength } = this;
    const { place } = rewiring.member;
    const { width, city, cost } = port & 1 ? this.candidates.leaving : this.candidates.entering;
    for (let entry = (port >> 1) * width, end = entry + width; entry < end && city[entry] >= 0; entry++) {
      // Most candidates lie in the city's own segment, which is quicker to check than the subtour.
      const back = segmentEnd - place[city[entry]];
      if ((back < 0 ? back + place.length : back) < segmentLength) continue;
      if (rewiring.subtourAt(city[entry]) !== rewiring.smallestSubtour)
        this.tryExchanges(port, city[entry], cost[entry]);
    }
  }

  /** For a subtour whose candidates all lie within it. */
  private scanAllCities(): void {
    const { rewiring } = this;
    const port = rewiring.tailPort(rewiring.subtourOf.indexOf(rewiring.smallestSubtour));
    for (let city = 0; city < this.costs.size; city++) {
      if (rewiring.subtourAt(city) !== rewiring.smallestSubtour)
        this.tryExchanges(port, city, this.costs.cost(port >> 1, city));
    }
  }

  private tryExchanges(port: number, city: number, joinCost: number): void {
    const { mate } = this.rewiring.member;
    const sides = this.symmetric ? 2 : 1;
    for (let side = 0; side < sides; side++) {
      const inside = port ^ side;
      const partial = joinCost - this.edgeCost(inside, mate[inside]);
      for (let otherSide = 0; otherSide < sides; otherSide++) {
        const outside = (2 * city + (~port & 1)) ^ otherSide;
        const extra =
          partial - this.edgeCost(outside, mate[outside]) + this.edgeCost(mate[inside], mate[outside]);
        if (extra >= this.least) continue;
        this.least = extra;
        this.insidePort = inside;
        this.outsidePort = outside;
      }
    }
  }
}
