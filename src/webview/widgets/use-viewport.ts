import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Viewport {
  width: number;
  height: number;
  left: number;
  top: number;
  /** The new position is rendered at once, not after the browser's scroll event. */
  scrollTo(position: { left?: number; top?: number }): void;
}

/** An element's inner size and scroll position, kept current. */
export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState({ width: 0, height: 0, left: 0, top: 0 });
  const measured = useRef("");
  function measure(): void {
    const { clientWidth: width, clientHeight: height, scrollLeft: left, scrollTop: top } = ref.current!;
    const figures = [width, height, left, top].join();
    if (figures !== measured.current) setViewport({ width, height, left, top });
    measured.current = figures;
  }
  useLayoutEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, []);
  return {
    ...viewport,
    scrollTo(position): void {
      ref.current!.scrollTo(position);
      measure();
    },
  };
}
