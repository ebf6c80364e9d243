import type { Period } from "../../protocol/queries";
import type { TimeStyle } from "../../protocol/run-state";
import { MINUTES_A_DAY } from "../../wording/times";
import { momentText } from "./stop-words";

const MOST_TICKS = 4;
/** In minutes. */
const CLOCK_STEPS = [1, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];
/** Of the line's length. A label any nearer to an end would be cut off. */
const END_MARGIN = 0.08;

/** A few round times within the period. */
export function timeTicks({ start, end }: Period, style: TimeStyle): number[] {
  const least = (end - start) / MOST_TICKS;
  if (!(least > 0)) return [];
  const base = style !== "number" ? CLOCK_STEPS.at(-1)! : 1;
  const power = base * 10 ** Math.floor(Math.log10(least / base));
  const steps = [...(style !== "number" ? CLOCK_STEPS : []), ...[1, 2, 5, 10].map((digit) => digit * power)];
  const step = steps.find((candidate) => candidate >= least)!;
  const margin = END_MARGIN * (end - start);
  const [first, last] = [Math.ceil((start + margin) / step), Math.floor((end - margin) / step)];
  return Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
}

/** There is room for the time or the day, so only a midnight names its day: "22:00", "+1 d", "02:00". */
export function tickText(time: number, style: TimeStyle): string {
  const text = momentText(time, style);
  if (style !== "clock") return text;
  const [ofDay, ...day] = text.split(" ");
  return time !== 0 && time % MINUTES_A_DAY === 0 ? day.join(" ") : ofDay;
}
