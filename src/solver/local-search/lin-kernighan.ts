import type { CostTable } from "../../problem/costs/cost-table";
import type { Candidates } from "../candidates/candidates";
import { isRealSaving } from "../rounding";
import { ArrayTour, FIXED } from "./array-tour";
import { Kind, Slot, StepLists } from "./step-lists";
import { MOST_REVERSALS, TrialPath } from "./trial-path";

export interface ChainSetting {
  costs: Pick<CostTable, "size" | "cost">;
  candidates: Candidates;
  symmetric: boolean;
  /** How many steps to try at each of the first levels, where a step may be 3-opt. */
  breadth: number[];
  /** The most steps in a chain. Past the first levels only the best step is taken: 2-opt, if costs are symmetric. */
  depth: number;
}

/**
 * Lin and Kernighan's search, which chains 2-opt and 3-opt steps to variable depth. The tour is opened between an
 * anchor t1 and a loose end t2; each step joins the loose end to a candidate and frees a new one, for as long as the
 * gain so far, in reduced costs, stays positive.
 *
 *     2-opt    t2 … t4 t3 …        →  t4 … t2 t3 …
 *     Or-3opt  t2 … t5 t6 … t3 t4  →  t6 … t3 t2 … t5 t4
 *     Turn     t2 … t6 t5 … t3 t4  →  t6 … t2 t3 … t5 t4
 */
export class LinKernighan {
  readonly tour: ArrayTour;
  readonly path: TrialPath;
  /** After a success, the ends of the edges that changed. */
  readonly touched = new Int32Array(4 * MOST_REVERSALS + 2);
  touchedCount = 0;
  /** The best chain's gain in reduced costs, and its true saving. In an array, since V8 boxes fractions in fields. */
  private readonly best = new Float64Array(2);
  /** Per level, the gain so far. */
  private readonly gainAt: Float64Array;
  /** For each edge removed so far, its index in the tour and its cost. It is marked as fixed meanwhile. */
  private readonly cutIndex = new Int32Array(2 * MOST_REVERSALS + 1);
  private readonly cutCost = new Float64Array(2 * MOST_REVERSALS + 1);
  private readonly costs: ChainSetting["costs"];
  private readonly u: Float64Array;
  private readonly v: Float64Array;
  private readonly width: number;
  private readonly candidate: Int32Array;
  /** The reduced cost of each candidate; Infinity past the end of a list. */
  private readonly reduced: Float64Array;
  private readonly symmetric: boolean;
  private readonly depth: number;
  private readonly steps: StepLists;
  private anchor = 0;
  private bestDepth = 0;
  private bestTouched = 0;

  constructor({ costs, candidates, symmetric, breadth, depth }: ChainSetting) {
    const { width, city, cost } = candidates.leaving;
    const { u, v } = candidates.potentials;
    [this.costs, this.u, this.v] = [costs, u, v];
    [this.width, this.candidate] = [width, city];
    this.reduced = new Float64Array(city.length);
    for (let from = 0, entry = 0; from < costs.size; from++)
      for (const end = entry + width; entry < end; entry++)
        this.reduced[entry] = city[entry] < 0 ? Infinity : cost[entry] - u[from] - v[city[entry]];
    this.symmetric = symmetric;
    this.depth = depth;
    this.steps = new StepLists(
      symmetric ? breadth : Array.from({ length: depth }, (_, level) => breadth[level] ?? 1),
    );
    this.tour = new ArrayTour(costs.size, (from, to) => costs.cost(from, to) - u[from] - v[to]);
    this.path = new TrialPath(this.tour, costs.size);
    this.gainAt = new Float64Array(depth + 1);
  }

  /** What the last chain that was found saves. */
  get saving(): number {
    return this.best[1];
  }

  /** The reduced cost of a city's best candidate. */
  leastFrom(city: number): number {
    return this.reduced[city * this.width];
  }

