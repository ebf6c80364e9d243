import { roundingError } from "../../problem/tour";
import type { Referee } from "../referee";
import type { Completion } from "./completion";
import {
  type ConstrainedPath,
  type NodeLists,
  nodeLists,
  reversedArcs,
  tourOfRoute,
} from "./constrained-path";
import type { Implications } from "./implications";
import { LabelGroups, Labels } from "./labels";
import { cheapestArcs, type Prices } from "./prices";

/** About a millisecond, in arcs tried. */
const WORK_A_STEP = 100_000;
const WORK_A_LABEL = 12;
/** The most labels in a pass. Each keeps six bytes, to trace its route back. */
const MOST_LABELS = 20_000_000;
/** A new label must still be able to reach this many of the most urgent nodes. */
const LOOK_AHEAD = 6;
/** A sum of reduced costs, none of them negative, is off by less than this share. */
const ROUNDING = 2 ** -40;

export interface BeamSetting {
  path: ConstrainedPath;
  implied: Implications;
  referee: Referee;
  /** Every route's cost is a whole number. */
  whole: boolean;
}

/**
 * A dynamic program over the sets of visited nodes, with a layer for each length. A label is a partial route. Of the
 * labels with the same set and end, it keeps those that no other beats in both cost and time, and that could still beat
 * the incumbent. Limiting a layer's width makes it a beam search: the least estimate that is dropped is a lower bound,
 * and a pass that drops nothing is a proof.
 */
export class Beam {
  private readonly heads: Int32Array[];
  private readonly mates: NodeLists;
  private readonly byDeadline: Int32Array;
  private readonly urgent = new Int32Array(LOOK_AHEAD + 1);
  private urgentCount = 0;
  /** By node, for the current group: when it was last checked, whether it may come next, and its newest label. */
  private readonly seenAt: Int32Array;
  private readonly ready: Uint8Array;
  private readonly newest: Int32Array;
  private visit = 0;
  private labels = new Labels();
  private next = new Labels();
  private groups!: LabelGroups;
  private depth = 0;
  /** Only an estimate below this makes a label. */
  private bar = Infinity;

  constructor(
    private readonly setting: BeamSetting,
    private readonly prices: Prices,
    private readonly completion: Completion,
  ) {
    const { size, fixedEdges } = setting.path;
    const closes = setting.implied.reach?.closes ?? [];
    this.heads = cheapestArcs(size, prices.reduced);
    this.mates = nodeLists(size, [...fixedEdges, ...reversedArcs(fixedEdges)]);
    this.byDeadline = Int32Array.from(closes.keys())
      .filter((node) => closes[node] < Infinity)
      .sort((a, b) => closes[a] - closes[b]);
    [this.seenAt, this.newest] = [new Int32Array(size), new Int32Array(size)];
    this.ready = new Uint8Array(size);
  }

  /** Hands in the route and the bound that it finds, and returns whether a wider pass could find more. */
  *pass(width: number): Generator<void, boolean> {
    const { path, referee, whole } = this.setting;
    const { base } = this.prices;
    const layers: { node: Uint16Array; parent: Int32Array }[] = [];
    let [leastCut, cutoff, kept, work] = [Infinity, Infinity, 0, 0];
    this.begin();
    for (this.depth = 1; this.depth < path.size && this.labels.count > 0; this.depth++) {
      if (kept > MOST_LABELS) return false;
      cutoff = Math.min(cutoff, referee.incumbent.provingBound);
      // With whole costs, a route that costs more than the incumbent less one does not beat it.
      const room =
        (whole ? Math.ceil(cutoff) - 0.999 : cutoff) - base + (Math.abs(cutoff) + Math.abs(base)) * 2 ** -50;
      this.bar = room + Math.abs(room) * ROUNDING;
      for (let group = 0; group < this.groups.count; group++) {
        work += this.extend(group);
        if (this.next.count > 2 * width || group === this.groups.count - 1) {
          const cut = this.next.keepBest(width);
          this.bar = Math.min(this.bar, cut);
          leastCut = Math.min(leastCut, cut);
        }
        for (; work > WORK_A_STEP; work -= WORK_A_STEP) yield;
      }
      const { node, parent, count } = this.advance();
      layers.push({ node: new Uint16Array(node.subarray(0, count)), parent: parent.slice(0, count) });
      kept += count;
      work += count * (WORK_A_LABEL + this.groups.words) + 200;
    }
    const cutBound = base + leastCut * (1 - ROUNDING) - Math.abs(base) * 2 ** -50;
    referee.raiseBound(Math.min(cutoff, cutBound, this.handIn(layers)));
    // A better incumbent may need a closer bound than the cutoff that this pass went by.
    return leastCut < Infinity || referee.incumbent.provingBound > cutoff;
  }

  private begin(): void {
    const { start, size, windows } = this.setting.path;
    const { labels } = this;
    labels.count = this.next.count = 0;
    labels.add();
    labels.node[0] = start;
    labels.cost[0] = labels.residue[0] = labels.reduced[0] = 0;
    labels.time[0] = windows ? windows.earliest[start] : 0;
    this.groups = new LabelGroups((size + 31) >> 5, labels);
  }

  private advance(): Labels {
    [this.labels, this.next] = [this.next, this.labels];
    this.next.count = 0;
    this.groups = new LabelGroups(this.groups.words, this.labels, this.groups);
    return this.labels;
  }

