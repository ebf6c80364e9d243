import type { Random } from "../../problem/random";
import { AbCycles } from "./ab-cycles";
import { Child, type ChildSetting } from "./child";
import type { Member } from "./member";

const BLOCKS_A_BROOD = 10;
const LARGEST_BLOCK = 9;

/**
 * EAX, the edge assembly crossover (Nagata and Kobayashi, 2013). Of each brood of children, the one that saves most for
 * the diversity that it loses replaces parent A. Both `cross` methods return the saving.
 */
export class Eax {
  private readonly cycles: AbCycles;
  private readonly child: Child;
  private readonly order: Int32Array;

  constructor(
    setting: ChildSetting,
    private readonly random: Random,
  ) {
    this.cycles = new AbCycles(setting.costs.size, setting.symmetric);
    this.child = new Child(setting, this.cycles);
    this.order = new Int32Array(setting.costs.size);
  }

  /** Each child takes one AB-cycle. If there are many, several broods reuse them, as finding them is slow. */
  crossSingly(a: Member, b: Member, brood: number): number {
    const count = this.pair(a, b);
    let saved = 0;
    for (let first = 0; first === 0 || first + brood <= count; first += brood) {
      saved += this.adoptBest(Math.min(brood, count), (turn) => [this.order[first + turn]]);
    }
    return saved;
  }

  crossInBlocks(a: Member, b: Member): number {
    const count = this.pair(a, b);
    return count < 3 ? 0 : this.adoptBest(BLOCKS_A_BROOD, (turn) => this.growBlock(this.order[turn % count]));
  }

  private pair(a: Member, b: Member): number {
    const { cycles, order, random } = this;
    this.child.rewiring.member = a;
    cycles.find(a, b, random);
    for (let cycle = 0; cycle < cycles.count; cycle++) order[cycle] = cycle;
    random.shuffle(order, cycles.count);
    return cycles.count;
  }

  private adoptBest(brood: number, cyclesOf: (turn: number) => number[]): number {
    let best: number[] | undefined;
    let bestMerit = 0;
    for (let turn = 0; turn < brood; turn++) {
      const eSet = cyclesOf(turn);
      const merit = this.child.merit(eSet);
      if (merit <= bestMerit) continue;
      best = eSet;
      bestMerit = merit;
    }
    return best ? this.child.adopt(best) : 0;
  }

  /** An E-set that starts from one AB-cycle, and adds others that may join the subtours which it makes. */
  private growBlock(centre: number): number[] {
    const { child } = this;
    const eSet: number[] = [];
    for (let cycle = centre; cycle >= 0;) {
      eSet.push(cycle);
      child.takeCycle(cycle);
      const whole = child.rewiring.findSubtours() === 1;
      cycle = eSet.length === LARGEST_BLOCK || (whole && eSet.length > 1) ? -1 : this.nextCycle(eSet, whole);
    }
    child.rewiring.undo();
    return eSet;
  }

  /** A cycle not yet chosen that leads out of the smallest subtour, or any if the tour is whole; else -1. */
  private nextCycle(eSet: number[], whole: boolean): number {
    const { cities, start, count } = this.cycles;
    const { rewiring } = this.child;
    for (let left = count, cycle = this.random.below(count); left > 0; left--, cycle = (cycle + 1) % count) {
      if (eSet.includes(cycle)) continue;
      if (whole) return cycle;
      const inside = rewiring.subtourAt(cities[start[cycle]]) === rewiring.smallestSubtour;
      for (let at = start[cycle] + 1; at < start[cycle + 1]; at++) {
        if ((rewiring.subtourAt(cities[at]) === rewiring.smallestSubtour) !== inside) return cycle;
      }
    }
    return -1;
  }
}
