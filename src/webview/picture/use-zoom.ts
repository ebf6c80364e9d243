import { select } from "d3-selection";
import { zoom, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";

export interface Zoom {
  /** Applied after the camera that fits the whole problem. */
  transform: ZoomTransform;
  scaleBy(factor: number): void;
  /** In pixels. */
  panBy(x: number, y: number): void;
  fit(): void;
}

/** Wheel, drag and pinch, with no animation. */
export function useZoom(canvas: RefObject<HTMLCanvasElement | null>): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(
    () => zoom<HTMLCanvasElement, unknown>().scaleExtent([0.25, 1e5]).duration(0),
    [],
  );
  useEffect(() => {
    let frame = 0;
    behaviour.clickDistance(3).on("zoom", (event: { transform: ZoomTransform }) => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setTransform(event.transform));
    });
    select(canvas.current!).call(behaviour);
  }, []);
  return {
    transform,
    scaleBy: (factor) => behaviour.scaleBy(select(canvas.current!), factor),
    panBy: (x, y) => behaviour.translateBy(select(canvas.current!), x / transform.k, y / transform.k),
    fit: () => behaviour.transform(select(canvas.current!), zoomIdentity),
  };
}
