import type { Circuit } from "../../problem/circuit";
import { fileOrder } from "../../problem/tour";
import type { Potentials } from "../potentials";
import { Shortlist } from "../structures/shortlist";

const THINNING = 4;
const WIDTH = 4;
/** Larger samples are skipped, as the work grows with the square of the size. */
const LARGEST_SAMPLE = 1000;

/**
 * Arcs that link clusters, as pairs in a flat list. A city's candidates may all lie in its own cluster, so this takes
 * the best arcs within ever smaller samples of the cities, in which each cluster has hardly any.
 */
export function landmarkArcs({ costs, symmetric }: Circuit, { u, v }: Potentials): number[] {
  const arcs: number[] = [];
  const [leaving, entering] = [new Shortlist(WIDTH), new Shortlist(WIDTH)];
  for (let share = 1 / THINNING; share * costs.size > WIDTH; share /= THINNING) {
    const sample = fileOrder(costs.size).filter(
      (city) => Math.imul(city, 0x9e3779b1) >>> 0 < share * 2 ** 32,
    );
    for (const city of sample.length > LARGEST_SAMPLE ? [] : sample) {
      leaving.clear();
      entering.clear();
      for (const other of sample) {
        if (other === city) continue;
        leaving.offer(other, costs.cost(city, other) - v[other]);
        if (!symmetric) entering.offer(other, costs.cost(other, city) - u[other]);
      }
      for (let rank = 0; rank < leaving.count; rank++) arcs.push(city, leaving.city[rank]);
      for (let rank = 0; rank < entering.count; rank++) arcs.push(entering.city[rank], city);
    }
  }
  return arcs;
}
