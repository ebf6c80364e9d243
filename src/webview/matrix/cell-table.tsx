import type { CSSProperties, JSX } from "preact";
import type { Replacement, TableauBlock, TableauLine } from "../protocol/queries";
import type { RunState } from "../protocol/state";
import type { View } from "../view-state";
import { cityNumber, costText, numberText } from "../words";
import { type Cell, cellOf, cellText } from "./cells";

interface Props {
  run: RunState;
  view: View;
  block: TableauBlock;
  replacements: Replacement[];
  /** How many fit in a cell. */
  characters: number;
  place: CSSProperties;
  onSelect: (from: number, to: number) => void;
}

/** One block of the tableau, with its names and potentials. A cell's tooltip is written when it is pointed at. */
export function CellTable({
  run,
  view,
  block,
  replacements,
  characters,
  place,
  onSelect,
}: Props): JSX.Element {
  const title = ({ city, name }: TableauLine): string => `${cityNumber(run, city)} ${name}`.trim();

  function potential(letter: "u" | "v", { city, potential }: TableauLine): JSX.Element {
    return (
      <th
        key={`${letter}${city}`}
        id={`${letter}-${city + 1}`}
        role={letter === "u" ? "rowheader" : "columnheader"}
        class={letter === "u" ? "potential side" : "potential"}
        title={`${letter} = ${numberText(potential)}`}
      >
        {costText(run.costs, potential, characters)}
      </th>
    );
  }
  function contentOf({ cost, m, kinds }: Cell): string {
    if (kinds.includes("diagonal")) return "";
    if (kinds.includes("missing")) return "–";
    // Bold digits are wider.
    return costText(run.costs, view.showCosts ? cost : m, characters - Number(kinds.includes("positive")));
  }
  function drawn(cell: Cell): JSX.Element {
    const { from, to } = cell;
    return (
      <td
        key={to}
        id={`cell-${from + 1}-${to + 1}`}
        role="gridcell"
        class={`cell ${cell.kinds.join(" ")}`}
        onMouseMove={(event) => (event.currentTarget.title = cellText(run, block, cell))}
        aria-colindex={to + 3}
        aria-selected={view.mark?.from === from && view.mark.to === to}
        onClick={() => onSelect(from, to)}
      >
        {contentOf(cell)}
      </td>
    );
  }

  return (
    <table role="presentation" style={place}>
      <thead>
        <tr role="row" aria-rowindex={1}>
          <th class="side faint">from \ to</th>
          <th class="potential side" />
          {block.columns.map((column) => (
            <th key={column.city} role="columnheader" title={title(column)}>
              {cityNumber(run, column.city)}
              {run.labelled && <small>{column.name || "\u00a0"}</small>}
            </th>
          ))}
        </tr>
        <tr role="row" aria-rowindex={2}>
          <th class="side" />
          <th class="potential side">u \ v</th>
          {block.columns.map((column) => potential("v", column))}
        </tr>
      </thead>
      <tbody>
        {block.rows.map((line, row) => (
          <tr key={line.city} role="row" aria-rowindex={line.city + 3}>
            <th role="rowheader" class="side" title={title(line)}>
              {title(line)}
            </th>
            {potential("u", line)}
            {block.columns.map((_, column) => drawn(cellOf(block, [row, column], replacements)))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
