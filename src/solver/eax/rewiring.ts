import type { Member } from "./member";

/**
 * A member with some edges replaced in place. The cuts divide its stored order into segments, which the new
 * edges link into one subtour or several, so the work depends on the number of changes and not on the tour's size.
 */
export class Rewiring {
  member!: Member;
  /** The positions after which the stored order is cut, rising once `findSubtours` has run. */
  readonly cuts: Int32Array;
  cutCount = 0;
  /** Segment k runs from position cuts[k - 1] + 1 to position cuts[k]; segment 0 wraps round the end. */
  readonly subtourOf: Int32Array;
  smallestSubtour = 0;
  smallestSubtourSize = 0;
  /** For a position that is cut, one more than the segment that it ends; otherwise 0. */
  private readonly segmentEnding: Int32Array;
  private readonly scratch: Int32Array;

  constructor(private readonly size: number) {
    [this.cuts, this.subtourOf, this.segmentEnding, this.scratch] = [0, 1, 2, 3].map(
      () => new Int32Array(size),
    );
  }

  /** Call before replacing the edge at a port. */
  cutAt(port: number): void {
    const position = this.positionBefore(port);
    if (this.segmentEnding[position] > 0) return;
    this.segmentEnding[position] = 1;
    this.cuts[this.cutCount++] = position;
  }

  join(port: number, other: number): void {
    this.member.mate[port] = other;
    this.member.mate[other] = port;
  }

  /** The port at which the stored order leaves a cut. */
  tailPort(cut: number): number {
    return 2 * this.member.tour[this.cuts[cut]] + 1;
  }

  /** The port at which the stored order goes on after a cut. */
  headPort(cut: number): number {
    const position = this.cuts[cut] + 1;
    return 2 * this.member.tour[position === this.size ? 0 : position];
  }

  segmentLength(segment: number): number {
    return segment > 0
      ? this.cuts[segment] - this.cuts[segment - 1]
      : this.cuts[0] + this.size - this.cuts[this.cutCount - 1];
  }

  /** Labels each segment with its subtour, and returns how many subtours there are. */
  findSubtours(): number {
    const { cuts, cutCount, subtourOf } = this;
    this.sortCuts();
    for (let cut = 0; cut < cutCount; cut++) {
      this.segmentEnding[cuts[cut]] = cut + 1;
      subtourOf[cut] = -1;
    }
    let subtours = 0;
    this.smallestSubtourSize = this.size + 1;
    for (let first = 0; first < cutCount; first++) {
      if (subtourOf[first] >= 0) continue;
      let length = 0;
      for (let segment = first, exit = this.tailPort(first); subtourOf[segment] < 0;) {
        subtourOf[segment] = subtours;
        length += this.segmentLength(segment);
        const entry = this.member.mate[exit];
        segment = this.segmentAt(entry);
        exit = this.farPort(segment, entry);
      }
      if (length < this.smallestSubtourSize) {
        this.smallestSubtourSize = length;
        this.smallestSubtour = subtours;
      }
      subtours++;
    }
    return subtours;
  }

  /** The subtour that a city is on, after `findSubtours`. */
  subtourAt(city: number): number {
    const { cuts } = this;
    const position = this.member.place[city];
    let low = 0;
    let high = this.cutCount;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cuts[middle] < position) low = middle + 1;
      else high = middle;
    }
    return this.subtourOf[low === this.cutCount ? 0 : low];
  }

  undo(): void {
    for (let cut = 0; cut < this.cutCount; cut++) this.join(this.tailPort(cut), this.headPort(cut));
    this.forgetCuts();
  }

  /** Stores the new order, once `findSubtours` has found a single subtour. The longest segment stays where it is. */
  keep(): void {
    const { size, scratch, cuts } = this;
    const { tour, mate } = this.member;
    let longest = 0;
    for (let segment = 1; segment < this.cutCount; segment++) {
      if (this.segmentLength(segment) > this.segmentLength(longest)) longest = segment;
    }
    let count = 0;
    for (let entry = mate[this.tailPort(longest)], segment; (segment = this.segmentAt(entry)) !== longest;) {
      const step = entry & 1 ? -1 : 1;
      for (let left = this.segmentLength(segment), at = this.member.place[entry >> 1]; left > 0; left--) {
        scratch[count++] = tour[at];
        at += step;
        if (at === size) at = 0;
        else if (at < 0) at = size - 1;
      }
      entry = mate[this.farPort(segment, entry)];
    }
    const first = (cuts[longest] + 1) % size;
    const untilEnd = Math.min(count, size - first);
    tour.set(scratch.subarray(0, untilEnd), first);
    tour.set(scratch.subarray(untilEnd, count));
    this.member.index(first, count);
    this.forgetCuts();
  }

  private positionBefore(port: number): number {
    const position = this.member.place[port >> 1];
    return port & 1 ? position : (position || this.size) - 1;
  }

  private segmentAt(port: number): number {
    const ending = this.segmentEnding[this.positionBefore(port)];
    return port & 1 ? ending - 1 : ending === this.cutCount ? 0 : ending;
  }

  private farPort(segment: number, entry: number): number {
    return entry & 1 ? this.headPort((segment || this.cutCount) - 1) : this.tailPort(segment);
  }

  private sortCuts(): void {
    const { cuts, cutCount } = this;
    if (cutCount > 40) return void cuts.subarray(0, cutCount).sort();
    for (let sorted = 1; sorted < cutCount; sorted++) {
      const position = cuts[sorted];
      let slot = sorted;
      for (; slot > 0 && cuts[slot - 1] > position; slot--) cuts[slot] = cuts[slot - 1];
      cuts[slot] = position;
    }
  }

  private forgetCuts(): void {
    while (this.cutCount > 0) this.segmentEnding[this.cuts[--this.cutCount]] = 0;
  }
}
