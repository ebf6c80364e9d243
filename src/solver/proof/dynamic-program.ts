import type { Circuit } from "../../problem/circuit";
import { FixedMates } from "../../problem/fixed-edges";
import { cycleCost } from "../../problem/tour";
import { provingBound } from "../bounds/optimality";
import type { Referee } from "../referee";

/** Sums are doubles, or BigInts where doubles would round. Both have + and <, and Infinity is a missing arc. */
type Sums = Float64Array | number[];

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** Bellman, Held and Karp's recursion: the cheapest path from city 0 through each set of cities to each of them. */
class Recursion {
  private readonly all: number;
  /** The paths through a set are entries first[set >> 1] on, by rising last city. */
  private readonly first: Int32Array;
  private readonly cheapest: Sums;
  private readonly members: Int32Array;

  constructor(
    private readonly size: number,
    /** Cell (to, from). */
    private readonly entering: Sums,
    private readonly mateBits: Int32Array,
  ) {
    this.all = (1 << size) - 1;
    this.members = new Int32Array(size);
    const sets = 1 << (size - 1);
    const counts = new Uint8Array(sets);
    this.first = new Int32Array(sets + 1);
    for (let half = 1; half < sets; half++)
      this.first[half + 1] = this.first[half] + (counts[half] = counts[half >> 1] + (half & 1));
    const states = this.first[sets];
    this.cheapest = Array.isArray(entering) ? new Array<number>(states) : new Float64Array(states);
  }

  /** False if the run ended first. */
  fill(referee: Pick<Referee, "halted">): boolean {
    for (let city = 1; city < this.size; city++)
      this.cheapest[this.first[1 << (city - 1)]] = this.entering[city * this.size];
    for (let set = 3; set < this.all; set += 2) {
      if ((set & 0x3fff) === 1 && referee.halted()) return false;
      this.extend(set);
    }
    return true;
  }

  /** Undefined if there is no tour. */
  bestTour(): Int32Array | undefined {
    const tour = new Int32Array(this.size);
    for (let position = this.size - 1, set = this.all, city = 0; position > 0; position--) {
      const allowed = city === 0 ? -1 : this.allowedBefore(city, set);
      let [least, before] = [Infinity, -1];
      for (let rank = 0, count = this.list(set); rank < count; rank++) {
        const last = this.members[rank];
        const [path, arc] = [
          this.cheapest[this.first[set >> 1] + rank],
          this.entering[city * this.size + last],
        ];
        if (allowed & (1 << last) && path !== Infinity && arc !== Infinity && path + arc < least)
          [least, before] = [path + arc, last];
      }
      if (before < 0) return undefined;
      tour[position] = city = before;
      set &= ~(1 << city);
    }
    return tour;
  }

  private extend(set: number): void {
    const { size, cheapest, entering, members, first } = this;
    const count = this.list(set);
    const paths = first[set >> 1];
    for (let rest = this.all & ~set, passed = 1; rest !== 0; rest &= rest - 1, passed++) {
      const city = lowestBit(rest);
      const allowed = this.allowedBefore(city, set);
      let least = Infinity;
      for (let rank = 0; rank < count; rank++) {
        const path = cheapest[paths + rank];
        const arc = entering[city * size + members[rank]];
        if (path === Infinity || arc === Infinity) continue;
        const cost = path + arc;
        if (cost < least && allowed & (1 << members[rank])) least = cost;
      }
      cheapest[first[(set | (1 << city)) >> 1] + city - passed] = least;
    }
  }

  /** The cities that may precede `city`, as bits: just its mate if that is visited, unless it closes the tour. */
  private allowedBefore(city: number, set: number): number {
    const visited = this.mateBits[city] & set & ((set | (1 << city)) === this.all ? ~1 : -1);
    return visited === 0 ? -1 : visited & (visited - 1) ? 0 : visited;
  }

  private list(set: number): number {
    let count = 0;
    for (let rest = set & ~1; rest !== 0; rest &= rest - 1) this.members[count++] = lowestBit(rest);
    return count;
  }
}

/** Scales the costs by one power of two to exact integers. They are typed as numbers, to share the recursion's code. */
function asBigInts(costs: Float64Array): number[] {
  const scaled = Array.from(costs, (cost) => {
    let doublings = 0;
    for (; cost !== Math.floor(cost); cost *= 2) doublings++;
    return { cost, doublings };
  });
  const most = Math.max(...scaled.map(({ doublings }) => doublings));
  return scaled.map(({ cost, doublings }) =>
    cost === Infinity ? cost : ((BigInt(cost) << BigInt(most - doublings)) as unknown as number),
  );
}

/** Whether rounding could have hidden a cheaper tour. That needs costs of both signs, which can cancel. */
function isInDoubt(circuit: Circuit, cost: number): boolean {
  const { size, range } = circuit;
  const cancelling = 2 * size * Math.min(range.most, -range.least);
  if (cancelling === 0 || (range.whole && Math.abs(cost) + cancelling < 2 ** 53)) return false;
  return (Math.abs(cost) + cancelling) * size * 2 ** -52 > cost - provingBound(circuit, cost);
}

/** Hands in the best tour and its proof, in time and memory that double with each city. */
export function proveByDynamicProgram(circuit: Circuit, referee: Referee): void {
  const { size, costs, symmetric, fixedEdges } = circuit;
  const doubles = new Float64Array(size * size).map((_, cell) => {
    const [to, from] = [Math.floor(cell / size), cell % size];
    return from === to ? Infinity : costs.cost(from, to);
  });
  const mates = new FixedMates(size, symmetric ? fixedEdges : []);
  const mateBits = new Int32Array(size).map((_, city) =>
    mates.of(city).reduce((bits, mate) => bits | (1 << mate), 0),
  );
  for (const exact of [false, true]) {
    const recursion = new Recursion(size, exact ? asBigInts(doubles) : doubles, mateBits);
    if (!recursion.fill(referee)) return;
    const tour = recursion.bestTour();
    if (!tour) return referee.raiseBound(Infinity);
    referee.offer(tour);
    const cost = cycleCost(costs, tour);
    if (exact || !isInDoubt(circuit, cost)) return referee.raiseBound(cost);
  }
}
