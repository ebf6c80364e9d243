export const COUNT_SLOTS = 32;

/**
 * How many members hold each edge, in shared memory. Edges are hashed without keys: a rare collision only
 * blurs the measure of diversity.
 */
export class EdgeEntropy {
  /** -p ln p, by the number of members that hold an edge. */
  private entropy = new Float64Array(0);

  constructor(
    private readonly counts: Int32Array,
    private readonly symmetric: boolean,
  ) {}

  setPopulation(members: number): void {
    if (this.entropy.length === members + 2) return;
    this.entropy = new Float64Array(members + 2).map(
      (_, count) => count && (-count / members) * Math.log(count / members),
    );
  }

  addTour(tour: Int32Array, change: 1 | -1): void {
    for (let position = 0, from = tour[tour.length - 1]; position < tour.length; from = tour[position++]) {
      this.add(from, tour[position], change);
    }
  }

  add(from: number, to: number, change: 1 | -1): void {
    Atomics.add(this.counts, this.slot(from, to), change);
  }

  /** What the population's entropy would gain by that change. */
  entropyGain(from: number, to: number, change: 1 | -1): number {
    const count = Math.min(
      Math.max(this.counts[this.slot(from, to)], change < 0 ? 1 : 0),
      this.entropy.length - 2,
    );
    return this.entropy[count + change] - this.entropy[count];
  }

  private slot(from: number, to: number): number {
    const row = this.symmetric && to < from ? to : from;
    return row * COUNT_SLOTS + (Math.imul(from + to - row, 0x9e3779b1) >>> 27);
  }
}
