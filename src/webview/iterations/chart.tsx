import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import type { Series } from "../../protocol/queries";
import { amountText, roundedText } from "../../wording/numbers";
import { asking, useQuery } from "../use-query";
import type { RunProps } from "../view-state";
import { type Palette, usePalette } from "../widgets/use-palette";
import { useViewport } from "../widgets/use-viewport";
import { GapScale } from "./gap-scale";

const SAMPLED_ROWS = 400;
const LABEL_HEIGHT = 14;
const NO_SERIES: Series = { rows: [], iterations: [], costs: [], bounds: [] };

interface Plotted extends Series {
  scale: GapScale;
}

function plottedOf(series: Series): Plotted {
  const known = [...series.bounds, ...series.costs].filter((cost) => cost !== null);
  return { ...series, scale: new GapScale(known.at(-1) ?? 0, known) };
}

/** The x axis counts rows and is labelled by iteration, since later stages skip thousands between two rows. */
function iterationText({ rows, iterations }: Series, row: number): string {
  const sample = rows.findLastIndex((sampled) => sampled <= row);
  if (sample < 0 || !Number.isInteger(row) || row >= rows.at(-1)!) return "";
  const consecutive = iterations[sample + 1] - iterations[sample] === rows[sample + 1] - rows[sample];
  return amountText(iterations[sample] + (consecutive ? row - rows[sample] : 0));
}

function optionsOf(
  palette: Palette,
  maximized: boolean,
  plotted: () => Plotted,
): Omit<uPlot.Options, "width" | "height"> {
  const axis = { stroke: palette.faint, font: palette.font, ticks: { show: false }, gap: 3 };
  const line = (stroke: string): uPlot.Series => ({
    stroke,
    width: 1.5,
    paths: uPlot.paths.stepped!({ align: 1 }),
    // A bound that came only at the end has no line.
    points: { show: false, size: 5, fill: stroke, filter: ({ data }) => [data[0].length - 1] },
  });
  const ticksOf = ({ bbox }: uPlot): ReturnType<GapScale["ticks"]> =>
    plotted().scale.ticks((LABEL_HEIGHT * devicePixelRatio) / bbox.height);
  return {
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: { x: { time: false }, y: { range: () => plotted().scale.range } },
    axes: [
      {
        ...axis,
        size: 18,
        space: 60,
        grid: { show: false },
        values: (_, rows) => rows.map((row) => iterationText(plotted(), row)),
      },
      {
        ...axis,
        space: 1,
        grid: { stroke: palette.rule, width: 1 },
        size: (_, labels) => 10 + 6.5 * Math.max(2, ...(labels ?? []).map((label) => label.length)),
        splits: (plot) => ticksOf(plot).map(({ height }) => height),
        values: (plot) => ticksOf(plot).map(({ label }) => label),
      },
    ],
    series: [{}, line(palette.tour), { ...line(palette.bound), dash: [5, 4] }],
    bands: [
      { series: maximized ? [2, 1] : [1, 2], fill: `color-mix(in srgb, ${palette.bound} 14%, transparent)` },
    ],
  };
}

/** The cost and the bound closing in on each other, with the gap between them shaded. */
export function Chart({ run, view, change }: RunProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | undefined>(undefined);
  // An element over the plot, so that a step does not redraw it.
  const [marker] = useState(() => Object.assign(document.createElement("div"), { className: "marker" }));
  const { width, height } = useViewport(holder);
  const palette = usePalette();
  const maximized = run.upperBound !== undefined;
  const bound = run.upperBound ?? run.lowerBound;
  const series = useQuery(
    asking(run, "series"),
    { most: SAMPLED_ROWS },
    { version: [run.trace.revision, run.cost, bound] },
  );
  const plotted = useMemo(() => plottedOf(series ?? NO_SERIES), [series]);
  const latest = useRef(plotted);
  latest.current = plotted;

  useLayoutEffect(() => {
    const options = { ...optionsOf(palette, maximized, () => latest.current), width, height };
    const made = (plot.current = new uPlot(options, [[], [], []], holder.current!));
    made.over.append(marker);
    made.over.addEventListener("click", ({ offsetX }) => {
      const row = Math.max(0, Math.round(made.posToVal(offsetX, "x")));
      change({ moment: row < (latest.current.rows.at(-1) ?? 0) ? row : "best" });
    });
    return () => made.destroy();
  }, [palette, width, height]);
  useLayoutEffect(() => {
    const { rows, costs, bounds, scale } = plotted;
    const heightOf = (cost: number | null): number | null => (cost === null ? null : scale.heightOf(cost));
    plot.current!.setData([rows, costs.map(heightOf), bounds.map(heightOf)]);
  }, [plotted, palette, width, height]);
  useLayoutEffect(() => {
    const { moment } = view;
    marker.hidden = moment === "best" || !series;
    if (moment !== "best" && series) marker.style.left = `${(100 * moment) / series.rows.at(-1)!}%`;
  }, [series, view.moment]);

  return (
    <figure class="chart">
      <div ref={holder} class="plot" role="img" aria-label="Chart of cost and bound by iteration" />
      <figcaption class="legend">
        <span title="The distance from the best tour's cost, by powers of ten">Log scale</span>
        <span class="key tour">Cost</span>
        {bound !== null && (
          <span class="key bound">
            {maximized ? "Upper" : "Lower"} bound{" "}
            {/* Rounded the other way, a bound that equals the cost would seem to leave a gap. */}
            {bound === run.cost ? "reached" : roundedText(bound, run.costs.unit, maximized ? "up" : "down")}
          </span>
        )}
      </figcaption>
    </figure>
  );
}
