import type { ClosedWalks } from "./closed-walks";

const MOST_PIVOTS = 2500;
const TOLERANCE = 1e-7;
/** Once this much of a walk is packed, any cut would be too weak to use. */
const NEARLY_WHOLE = 0.999;

/**
 * Packs as much of a mixture of closed walks as fits within a fractional tour's weights, by the revised simplex method
 * on a small dense inverse. If less than one whole walk fits, returns the dual values: costs under which every walk
 * costs at least 1, and the fractional tour less.
 */
export function separatingCosts(weight: number[], walks: ClosedWalks): Float64Array | undefined {
  const size = weight.length;
  const inverse = new Float64Array(size * size).map((_, cell) => (cell % (size + 1) === 0 ? 1 : 0));
  // A small, uneven perturbation keeps the simplex method from cycling.
  const value = Float64Array.from(weight, (used, edge) => used + 1e-6 * Math.sqrt(edge + 2));
  const [costs, column] = [new Float64Array(size), new Float64Array(size)];
  for (let pivots = 0, packed = 0, last = 0; pivots < MOST_PIVOTS && packed < NEARLY_WHOLE; pivots++) {
    let slack = 0;
    for (let edge = 1; edge < size; edge++) if (costs[edge] < costs[slack]) slack = edge;
    let [gain, once, twice] = [-costs[slack], 1 << slack, 0];
    if (gain <= TOLERANCE) {
      const walk = walks.cheapest(costs, 1 - TOLERANCE, last);
      if (walk.cost >= 1 - TOLERANCE) return costs.map((cost) => Math.max(0, cost));
      [gain, once, twice, last] = [1 - walk.cost, walk.once, walk.twice, walk.once];
    }
    let leaving = -1;
    for (let row = 0; row < size; row++) {
      let rate = 0;
      for (let bits = once | twice; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        rate += inverse[row * size + 31 - Math.clz32(bit)] * (twice & bit ? 2 : 1);
      }
      column[row] = rate;
      if (rate > TOLERANCE && (leaving < 0 || value[row] * column[leaving] < value[leaving] * rate))
        leaving = row;
    }
    if (leaving < 0) break;
    for (let edge = 0; edge < size; edge++)
      costs[edge] += gain * (inverse[leaving * size + edge] /= column[leaving]);
    packed += gain * (value[leaving] /= column[leaving]);
    for (let row = 0; row < size; row++) {
      if (row === leaving || column[row] === 0) continue;
      value[row] -= column[row] * value[leaving];
      for (let edge = 0; edge < size; edge++)
        inverse[row * size + edge] -= column[row] * inverse[leaving * size + edge];
    }
  }
  return undefined;
}
