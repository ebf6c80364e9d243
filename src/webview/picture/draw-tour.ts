import type { Arc } from "../../problem/problem";
import type { Frame } from "../protocol/queries";
import type { Palette } from "../widgets/use-palette";
import { drawDenseLines } from "./dense-lines";
import type { LineSink, Sight } from "./sight";

/** With more cities than these in sight, each kind of detail would only blur the picture. */
const MOST = { forStrokes: 4000, forDots: 1500, forBoldLines: 300, arrows: 40 };

export interface Drawing {
  pen: CanvasRenderingContext2D;
  sight: Sight;
  palette: Palette;
}

interface Stroke {
  colour: string;
  width: number;
  dash?: number[];
  /** Every how many lines one carries an arrow; 0 for none. */
  arrowEvery: number;
}

function strokeLines(pen: CanvasRenderingContext2D, stroke: Stroke, lines: (sink: LineSink) => void): void {
  const path = new Path2D();
  const arrows = new Path2D();
  const size = 3 + stroke.width;
  let sinceArrow = Infinity;
  lines((x0, y0, x1, y1) => {
    path.moveTo(x0, y0);
    path.lineTo(x1, y1);
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (stroke.arrowEvery === 0 || ++sinceArrow < stroke.arrowEvery || length < 4 * size) return;
    sinceArrow = 0;
    // Past the middle, so that the arrows of an arc and its reverse stay apart.
    const [x, y] = [x0 + 0.6 * (x1 - x0), y0 + 0.6 * (y1 - y0)];
    const [dx, dy] = [(size * (x1 - x0)) / length, (size * (y1 - y0)) / length];
    arrows.moveTo(x + dx, y + dy);
    arrows.lineTo(x - dx - 0.8 * dy, y - dy + 0.8 * dx);
    arrows.lineTo(x - dx + 0.8 * dy, y - dy - 0.8 * dx);
  });
  pen.strokeStyle = pen.fillStyle = stroke.colour;
  pen.lineWidth = stroke.width;
  pen.setLineDash(stroke.dash ?? []);
  pen.stroke(path);
  pen.setLineDash([]);
  pen.fill(arrows);
}

/** The legs, the arcs that this iteration changed, and the cities. It needs a blank canvas. */
export function drawTour({ pen, sight, palette }: Drawing, frame: Frame | undefined): void {
  const size = sight.plane.x.length;
  const seen = sight.cities(MOST.forStrokes);
  const bold = seen !== undefined && seen.length <= MOST.forBoldLines;
  const legs = (sink: LineSink): void => {
    const cities = frame?.cities;
    if (!cities) return;
    for (let stop = 1; stop < size; stop++) sight.leg(cities[stop - 1], cities[stop], sink);
    if (frame.closed) sight.leg(cities[size - 1], cities[0], sink);
  };
  const points = (sink: LineSink): void => {
    for (let city = 0; city < size; city++) sight.leg(city, city, (x, y) => sink(x, y, x + 1, y));
  };
  if (seen && size <= 10 * MOST.forStrokes) {
    const arrowEvery = Math.ceil(seen.length / MOST.arrows) || 1;
    strokeLines(pen, { colour: palette.tour, width: bold ? 1.5 : 1, arrowEvery }, legs);
  } else drawDenseLines(pen, palette.tour, frame?.cities ? legs : points);

  const changed = (ends: Int32Array, stroke: Omit<Stroke, "arrowEvery">): void => {
    const few = ends.length <= 2 * MOST.arrows;
    strokeLines(pen, { ...stroke, width: few ? stroke.width : 1, arrowEvery: Number(few) }, (sink) => {
      for (let at = 0; at < ends.length; at += 2) {
        if (ends[at] < size && ends[at + 1] < size) sight.leg(ends[at], ends[at + 1], sink);
      }
    });
  };
  if (frame) changed(frame.removed, { colour: palette.leaving, width: 1.5, dash: [5, 4] });
  if (frame) changed(frame.added, { colour: palette.entering, width: 3 });

  if (!seen || (seen.length > MOST.forDots && frame?.cities)) return;
  const radius = bold ? 2.5 : 1.25;
  pen.fillStyle = palette.text;
  pen.beginPath();
  for (const city of seen) {
    pen.moveTo(sight.x(city) + radius, sight.y(city));
    pen.arc(sight.x(city), sight.y(city), radius, 0, 2 * Math.PI);
  }
  pen.fill();
}

/** A glow, through which the arc's own line shows. */
export function drawMarkedArc({ pen, sight, palette }: Drawing, [from, to]: Arc): void {
  pen.globalAlpha = 0.3;
  strokeLines(pen, { colour: palette.mark, width: 7, arrowEvery: 0 }, (sink) => sight.leg(from, to, sink));
  pen.globalAlpha = 1;
}
