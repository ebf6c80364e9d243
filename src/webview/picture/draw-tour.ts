import type { Arc } from "../../problem/problem";
import type { Frame } from "../protocol/queries";
import type { Palette } from "../widgets/use-palette";
import { drawDenseLines } from "./dense-lines";
import type { Lines, Sight } from "./sight";

/** With more cities than these in sight, each kind of detail would only blur the picture. */
const MOST = { forStrokes: 4000, forDots: 1500, forBoldLines: 300, arrows: 40 };
export const MOST_CHANGED_ARCS = 1000;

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

function strokeLines(pen: CanvasRenderingContext2D, stroke: Stroke, lines: Lines): void {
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

function countOf(lines: Lines): number {
  let count = 0;
  lines(() => count++);
  return count;
}

function drawLegs({ pen, sight, palette }: Drawing, { cities, closed }: Frame, seen: number): void {
  const legs: Lines = (sink) => {
    if (!cities) return;
    for (let stop = 1; stop < cities.length; stop++) sight.leg(cities[stop - 1], cities[stop], sink);
    if (closed) sight.leg(cities[cities.length - 1], cities[0], sink);
  };
  if (seen > MOST.forStrokes || countOf(legs) > 2 * MOST.forStrokes)
    return drawDenseLines(pen, palette.tour, legs);
  const width = seen <= MOST.forBoldLines ? 1.5 : 1;
  strokeLines(pen, { colour: palette.tour, width, arrowEvery: Math.ceil(seen / MOST.arrows) || 1 }, legs);
}

function drawChanged({ pen, sight }: Drawing, ends: Int32Array, stroke: Omit<Stroke, "arrowEvery">): void {
  const gap = sight.plane.x.length;
  const arcs: Lines = (sink) => {
    for (let at = 0; at < ends.length; at += 2) {
      if (ends[at] !== gap && ends[at + 1] !== gap) sight.leg(ends[at], ends[at + 1], sink);
    }
  };
  const count = countOf(arcs);
  if (count > MOST_CHANGED_ARCS) return;
  const few = count <= MOST.arrows;
  strokeLines(
    pen,
    { ...stroke, width: few ? stroke.width : stroke.width * 0.66, arrowEvery: Number(few) },
    arcs,
  );
}

function drawCities({ pen, sight, palette }: Drawing, seen: number[] | undefined): void {
  if (!seen) {
    return drawDenseLines(pen, palette.text, (sink) =>
      sight.plane.x.forEach((_, city) => sight.leg(city, city, (x, y) => sink(x, y, x + 1, y))),
    );
  }
  const radius = seen.length <= MOST.forBoldLines ? 2.5 : 1.25;
  pen.fillStyle = palette.text;
  pen.beginPath();
  for (const city of seen) {
    pen.moveTo(sight.x(city) + radius, sight.y(city));
    pen.arc(sight.x(city), sight.y(city), radius, 0, 2 * Math.PI);
  }
  pen.fill();
}

/** The legs, the arcs that this iteration changed, and the cities. It needs a blank canvas. */
export function drawTour(drawing: Drawing, frame: Frame | undefined): void {
  const { sight, palette } = drawing;
  const seen = sight.cities(MOST.forStrokes);
  if (!frame?.cities) return drawCities(drawing, seen);
  drawLegs(drawing, frame, seen?.length ?? Infinity);
  drawChanged(drawing, frame.removed, { colour: palette.leaving, width: 1.5, dash: [5, 4] });
  drawChanged(drawing, frame.added, { colour: palette.entering, width: 3 });
  if (seen && seen.length <= MOST.forDots) drawCities(drawing, seen);
}

/** A glow, through which the arc's own line shows. */
export function drawMarkedArc({ pen, sight, palette }: Drawing, [from, to]: Arc): void {
  pen.globalAlpha = 0.3;
  strokeLines(pen, { colour: palette.mark, width: 7, arrowEvery: 0 }, (sink) => sight.leg(from, to, sink));
  pen.globalAlpha = 1;
}
