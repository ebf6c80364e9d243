import type { Random } from "../../../problem/random";
import { takeShortestPaths } from "../../structures/numbers";
import { ClosedWalks, type SmallGraph } from "./closed-walks";
import { type Cut, localCut } from "./cut";
import { Shrinking } from "./shrinking";
import { FUZZ, type Support } from "./support";
import { separatingCosts } from "./walk-packing";

const MOST_EDGES = 32;
/** Finding the cheapest walk takes twice as long for each independent cycle. */
const MOST_CYCLES = 17;
/** In choosing a chunk's next node: the random noise, and the preference for nodes that were reached early. */
const CHANCE = 0.5;
const ROUNDNESS = 0.1;
const LARGEST_COEFFICIENT = 40;

/** Some nodes of the shrunk support, numbered from 1. Node 0 stands for all the rest. */
interface Chunk extends SmallGraph {
  members: number[];
  weight: number[];
}

/** Padberg and Rinaldi: merges the ends of an edge of weight 1 if a third node has weight 1 to the pair. */
function shrunk(support: Support): Shrinking {
  const graph = new Shrinking(support);
  const { weight, ends, linksAt, mergedInto } = graph;
  const toward = (node: number, other: number): number =>
    linksAt[node].reduce((sum, link) => sum + (ends[link] - node === other ? weight[link] : 0), 0);
  for (let node = 0; node < linksAt.length; node++) {
    if (mergedInto[node] >= 0) continue;
    const links = linksAt[node].filter((link) => weight[link] > 0);
    const isSafe = (whole: number): boolean =>
      weight[whole] > 1 - FUZZ &&
      links.some(
        (link) => link !== whole && weight[link] + toward(ends[whole] - node, ends[link] - node) > 1 - FUZZ,
      );
    const safe = links.find(isSafe);
    if (safe !== undefined) graph.merge(node, ends[safe] - node);
  }
  return graph;
}

function chunkOf({ weight, ends, linksAt }: Shrinking, members: number[]): Chunk {
  const chunk: Chunk = { members, nodes: members.length + 1, from: [], to: [], weight: [] };
  const add = (from: number, to: number, used: number): void => {
    if (used === 0) return;
    chunk.from.push(from);
    chunk.to.push(to);
    chunk.weight.push(used);
  };
  members.forEach((member, index) => {
    let outward = 0;
    for (const link of linksAt[member]) {
      const other = members.indexOf(ends[link] - member);
      if (other < 0) outward += weight[link];
      else if (other < index) add(other + 1, index + 1, weight[link]);
    }
    add(0, index + 1, outward);
  });
  return chunk;
}

/** Adds the most strongly attached node each time, until the chunk would have too many edges or cycles. */
function chunkAround(graph: Shrinking, centre: number, random: Random): Chunk | undefined {
  const { weight, ends, linksAt } = graph;
  const members: number[] = [];
  const pull = new Map([[centre, 0]]);
  let chunk: Chunk | undefined;
  while (pull.size > 0) {
    const [next] = [...pull].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    pull.delete(next);
    members.push(next);
    for (const link of linksAt[next]) {
      const beyond = ends[link] - next;
      if (weight[link] > 0 && !members.includes(beyond))
        pull.set(
          beyond,
          (pull.get(beyond) ?? CHANCE * random.fraction() - ROUNDNESS * members.length) +
            0.5 +
            weight[link] / 2,
        );
    }
    const grown = chunkOf(graph, members.slice());
    const edges = grown.from.length;
    if (pull.size === 0 || edges > MOST_EDGES || edges - members.length > MOST_CYCLES) break;
    chunk = grown;
  }
  return chunk;
}

/** The smallest whole numbers in the same proportions, or failing that near ones. */
function madeWhole(costs: Float64Array): Float64Array {
  const most = Math.max(...costs);
  const scaled = (largest: number): Float64Array => costs.map((cost) => (cost * largest) / most);
  let largest = 1;
  while (
    largest < LARGEST_COEFFICIENT &&
    scaled(largest).some((cost) => Math.abs(cost - Math.round(cost)) > 0.01)
  )
    largest++;
  return scaled(largest).map(Math.round);
}

/** Shortest paths under these costs. As coefficients, they keep the cut valid for edges outside the support too. */
function distances({ nodes, from, to }: SmallGraph, costs: Float64Array): Int32Array {
  const table = new Int32Array(nodes * nodes).map((_, cell) => (cell % (nodes + 1) === 0 ? 0 : 2 ** 20));
  costs.forEach(
    (cost, edge) => (table[from[edge] * nodes + to[edge]] = table[to[edge] * nodes + from[edge]] = cost),
  );
  takeShortestPaths(table, nodes);
  return table;
}

/**
 * Local cuts, after Applegate, Bixby, Chvátal and Cook. With all but a small chunk shrunk to one node, every tour
 * becomes a closed walk, and a linear program looks for costs under which the fractional tour is cheaper than any.
 * The cut's bound is then found exactly, for its own whole coefficients.
 */
export function findLocalCuts(support: Support, random: Random, mostChunks: number): Cut[] {
  const graph = shrunk(support);
  const centres = Int32Array.from(graph.linksAt.keys()).filter((node) => graph.mergedInto[node] < 0);
  const cuts: Cut[] = [];
  for (const centre of random.shuffle(centres).subarray(0, mostChunks)) {
    const chunk = chunkAround(graph, centre, random);
    if (!chunk || chunk.nodes < 6) continue;
    const walks = new ClosedWalks(chunk);
    const costs = separatingCosts(chunk.weight, walks);
    if (!costs) continue;
    const whole = madeWhole(costs);
    const sets = chunk.members.map((member) => graph.citiesOf(member));
    cuts.push(localCut(sets, distances(chunk, whole), walks.cheapest(whole, -Infinity).cost));
  }
  return cuts;
}
