import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useChoiceMenu } from "../choice-menu";
import { tell } from "../host";
import type { RunProps } from "../view-state";
import { Axis } from "../widgets/axis";
import { isMenuKey, menuPoint } from "../widgets/menu";
import { useViewport } from "../widgets/use-viewport";
import { CellLegend } from "./cell-legend";
import { CellTable } from "./cell-table";
import { cellText, markedCell } from "./cells";
import { tableauLayout } from "./layout";
import { useBlock } from "./use-block";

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

/** The transportation tableau. Only the block of cells in view is computed and drawn. */
export function TableauGrid({ run, view, change }: RunProps): JSX.Element {
  const { moment, mark } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);
  const { width, height } = viewport;
  const size = run.cities + Number(run.open);
  const layout = tableauLayout(run, width);
  const down = new Axis(size, layout.cellHeight, height - layout.headHeight);
  const across = new Axis(size, layout.cellWidth, width - layout.sideWidth);
  const visible = useBlock(run, moment, { viewport, down, across });
  const block = visible?.block;
  const openMenu = useChoiceMenu();

  // It waits for the first block, so that a marked cell wins over the step's own.
  useLayoutEffect(() => {
    if (!block || !mark) return;
    const { scrollTop, scrollLeft } = scroller.current!;
    const left = mark.to === undefined ? scrollLeft : across.scrollToShow(mark.to, scrollLeft);
    viewport.scrollTo({ top: down.scrollToShow(mark.from, scrollTop), left });
  }, [mark, block !== undefined]);

  function select(from: number, to: number, open: boolean): void {
    change({ mark: { from, to } });
    if (Math.max(from, to) < run.cities) tell({ type: "reveal", place: { kind: "arc", from, to }, open });
  }
  function offer(event: MouseEvent | KeyboardEvent, from: number, to?: number): void {
    event.preventDefault();
    change({ mark: { from, to } });
    openMenu(
      to === undefined ? { start: from, end: from } : { start: from, end: to, arc: [from, to] },
      menuPoint(event),
    );
  }
  function onKeyDown(event: KeyboardEvent): void {
    const [from, to] = [mark?.from ?? 0, mark?.to ?? 0];
    const move = MOVES[event.key];
    const within = (city: number): number => Math.max(0, Math.min(size - 1, city));
    if (move) select(within(from + move[0]), within(to + move[1]), false);
    else if (event.key === "Enter") select(from, to, true);
    else if (event.key === "Escape") change({ mark: undefined });
    else if (isMenuKey(event)) offer(event, from, mark?.to);
    else return;
    event.preventDefault();
  }

  const marked = block && markedCell(block, mark);
  const markedText = marked ? cellText(run, block, marked) : undefined;
  const track = {
    width: `${layout.sideWidth + across.track}px`,
    height: `${layout.headHeight + down.track}px`,
  };
  return (
    <>
      <div
        ref={scroller}
        id="tableau"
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
          {visible && (
            <CellTable
              {...{ run, view, layout }}
              {...visible}
              onSelect={(from, to) => select(from, to, true)}
              onMenu={offer}
            />
          )}
        </div>
      </div>
      <p class="faint hint cell-text" aria-live="polite" title={markedText}>
        {markedText ?? "Choose a cell to see its sum, and its place in the file."}
      </p>
      <CellLegend open={run.open} block={block} />
    </>
  );
}