  /** Offers the cheapest whole route, and returns its cost. */
  private handIn(layers: { node: Uint16Array; parent: Int32Array }[]): number {
    const { path, referee } = this.setting;
    const { count, cost } = this.labels;
    if (count === 0) return Infinity;
    let best = 0;
    for (let label = 1; label < count; label++) if (cost[label] < cost[best]) best = label;
    const route = new Int32Array(path.size).fill(path.start);
    for (let position = path.finish, label = best; position > 0; label = layers[--position].parent[label])
      route[position] = layers[position - 1].node[label];
    referee.offer(tourOfRoute(path, route));
    return cost[best];
  }

  /** Extends every label of a group by every node that may come next. Returns the work done. */
  private extend(group: number): number {
    const { labels, groups, completion, seenAt, ready, bar } = this;
    const { size, fixedEdges } = this.setting.path;
    const { reduced } = this.prices;
    const visit = ++this.visit;
    let work = completion.enter(groups.sets, group * groups.words) + this.findUrgent(group);
    for (let label = groups.firstLabel[group]; label >= 0; label = labels.link[label]) {
      const from = labels.node[label];
      const heads = this.heads[from];
      for (let rank = 0; rank < heads.length; rank++, work++) {
        const to = heads[rank];
        const sum = labels.reduced[label] + reduced[from * size + to];
        if (!(sum + completion.least < bar)) break;
        if (seenAt[to] !== visit) {
          seenAt[to] = visit;
          ready[to] = this.isReady(group, to) ? 1 : 0;
          this.newest[to] = -1;
        }
        if (ready[to] === 0 || (fixedEdges.length > 0 && !this.keepsFixedEdges(group, from, to))) continue;
        const estimate = sum + completion.from(to);
        if (estimate < bar) this.addLabel(label, to, sum, estimate);
        work += 4;
      }
    }
    return work;
  }

  private findUrgent(group: number): number {
    const { byDeadline, urgent, groups } = this;
    let rank = 0;
    for (this.urgentCount = 0; rank < byDeadline.length && this.urgentCount < urgent.length; rank++)
      if (!groups.has(group, byDeadline[rank])) urgent[this.urgentCount++] = byDeadline[rank];
    return rank >> 2;
  }

  private isReady(group: number, to: number): boolean {
    const { groups } = this;
    const { first, node } = this.setting.implied.predecessors;
    if (groups.has(group, to)) return false;
    for (let entry = first[to]; entry < first[to + 1]; entry++)
      if (!groups.has(group, node[entry])) return false;
    return true;
  }

  /** A node's unvisited mate must come next, and the mates of a loop's start must come first or last. */
  private keepsFixedEdges(group: number, from: number, to: number): boolean {
    const { start, finish, open } = this.setting.path;
    const { first, node } = this.mates;
    for (let entry = first[from]; entry < first[from + 1] && (open || from !== start); entry++)
      if (node[entry] !== to && !this.groups.has(group, node[entry])) return false;
    for (let entry = first[to]; entry < first[to + 1]; entry++)
      if (node[entry] === start && from !== start && this.depth !== finish - 1) return false;
    return true;
  }

  /** When service begins at `to`, or NaN if that is too late for it or for a node that is still to come. */
  private timeAt(label: number, to: number): number {
    const { size, windows } = this.setting.path;
    if (!windows) return 0;
    const { closes, lag } = this.setting.implied.reach!;
    const from = this.labels.node[label];
    const arrival = this.labels.time[label] + windows.service[from] + windows.travel[from * size + to];
    const time = Math.max(arrival, windows.earliest[to]);
    if (time > windows.deadline[to] || time > closes[to]) return NaN;
    for (let rank = 0; rank < this.urgentCount; rank++) {
      const other = this.urgent[rank];
      if (other !== to && time + lag[to * size + other] > closes[other]) return NaN;
    }
    // With no deadline to come, labels differ only in cost.
    return this.urgentCount === 0 ? 0 : time;
  }

  private addLabel(parent: number, to: number, reduced: number, estimate: number): void {
    const { labels, next, newest } = this;
    const { size, cost: arcs } = this.setting.path;
    const time = this.timeAt(parent, to);
    if (Number.isNaN(time)) return;
    const arc = arcs[labels.node[parent] * size + to];
    const rough = labels.cost[parent] + arc;
    const error = roundingError(labels.cost[parent], arc);
    let small = labels.residue[parent] + error;
    if (roundingError(labels.residue[parent], error) < 0) small -= Math.abs(small) * 2 ** -52;
    const cost = rough + small;
    const residue = roundingError(rough, small);
    let label = -1;
    for (let rival = newest[to]; rival >= 0; rival = next.link[rival]) {
      const excess = cost === next.cost[rival] ? residue - next.residue[rival] : cost - next.cost[rival];
      if (excess >= 0 && time >= next.time[rival]) return;
      if (excess > 0 || time > next.time[rival]) continue;
      next.estimate[rival] = Infinity;
      label = rival;
    }
    if (label < 0) {
      label = next.add();
      next.link[label] = newest[to];
      newest[to] = label;
    }
    next.node[label] = to;
    next.parent[label] = parent;
    next.cost[label] = cost;
    next.residue[label] = residue;
    next.reduced[label] = reduced;
    next.time[label] = time;
    next.estimate[label] = estimate;
  }
}
