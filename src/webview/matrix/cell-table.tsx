import type { JSX } from "preact";
import { type Cell, cellOf, type TableauLine } from "../../trace/tableau-block";
import type { RunState } from "../../protocol/run-state";
import type { View } from "../view-state";
import { CityName } from "../widgets/city-name";
import { styledCost } from "../../wording/cost-style";
import { amountText } from "../../wording/numbers";
import { cellText, ruleOn } from "./cells";
import type { TableauLayout } from "./layout";
import type { VisibleBlock } from "./use-block";

interface Props extends VisibleBlock {
  run: RunState;
  view: View;
  layout: TableauLayout;
  onSelect: (from: number, to: number) => void;
  /** On a cell, or without `to` on a city's name. */
  onMenu: (event: MouseEvent, from: number, to?: number) => void;
}

/**
 * Part of the tableau, with its names and potentials. Cells have no keys, as new text in old cells lays out sooner
 * than new cells do. A cell's tooltip is written when it is pointed at.
 */
export function CellTable({
  run,
  view,
  block,
  rows,
  columns,
  layout,
  place,
  onSelect,
  onMenu,
}: Props): JSX.Element {
  const fitted = (value: number): string => styledCost(run.costs, value, layout.digits + Number(value < 0));
  const drawnColumns = block.columns.slice(columns.start, columns.end);

  function potential(letter: "u" | "v", { city, potential }: TableauLine): JSX.Element {
    return (
      <th
        id={`${letter}-${city + 1}`}
        role={letter === "u" ? "rowheader" : "columnheader"}
        class={letter === "u" ? "potential side" : "potential"}
        title={potential === null ? "Left out" : `${letter} = ${amountText(potential)}`}
      >
        {potential === null ? "–" : fitted(potential)}
      </th>
    );
  }
  function contentOf({ cost, m, kinds }: Cell): string {
    if (kinds.includes("diagonal")) return "";
    if (kinds.includes("missing")) return "–";
    return fitted(view.showCosts ? cost : m);
  }
  function drawn(cell: Cell): JSX.Element {
    const { from, to } = cell;
    return (
      <td
        id={`cell-${from + 1}-${to + 1}`}
        role="gridcell"
        class={`cell ${cell.kinds.join(" ")} ${ruleOn(block, cell) ?? ""}`}
        onMouseMove={(event) => (event.currentTarget.title = cellText(run, block, cell))}
        aria-colindex={to + 3}
        aria-selected={view.mark?.from === from && view.mark.to === to}
        onClick={() => onSelect(from, to)}
        onContextMenu={(event) => onMenu(event, from, to)}
      >
        {contentOf(cell)}
      </td>
    );
  }

  const width = layout.sideWidth + drawnColumns.length * layout.cellWidth;
  return (
    <table
      role="presentation"
      style={{ top: `${place.top}px`, left: `${place.left}px`, width: `${width}px` }}
    >
      <thead>
        <tr role="row" aria-rowindex={1}>
          <th class="side faint">from \ to</th>
          <th class="potential side" />
          {drawnColumns.map((column) => (
            <th role="columnheader" title={column.name} onContextMenu={(event) => onMenu(event, column.city)}>
              {run.labelled || column.city === run.cities ? (
                <small>
                  <CityName run={run} name={column.name} />
                </small>
              ) : (
                column.name
              )}
            </th>
          ))}
        </tr>
        <tr role="row" aria-rowindex={2}>
          <th class="side" />
          <th class="potential side">u \ v</th>
          {drawnColumns.map((column) => potential("v", column))}
        </tr>
      </thead>
      <tbody>
        {block.rows.slice(rows.start, rows.end).map((line, row) => (
          <tr role="row" aria-rowindex={line.city + 3}>
            <th
              role="rowheader"
              class="side"
              title={line.name}
              onContextMenu={(event) => onMenu(event, line.city)}
            >
              <CityName run={run} name={line.name} />
            </th>
            {potential("u", line)}
            {drawnColumns.map((_, column) =>
              drawn(cellOf(block, [rows.start + row, columns.start + column])),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
