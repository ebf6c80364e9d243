import type { CostTable } from "../../problem/costs/cost-table";
import { cycleOf } from "../../problem/tour";

export function loopsOf(next: Int32Array): number[][] {
  const seen = new Uint8Array(next.length);
  const loops: number[][] = [];
  for (let start = 0; start < next.length; start++) {
    const loop: number[] = [];
    for (let city = start; !seen[city]; city = next[city]) {
      seen[city] = 1;
      loop.push(city);
    }
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

/** Karp's patching: joins an assignment's loops into a tour, smallest first, each by the cheapest exchange. */
export function patchLoops(costs: CostTable, assigned: Int32Array): Int32Array {
  const next = assigned.slice();
  const loops = loopsOf(next);
  const loopOf = new Int32Array(next.length);
  loops.forEach((loop, index) => loop.forEach((city) => (loopOf[city] = index)));
  const leaving = Float64Array.from(next, (to, from) => costs.cost(from, to));
  for (let left = loops.length; left > 1; left--) {
    const smallest = loops.reduce((least, loop) =>
      loop.length > 0 && !(least.length > 0 && least.length <= loop.length) ? loop : least,
    );
    const index = loopOf[smallest[0]];
    let [least, inside, outside] = [Infinity, 0, 0];
    for (const a of smallest) {
      for (let b = 0; b < next.length; b++) {
        if (loopOf[b] === index) continue;
        const extra = costs.cost(a, next[b]) + costs.cost(b, next[a]) - leaving[a] - leaving[b];
        if (extra < least) [least, inside, outside] = [extra, a, b];
      }
    }
    [next[inside], next[outside]] = [next[outside], next[inside]];
    for (const city of [inside, outside]) leaving[city] = costs.cost(city, next[city]);
    for (const city of smallest.splice(0)) loops[(loopOf[city] = loopOf[outside])].push(city);
  }
  return cycleOf(next);
}
