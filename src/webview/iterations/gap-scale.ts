import { fittedText } from "../../wording/cost-style";
import { roundedCost } from "../../wording/numbers";

/** Differences smaller than this share of the largest are drawn as none, or they would take most of the height. */
const FINEST = 1e-5;
/** Of the best cost. Sums of the same decimals differ by this much. */
const ROUNDING = 1e-12;

/**
 * The chart's vertical axis: the distance from the best cost, by powers of ten in both directions. The last
 * hundredth of a percent then has as much room as the first steps, which save most.
 */
export class GapScale {
  readonly range: [least: number, most: number];
  /** What the labels count in: a percent of the best cost, unless that is not positive. */
  private readonly unit: number;
  /** The first power of ten, in those units. */
  private readonly step: number;

  constructor(
    private readonly best: number,
    costs: number[],
  ) {
    this.unit = best > 0 ? best / 100 : 1;
    const sizes = costs.map((cost) => Math.abs(this.distanceOf(cost))).filter((size) => size > 0);
    const finest = sizes.length > 0 ? Math.max(Math.min(...sizes), FINEST * Math.max(...sizes)) : 1;
    this.step = 10 ** Math.floor(Math.log10(finest));
    const heights = costs.map((cost) => this.heightOf(cost));
    const [least, most] = [Math.min(0, ...heights), Math.max(0, ...heights)];
    const margin = 0.08 * (most - least) || 1;
    this.range = [least - margin, most + margin];
  }

  heightOf(cost: number): number {
    const distance = this.distanceOf(cost);
    return Math.sign(distance) * Math.log10(1 + Math.abs(distance) / this.step);
  }

  /** Rising, and at least `share` of the whole height apart. */
  ticks(share: number): { height: number; label: string }[] {
    const [least, most] = this.range;
    const ticks = [{ height: 0, label: fittedText(roundedCost(this.best), 10) }];
    for (const sign of [1, -1]) {
      for (let power = 1, last = 0; Math.log10(1 + power) <= (sign > 0 ? most : -least); power *= 10) {
        const height = Math.log10(1 + power);
        if (height - last < share * (most - least)) continue;
        last = height;
        const label = `${sign > 0 ? "+" : "−"}${fittedText(power * this.step, 7)}${this.best > 0 ? "%" : ""}`;
        ticks.push({ height: sign * height, label });
      }
    }
    return ticks.sort((a, b) => a.height - b.height);
  }

  private distanceOf(cost: number): number {
    return Math.abs(cost - this.best) <= ROUNDING * Math.abs(this.best) ? 0 : (cost - this.best) / this.unit;
  }
}
