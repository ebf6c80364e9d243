import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** In the page's own pixels. */
export interface MenuPoint {
  x: number;
  y: number;
}

interface Props {
  label: string;
  at: MenuPoint;
  items: { label: string; onPick: () => void }[];
  onClose: () => void;
}

const EDGE = 4;

export function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === "ContextMenu" || (key === "F10" && shiftKey);
}

/** Where a menu opens: at the pointer, or for a key under the selected element. */
export function menuPoint(event: MouseEvent | KeyboardEvent): MenuPoint {
  if (event instanceof MouseEvent) return { x: event.clientX, y: event.clientY };
  const holder = event.currentTarget as Element;
  const selected = holder.querySelector("[aria-selected=true]");
  const { left, top, bottom } = (selected ?? holder).getBoundingClientRect();
  return { x: left + 24, y: selected ? bottom : top };
}

/** A context menu. It takes the focus, and gives it back. */
export function Menu({ label, at, items, onClose }: Props): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const buttons = (): HTMLElement[] => Array.from(menu.current!.querySelectorAll("button"));

  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = menu.current!;
    const { clientWidth, clientHeight } = document.documentElement;
    style.left = `${Math.max(EDGE, Math.min(at.x, clientWidth - offsetWidth - EDGE))}px`;
    style.top = `${Math.max(EDGE, Math.min(at.y, clientHeight - offsetHeight - EDGE))}px`;
    buttons()[0].focus();
    // The picture keeps a press to itself, so the focus would not move.
    const onPress = ({ target }: Event): unknown => menu.current?.contains(target as Node) || onClose();
    addEventListener("pointerdown", onPress, true);
    addEventListener("wheel", onPress, true);
    return () => {
      removeEventListener("pointerdown", onPress, true);
      removeEventListener("wheel", onPress, true);
    };
  }, [at]);

  function leave(): void {
    opener.current?.focus();
    onClose();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const now = buttons().indexOf(event.target as HTMLElement);
    const next = { ArrowUp: now - 1, ArrowDown: (now + 1) % items.length, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons().at(next)!.focus();
    else if (event.key === "Escape" || event.key === "Tab") leave();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={menu}
      class="menu"
      role="menu"
      aria-label={label}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
      onFocusOut={({ relatedTarget }) => menu.current?.contains(relatedTarget as Node) || onClose()}
    >
      {items.map(({ label, onPick }) => (
        <button
          role="menuitem"
          tabIndex={-1}
          title={label}
          onMouseMove={({ currentTarget }) => currentTarget.focus()}
          onClick={() => {
            leave();
            onPick();
          }}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
