import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Page } from "../../protocol/queries";
import type { IndexRange } from "../../trace/tableau-block";
import { Axis, fetchedPart } from "./axis";
import { isMenuKey, menuPoint, type MenuPoint } from "./menu";
import { useViewport } from "./use-viewport";

/** Rows cost far less to fetch than to lay out, so more are fetched than drawn. */
const FETCHED = { group: 8, spare: 12 };
const DRAWN = { group: 1, spare: 2 };

type ItemOf<Fetched extends Page<unknown>> = Fetched["items"][number];

interface Props<Fetched extends Page<unknown>> {
  /** Its class and id, and the start of its rows' ids. */
  name: string;
  label: string;
  headingsOf: (page: Fetched | undefined) => ComponentChildren[];
  count: number;
  /** In pixels. */
  rowHeight?: number;
  headingHeight?: number;
  /** A hook that fetches the rows of a span, which is undefined until the list has its size. */
  usePage: (span: IndexRange | undefined) => Fetched | undefined;
  cellsOf: (item: ItemOf<Fetched>, index: number, page: Fetched) => ComponentChildren[];
  titleOf: (item: ItemOf<Fetched>) => string;
  selected?: number;
  /** The row kept in view while none is selected, unless the user has scrolled away from it. When it goes, the first row is. */
  followed?: number;
  onSelect: (index: number) => void;
  /** Enter, or a double click. */
  onOpen: () => void;
  onEscape: () => void;
  /** A right-click, or the menu key. */
  onMenu?: (item: ItemOf<Fetched>, at: MenuPoint) => void;
}

/** A table of any length that holds only the rows in view. */
export function VirtualList<Fetched extends Page<unknown>>(props: Props<Fetched>): JSX.Element {
  const { name, count, selected, followed, rowHeight = 22, headingHeight = rowHeight } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { height, top, scrollTo } = useViewport(scroller);
  const axis = new Axis(count, rowHeight, height - headingHeight);
  // A list that follows its last row has left the spare ones behind by the next time.
  const margin = followed !== undefined && selected === undefined ? DRAWN : FETCHED;
  const page = props.usePage(height > 0 ? axis.spanAt(top, margin) : undefined);
  const { start, items } = page ?? { start: 0, items: [] };
  const drawn = fetchedPart(axis.spanAt(top, DRAWN), start, items.length);

  const followedTop = useRef(0);
  function show(index: number): number {
    scrollTo({ top: axis.scrollToShow(index, scroller.current!.scrollTop) });
    return scroller.current!.scrollTop;
  }
  useLayoutEffect(() => {
    if (height > 0 && selected !== undefined) followedTop.current = show(selected);
  }, [selected, height, rowHeight]);
  const keepsUp = (): boolean =>
    height > 0 && selected === undefined && scroller.current!.scrollTop >= followedTop.current - 1;
  useLayoutEffect(() => {
    if (followed !== undefined && keepsUp()) followedTop.current = show(followed);
  }, [followed, selected, height]);
  // Or it would rest wherever the last report had happened to leave it.
  useLayoutEffect(() => {
    if (followed === undefined && keepsUp()) followedTop.current = show(0);
  }, [followed === undefined]);

  function openMenu(event: MouseEvent | KeyboardEvent, index: number): void {
    const item = items[index - start];
    if (!props.onMenu || !item) return;
    event.preventDefault();
    props.onSelect(index);
    props.onMenu(item, menuPoint(event));
  }
  function onKeyDown(event: KeyboardEvent): void {
    const jump = axis.visibleItems;
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -jump, PageDown: jump, Home: -count, End: count }[
      event.key
    ];
    if (move !== undefined) {
      const target = selected === undefined && event.key.startsWith("Arrow") ? 0 : (selected ?? 0) + move;
      props.onSelect(Math.max(0, Math.min(count - 1, target)));
    } else if (event.key === "Enter") props.onOpen();
    else if (event.key === "Escape") props.onEscape();
    else if (isMenuKey(event)) return openMenu(event, selected ?? 0);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      id={name}
      class={`list ${name}`}
      style={{ "--row-height": `${rowHeight}px`, "--heading-height": `${headingHeight}px` }}
      role="grid"
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={count + 1}
      aria-activedescendant={selected === undefined ? undefined : `${name}-${selected}`}
      onKeyDown={onKeyDown}
    >
      <div class="headings" role="row" aria-rowindex={1}>
        {props.headingsOf(page).map((heading) => (
          <span role="columnheader">{heading}</span>
        ))}
      </div>
      <div class="track" role="rowgroup" style={{ height: `${axis.track}px` }}>
        {items.slice(drawn.start, drawn.end).map((item, offset) => {
          const index = start + drawn.start + offset;
          return (
            <div
              key={index}
              id={`${name}-${index}`}
              role="row"
              title={props.titleOf(item)}
              aria-rowindex={index + 2}
              aria-selected={index === selected}
              style={{ top: `${axis.placeOf(index, top)}px` }}
              onClick={() => props.onSelect(index)}
              onDblClick={props.onOpen}
              onContextMenu={(event) => openMenu(event, index)}
            >
              {props.cellsOf(item, index, page!).map((cell) => (
                <span role="gridcell">{cell}</span>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
