/** Of the machine's time, for showing a run that is under way. The solver has a use for every core. */
const SHARE = 0.015;
/** About how many milliseconds of one core a report takes, from host and page together. */
const REPORT_COST = { fixed: 40, perCity: 0.0005 };
const DELAY = { shortest: 400, longest: 4000 };

/** Milliseconds until a run is next reported. The first reports come sooner, when the tour changes most. */
export function reportDelay({ cities, seconds }: { cities: number; seconds: number }, cores: number): number {
  const affordable = (REPORT_COST.fixed + cities * REPORT_COST.perCity) / (SHARE * cores);
  const steady = Math.min(DELAY.longest, affordable);
  return Math.max(DELAY.shortest, Math.min(steady, steady / 3 + 2 * 1000 * seconds));
}
