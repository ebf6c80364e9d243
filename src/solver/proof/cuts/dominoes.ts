import { MinHeap } from "../../../problem/min-heap";
import type { Random } from "../../../problem/random";
import { grown } from "../../structures/numbers";
import { complementOf, type Domino } from "./cut";
import { addVector, type CycleSpace } from "./cycle-space";
import { Shrinking } from "./shrinking";
import { FUZZ, type Support } from "./support";

/** A cut is violated only if the slacks of its dominoes add up to less than 1. */
const MOST_SLACK = 0.8;
/** A set with a heavier border is not used as half of a domino. */
const HEAVIEST_HALF = 3.2;
/** A small charge for each city, which favours small dominoes, as they make sparser cuts. */
const SLACK_A_CITY = 2e-4;

export interface Piece {
  /** How much it reduces a cut's violation. */
  slack: number;
  cities: number;
  /** The offset in `vectors` of its cycle-space vector, which is the sum over the edges between its halves. */
  at: number;
  /** Makes the domino, if a cut needs it. A number is a single edge, used to correct the parity. */
  source: (() => Domino) | number;
}

export const priceOf = ({ slack, cities }: Pick<Piece, "slack" | "cities">): number =>
  slack + SLACK_A_CITY * cities;

/** Collects the dominoes that a fractional tour nearly meets with equality: the best one for each vector. */
export class Dominoes {
  vectors: Int32Array = new Int32Array(0);
  /** Sets whose border is near 3, to branch on. */
  readonly halfway: { border: number; cities: () => Int32Array }[] = [];
  private readonly best = new Map<number, Piece>();
  private readonly part: Uint8Array;
  private readonly sum: Int32Array;

  constructor(
    private readonly support: Support,
    private readonly space: CycleSpace,
  ) {
    const { from, to, weight } = support;
    this.part = new Uint8Array(support.size);
    this.sum = new Int32Array(space.words);
    weight.forEach((used, edge) => {
      this.offer(1 - used, 2, space.vectors, edge * space.words, () => [
        Int32Array.of(from[edge]),
        Int32Array.of(to[edge]),
      ]);
      if (used < MOST_SLACK) this.offer(used, 0, space.vectors, edge * space.words, edge);
    });
  }

  get pieces(): Piece[] {
    return [...this.best.values()];
  }

  /** Merges sets while their borders stay light, in a partly random order. Any two neighbours on the way are a domino. */
  grow(random: Random): void {
    const { size, from } = this.support;
    const { words } = this.space;
    const graph = new Shrinking(this.support);
    const { border, weight, ends, cities } = graph;
    const vectors = this.space.vectors.slice();
    const absorb = (kept: number, lost: number): void =>
      addVector(vectors, kept * words, vectors, lost * words, words);
    const heap = new MinHeap(from.length);
    const nodeAt = from.slice();
    const noise = 0.05 + random.fraction() ** 2;
    const union = (link: number): number =>
      border[nodeAt[link]] + border[ends[link] - nodeAt[link]] - 2 * weight[link];
    const enqueue = (link: number): void => {
      if (union(link) > HEAVIEST_HALF) return;
      const key = union(link) + noise * random.fraction();
      heap.key[link] = Math.min(heap.key[link], key);
      heap.raise(link);
    };
    heap.key.fill(Infinity);
    for (let link = 0; link < from.length; link++) enqueue(link);
    while (heap.count > 0) {
      const next = heap.pop();
      const stale = weight[next] === 0 || union(next) > Math.min(HEAVIEST_HALF, heap.key[next] + FUZZ);
      heap.key[next] = Infinity;
      if (stale && weight[next] > 0) enqueue(next);
      if (stale || 2 * (cities[nodeAt[next]] + cities[ends[next] - nodeAt[next]]) > size) continue;
      const node = graph.merge(nodeAt[next], ends[next] - nodeAt[next], absorb);
      if (cities[node] > 2 && Math.abs(border[node] - 3) < 0.35)
        this.halfway.push({ border: border[node], cities: () => graph.citiesOf(node) });
      for (const link of graph.linksAt[node]) {
        const beyond = ends[link] - (nodeAt[link] = node);
        const slack = border[node] + border[beyond] - weight[link] - 3;
        const both = cities[node] + cities[beyond];
        if (slack < MOST_SLACK && both < size)
          this.offer(slack, both, vectors, link * words, () => [
            graph.citiesOf(node),
            graph.citiesOf(beyond),
          ]);
        enqueue(link);
      }
    }
  }

