import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import type { Shortlist } from "../structures/shortlist";
import { AXES } from "./places";

const LEAF_SIZE = 8;
const BOX = 2 * AXES;

/** A built tree, as plain data. Node k has children 2k and 2k + 1, which halve its range of slots. */
export interface KdMemory {
  /** The city in each slot. Near cities have near slots. */
  cities: Int32Array;
  places: Float64Array;
  slotOf: Int32Array;
  boxes: Float64Array;
}

/** `places` is taken over, and put in the tree's order. */
export function buildKdTree(places: Float64Array): KdMemory {
  const size = places.length / AXES;
  const nodes = 2 ** (Math.ceil(Math.log2(Math.max(1, size / LEAF_SIZE))) + 1);
  const memory = {
    cities: sharedInts(size),
    places,
    slotOf: sharedInts(size),
    boxes: sharedFloats(BOX * nodes),
  };
  for (let city = 0; city < size; city++) memory.cities[city] = city;
  new Builder(memory).build(1, 0, size);
  for (let slot = 0; slot < size; slot++) memory.slotOf[memory.cities[slot]] = slot;
  return memory;
}

class Builder {
  constructor(private readonly memory: KdMemory) {}

  build(node: number, low: number, high: number): void {
    const { boxes, places } = this.memory;
    let widest = 0;
    let widestExtent = -1;
    for (let axis = 0; axis < AXES; axis++) {
      let least = Infinity;
      let most = -Infinity;
      for (let slot = low; slot < high; slot++) {
        const at = places[AXES * slot + axis];
        if (at < least) least = at;
        if (at > most) most = at;
      }
      boxes[BOX * node + axis] = least;
      boxes[BOX * node + AXES + axis] = most;
      if (most - least <= widestExtent) continue;
      widest = axis;
      widestExtent = most - least;
    }
    if (high - low <= LEAF_SIZE) return;
    const middle = (low + high) >> 1;
    this.select(widest, low, high - 1, middle);
    this.build(2 * node, low, middle);
    this.build(2 * node + 1, middle, high);
  }

  /** Hoare's selection. The pivot is scattered, so that points in a regular pattern cannot make it slow. */
  private select(axis: number, low: number, high: number, target: number): void {
    const { places } = this.memory;
    while (low < high) {
      const scattered = (Math.imul(low ^ (high << 7), 0x9e3779b1) >>> 8) % (high - low + 1);
      const pivot = places[AXES * (low + scattered) + axis];
      let left = low;
      let right = high;
      while (left <= right) {
        while (places[AXES * left + axis] < pivot) left++;
        while (places[AXES * right + axis] > pivot) right--;
        if (left <= right) this.swap(left++, right--);
      }
      if (right < target) low = left;
      if (target < left) high = right;
    }
  }

  private swap(a: number, b: number): void {
    const { places, cities } = this.memory;
    const city = cities[a];
    cities[a] = cities[b];
    cities[b] = city;
    for (let axis = 0; axis < AXES; axis++) {
      const at = places[AXES * a + axis];
      places[AXES * a + axis] = places[AXES * b + axis];
      places[AXES * b + axis] = at;
    }
  }
}

/** Nearest neighbours in three dimensions, within a window if asked, among cities that can be removed. */
export class KdTree {
  /** Lows, then highs: a search admits places with low < place ≤ high. */
  readonly window = new Float64Array(BOX);
  private readonly cities: Int32Array;
  private readonly places: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly boxes: Float64Array;
  private readonly removedCount: Int32Array;
  private readonly removed: Uint8Array;

  constructor({ cities, places, slotOf, boxes }: KdMemory) {
    [this.cities, this.places, this.slotOf, this.boxes] = [cities, places, slotOf, boxes];
    this.removedCount = new Int32Array(boxes.length / BOX);
    this.removed = new Uint8Array(cities.length);
    this.openWindow();
  }

