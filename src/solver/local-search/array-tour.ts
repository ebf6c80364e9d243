/** The cost of an edge that no search may remove. */
export const FIXED = -Infinity;

/**
 * A tour in an array, with the cost of each of its edges. If the rest of the tour is shorter than a stretch to be
 * reversed, the rest is reversed in its place, and the array is then read backwards.
 */
export class ArrayTour {
  readonly cities: Int32Array;
  readonly indexOf: Int32Array;
  /** The cost from each index to the next. NaN for a new edge, until `price` is called. */
  readonly edge: Float64Array;
  backwards = false;

  constructor(
    private readonly size: number,
    private readonly cost: (from: number, to: number) => number,
  ) {
    this.cities = new Int32Array(size);
    this.indexOf = new Int32Array(size);
    this.edge = new Float64Array(size);
  }

  /** `fixedAfter` marks the positions whose edge onward must stay. */
  load(cities: Int32Array, fixedAfter?: Uint8Array): void {
    const { size } = this;
    this.cities.set(cities);
    this.backwards = false;
    for (let index = 0; index < size; index++) {
      this.indexOf[cities[index]] = index;
      this.edge[index] = fixedAfter?.[index] ? FIXED : this.cost(cities[index], cities[this.after(index)]);
    }
  }

  toArray(): Int32Array {
    return this.backwards ? this.cities.toReversed() : this.cities.slice();
  }

  after(index: number): number {
    return index + 1 === this.size ? 0 : index + 1;
  }

  before(index: number): number {
    return (index === 0 ? this.size : index) - 1;
  }

  next(city: number): number {
    return this.cities[this.backwards ? this.before(this.indexOf[city]) : this.after(this.indexOf[city])];
  }

  /** The cost of the edge to the next city. */
  onward(city: number): number {
    return this.edge[this.backwards ? this.before(this.indexOf[city]) : this.indexOf[city]];
  }

  /** The city's position in the direction of travel, from 0 to n - 1. */
  place(city: number): number {
    return this.backwards ? this.size - 1 - this.indexOf[city] : this.indexOf[city];
  }

  /** Reverses the stretch that runs forward from `first` to `last`. */
  reverse(first: number, last: number): void {
    const { indexOf, size } = this;
    const low = indexOf[this.backwards ? last : first];
    const high = indexOf[this.backwards ? first : last];
    const count = high - low + (high < low ? size + 1 : 1);
    if (2 * count <= size) return this.turn(low, high, count);
    if (count < size) this.turn(this.after(high), this.before(low), size - count);
    this.backwards = !this.backwards;
  }

  /** Call after a move, for each end of a reversed stretch, to work out the costs of its new edges. */
  price(city: number): void {
    const index = this.indexOf[city];
    this.priceEdge(index, this.after(index));
    this.priceEdge(this.before(index), index);
  }

  private priceEdge(index: number, after: number): void {
    const { cities, edge } = this;
    if (!Number.isNaN(edge[index])) return;
    edge[index] = this.backwards
      ? this.cost(cities[after], cities[index])
      : this.cost(cities[index], cities[after]);
  }

  private turn(left: number, right: number, count: number): void {
    const { cities, indexOf, edge, size } = this;
    edge[this.before(left)] = edge[right] = NaN;
    for (let swaps = count >> 1; swaps > 0; swaps--) {
      const leftCity = cities[left];
      const rightCity = cities[right];
      indexOf[(cities[left] = rightCity)] = left;
      indexOf[(cities[right] = leftCity)] = right;
      if (--right < 0) right = size - 1;
      const cost = edge[left];
      edge[left] = edge[right];
      edge[right] = cost;
      if (++left === size) left = 0;
    }
  }
}
