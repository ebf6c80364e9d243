import type { Span } from "../protocol/queries";

/** Browsers cap an element's size, at as little as 16 million pixels on a dense screen. */
const LONGEST_TRACK = 4_000_000;

/** One direction of a virtual list or grid of equal items. Past the longest track, scrolling is scaled. */
export class Axis {
  /** The length that the browser scrolls over. */
  readonly track: number;
  /** Pixels of content for each pixel scrolled. */
  private readonly scale: number;

  constructor(
    private readonly count: number,
    private readonly itemSize: number,
    private readonly viewport: number,
  ) {
    this.track = Math.min(count * itemSize, LONGEST_TRACK);
    this.scale = this.track < LONGEST_TRACK ? 1 : (count * itemSize - viewport) / (this.track - viewport);
  }

  /**
   * The items in sight, in whole groups and with a group to spare on each side, so that a short scroll asks for
   * nothing. Never empty, unless there are no items.
   */
  spanAt(scroll: number, group = 4): Span {
    const groupSize = group * this.itemSize;
    const offset = scroll * this.scale;
    const end = Math.min(
      this.count,
      group * (Math.ceil((offset + Math.max(0, this.viewport)) / groupSize) + 1),
    );
    return { start: Math.max(0, Math.min(end - 1, group * (Math.floor(offset / groupSize) - 1))), end };
  }

  /** Where on the track an item is drawn. */
  placeOf(index: number, scroll: number): number {
    return index * this.itemSize - scroll * (this.scale - 1);
  }

  /** The nearest scroll position that shows all of an item. */
  scrollToShow(index: number, scroll: number): number {
    const latest = Math.floor((index * this.itemSize) / this.scale);
    // In whole items, so that none is cut at the leading edge.
    const earliest = Math.ceil(((index + 1 - this.itemsInSight) * this.itemSize) / this.scale);
    const shown = (index + 1) * this.itemSize <= scroll * this.scale + this.viewport;
    return Math.min(latest, shown ? scroll : earliest);
  }

  get itemsInSight(): number {
    return Math.max(1, Math.floor(this.viewport / this.itemSize));
  }
}
