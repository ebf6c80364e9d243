import { MinHeap } from "../../../problem/min-heap";
import { type Cut, subtourCut } from "./cut";
import { Shrinking } from "./shrinking";
import { FUZZ, type Support } from "./support";

/** A border lighter than this is violated. */
const ENOUGH = 2 - 100 * FUZZ;

/** Finds violated subtour cuts whenever there are any, by merging nodes that a violated cut need not separate. */
export function findSubtours(support: Support): Cut[] {
  const { size } = support;
  const graph = new Shrinking(support);
  const { border, weight, ends, linksAt, mergedInto } = graph;
  const sides: Int32Array[] = [];
  const merge = (one: number, other: number): void => {
    const node = graph.merge(one, other);
    const lighter = border[node] < Math.min(ENOUGH, border[one] - FUZZ, border[other] - FUZZ);
    if (lighter && graph.cities[node] < size) sides.push(graph.citiesOf(node));
  };
  const heap = new MinHeap(2 * size);
  for (let checked = 0; ;) {
    // Padberg and Rinaldi: a node with half of its border's weight toward one neighbour can be merged with it.
    for (; checked < linksAt.length; checked++) {
      if (mergedInto[checked] >= 0) continue;
      const heavy = linksAt[checked].find(
        (link) =>
          weight[link] > 0 &&
          2 * weight[link] + FUZZ >= Math.min(border[checked], border[ends[link] - checked]),
      );
      if (heavy !== undefined) merge(checked, ends[heavy] - checked);
    }
    const pairs = inseparablePairs(graph, heap, sides);
    if (pairs.length === 0) return sides.map((side) => subtourCut(side, size));
    for (const [one, other] of pairs)
      if (graph.find(one) !== graph.find(other)) merge(graph.find(one), graph.find(other));
  }
}

/**
 * Nagamochi and Ibaraki: visits next the node most attached to those visited. Once a link brings a node's attachment to
 * 2, no lighter border lies between its ends. The lightest border on the way is added to `sides`, if it is violated.
 */
function inseparablePairs(graph: Shrinking, heap: MinHeap, sides: Int32Array[]): [number, number][] {
  const { border, weight, ends, linksAt, mergedInto } = graph;
  const { key } = heap;
  const pairs: [number, number][] = [];
  key.fill(0);
  for (let start = 0; start < linksAt.length; start++) {
    if (mergedInto[start] >= 0 || key[start] > 0) continue;
    const order: number[] = [];
    let [crossing, lightest, count] = [0, ENOUGH, 0];
    for (heap.raise(start); heap.count > 0;) {
      const node = heap.pop();
      order.push(node);
      crossing += border[node] + 2 * key[node];
      key[node] = 1;
      for (const link of linksAt[node]) {
        const beyond = ends[link] - node;
        if (weight[link] === 0 || key[beyond] > 0) continue;
        key[beyond] -= weight[link];
        heap.raise(beyond);
        if (-key[beyond] >= Math.min(ENOUGH, border[beyond] - FUZZ)) pairs.push([node, beyond]);
      }
      if (crossing < lightest && heap.count > 0) [lightest, count] = [crossing, order.length];
    }
    if (count > 1) sides.push(graph.citiesOf(...order.slice(0, count)));
  }
  return pairs;
}