  openWindow(): void {
    this.window.fill(-Infinity, 0, AXES).fill(Infinity, AXES);
  }

  /** Offers `found` the other cities by their squared distance from `city`. */
  nearest(city: number, found: Shortlist): void {
    found.clear();
    this.searchAround(1, 0, this.cities.length, this.slotOf[city], found);
  }

  /** Searches the query's own leaf, then its siblings upward. True once no nearer city can lie outside the node. */
  private searchAround(node: number, low: number, high: number, query: number, found: Shortlist): boolean {
    if (high - low <= LEAF_SIZE) this.searchLeaf(low, high, query, found);
    else {
      const middle = (low + high) >> 1;
      const left = query < middle;
      if (
        this.searchAround(2 * node + (left ? 0 : 1), left ? low : middle, left ? middle : high, query, found)
      )
        return true;
      this.search(2 * node + (left ? 1 : 0), left ? middle : low, left ? high : middle, query, found);
    }
    return this.encloses(node, query, found);
  }

  private encloses(node: number, query: number, { bar }: Shortlist): boolean {
    const { boxes, places } = this;
    for (let axis = 0; axis < AXES; axis++) {
      const at = places[AXES * query + axis];
      const low = boxes[BOX * node + axis];
      const high = boxes[BOX * node + AXES + axis];
      // An axis on which all points agree has nothing beyond the box.
      if (Math.min(at - low, high - at) ** 2 < bar && boxes[BOX + axis] < boxes[BOX + AXES + axis])
        return false;
    }
    return bar < Infinity;
  }

  remove(city: number): void {
    const slot = this.slotOf[city];
    if (this.removed[slot]) return;
    this.removed[slot] = 1;
    for (let node = 1, low = 0, high = this.cities.length; ;) {
      this.removedCount[node]++;
      if (high - low <= LEAF_SIZE) return;
      const middle = (low + high) >> 1;
      node = 2 * node + (slot < middle ? 0 : 1);
      if (slot < middle) high = middle;
      else low = middle;
    }
  }

  private search(node: number, low: number, high: number, query: number, found: Shortlist): void {
    if (this.removedCount[node] === high - low || this.distanceTo(node, query) >= found.bar) return;
    if (high - low <= LEAF_SIZE) return this.searchLeaf(low, high, query, found);
    const middle = (low + high) >> 1;
    const leftFirst = this.distanceTo(2 * node, query) <= this.distanceTo(2 * node + 1, query);
    if (leftFirst) this.search(2 * node, low, middle, query, found);
    this.search(2 * node + 1, middle, high, query, found);
    if (!leftFirst) this.search(2 * node, low, middle, query, found);
  }

  private searchLeaf(low: number, high: number, query: number, found: Shortlist): void {
    const { places, window } = this;
    for (let slot = low; slot < high; slot++) {
      const x = places[AXES * slot];
      const y = places[AXES * slot + 1];
      const z = places[AXES * slot + 2];
      const square =
        (x - places[AXES * query]) ** 2 +
        (y - places[AXES * query + 1]) ** 2 +
        (z - places[AXES * query + 2]) ** 2;
      if (square >= found.bar || slot === query || this.removed[slot]) continue;
      const inside =
        x > window[0] && y > window[1] && z > window[2] && x <= window[3] && y <= window[4] && z <= window[5];
      if (inside) found.offer(this.cities[slot], square);
    }
  }

  private distanceTo(node: number, query: number): number {
    const { boxes, window, places } = this;
    let square = 0;
    for (let axis = 0; axis < AXES; axis++) {
      const low = boxes[BOX * node + axis];
      const high = boxes[BOX * node + AXES + axis];
      if (high <= window[axis] || low > window[AXES + axis]) return Infinity;
      const at = places[AXES * query + axis];
      const apart = at < low ? low - at : at > high ? at - high : 0;
      square += apart * apart;
    }
    return square;
  }
}
