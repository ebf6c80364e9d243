/** Entries of shared memory that a member takes for each city. */
export const MEMBER_WORDS = 4;

/**
 * One tour of the population. Each city has two ports: 2c toward the city before it and 2c + 1 toward the one
 * after. An edge joins two ports, so directed and undirected tours are changed by the same code.
 */
export class Member {
  readonly tour: Int32Array;
  readonly place: Int32Array;
  readonly mate: Int32Array;

  constructor(memory: Int32Array) {
    const size = memory.length / MEMBER_WORDS;
    this.tour = memory.subarray(0, size);
    this.place = memory.subarray(size, 2 * size);
    this.mate = memory.subarray(2 * size);
  }

  load(tour: Int32Array): void {
    this.tour.set(tour);
    this.index(0, tour.length);
  }

  /** Updates `place` and `mate` for `count` positions from `first` on, wrapping round the end. */
  index(first: number, count: number): void {
    const { tour, place, mate } = this;
    const size = tour.length;
    let previous = tour[(first || size) - 1];
    for (let left = count, at = first; left >= 0; left--, at = at + 1 === size ? 0 : at + 1) {
      const city = tour[at];
      place[city] = at;
      mate[2 * city] = 2 * previous + 1;
      mate[2 * previous + 1] = 2 * city;
      previous = city;
    }
  }
}
