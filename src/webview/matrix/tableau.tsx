import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { tell } from "../host";
import type { Replacement, TableauBlock, TableauLine } from "../protocol/queries";
import type { RunProps } from "../run-view";
import { tourVersion, useAnswer } from "../use-answer";
import { Axis } from "../widgets/axis";
import { useViewport } from "../widgets/use-viewport";
import { cityNumber, costText, numberText } from "../words";
import { type Cell, cellOf, cellText } from "./cells";
import { tableauLayout } from "./layout";

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** The transportation tableau. Only the block of cells in sight is computed and drawn. */
export function Tableau({
  run,
  view,
  change,
  replacements,
}: RunProps & { replacements: Replacement[] }): JSX.Element {
  const { moment, mark, showCosts } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height, left, top } = useViewport(scroller);
  const size = run.cities + Number(run.open);
  const layout = tableauLayout(run, width);
  const down = new Axis(size, layout.cellHeight, height - layout.headHeight);
  const across = new Axis(size, layout.cellWidth, width - layout.sideWidth);
  const query = { moment, rows: down.spanAt(top), columns: across.spanAt(left) };
  const block = useAnswer(run, "tableau", query, tourVersion(run, moment));

  function show(from: number, to: number | undefined): void {
    const element = scroller.current!;
    element.scrollTop = down.scrollToShow(from, element.scrollTop);
    if (to !== undefined) element.scrollLeft = across.scrollToShow(to, element.scrollLeft);
  }
  const entering = replacements[0]?.added[0];
  const measured = width > 0;
  useLayoutEffect(() => void (measured && entering && show(...entering)), [entering?.join(), measured]);
  useLayoutEffect(() => void (measured && mark && show(mark.from, mark.to)), [mark, measured]);

  function select(from: number, to: number, open: boolean): void {
    change({ mark: { from, to } });
    if (Math.max(from, to) < run.cities) tell({ type: "reveal", place: { kind: "arc", from, to }, open });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const [from, to] = [mark?.from ?? 0, mark?.to ?? 0];
    const move = MOVES[event.key];
    const within = (city: number): number => Math.max(0, Math.min(size - 1, city));
    if (move) select(within(from + move[0]), within(to + move[1]), false);
    else if (event.key === "Enter") select(from, to, true);
    else if (event.key === "Escape") change({ mark: undefined });
    else return;
    event.preventDefault();
  }

  const numberCell = (value: number): string => costText(run.costs, value, layout.characters);
  const title = ({ city, name }: TableauLine): string => `${cityNumber(run, city)} ${name}`.trim();
  let markedText: string | undefined;

  function drawCell(block: TableauBlock, cell: Cell): JSX.Element {
    const { from, to, cost, m, kinds } = cell;
    const marked = mark?.from === from && mark.to === to;
    const text = cellText(run, block, cell);
    if (marked) markedText = text;
    return (
      <td
        key={to}
        id={`cell-${from + 1}-${to + 1}`}
        role="gridcell"
        class={`cell ${kinds.join(" ")}`}
        title={text}
        aria-colindex={to + 3}
        aria-selected={marked}
        onClick={() => select(from, to, true)}
      >
        {from === to ? "" : cost === Infinity ? "–" : numberCell(showCosts ? cost : m)}
      </td>
    );
  }
  function drawBlock(block: TableauBlock): JSX.Element {
    const place = {
      top: `${down.placeOf(block.rows[0].city, top)}px`,
      left: `${across.placeOf(block.columns[0].city, left)}px`,
      width: `${layout.sideWidth + block.columns.length * layout.cellWidth}px`,
    };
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
            {block.columns.map(({ city, potential }) => (
              <th
                key={city}
                id={`v-${city + 1}`}
                role="columnheader"
                class="potential"
                title={`v = ${numberText(potential)}`}
              >
                {numberCell(potential)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {block.rows.map((line, row) => (
            <tr key={line.city} role="row" aria-rowindex={line.city + 3}>
              <th role="rowheader" class="side" title={title(line)}>
                {title(line)}
              </th>
              <th
                id={`u-${line.city + 1}`}
                role="rowheader"
                class="potential side"
                title={`u = ${numberText(line.potential)}`}
              >
                {numberCell(line.potential)}
              </th>
              {block.columns.map((_, column) => drawCell(block, cellOf(block, [row, column], replacements)))}
            </tr>
          ))}
        </tbody>
      </table>
    );
  }

  const table = block && block.rows.length > 0 && block.columns.length > 0 && drawBlock(block);
  const track = {
    width: `${layout.sideWidth + across.track}px`,
    height: `${layout.headHeight + down.track}px`,
  };
  return (
    <>
      <div
        ref={scroller}
        class="tableau"
        style={{ ...layout.variables, flexBasis: `${Math.min(4000, layout.headHeight + down.track + 12)}px` }}
        role="grid"
        tabIndex={0}
        aria-label="Tableau"
        aria-rowcount={size + 2}
        aria-colcount={size + 2}
        aria-activedescendant={mark?.to === undefined ? undefined : `cell-${mark.from + 1}-${mark.to + 1}`}
        onKeyDown={onKeyDown}
      >
        <div class="track" style={track}>
          {table}
        </div>
      </div>
      <p class="faint hint cell-text" aria-live="polite" title={markedText}>
        {markedText ?? "Choose a cell to see its sum, and its place in the file."}
      </p>
      {block?.penalised && (
        <p class="faint hint">
          The potentials hold a large penalty, for a missing arc or a fixed edge or end.
        </p>
      )}
      {run.open && <p class="faint hint">The gap joins the two ends of the open route at no cost.</p>}
    </>
  );
}