  /** Whether a chain that starts by removing an edge at `looseEnd` saves anything. If so, `path` holds the best. */
  improve(looseEnd: number, forward: boolean): boolean {
    const { tour } = this;
    const index = tour.indexOf[looseEnd];
    const anchorIndex = forward === tour.backwards ? tour.after(index) : tour.before(index);
    this.anchor = tour.cities[anchorIndex];
    this.best[0] = this.touchedCount = this.bestTouched = 0;
    this.path.open(looseEnd, forward);
    this.cut(this.anchor, looseEnd);
    this.gainAt[0] = this.cutCost[0];
    this.extend(0, looseEnd);
    this.uncutTo(0);
    this.path.depth = this.bestDepth;
    return (this.touchedCount = this.bestTouched) > 0;
  }

  private cut(head: number, tail: number): void {
    const { tour } = this;
    const index = tour.indexOf[tail];
    const edge = tour.cities[tour.after(index)] === head ? index : tour.before(index);
    this.cutIndex[this.touchedCount >> 1] = edge;
    this.cutCost[this.touchedCount >> 1] = tour.edge[edge];
    tour.edge[edge] = FIXED;
    this.touched[this.touchedCount++] = head;
    this.touched[this.touchedCount++] = tail;
  }

  private uncutTo(touchedCount: number): void {
    for (; this.touchedCount > touchedCount; this.touchedCount -= 2)
      this.tour.edge[this.cutIndex[(this.touchedCount >> 1) - 1]] =
        this.cutCost[(this.touchedCount >> 1) - 1];
  }

  private extend(level: number, t2: number): void {
    const { steps, path, touchedCount } = this;
    const { fields } = steps;
    const { depth } = path;
    this.collectSteps(level, t2);
    for (let rank = 0; rank < steps.count[level] && (rank === 0 || this.bestTouched === 0); rank++) {
      const at = steps.at(level, rank);
      const reversal = fields[at] === Kind.Reversal;
      this.cut(fields[at + Slot.T3], fields[at + Slot.T4]);
      if (!reversal) this.cut(fields[at + Slot.T5], fields[at + Slot.T6]);
      const looseEnd = fields[at + (reversal ? Slot.T4 : Slot.T6)];
      steps.lay(at, t2, path);
      this.gainAt[level + 1] = steps.gainAt(at);
      this.close(level + 1, looseEnd);
      if (level + 1 < steps.levels) this.extend(level + 1, looseEnd);
      else this.deepen(level + 1, looseEnd);
      this.uncutTo(touchedCount);
      path.depth = depth;
    }
  }

  /** Goes on by the best 2-opt step each time. */
  private deepen(level: number, t2: number): void {
    const { tour, path, candidate, reduced, width, gainAt, anchor } = this;
    const { cities, indexOf, edge } = tour;
    for (; level < this.depth; level++) {
      const allowance = gainAt[level] - this.best[0];
      const own = indexOf[t2];
      let most = FIXED;
      let t3 = -1;
      let t4 = 0;
      let index3 = 0;
      for (let entry = t2 * width, end = entry + width; entry < end && reduced[entry] < allowance; entry++) {
        const stored = indexOf[candidate[entry]];
        const before = tour.before(stored);
        const behind = edge[before] - reduced[entry];
        const ahead = edge[stored] - reduced[entry];
        // Most candidates fail here, before the path is replayed to see which of their edges would go.
        if (
          (behind <= most && ahead <= most) ||
          before === own ||
          tour.after(stored) === own ||
          candidate[entry] === anchor
        )
          continue;
        const index = path.indexAt(stored);
        if ((path.alongArray ? behind : ahead) <= most) continue;
        most = path.alongArray ? behind : ahead;
        t3 = candidate[entry];
        t4 = cities[path.alongArray ? before : tour.after(stored)];
        index3 = index;
      }
      if (t3 < 0) return;
      this.cut(t3, t4);
      path.reverse(t2, 0, t4, index3 - 1);
      gainAt[level + 1] = gainAt[level] + most;
      this.close(level + 1, (t2 = t4));
    }
  }

