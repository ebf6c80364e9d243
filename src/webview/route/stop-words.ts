import type { Stop, StopTimes } from "../../protocol/queries";
import { amountText } from "../../wording/numbers";
import { minutesText, timeText } from "../../wording/times";

/** "09:00–10:30", "from 09:00", "by 10:30", or nothing. */
export function windowText({ earliest, latest }: StopTimes, clock: boolean): string {
  const [from, by] = [earliest, latest].map((time) => time !== null && timeText(time, clock));
  if (from && by) return `${from}–${by}`;
  return from ? `from ${from}` : by ? `by ${by}` : "";
}

/** Clock times are shown to the minute, but a short wait is never shown as none. */
export function durationText(duration: number, clock: boolean): string {
  if (!clock) return amountText(duration, undefined, 4);
  return duration < 1 ? "<1 min" : minutesText(duration);
}

/** "arrive 08:40, wait 20 min, leave 09:10, window 09:00–10:30". */
export function timesText(times: StopTimes, clock: boolean): string {
  const { arrive, begin, leave, late } = times;
  const window = windowText(times, clock);
  const parts = [
    `arrive ${timeText(arrive, clock)}`,
    begin > arrive && `wait ${durationText(begin - arrive, clock)}`,
    late > 0 && `${durationText(late, clock)} late`,
    leave > arrive && `leave ${timeText(leave, clock)}`,
    window && `window ${window}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** "via Mill, Quay and 3 more", or nothing for a direct leg. */
export function viaText({ via }: Stop): string {
  if (!via) return "";
  return `via ${via.names.join(", ")}${via.more > 0 ? ` and ${amountText(via.more)} more` : ""}`;
}
