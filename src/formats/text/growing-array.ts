type Numbers = Int32Array | Uint32Array | Float64Array;

/** A typed array that grows, for lists whose length is known only once they are read. */
export class GrowingArray<Items extends Numbers> {
  length = 0;
  /** The buffer, of which only the first `length` items are in use. */
  items: Items;

  constructor(private readonly Type: new (length: number) => Items) {
    this.items = new Type(64);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new this.Type(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  view(): Items {
    return this.items.subarray(0, this.length) as Items;
  }
}
