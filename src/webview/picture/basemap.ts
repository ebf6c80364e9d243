import { useEffect, useMemo, useState } from "preact/hooks";
import { askForAtlas } from "../host";
import type { Atlas, Detail, Outline, Outlines } from "./atlas";
import type { Drawing } from "./draw-tour";
import type { Projection } from "./projection";

/** Pixels a degree. Any closer than `closest`, and even the fine coast would put towns in the sea. */
const SCALES = { fine: 4, closest: 300 };

let loading: Promise<Atlas> | undefined;

function loadAtlas(): Promise<Atlas> {
  return (loading ??= new Promise((resolve) => {
    addEventListener("atlas", (event) => resolve((event as CustomEvent<Atlas>).detail));
    const { nonce } = document.getElementById("page-script")!;
    void askForAtlas().then((text) =>
      document.head.append(Object.assign(document.createElement("script"), { nonce, text })),
    );
  }));
}

/** The coasts and borders to draw under the cities, once they are loaded. */
export function useBasemap(projection: Projection | undefined): Outlines | undefined {
  const [atlas, setAtlas] = useState<Atlas>();
  const scale = projection?.camera.scale ?? Infinity;
  const meridian = scale <= SCALES.closest ? projection?.plane.map?.meridian : undefined;
  const made = useMemo((): Partial<Record<Detail, Outlines>> => ({}), [projection?.plane]);
  useEffect(() => {
    if (meridian !== undefined) void loadAtlas().then((loaded) => setAtlas(() => loaded));
  }, [meridian]);
  if (!atlas || meridian === undefined) return undefined;
  const detail = scale < SCALES.fine ? "coarse" : "fine";
  return (made[detail] ??= atlas(detail, meridian));
}

function visiblePath(outlines: Outline[], { camera, period, width, height }: Projection): Path2D {
  const [a, d, e, f] = [period / 360, camera.scale, camera.x, camera.y];
  const path = new Path2D();
  for (const { path: part, left, right, top, bottom } of outlines) {
    if (a * right + e < 0 || a * left + e > width || d * bottom + f < 0 || d * top + f > height) continue;
    path.addPath(part, { a, d, e, f });
  }
  return path;
}

export function drawBasemap({ pen, projection, palette }: Drawing, { land, borders }: Outlines): void {
  const coasts = visiblePath(land, projection);
  pen.fillStyle = pen.strokeStyle = palette.land;
  pen.globalAlpha = 0.09;
  pen.fill(coasts);
  // No wider than a pixel of the screen: such lines are drawn many times sooner.
  pen.lineWidth = 1 / Math.max(1, devicePixelRatio);
  pen.globalAlpha = 0.22;
  pen.stroke(coasts);
  pen.stroke(visiblePath(borders, projection));
}
