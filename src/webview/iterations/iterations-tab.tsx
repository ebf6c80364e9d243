import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Arc } from "../../problem/problem";
import { MOST_DESCENT_ROWS } from "../../trace/thinning";
import type { IterationRow, Page } from "../../protocol/queries";
import type { RunProps } from "../view-state";
import { asking, useQuery } from "../use-query";
import { CityName } from "../widgets/city-name";
import { useViewport } from "../widgets/use-viewport";
import { VirtualList } from "../widgets/virtual-list";
import { styledCost } from "../../wording/cost-style";
import { amountText, countText, roundedText } from "../../wording/numbers";
import { arcText, STAGE_NAMES } from "../words";
import { Chart } from "./chart";
import { iterationColumns } from "./columns";

function thinningText(rows: number): string {
  return rows >= MOST_DESCENT_ROWS
    ? `Thinned: only the first ${countText(MOST_DESCENT_ROWS, "row")} of the descent are kept. The result is the best of the whole run.`
    : `Thinned: ${countText(rows, "row")} are kept, with every step of the descent and a sample of the later improvements.`;
}

export function IterationsTab(props: RunProps): JSX.Element {
  const { run, view, change } = props;
  const { rows, revision, thinned } = run.trace;

  function arcsText(arcs: Arc[], { changedArcs, names }: IterationRow): string {
    const listed = arcs.map((arc) => arcText(names, arc)).join(", ");
    return changedArcs > arcs.length ? `${listed} …` : listed;
  }
  function titleOf(row: IterationRow): string {
    const cost =
      row.cost === null
        ? "This tour still breaks a constraint"
        : `Cost ${amountText(row.cost, run.costs.unit, 12)}`;
    if (row.changedArcs === 0) return cost;
    const arcs = `Out: ${arcsText(row.removed, row)}\nIn: ${arcsText(row.added, row)}`;
    return `${cost}, ${countText(row.changedArcs, "arc")} replaced\n${arcs}`;
  }
  // A count says more than a long list cut short, which the tooltip has.
  function changeCell(arcs: Arc[], { changedArcs, names }: IterationRow): ComponentChildren {
    if (changedArcs === 0) return "";
    if (changedArcs > 3) return countText(changedArcs, "arc");
    // Long names are cut short, but never a number.
    if (!run.labelled)
      return arcs.map((arc, at) => [at > 0 && " ", <span class="arc">{arcText(names, arc)}</span>]);
    return (
      <span class="named-arcs">
        {arcs.map(([from, to], at) => [
          at > 0 && <span class="comma">,&nbsp;</span>,
          <CityName run={run} name={names[from]} />,
          "→",
          <CityName run={run} name={names[to]} />,
        ])}
      </span>
    );
  }

  const body = useRef<HTMLDivElement>(null);
  const { template, arcs, rowHeight, widths } = iterationColumns(run, useViewport(body).width);
  return (
    <div ref={body} class={`tab-body arcs-${arcs}`} style={{ "--columns": template }}>
      <Chart {...props} />
      {thinned && <p class="faint hint">{thinningText(rows)}</p>}
      <VirtualList<Page<IterationRow>>
        name="iterations"
        label="Iterations"
        headingsOf={() => [
          "#",
          "Stage",
          "Cost",
          run.upperBound === undefined ? "Saving" : "Gain",
          "Arcs out",
          "Arcs in",
        ]}
        count={rows}
        rowHeight={rowHeight}
        headingHeight={arcs === "under" ? 22 : rowHeight}
        usePage={(range) => useQuery(asking(run, "iterations"), range, { version: revision })}
        cellsOf={(row) => [
          amountText(row.iteration),
          STAGE_NAMES[row.stage],
          styledCost(run.costs, row.cost, widths.cost),
          row.saving ? styledCost(run.costs, row.saving, widths.saving) : "",
          row.changedArcs === 0 && row.bound !== null ? (
            <span class="bound">
              Bound {roundedText(row.bound, undefined, run.upperBound === undefined ? "down" : "up")}
            </span>
          ) : (
            changeCell(row.removed, row)
          ),
          changeCell(row.added, row),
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
