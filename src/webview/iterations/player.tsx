import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Step } from "../../protocol/queries";
import type { RunProps } from "../view-state";
import { ToolButton } from "../widgets/button";
import { styledCost } from "../../wording/cost-style";
import { amountText } from "../../wording/numbers";

/** Milliseconds: a short run is slow enough to read, and a long one takes about this long in all. */
const PACE = { slowest: 1200, fastest: 50, whole: 30_000 };

/** Moves through the trace. One position past its last row is the best tour. */
export function Player({ run, view, change, step }: RunProps & { step?: Step }): JSX.Element {
  const end = run.trace.rows;
  const position = view.moment === "best" ? end : view.moment;
  const moveTo = (target: number): void => change({ moment: target >= end ? "best" : target });
  const [playing, setPlaying] = useState(false);
  const shown = step?.moment === view.moment;

  useEffect(() => {
    if (position >= end) setPlaying(false);
    if (!playing || !shown || position >= end) return undefined;
    const delay = Math.max(PACE.fastest, Math.min(PACE.slowest, PACE.whole / end));
    const timer = setTimeout(() => moveTo(position + Math.ceil((end * delay) / PACE.whole - 1e-9)), delay);
    return () => clearTimeout(timer);
  }, [playing, shown, view.moment]);

  function toggle(): void {
    if (!playing && position >= end) moveTo(0);
    setPlaying(!playing);
  }
  function pauseAt(target: number): void {
    setPlaying(false);
    moveTo(target);
  }

  const caption = step?.row
    ? `Iteration ${amountText(step.row.iteration)}`
    : run.ending
      ? "Result"
      : "Best so far";
  return (
    <div class="player" role="group" aria-label="Playback">
      <ToolButton
        icon={playing ? "debug-pause" : "play"}
        label={playing ? "Pause" : "Play"}
        onClick={toggle}
      />
      <ToolButton
        icon="chevron-left"
        label="Step back"
        off={position === 0}
        onClick={() => pauseAt(position - 1)}
      />
      <ToolButton
        icon="chevron-right"
        label={position >= end ? "Step from the start" : "Step forward"}
        onClick={() => pauseAt(position >= end ? 0 : position + 1)}
      />
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={`${caption}, cost ${styledCost(run.costs, step?.row ? step.row.cost : run.cost)}`}
        min={0}
        max={end}
        value={position}
        onInput={(event) => pauseAt(event.currentTarget.valueAsNumber)}
      />
      <span class="caption">{caption}</span>
    </div>
  );
}
