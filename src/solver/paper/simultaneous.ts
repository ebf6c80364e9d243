import type { ReplacementFinder } from "./best-replacement";
import { byMerit, type IndexedTour, type PricedReplacement } from "./replacement";

/**
 * Remark 2: after the best replacement, others that share no arc with it or each other, so that their savings
 * add up. One can change the tour order that another relies on, so each is checked when its turn comes: apply
 * each before asking for the next.
 */
export function* simultaneousReplacements(
  finder: ReplacementFinder,
  tour: IndexedTour,
  best: PricedReplacement,
): Iterable<PricedReplacement> {
  const touched = new Set<number>();
  for (const replacement of [best, ...finder.several(tour).sort(byMerit)]) {
    if (replacement.cities.some((city) => touched.has(city)) || !finder.stillFits(tour, replacement))
      continue;
    for (const city of replacement.cities) touched.add(city);
    yield replacement;
  }
}
