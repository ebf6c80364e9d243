import type { Arc } from "../problem/problem";
import type { Stage } from "../solver/trace-row";
import type { Names } from "../protocol/queries";
import { minutesText } from "../wording/times";

export const STAGE_NAMES: Record<Stage, string> = {
  start: "Start",
  restart: "Restart",
  descent: "Descent",
  construction: "First tour",
  potentials: "Potentials",
  search: "Search",
  recombination: "Crossover",
  proof: "Proof",
};

export function secondsText(seconds: number): string {
  if (seconds < 0.995) return `${Math.max(0.01, seconds).toFixed(2)} s`;
  if (seconds < 99.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole >= 3600) return minutesText(whole / 60);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

export function arcText(names: Names, [from, to]: Arc): string {
  return `${names[from]}→${names[to]}`;
}
