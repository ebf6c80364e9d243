import type { CostTable } from "../../problem/costs/cost-table";
import type { Candidates } from "../candidates/candidates";
import { isRealSaving } from "../rounding";
import type { AbCycles } from "./ab-cycles";
import type { EdgeEntropy } from "./edge-entropy";
import { Rewiring } from "./rewiring";
import { SubtourMerger } from "./subtour-merger";

export interface ChildSetting {
  costs: CostTable;
  candidates: Candidates;
  symmetric: boolean;
  entropy: EdgeEntropy;
}

/** Merging subtours can itself save, so a child is tried even if it starts this share of a mean edge worse. */
const SLACK = 0.15;

/** Parent A with the edges of an E-set (some AB-cycles) taken from B. It is made in place, then undone or kept. */
export class Child {
  readonly rewiring: Rewiring;
  private readonly merger: SubtourMerger;
  private readonly ports: Int32Array;
  private saving = 0;
  private magnitude = 0;
  private entropyGain = 0;

  constructor(
    private readonly setting: ChildSetting,
    private readonly cycles: AbCycles,
  ) {
    const { costs, candidates, symmetric } = setting;
    this.rewiring = new Rewiring(costs.size);
    this.merger = new SubtourMerger(this.rewiring, costs, candidates, symmetric);
    this.ports = new Int32Array(2 * costs.size);
  }

  /** The child's saving divided by the entropy that the population would lose; 0 if it saves nothing. */
  merit(eSet: number[]): number {
    const saves = this.assemble(eSet);
    this.rewiring.undo();
    return saves ? this.saving / Math.max(-this.entropyGain, 1e-9) : 0;
  }

  /** Replaces the parent by a child whose merit is positive, and returns the saving. */
  adopt(eSet: number[]): number {
    this.assemble(eSet);
    this.measure(true);
    this.rewiring.keep();
    return this.saving;
  }

  /** Swaps a cycle's edges of A for its edges of B. False if an earlier child took one of them away. */
  takeCycle(cycle: number): boolean {
    const { rewiring, ports, merger } = this;
    const { cities, start } = this.cycles;
    const { mate, tour: order, place } = rewiring.member;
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

  private assemble(eSet: number[]): boolean {
    this.saving = this.magnitude = 0;
    for (const cycle of eSet) if (!this.takeCycle(cycle)) return false;
    const budget = this.saving + (SLACK * this.magnitude) / (2 * this.rewiring.cutCount);
    if (budget <= 0 || !this.merger.merge(budget)) return false;
    this.measure(false);
    return isRealSaving(this.saving, this.magnitude);
  }

  /** Adds up the child's saving from its changed edges. If `keeping`, also updates the population's edge counts. */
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
    const { costs, entropy } = this.setting;
    const cost = costs.cost(tail >> 1, head >> 1);
    this.saving -= change * cost;
    this.magnitude += Math.abs(cost);
    if (keeping) entropy.add(tail >> 1, head >> 1, change);
    else this.entropyGain += entropy.entropyGain(tail >> 1, head >> 1, change);
  }
}
