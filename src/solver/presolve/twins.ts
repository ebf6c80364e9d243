import type { Circuit } from "../../problem/circuit";
import { ArcRow, type CostTable } from "../../problem/costs/cost-table";
import type { Arc, Metric, PointData } from "../../problem/problem";
import { fileOrder } from "../../problem/tour";

/** Under these, no detour is shorter than the direct way, so nothing needs checking. */
const TRUE_METRICS: Metric[] = ["straight", "globe", "manhattan", "chebyshev", "CEIL_2D", "ATT"];
/** The budget for checking detours, which grows with the share of twins. Twins that it does not cover stay apart. */
const MOST_DETOURS = { always: 5e6, forAll: 1e8 };
/** Decimal distances along a straight line add up only to within rounding. */
const DECIMAL_SLACK = 2 ** -46;
const FEWEST_GROUPS = 3;

interface Twins {
  /** One city of each city's group. */
  leaderOf: Int32Array;
  merged: number;
  /** The cost of passing through all the groups. */
  offset: number;
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function mixed(hash: number, value: number): number {
  double[0] = value + 0;
  const mix = Math.imul(Math.imul(hash ^ halves[0], 0x9e3779b1) ^ halves[1], 0x85ebca6b);
  return mix ^ (mix >>> 15);
}

interface Likeness {
  hash(city: number): number;
  same(city: number, other: number): boolean;
}

function samePlace({ x, y, z }: PointData): Likeness {
  return {
    hash: (city) => mixed(mixed(mixed(0, x[city]), y[city]), z ? z[city] : 0),
    same: (a, b) => x[a] === x[b] && y[a] === y[b] && (!z || z[a] === z[b]),
  };
}

/** Twins are each other's cheapest neighbours, so their rows are equal once that cost stands on the diagonal. */
function sameCosts(costs: CostTable, cities: number): Likeness {
  const row = new ArcRow(costs.size);
  const least = new Float64Array(cities);
  return {
    hash(city) {
      costs.arcsFrom(city, row);
      let [hash, cheapest] = [0, Infinity];
      for (let arc = 0; arc < row.count && row.to[arc] < cities; arc++) {
        hash = (hash + mixed(row.to[arc], row.cost[arc])) | 0;
        if (row.cost[arc] < cheapest) cheapest = row.cost[arc];
      }
      return (hash + mixed(city, (least[city] = cheapest))) | 0;
    },
    same(a, b) {
      if (least[a] === Infinity || costs.cost(a, b) !== least[a] || costs.cost(b, a) !== least[a])
        return false;
      for (let city = 0; city < costs.size; city++) {
        if (city === a || city === b) continue;
        if (costs.cost(a, city) !== costs.cost(b, city) || costs.cost(city, a) !== costs.cost(city, b))
          return false;
      }
      return true;
    },
  };
}

/** Maps the first city of each group of twins to the others. */
function groupAlike(cities: number, pinned: Set<number>, { hash, same }: Likeness): Map<number, number[]> {
  const mask = 2 ** Math.ceil(Math.log2(2 * cities)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const hashes = new Int32Array(cities);
  const twins = new Map<number, number[]>();
  for (let city = 0; city < cities; city++) {
    if (pinned.size > 0 && pinned.has(city)) continue;
    let slot = (hashes[city] = hash(city)) & mask;
    while (table[slot] >= 0 && !(hashes[table[slot]] === hashes[city] && same(table[slot], city)))
      slot = (slot + 1) & mask;
    const leader = table[slot];
    if (leader < 0) table[slot] = city;
    else (twins.get(leader) ?? twins.set(leader, []).get(leader)!).push(city);
  }
  return twins;
}

/**
 * Whether some best tour visits this group in one run: no way from x to y through the group may be cheaper than the
 * direct arc plus one step within the group.
 */
function isNoShortCut(
  { costs, range }: Circuit,
  leader: number,
  twins: Map<number, number[]>,
  leaders: Int32Array,
): boolean {
  const within = costs.cost(leader, twins.get(leader)![0]);
  const onward = Float64Array.from(leaders, (to) => (to === leader ? Infinity : costs.cost(leader, to)));
  const slack = range.whole ? 0 : DECIMAL_SLACK;
  for (const from of leaders) {
    const there = from === leader ? Infinity : costs.cost(from, leader);
    for (let column = 0; column < leaders.length && there < Infinity; column++) {
      const to = leaders[column] === from ? twins.get(from)?.[0] : leaders[column];
      if (to === undefined || onward[column] === Infinity) continue;
      const direct = costs.cost(from, to);
      // Large is subtracted from large and small from small, so that rounding does not lose the small costs.
      const large = Math.max(there, onward[column]) - Math.max(direct, within);
      const small = Math.min(there, onward[column]) - Math.min(direct, within);
      if (direct === Infinity || large + small < -slack * Math.abs(small)) return false;
    }
  }
  return true;
}

/** Cities with the same costs to and from all others, where some best tour visits them in one run. */
export function findTwins(circuit: Circuit, forbidden: Arc[] = []): Twins {
  const { size, costs, points, range, fixedEdges, dummy } = circuit;
  const found: Twins = { leaderOf: fileOrder(size), merged: 0, offset: 0 };
  // With negative costs, twins are merged only if the offset can be summed exactly.
  const summable = range.least === 0 || (range.whole && Math.max(range.most, -range.least) * size < 2 ** 50);
  if (circuit.sparse || !summable) return found;
  const cities = dummy ?? size;
  const pinned = new Set([...fixedEdges, ...forbidden].flat());
  const twins = groupAlike(cities, pinned, points ? samePlace(points) : sameCosts(costs, cities));
  if (twins.size === 0) return found;
  const follows = new Uint8Array(size);
  for (const group of twins.values()) for (const city of group) follows[city] = 1;
  const leaders = fileOrder(size).filter((city) => !follows[city]);
  const metric = points && range.complete && TRUE_METRICS.includes(points.metric);
  let checks =
    (MOST_DETOURS.always + MOST_DETOURS.forAll * (1 - leaders.length / size) ** 2) / leaders.length ** 2;
  for (const [leader, group] of twins) {
    if (!metric && !(--checks >= 0 && isNoShortCut(circuit, leader, twins, leaders))) continue;
    for (const city of group.slice(0, Math.max(0, cities - found.merged - FEWEST_GROUPS))) {
      found.leaderOf[city] = leader;
      found.merged++;
      found.offset += costs.cost(leader, city);
    }
  }
  return found;
}
