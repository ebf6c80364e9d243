import type { CostTable } from "../../problem/costs/cost-table";
import type { Random } from "../../problem/random";
import { cycleCost } from "../../problem/tour";
import type { Candidates } from "../candidates/candidates";
import type { Referee } from "../referee";
import { isRealSaving } from "../rounding";
import { randomTour, type SearchSpace } from "../search-space";
import { swapSegments } from "../structures/segment-swap";

/** A kick's stretches are at most this long. */
const KICK_SPAN = 12;
/** A kick is kept if it loses less than a random amount, of up to this many mean reduced arc costs. */
const ACCEPTED_LOSS = 6;
const KICKS_AN_ITERATION = 100;
/** Kicks for each city with no gain before a new start, and before giving up. */
const RESTART_AFTER = 10;
const GIVE_UP_AFTER = 25;

/**
 * Iterated or-3opt for small asymmetric problems: the paper's replacement over candidates, with kicks. It is a few
 * short loops over its own table, so it finishes before V8 would have optimised the general search.
 */
export class IteratedOr3Opt {
  readonly best: Int32Array;
  private readonly size: number;
  private readonly width: number;
  private readonly neighbours: Int32Array;
  /** c - u - v of every arc. */
  private readonly reduced: Float64Array;
  /** The tour, then each city's place in it, so that one copy saves both. */
  private readonly state: Int32Array;
  private readonly saved: Int32Array;
  private readonly views: Record<"order" | "place" | "scratch", Int32Array>;
  private readonly stack: Int32Array;
  private readonly stacked: Uint8Array;
  private waiting = 0;
  private cost = 0;
  private peak = 0;
  private bestCost = Infinity;

