/** Sums of up to a few dozen doubles are off by less than this share of their terms' sizes. */
const NOISE = 2 ** -48;

/**
 * Whether a saving is real, given the summed sizes of the costs that it came from. Rounding can then never
 * make a search go round in circles, and costs of any scale are treated alike.
 */
export function isRealSaving(saving: number, magnitude: number): boolean {
  return saving > magnitude * NOISE;
}
