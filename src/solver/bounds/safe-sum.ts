import { roundingError } from "../../problem/tour";

/** A sum for lower bounds: its result is never above the exact one. */
export class SafeSum {
  private sum = 0;
  private lost = 0;
  private magnitude = 0;
  private exact = true;

  add(term: number): void {
    this.lost += roundingError(this.sum, term);
    this.sum += term;
    this.magnitude += Math.abs(term);
    if (term !== Math.floor(term)) this.exact = false;
  }

  /** Widens the margin, for terms that were computed with rounding from numbers of this size. */
  allowForRounding(magnitude: number): void {
    this.exact = false;
    this.magnitude += magnitude;
  }

  /** No margin is needed if all terms are whole and their sizes add up to less than 2^53. */
  lowerBound(): number {
    const margin = this.exact && this.magnitude <= Number.MAX_SAFE_INTEGER ? 0 : this.magnitude * 2 ** -50;
    return this.sum + this.lost - margin;
  }
}
