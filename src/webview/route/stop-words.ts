import type { Stop, StopTimes } from "../../protocol/queries";
import type { TimeStyle } from "../../protocol/run-state";
import { amountText } from "../../wording/numbers";
import { minutesText, timeText } from "../../wording/times";

export function momentText(time: number, style: TimeStyle): string {
  return style === "elapsed" ? minutesText(time) : timeText(time, style === "clock");
}

/** "09:00–10:30", "from 09:00", "by 10:30", or nothing. */
export function windowText({ earliest, latest }: StopTimes, style: TimeStyle): string {
  const [from, by] = [earliest, latest].map((time) => time !== null && momentText(time, style));
  if (from && by) return `${from}–${by}`;
  return from ? `from ${from}` : by ? `by ${by}` : "";
}

/** Clock times are shown to the minute, but a short wait is never shown as none. */
export function styledDuration(duration: number, style: TimeStyle): string {
  if (style === "number") return amountText(duration, undefined, 4);
  return duration < 1 ? "<1 min" : minutesText(duration);
}

/** "arrive 08:40, wait 20 min, leave 09:10, window 09:00–10:30". */
export function timesText(times: StopTimes, style: TimeStyle): string {
  const { arrive, begin, leave, late } = times;
  const window = windowText(times, style);
  const parts = [
    `arrive ${momentText(arrive, style)}`,
    begin > arrive && `wait ${styledDuration(begin - arrive, style)}`,
    late > 0 && `${styledDuration(late, style)} late`,
    leave > arrive && `leave ${momentText(leave, style)}`,
    window && `window ${window}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** "via Mill, Quay and 3 more", or nothing for a direct leg. */
export function viaText({ via }: Stop): string {
  if (!via) return "";
  return `via ${via.names.join(", ")}${via.more > 0 ? ` and ${amountText(via.more)} more` : ""}`;
}
