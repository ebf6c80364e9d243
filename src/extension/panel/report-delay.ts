/** Of the machine's time, for showing a run that is under way. The solver has a use for every core. */
const SHARE = 0.015;
/** Milliseconds of one core that a report takes from host and page together, as the panel benchmark found. */
const REPORT_COST = { fixed: 40, perCity: 0.0005 };
const DELAY = { shortest: 400, longest: 4000 };

/** Milliseconds until a run is next reported. The first reports come sooner, when the tour changes most. */
export function reportDelay({ cities, seconds }: { cities: number; seconds: number }, cores: number): number {
  const affordable = (REPORT_COST.fixed + cities * REPORT_COST.perCity) / (SHARE * cores);
  const early = DELAY.shortest + 2 * 1000 * seconds;
  return Math.max(DELAY.shortest, Math.min(DELAY.longest, affordable, early));
}
