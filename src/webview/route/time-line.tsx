import type { JSX } from "preact";
import type { Period, StopTimes } from "../../protocol/queries";
import type { TimeStyle } from "../../protocol/run-state";
import { MINUTES_A_DAY } from "../../wording/times";
import { tickText, timeTicks } from "./time-ticks";

/** Where a stretch of time lies on the line. What reaches past an end runs on out of view. */
function placeOf({ start, end }: Period, from: number, to: number): Record<"left" | "width", string> {
  const percent = (time: number): number =>
    100 * Math.max(-0.1, Math.min(1.1, (time - start) / (end - start)));
  return { left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` };
}

export function TimeAxis({ period, style }: { period: Period; style: TimeStyle }): JSX.Element {
  const overnight = style === "clock" && (period.start < 0 || period.end >= MINUTES_A_DAY);
  return (
    <span class={`time-line ${overnight ? "overnight" : style}`}>
      {timeTicks(period, style).map((time) => (
        <span class="tick" style={placeOf(period, time, time)}>
          {tickText(time, style)}
        </span>
      ))}
    </span>
  );
}

/** One stop: its window, the travel to it, the wait and the service. */
export function TimeLine({
  period,
  times,
  label,
}: {
  period: Period;
  times: StopTimes;
  label: string;
}): JSX.Element {
  const { setOut, arrive, begin, leave, earliest, latest, late } = times;
  return (
    <span class="time-line" role="img" aria-label={label}>
      {(earliest !== null || latest !== null) && (
        <i class="window" style={placeOf(period, earliest ?? -Infinity, latest ?? Infinity)} />
      )}
      <i class="travel" style={placeOf(period, setOut, arrive)} />
      {begin > arrive && <i class="wait" style={placeOf(period, arrive, begin)} />}
      <i class={late > 0 ? "service late" : "service"} style={placeOf(period, begin, leave)} />
    </span>
  );
}

export function TimeLegend(): JSX.Element {
  return (
    <div class="legend time-legend">
      {Object.entries({ window: "Window", travel: "Travel", wait: "Wait", service: "At the stop" }).map(
        ([kind, text]) => (
          <span>
            <span class="time-line">
              <i class={kind} />
            </span>{" "}
            {text}
          </span>
        ),
      )}
    </div>
  );
}
