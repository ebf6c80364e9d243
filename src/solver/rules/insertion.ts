import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";
import { type ConstrainedPath, routeLike, type Windows } from "./constrained-path";
import { Timetable } from "./timetable";

/** The nodes by the width of their windows, narrowest first, with ties in random order. */
function narrowestFirst(path: ConstrainedPath, { earliest, deadline }: Windows, random: Random): number[] {
  const width = (node: number): number =>
    Math.min(deadline[node], deadline[path.finish], Number.MAX_VALUE) -
    Math.max(earliest[node], earliest[path.start]);
  return [...random.shuffle(fileOrder(path.finish))].sort((a, b) => width(a) - width(b));
}

/** The positions after which a node may be put, by the order rules. */
function allowedPositions(
  { precedence: { later } }: ConstrainedPath,
  nodes: Int32Array,
  last: number,
  node: number,
): [number, number] {
  let [low, high] = [0, last - 1];
  for (let position = 1; position < last && high === last - 1; position++) {
    if (later.has(nodes[position], node)) low = position;
    else if (later.has(node, nodes[position])) high = position - 1;
  }
  return [low, high];
}

/** Puts in the nodes one by one, each where it adds least lateness, and among those places least travel. */
function routeByInsertion(path: ConstrainedPath, windows: Windows, random: Random): Int32Array {
  const { size, start, finish, cost } = path;
  const { travel } = windows;
  const nodes = new Int32Array(size).fill(finish).fill(start, 0, 1);
  const times = new Timetable(path, windows, nodes);
  let last = 1;
  for (const node of narrowestFirst(path, windows, random)) {
    if (node === start) continue;
    times.load(last);
    const [low, high] = allowedPositions(path, nodes, last, node);
    let [best, leastWarp, leastDetour] = [low, Infinity, Infinity];
    for (let position = low; position <= high; position++) {
      const [into, out] = [nodes[position] * size + node, node * size + nodes[position + 1]];
      const warp = times.warpWith(position, node);
      const detour =
        cost[into] + cost[out] < Infinity ? travel[into] + travel[out] - times.leg[position + 1] : Infinity;
      if (warp > leastWarp || (warp === leastWarp && detour >= leastDetour)) continue;
      [best, leastWarp, leastDetour] = [position, warp, detour];
    }
    nodes.copyWithin(best + 2, best + 1, ++last)[best + 1] = node;
  }
  return nodes;
}

/** A route that meets the order rules and tries to meet the windows. It differs from call to call. */
export function freshRoute(path: ConstrainedPath, random: Random): Int32Array {
  return path.windows
    ? routeByInsertion(path, path.windows, random)
    : routeLike(path, random.shuffle(fileOrder(path.finish)));
}
