import { grown } from "../structures/numbers";

/** Partial routes of one length, as parallel arrays. */
export class Labels {
  count = 0;
  /** The node that it ends at. */
  node = new Int32Array(0);
  /** The label that it extends, in the layer before. */
  parent = new Int32Array(0);
  /** The next label with the same set of nodes (and the same end, while its layer is being made), or -1. */
  link = new Int32Array(0);
  /** The cost as a sum of two doubles, rounded down. `residue` keeps the small terms when large ones cancel. */
  cost = new Float64Array(0);
  residue = new Float64Array(0);
  reduced = new Float64Array(0);
  /** When service begins at its end. */
  time = new Float64Array(0);
  /** `reduced` plus a bound on the rest of the route. Infinity once another label dominates it. */
  estimate = new Float64Array(0);

  /** Returns the index of a new label. The arrays may be reallocated, so read them again afterwards. */
  add(): number {
    if (this.count === this.node.length) {
      const room = Math.max(32, this.count + 1);
      for (const name of ["node", "parent", "link"] as const) this[name] = grown(this[name], room);
      for (const name of ["cost", "residue", "reduced", "time", "estimate"] as const)
        this[name] = grown(this[name], room);
    }
    return this.count++;
  }

  /**
   * Drops the dominated labels, and all but the `width` with the least estimates.
   * Returns the least estimate that was dropped for want of room, or Infinity.
   */
  keepBest(width: number): number {
    const { node, parent, cost, residue, reduced, time, estimate, count } = this;
    const bar = count > width ? nthLeast(estimate.slice(0, count), width) : Infinity;
    let ties = bar < Infinity ? width : 0;
    for (let label = 0; ties > 0 && label < count; label++) if (estimate[label] < bar) ties--;
    let kept = 0;
    for (let label = 0; label < count; label++) {
      if (estimate[label] > bar || (estimate[label] === bar && ties-- <= 0)) continue;
      node[kept] = node[label];
      parent[kept] = parent[label];
      cost[kept] = cost[label];
      residue[kept] = residue[label];
      reduced[kept] = reduced[label];
      time[kept] = time[label];
      estimate[kept++] = estimate[label];
    }
    this.count = kept;
    return bar;
  }
}

/** Hoare's selection. It reorders `values`. */
function nthLeast(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >> 1];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const value = values[left];
      values[left++] = values[right];
      values[right--] = value;
    }
    if (rank <= right) high = right;
    else if (rank >= left) low = left;
    else break;
  }
  return values[rank];
}

/** The different sets of visited nodes among the labels of a layer, each with a chain of its labels. */
export class LabelGroups {
  count = 0;
  /** The bit set of each group's visited nodes, `words` entries long. */
  readonly sets: Int32Array;
  readonly firstLabel: Int32Array;
  /** By label. */
  readonly groupOf: Int32Array;

  /** Without `before`, the labels are those of the first layer. */
  constructor(
    readonly words: number,
    labels: Labels,
    before?: LabelGroups,
  ) {
    const sets = (this.sets = new Int32Array(labels.count * words));
    this.firstLabel = new Int32Array(labels.count).fill(-1);
    this.groupOf = new Int32Array(labels.count);
    const shift = Math.clz32(labels.count) - 1;
    const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
    for (let label = 0; label < labels.count; label++) {
      const offset = this.count * words;
      const node = labels.node[label];
      const source = before ? before.groupOf[labels.parent[label]] * words : 0;
      let hash = 0;
      for (let word = 0; word < words; word++) {
        sets[offset + word] =
          (before ? before.sets[source + word] : 0) | (word === node >> 5 ? 1 << node : 0);
        hash = Math.imul(hash ^ (hash >>> 15) ^ sets[offset + word], 0x9e3779b1);
      }
      let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> shift;
      while (slots[slot] >= 0 && !this.matches(slots[slot] * words, offset))
        slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] < 0) slots[slot] = this.count++;
      const group = (this.groupOf[label] = slots[slot]);
      labels.link[label] = this.firstLabel[group];
      this.firstLabel[group] = label;
    }
  }

  has(group: number, node: number): boolean {
    return (this.sets[group * this.words + (node >> 5)] & (1 << node)) !== 0;
  }

  private matches(one: number, other: number): boolean {
    for (let word = 0; word < this.words; word++)
      if (this.sets[one + word] !== this.sets[other + word]) return false;
    return true;
  }
}
