import type { Circuit } from "../../problem/circuit";
import { MinHeap } from "../../problem/min-heap";
import type { Arc } from "../../problem/problem";
import { type Precedence, precedenceOf } from "../../problem/rules/precedence";
import type { Rules } from "../../problem/rules/rules";
import { deadlineOf, departureOf, firstDeparture } from "../../problem/rules/schedule";
import { rotatedTo } from "../../problem/tour";

/** Times by node. They are summed exactly as a schedule sums them, so that both agree on which nodes are late. */
export interface Windows {
  earliest: Float64Array;
  deadline: Float64Array;
  service: Float64Array;
  /** By cell; 0 for a missing arc. */
  travel: Float64Array;
}

/** A list of nodes for each node: those of node i are `node[first[i]]` to `node[first[i + 1] - 1]`. */
export interface NodeLists {
  first: Int32Array;
  node: Int32Array;
}

/**
 * A circuit with rules, cut open at its start. A route visits every node from `start` to `finish`, which is the
 * last node: the dummy city, or the start once more. An open route that may start anywhere is a loop from the dummy
 * city.
 */
export interface ConstrainedPath {
  size: number;
  start: number;
  finish: number;
  open: boolean;
  symmetric: boolean;
  /** Row-major. Infinity for a missing arc. */
  cost: Float64Array;
  /** The order rules, with those that put a fixed end last. */
  precedence: Precedence;
  predecessors: NodeLists;
  successors: NodeLists;
  /** Fixed edges that may be used either way round. Directed ones are in `cost`. */
  fixedEdges: Arc[];
  windows?: Windows;
}

export function nodeLists(size: number, pairs: Arc[]): NodeLists {
  const first = new Int32Array(size + 1);
  for (const [owner] of pairs) first[owner + 1]++;
  for (let owner = 0; owner < size; owner++) first[owner + 1] += first[owner];
  const [free, node] = [first.slice(), new Int32Array(pairs.length)];
  for (const [owner, other] of pairs) node[free[owner]++] = other;
  return { first, node };
}

export const reversedArcs = (arcs: Arc[]): Arc[] => arcs.map(([from, to]) => [to, from]);

type Ends = Pick<ConstrainedPath, "start" | "finish" | "open">;

/** A matrix over the nodes, from a value for each arc of the circuit. */
function matrixOf(
  { start, finish, open }: Ends,
  absent: number,
  valueOf: (from: number, to: number) => number,
): Float64Array {
  const size = finish + 1;
  const cells = new Float64Array(size * size).fill(absent);
  for (let from = 0; from < finish; from++) {
    for (let to = 0; to < finish; to++)
      if (to !== from && to !== start) cells[from * size + to] = valueOf(from, to);
    if (from !== start) cells[from * size + finish] = valueOf(from, open ? finish : start);
  }
  if (finish === 1) cells[finish] = 0;
  return cells;
}

function windowsOf({ times, travel }: Rules, ends: Ends): Windows | undefined {
  if (!times) return undefined;
  const { start, finish, open } = ends;
  const dummy = travel.size;
  const byNode = (values: Float64Array, otherwise: number): Float64Array =>
    Float64Array.from({ length: finish + 1 }, (_, node) => values[node] ?? otherwise);
  const [earliest, latest] = [byNode(times.earliest, -Infinity), byNode(times.latest, Infinity)];
  earliest[start] = Math.max(
    earliest[start],
    start === dummy ? firstDeparture(times) : departureOf(times, start),
  );
  if (!open) latest[finish] = latest[start];
  return {
    earliest,
    deadline: latest.map((time) => deadlineOf(time, times)),
    service: byNode(times.service, 0),
    travel: matrixOf(ends, 0, (from, to) => {
      if (to === dummy) return 0;
      // The first city is reached at its own time of departure. One that has a window simply waits for it.
      if (from === dummy) return earliest[to] > -Infinity ? 0 : departureOf(times, to) - earliest[start];
      const time = travel.cost(from, to);
      return time < Infinity ? time : 0;
    }),
  };
}

/** The order rules must have no circle, as `findObstacle` has seen to, and put no city before the start. */
export function constrainedPath(
  { costs, symmetric, fixedEdges, dummy }: Circuit,
  rules: Rules,
  start = rules.start ?? dummy!,
): ConstrainedPath {
  const open = rules.open && start !== dummy;
  const finish = open ? dummy! : costs.size;
  const [ends, size] = [{ start, finish, open }, finish + 1];
  const before = rules.before.filter(([first]) => first !== start);
  const end = fixedEdges.find(([from, to]) => to === dummy && from !== start)?.[0];
  for (let city = 0; end !== undefined && city < finish; city++)
    if (city !== end && city !== start) before.push([city, end]);
  const precedence = precedenceOf(size, before);
  if ("circle" in precedence) throw new Error("The order rules go round in a circle.");
  return {
    size,
    start,
    finish,
    open,
    symmetric,
    cost: matrixOf(ends, Infinity, (from, to) => costs.cost(from, to)),
    precedence,
    predecessors: nodeLists(size, reversedArcs(precedence.direct)),
    successors: nodeLists(size, precedence.direct),
    fixedEdges: symmetric ? fixedEdges.filter((edge) => dummy === undefined || !edge.includes(dummy)) : [],
    windows: windowsOf(rules, ends),
  };
}

export function tourOfRoute({ open, finish }: ConstrainedPath, route: Int32Array): Int32Array {
  return route.slice(0, open ? finish + 1 : finish);
}

/** The route that meets the order rules, and otherwise takes the nodes in the order of a tour. */
export function routeLike(path: ConstrainedPath, tour: Int32Array): Int32Array {
  const { size, start, finish, predecessors, successors } = path;
  const waiting = predecessors.first.subarray(1).map((end, node) => end - predecessors.first[node]);
  const ready = new MinHeap(size);
  rotatedTo(tour, start).forEach((node, position) => (ready.key[node] = position));
  for (let node = 0; node < finish; node++) if (node !== start && waiting[node] === 0) ready.raise(node);
  const route = new Int32Array(size).fill(finish).fill(start, 0, 1);
  for (let position = 1; ready.count > 0; position++) {
    const node = (route[position] = ready.pop());
    for (const next of successors.node.subarray(successors.first[node], successors.first[node + 1]))
      if (--waiting[next] === 0) ready.raise(next);
  }
  return route;
}
