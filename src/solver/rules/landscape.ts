import { positiveMedian } from "../structures/numbers";
import { Shortlist } from "../structures/shortlist";
import type { ConstrainedPath } from "./constrained-path";
import { cheapestArcs, type Prices } from "./prices";

export const CANDIDATES = 16;
/** Weights beyond this many times the usual one grow only as a logarithm, so that they cannot drown the rest. */
const STEEPEST = 1e6;

/** The weights, candidates and scales that the annealer works with. A cell is from × size + to. */
export interface Landscape {
  /** By cell. Finite, and ranks routes as their costs do unless these are of very different sizes. */
  weight: Float64Array;
  /** By cell: 1 for a missing arc, -1 for a fixed edge. Absent if no route that keeps the order has a fault. */
  fault?: Int8Array;
  /** `CANDIDATES` likely successors for each node, the likeliest first. */
  candidates: Int32Array;
  /** The typical extra cost of a good arc over the best: the unit of temperature. */
  costScale: number;
  /** How long a good arc usually takes. */
  timeScale: number;
}

function faultsOf(path: ConstrainedPath): Int8Array | undefined {
  const { size, start, finish, open, cost, fixedEdges } = path;
  const { later } = path.precedence;
  const fault = new Int8Array(size * size);
  for (let from = 0; from < finish; from++) {
    const last =
      from !== start &&
      later.bits.subarray(from * later.words, (from + 1) * later.words).every((word) => word === 0);
    for (let to = 0; to < size; to++) {
      const usable = to === finish ? last : to !== from && to !== start && !later.has(to, from);
      if (usable && cost[from * size + to] === Infinity) fault[from * size + to] = 1;
    }
  }
  const head = (node: number): number => (node === start && !open ? finish : node);
  for (const [a, b] of fixedEdges) fault[a * size + head(b)] = fault[b * size + head(a)] = -1;
  return fault.some((mark) => mark !== 0) ? fault : undefined;
}

/** The costs less potentials, which every route pays alike. Symmetric costs stay symmetric. */
function weightsOf({ size, cost, symmetric, finish }: ConstrainedPath, scale: number): Float64Array {
  const [u, v] = [0, 1].map(() => new Float64Array(size).fill(Infinity));
  for (let from = 0, cell = 0; from < size; from++)
    for (let to = 0; to < size; to++, cell++)
      if (to < finish) u[from] = Math.min(u[from], cost[cell] / (symmetric ? 2 : 1));
  u.forEach((least, node) => least === Infinity && (u[node] = 0));
  for (let from = 0, cell = 0; from < size; from++)
    for (let to = 0; to < size; to++, cell++)
      v[to] = symmetric && to < finish ? u[to] : Math.min(v[to], cost[cell] - u[from]);
  const cap = STEEPEST * scale;
  return cost.map((arc, cell) => {
    const weight = arc === Infinity ? 0 : arc - u[Math.floor(cell / size)] - v[cell % size];
    return Math.abs(weight) <= cap
      ? weight
      : Math.sign(weight) * cap * (1 + Math.log(Math.abs(weight) / cap));
  });
}

/** Without `prices`, costs count for nothing, and only a route that meets the rules is sought. */
export function landscapeOf(path: ConstrainedPath, prices?: Prices): Landscape {
  const { size, cost, windows } = path;
  const fault = faultsOf(path);
  const ranking = prices?.reduced ?? cost;
  const lists = cheapestArcs(
    size,
    fault ? ranking.map((rank, cell) => (fault[cell] < 0 ? -Infinity : rank)) : ranking,
    CANDIDATES,
  );
  const candidates = new Int32Array(size * CANDIDATES).map((_, slot) => {
    const list = lists[Math.floor(slot / CANDIDATES)];
    return list.length > 0 ? list[(slot % CANDIDATES) % list.length] : path.finish;
  });
  const times = windows
    ? lists.flatMap((list, from) =>
        Array.from(list.subarray(0, 6), (to) => windows.service[from] + windows.travel[from * size + to]),
      )
    : [];
  // An arc that ties with the best may have a tiny reduced cost from rounding, which counts as zero.
  const isReal = (cell: number): boolean => ranking[cell] > Math.abs(cost[cell]) * 2 ** -40 + noise;
  const noise =
    ranking.reduce((least, rank) => Math.min(least, rank), Infinity) + Math.abs(prices?.base ?? 0) * 2 ** -44;
  const costScale = prices ? scaleOf(size, ranking, isReal) : 1;
  return {
    weight: prices ? weightsOf(path, costScale) : new Float64Array(size * size),
    fault,
    candidates,
    costScale,
    timeScale: positiveMedian(Float64Array.from(times)),
  };
}

/** The median, over all nodes, of each node's three least reduced costs that are not zero. */
function scaleOf(size: number, reduced: Float64Array, isReal: (cell: number) => boolean): number {
  const least = new Shortlist(3);
  const values: number[] = [];
  for (let from = 0, cell = 0; from < size; from++) {
    least.clear();
    for (let to = 0; to < size; to++, cell++)
      if (reduced[cell] < least.bar && isReal(cell)) least.offer(to, reduced[cell]);
    values.push(...least.key.subarray(0, least.count));
  }
  return positiveMedian(Float64Array.from(values));
}