  constructor(
    costs: CostTable,
    { leaving, potentials: { u, v } }: Candidates,
    private readonly random: Random,
  ) {
    const size = (this.size = costs.size);
    this.width = leaving.width;
    this.neighbours = leaving.city;
    this.reduced = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++)
        if (to !== from) this.reduced[from * size + to] = costs.cost(from, to) - u[from] - v[to];
    }
    [this.state, this.saved] = [new Int32Array(2 * size), new Int32Array(2 * size)];
    [this.best, this.stack] = [new Int32Array(size), new Int32Array(size)];
    this.views = {
      order: this.state.subarray(0, size),
      place: this.state.subarray(size),
      scratch: new Int32Array(size),
    };
    this.stacked = new Uint8Array(size);
  }

  /** Begins again from a tour. */
  load(tour: Int32Array): void {
    const { size, state } = this;
    for (let position = 0; position < size; position++) {
      state[position] = tour[position];
      state[size + tour[position]] = position;
      this.activate(tour[position]);
    }
    while (this.waiting > 0) this.improveNext();
    this.sum();
    this.bestCost = this.cost;
    this.best.set(state.subarray(0, size));
  }

  /** Makes a double bridge on adjacent stretches, and runs the local search. True if that gave a new best. */
  kick(): boolean {
    const { size, state, random } = this;
    const before = this.cost;
    const span = Math.min(KICK_SPAN, (size - 1) >> 2);
    const first = random.below(size);
    const b = 1 + random.below(span);
    const c = 1 + random.below(span);
    const d = 1 + random.below(span);
    this.saved.set(state);
    this.replace(first, b, c + d);
    this.replace(first, c, d);
    while (this.waiting > 0) this.improveNext();
    if (this.cost > before + (ACCEPTED_LOSS * random.fraction() * Math.abs(this.bestCost)) / size) {
      state.set(this.saved);
      this.cost = before;
    }
    // Adding and removing a huge cost loses the running sum's low digits, so sum afresh.
    if (this.peak > 2 ** 20 * Math.abs(before) || this.cost < this.bestCost) this.sum();
    if (!isRealSaving(this.bestCost - this.cost, Math.abs(this.cost))) return false;
    this.bestCost = this.cost;
    this.best.set(state.subarray(0, size));
    return true;
  }

  private sum(): void {
    const { size, state, reduced } = this;
    this.cost = this.peak = 0;
    for (let position = 0, from = state[size - 1]; position < size; from = state[position++])
      this.cost += reduced[from * size + state[position]];
  }

  private activate(city: number): void {
    if (this.stacked[city]) return;
    this.stacked[city] = 1;
    this.stack[this.waiting++] = city;
  }

  /** Takes the next active city, and makes the first saving replacement that gives it a cheaper leaving arc. */
  private improveNext(): void {
    const { size, width, neighbours, reduced, state } = this;
    const a = this.stack[--this.waiting];
    this.stacked[a] = 0;
    const position = state[size + a];
    const afterA = state[position + 1 === size ? 0 : position + 1];
    const leaving = reduced[a * size + afterA];
    for (let first = a * width; first < (a + 1) * width; first++) {
      const afterB = neighbours[first];
      if (afterB < 0 || reduced[a * size + afterB] >= leaving) return;
      const positionB = (state[size + afterB] || size) - 1;
      const b = state[positionB];
      const toB = positionB < position ? positionB - position + size : positionB - position;
      const gain = leaving - reduced[a * size + afterB] + reduced[b * size + afterB];
      for (let second = b * width; second < (b + 1) * width; second++) {
        const afterD = neighbours[second];
        if (afterD < 0 || reduced[b * size + afterD] >= gain) break;
        const positionD = (state[size + afterD] || size) - 1;
        const toD = positionD < position ? positionD - position + size : positionD - position;
        if (toD <= toB) continue;
        const d = state[positionD];
        const freed = gain + reduced[d * size + afterD];
        const saving = freed - reduced[b * size + afterD] - reduced[d * size + afterA];
        if (saving <= 0) continue;
        const magnitude =
          Math.abs(leaving) +
          Math.abs(reduced[b * size + afterB]) +
          Math.abs(reduced[d * size + afterD]) +
          Math.abs(freed);
        if (isRealSaving(saving, magnitude)) return this.replace(position, toB, toD - toB);
      }
    }
  }

  /** Swaps the stretch of `front` cities after a position with the `back` cities after that. */
  private replace(position: number, front: number, back: number): void {
    const { size, state, reduced } = this;
    const rest = size - front - back;
    // The three stretches form a ring, so swapping any two neighbours gives the same tour; the longest stays.
    if (front > rest && front >= back) return this.replace((position + front) % size, back, rest);
    if (back > rest) return this.replace((position + front + back) % size, rest, front);
    const a = state[position];
    const b = state[(position + front) % size];
    const d = state[(position + front + back) % size];
    const afterA = state[(position + 1) % size];
    const afterB = state[(position + front + 1) % size];
    const afterD = state[(position + front + back + 1) % size];
    this.cost += reduced[a * size + afterB] + reduced[b * size + afterD] + reduced[d * size + afterA];
    this.cost -= reduced[a * size + afterA] + reduced[b * size + afterB] + reduced[d * size + afterD];
    this.peak = Math.max(this.peak, Math.abs(this.cost));
    swapSegments(this.views, position, front, back);
    this.activate(a);
    this.activate(b);
    this.activate(d);
  }
}

/** Kicks the best tour so far, then random ones, for as long as that pays. */
export function iterateOr3Opt(
  { circuit, costs }: SearchSpace,
  candidates: Candidates,
  referee: Referee,
  random: Random,
): void {
  const { incumbent } = referee;
  const search = new IteratedOr3Opt(costs, candidates, random);
  let [kicks, lastGain, lastBest] = [0, 0, 0];
  const gained = (): void => {
    lastGain = kicks;
    if (cycleCost(costs, search.best) < incumbent.searchCost && referee.offer(search.best)) lastBest = kicks;
  };
  while (kicks - lastBest < GIVE_UP_AFTER * costs.size && referee.spend()) {
    if (kicks === 0 || kicks - lastGain > RESTART_AFTER * costs.size) {
      search.load(kicks === 0 ? incumbent.bestTour()! : randomTour(circuit, random));
      gained();
    }
    for (const end = kicks + KICKS_AN_ITERATION; kicks < end; kicks++) if (search.kick()) gained();
  }
}
