import type { Random } from "../../../problem/random";
import { findBlossoms, findCombs } from "./blossoms";
import type { Cut } from "./cut";
import { findSubtours } from "./subtours";
import type { Support } from "./support";

const LEAST_VIOLATION = 1e-3;
const POOL_SIZE = 3000;
const COMB_TRIES = 3;

/** Finds the cuts that a fractional tour violates most, and remembers those that the program has dropped. */
export class Separator {
  private readonly pool = new Map<string, Cut>();

  constructor(private readonly random: Random) {}

  retire(cuts: Cut[]): void {
    for (const cut of cuts) {
      this.pool.delete(cut.key);
      this.pool.set(cut.key, cut);
      if (this.pool.size > POOL_SIZE) this.pool.delete(this.pool.keys().next().value!);
    }
  }

  separate(support: Support): Cut[] {
    const size = support.groups.length;
    const violationOf = support.violations();
    const found = new Map<string, { cut: Cut; violation: number }>();
    const consider = (cuts: Iterable<Cut>): void => {
      for (const cut of cuts) {
        const violation = found.has(cut.key) ? 0 : violationOf(cut);
        if (violation > LEAST_VIOLATION) found.set(cut.key, { cut, violation });
      }
    };
    const enough = Math.max(10, size / 20);
    consider(findSubtours(support));
    consider(findBlossoms(support, size));
    if (found.size < enough) consider(this.pool.values());
    for (let tries = 0; tries < COMB_TRIES && found.size < enough; tries++)
      consider(findCombs(support, this.random));
    const merit = ({ cut, violation }: { cut: Cut; violation: number }): number =>
      violation / Math.sqrt(cut.sets.length);
    const best = [...found.values()].sort((a, b) => merit(b) - merit(a)).slice(0, Math.max(40, size / 3));
    for (const { cut } of best) this.pool.delete(cut.key);
    return best.map(({ cut }) => cut);
  }
}
