import type { JSX } from "preact";
import type { Arc } from "../../problem/problem";
import type { IterationRow } from "../protocol/queries";
import type { RunProps } from "../run-view";
import { useAnswer } from "../use-answer";
import { VirtualList } from "../widgets/virtual-list";
import { arcText, countText, fittedText, numberText, STAGE_NAMES } from "../words";
import { Chart } from "./chart";

export function IterationsTab(props: RunProps): JSX.Element {
  const { run, view, change } = props;
  const { rows, revision, thinned } = run.trace;

  function arcsText(arcs: Arc[], { changedArcs }: IterationRow): string {
    const listed = arcs.map((arc) => arcText(run, arc)).join(" ");
    return changedArcs > arcs.length ? `${listed} …` : listed;
  }
  function titleOf(row: IterationRow): string {
    const cost =
      row.cost === null ? "This tour still breaks a constraint" : `Cost ${numberText(row.cost, 12)}`;
    if (row.changedArcs === 0) return cost;
    const arcs = `Out: ${arcsText(row.removed, row)}\nIn: ${arcsText(row.added, row)}`;
    return `${cost}, ${countText(row.changedArcs, "arc")} replaced\n${arcs}`;
  }
  // Arcs are listed only where they fit: a count says more than a list cut short.
  const changeText = (arcs: Arc[], row: IterationRow): string =>
    row.changedArcs > 3 ? countText(row.changedArcs, "arc") : arcsText(arcs, row);

  const digits = (text: unknown, least: number): string => `${Math.max(least, String(text).length) + 0.5}ch`;
  const widths = {
    "--iteration-width": digits(run.iterations, 2),
    "--cost-width": digits(`${numberText(run.cost)}0`, 4),
  };
  return (
    <div class="tab-body" style={widths}>
      <Chart {...props} />
      {thinned && (
        <p class="faint hint">
          Thinned: {countText(rows, "row")} are kept, with every step of the descent and a sample of the later
          improvements.
        </p>
      )}
      <VirtualList<IterationRow>
        name="iterations"
        label="Iterations"
        headings={["#", "Stage", "Cost", "Saving", "Arcs out", "Arcs in"]}
        count={rows}
        usePage={(span) => useAnswer(run, "iterations", span, revision)}
        cellsOf={(row) => [
          row.iteration,
          STAGE_NAMES[row.stage],
          numberText(row.cost),
          row.saving ? fittedText(row.saving, 7) : "",
          changeText(row.removed, row),
          changeText(row.added, row),
        ]}
        titleOf={titleOf}
        selected={view.moment === "best" ? undefined : view.moment}
        followed={run.ending ? undefined : rows - 1}
        onSelect={(moment) => change({ moment })}
        onOpen={() => {
          change({ tab: "Matrix" });
          document.getElementById("tab-Matrix")?.focus();
        }}
        onEscape={() => change({ moment: "best" })}
      />
    </div>
  );
}