  /** Keeps the chain if joining its loose end to the anchor gives the best tour yet. */
  private close(level: number, looseEnd: number): void {
    const { anchor } = this;
    const gain = this.gainAt[level] - (this.costs.cost(looseEnd, anchor) - this.u[looseEnd] - this.v[anchor]);
    if (gain > this.best[0] && this.confirm(looseEnd)) this.best[0] = gain;
  }

  /** Checks the chain's saving with the true costs, since reduced costs are rounded, and records it if it is real. */
  private confirm(looseEnd: number): boolean {
    const { touched, touchedCount, costs } = this;
    let saving = 0;
    let magnitude = 0;
    for (let at = 0; at < touchedCount; at += 2) {
      const removed = costs.cost(touched[at + 1], touched[at]);
      const added = costs.cost(at > 0 ? touched[at - 1] : looseEnd, touched[at]);
      saving += removed - added;
      magnitude += Math.abs(removed) + Math.abs(added);
    }
    if (!isRealSaving(saving, magnitude)) return false;
    this.best[1] = saving;
    this.bestDepth = this.path.depth;
    this.bestTouched = touchedCount;
    return true;
  }

  private collectSteps(level: number, t2: number): void {
    const { tour, path, steps, candidate, reduced, width, symmetric } = this;
    const { cities, indexOf, edge } = tour;
    const gain = this.gainAt[level];
    const allowance = gain - this.best[0];
    const next = tour.next(t2);
    const previous = symmetric
      ? cities[tour.before(indexOf[t2])] + cities[tour.after(indexOf[t2])] - next
      : next;
    steps.count[level] = 0;
    for (let entry = t2 * width, end = entry + width; entry < end && reduced[entry] < allowance; entry++) {
      const t3 = candidate[entry];
      if (t3 === next || t3 === previous || t3 === this.anchor) continue;
      const stored = indexOf[t3];
      const index3 = path.indexAt(stored);
      const { alongArray } = path;
      const before = tour.before(stored);
      const after = tour.after(stored);
      const at = symmetric
        ? steps.admit(level, gain - reduced[entry] + edge[alongArray ? before : stored])
        : -1;
      if (at >= 0) steps.note(at, Kind.Reversal, t3, cities[alongArray ? before : after], index3);
      this.gainAt[level + 1] = gain - reduced[entry] + edge[alongArray ? stored : before];
      this.collectSwaps(level, t3, cities[alongArray ? after : before], index3);
    }
  }

  /** Joining t2 to t3 has closed the path's start into a subtour, which a second edge must open again. */
  private collectSwaps(level: number, t3: number, t4: number, index3: number): void {
    const { tour, path, steps, candidate, reduced, width } = this;
    const gain = this.gainAt[level + 1];
    const allowance = gain - this.best[0];
    const lastKind = this.symmetric ? Kind.Turn : Kind.Swap;
    for (let entry = t4 * width, end = entry + width; entry < end && reduced[entry] < allowance; entry++) {
      const stored = tour.indexOf[candidate[entry]];
      const index5 = path.indexAt(stored);
      if (index5 >= index3) continue;
      for (let kind = Kind.Swap; kind <= (index5 === 0 ? Kind.Swap : lastKind); kind++) {
        const onward = path.alongArray === (kind === Kind.Swap);
        const at = steps.admit(
          level,
          gain - reduced[entry] + tour.edge[onward ? stored : tour.before(stored)],
        );
        if (at < 0) continue;
        steps.note(at, kind, t3, t4, index3);
        steps.fields[at + Slot.T5] = candidate[entry];
        steps.fields[at + Slot.T6] = tour.cities[onward ? tour.after(stored) : tour.before(stored)];
        steps.fields[at + Slot.Index5] = index5;
      }
    }
  }
}
