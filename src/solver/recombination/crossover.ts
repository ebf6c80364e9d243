import type { CostTable } from "../../problem/costs/cost-table";
import type { Random } from "../../problem/random";
import type { Candidates } from "../candidates/candidates";
import { isRealSaving } from "../rounding";
import { AlternatingCycles } from "./alternating-cycles";
import type { EdgeCounts } from "./edge-counts";
import { LoopMerger } from "./loop-merger";
import type { Member } from "./member";
import { Rewiring } from "./rewiring";

export interface CrossoverSetting {
  costs: CostTable;
  candidates: Candidates;
  symmetric: boolean;
  counts: EdgeCounts;
  random: Random;
}

const SLACK = Number(process.env.SLACK ?? 0.15);
const BLOCK = Number(process.env.BLOCK ?? 10);

/**
 * Edge assembly crossover (Nagata and Kobayashi, 2013). A child is parent A with some alternating cycles taken
 * from B, and its loops merged. Of each brood, the child that saves most for the diversity it loses replaces A.
 */
export class Crossover {
  readonly cycles: AlternatingCycles;
  private readonly rewiring: Rewiring;
  private readonly merger: LoopMerger;
  private readonly order: Int32Array;
  private readonly ports: Int32Array;
  private readonly cycleAt: Int32Array;
  private saving = 0.5;
  private magnitude = 0.5;
  private entropyGain = 0.5;

  constructor(private readonly setting: CrossoverSetting) {
    const { costs, candidates, symmetric } = setting;
    this.cycles = new AlternatingCycles(costs.size, symmetric);
    this.rewiring = new Rewiring(costs.size);
    this.merger = new LoopMerger(this.rewiring, costs, candidates, symmetric);
    this.order = new Int32Array(costs.size);
    this.ports = new Int32Array(2 * costs.size);
    this.cycleAt = new Int32Array(costs.size);
  }

  /** Improves `a` in place, and returns what that saved. */
  cross(a: Member, b: Member, { blocks, brood }: { blocks: boolean; brood: number }): number {
    const { cycles, order, rewiring } = this;
    const { random } = this.setting;
    rewiring.member = a;
    cycles.find(a, b, random);
    for (let cycle = 0; cycle < cycles.count; cycle++) order[cycle] = cycle;
    random.shuffle(order, cycles.count);
    const broods = blocks ? 1 : Math.max(1, Math.floor(cycles.count / brood));
    let saved = 0;
    for (let round = 0; round < broods; round++) {
      let best: number[] | undefined;
      let bestMerit = 0;
      const end = blocks ? BLOCK : Math.min(cycles.count, (round + 1) * brood);
      if (cycles.count < (blocks ? 3 : 1)) break;
      for (let turn = round * brood; turn < end; turn++) {
        const chosen = blocks ? this.growBlock(order[turn % cycles.count]) : [order[turn]];
        const merit = this.assemble(chosen) ? this.merit() : 0;
        rewiring.undo();
        if (merit > bestMerit) {
          best = chosen;
          bestMerit = merit;
        }
      }
      if (best) saved += this.adopt(best);
    }
    return saved;
  }

  /** A cycle, and others that mend the loops which it makes. */
  private growBlock(centre: number): number[] {
    const { cycles, rewiring } = this;
    const { random } = this.setting;
    const chosen = [centre];
    this.takeCycle(centre);
    let loops = rewiring.findLoops();
    for (let tries = 0; tries < 8 && (loops > 1 || chosen.length < 2); tries++) {
      let pick = -1;
      for (let turn = 0, cycle = random.below(cycles.count); turn < cycles.count && pick < 0; turn++) {
        cycle = (cycle + 1) % cycles.count;
        if (chosen.includes(cycle)) continue;
        let inside = 0;
        const length = cycles.start[cycle + 1] - cycles.start[cycle];
        for (let at = cycles.start[cycle]; at < cycles.start[cycle + 1]; at++) {
          if (rewiring.loopAt(cycles.cities[at]) === rewiring.smallestLoop) inside++;
        }
        if (loops === 1 || (inside > 0 && inside < length)) pick = cycle;
      }
      if (pick < 0) break;
      chosen.push(pick);
      this.takeCycle(pick);
      loops = rewiring.findLoops();
    }
    rewiring.undo();
    return chosen;
  }

  private assemble(chosen: number[]): boolean {
    this.saving = this.magnitude = 0;
    for (const cycle of chosen) if (!this.takeCycle(cycle)) return false;
    const budget = this.saving + (SLACK * this.magnitude) / (2 * this.rewiring.cutCount);
    if (budget <= 0 || !this.merger.merge(budget)) return false;
    this.measure(false);
    return isRealSaving(this.saving, this.magnitude);
  }

  private merit(): number {
    return this.saving / Math.max(-this.entropyGain, 1e-9);
  }

  private adopt(chosen: number[]): number {
    this.assemble(chosen);
    this.measure(true);
    this.rewiring.keep();
    return this.saving;
  }

  /** Swaps a cycle's edges of A for its edges of B. False if an earlier child took one of them away. */
  private takeCycle(cycle: number): boolean {
    const { rewiring, ports, merger } = this;
    const { cities, start } = this.cycles;
    const { mate, cycle: order, place } = rewiring.member;
    const length = start[cycle + 1] - start[cycle];
    for (let step = 0; step < length; step += 2) {
      const from = cities[start[cycle] + step];
      const to = cities[start[cycle] + step + 1];
      const forward = order[place[from] + 1 === order.length ? 0 : place[from] + 1] === to;
      const port = 2 * from + (forward ? 1 : 0);
      if (mate[port] >> 1 !== to || !(forward || this.setting.symmetric)) return false;
      ports[step] = port;
      ports[step + 1] = mate[port];
    }
    for (let step = 0; step < length; step += 2) {
      const head = ports[step + 1];
      const tail = ports[step + 2 === length ? 0 : step + 2];
      const removed = merger.edgeCost(ports[step], head);
      const added = merger.edgeCost(tail, head);
      this.saving += removed - added;
      this.magnitude += Math.abs(removed) + Math.abs(added);
      rewiring.cutAt(head);
      rewiring.join(tail, head);
    }
    return true;
  }

  /** Sums the child's changes afresh, and counts its edges in if it is to be kept. */
  private measure(keeping: boolean): void {
    const { rewiring } = this;
    const { mate } = rewiring.member;
    this.saving = this.magnitude = this.entropyGain = 0;
    for (let cut = 0; cut < rewiring.cutCount; cut++) {
      const tail = rewiring.tailPort(cut);
      const head = rewiring.headPort(cut);
      if (mate[tail] === head) continue;
      this.tally(tail, head, -1, keeping);
      if (tail < mate[tail]) this.tally(tail, mate[tail], 1, keeping);
      if (head < mate[head]) this.tally(mate[head], head, 1, keeping);
    }
  }

  private tally(tail: number, head: number, change: 1 | -1, keeping: boolean): void {
    const { costs, counts } = this.setting;
    const cost = costs.cost(tail >> 1, head >> 1);
    this.saving -= change * cost;
    this.magnitude += Math.abs(cost);
    if (keeping) counts.add(tail >> 1, head >> 1, change);
    else this.entropyGain += counts.entropyGain(tail >> 1, head >> 1, change);
  }
}