  /** Takes an earlier cut's domino, after moving each city to the half, or the outside, that it is most attached to. */
  tighten(domino: Domino): void {
    const { part, sum } = this;
    const { size, weight, graph } = this.support;
    const { first, other, edgeAt } = graph;
    const counts = [size - domino[0].length - domino[1].length, domino[0].length, domino[1].length];
    const seen: number[] = [];
    for (let half = 0; half < 2; half++)
      for (const city of domino[half]) part[seen[seen.push(city) - 1]] = half + 1;
    const due = seen.slice();
    const attached = [0, 0, 0];
    for (let turn = 0, given = due.length; turn < due.length; turn++) {
      const city = due[turn];
      const own = part[city];
      attached[0] = attached[1] = attached[2] = 0;
      for (let entry = first[city]; entry < first[city + 1]; entry++) {
        attached[part[other[entry]]] += weight[edgeAt[entry]];
        if (turn < given && part[other[entry]] === 0) due.push(other[entry]);
      }
      const best =
        attached[1] > attached[0] ? (attached[2] > attached[1] ? 2 : 1) : attached[2] > attached[0] ? 2 : 0;
      if (attached[best] < attached[own] + 0.01 || counts[own] === 1) continue;
      counts[own]--;
      counts[(part[city] = best)]++;
      if (!seen.includes(city)) seen.push(city);
      for (let entry = first[city]; entry < first[city + 1]; entry++) due.push(other[entry]);
    }
    let slack = -3;
    sum.fill(0);
    const halves: number[][] = [[], [], []];
    for (const city of seen) {
      halves[part[city]].push(city);
      for (let entry = first[city]; entry < first[city + 1] && part[city] > 0; entry++) {
        const beyond = part[other[entry]];
        if (beyond >= part[city]) continue;
        slack += weight[edgeAt[entry]];
        if (beyond > 0) addVector(sum, 0, this.space.vectors, edgeAt[entry] * sum.length, sum.length);
      }
    }
    for (const city of seen) part[city] = 0;
    this.offer(slack, size - counts[0], sum, 0, () => [
      Int32Array.from(halves[1]),
      Int32Array.from(halves[2]),
    ]);
  }

  private offer(
    slack: number,
    cities: number,
    vectors: Int32Array,
    from: number,
    source: Piece["source"],
  ): void {
    if (slack >= MOST_SLACK) return;
    const { words } = this.space;
    let hash = typeof source === "number" ? 1 : 2;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ vectors[from + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const rival = this.best.get((hash >>= 2));
    const piece = { slack: Math.max(0, slack), cities, at: rival?.at ?? this.best.size * words, source };
    if (rival && priceOf(rival) <= priceOf(piece)) return;
    this.best.set(hash, piece);
    this.vectors = grown(this.vectors, piece.at + words);
    for (let word = 0; word < words; word++) this.vectors[piece.at + word] = vectors[from + word];
  }
}

/** A domino's halves and the rest are alike in its inequality, so the largest of the three may be left unlisted. */
export function smallestForm(domino: Domino, size: number): Domino {
  const [small, large] = domino[0].length < domino[1].length ? domino : [domino[1], domino[0]];
  return size - small.length - large.length < large.length ? [small, complementOf(domino, size)] : domino;
}
