import type { Camera, Plane } from "./plane";

/** Receives a straight line between two points of the canvas. */
export type LineSink = (x0: number, y0: number, x1: number, y1: number) => void;

/** Hands each of some lines to a sink, so that a large tour needs no list of them. */
export type Lines = (sink: LineSink) => void;

/** The plane as the canvas sees it now, in CSS pixels. */
export class Sight {
  /** The width of the whole globe, which a leg may go round the back of. */
  readonly period: number;

  constructor(
    readonly plane: Plane,
    readonly camera: Camera,
    readonly width: number,
    readonly height: number,
  ) {
    this.period = plane.map ? 360 * plane.map.squeeze * camera.scale : Infinity;
  }

  x(city: number): number {
    return this.plane.x[city] * this.camera.scale + this.camera.x;
  }

  y(city: number): number {
    return this.plane.y[city] * this.camera.scale + this.camera.y;
  }

  /** The cities on the canvas, or undefined if they are more than `most`. */
  cities(most: number): number[] | undefined {
    const found: number[] = [];
    for (let city = 0; city < this.plane.x.length; city++) {
      const x = this.x(city);
      const y = this.y(city);
      if (x >= 0 && x <= this.width && y >= 0 && y <= this.height && found.push(city) > most)
        return undefined;
    }
    return found;
  }

  nearestCity(x: number, y: number, reach: number): number | undefined {
    let nearest: number | undefined;
    let least = reach ** 2;
    for (let city = 0; city < this.plane.x.length; city++) {
      const square = (this.x(city) - x) ** 2 + (this.y(city) - y) ** 2;
      if (square < least) [nearest, least] = [city, square];
    }
    return nearest;
  }

  /** The visible part of a leg. One that crosses the map's cut leaves at one edge and returns at the other. */
  leg(from: number, to: number, sink: LineSink): void {
    const x0 = this.x(from);
    const y0 = this.y(from);
    const x1 = this.x(to);
    const y1 = this.y(to);
    if (Math.abs(x1 - x0) <= this.period / 2) return this.clipped(x0, y0, x1, y1, sink);
    const turn = Math.sign(x0 - x1) * this.period;
    const edge = this.camera.x + turn / 2;
    const y = y0 + (y1 - y0) * ((edge - x0) / (x1 + turn - x0) || 0);
    this.clipped(x0, y0, edge, y, sink);
    this.clipped(edge - turn, y, x1, y1, sink);
  }

  private clipped(x0: number, y0: number, x1: number, y1: number, sink: LineSink): void {
    const { width, height } = this;
    const left = Math.min(x0, x1);
    const right = Math.max(x0, x1);
    const top = Math.min(y0, y1);
    const bottom = Math.max(y0, y1);
    if (right < 0 || left > width || bottom < 0 || top > height) return;
    if (left >= 0 && right <= width && top >= 0 && bottom <= height) return sink(x0, y0, x1, y1);
    // Liang and Barsky's clipping. A line parallel to an axis divides by zero into the right infinities.
    const dx = x1 - x0;
    const dy = y1 - y0;
    const enter = Math.max(0, Math.min(-x0 / dx, (width - x0) / dx), Math.min(-y0 / dy, (height - y0) / dy));
    const leave = Math.min(1, Math.max(-x0 / dx, (width - x0) / dx), Math.max(-y0 / dy, (height - y0) / dy));
    if (enter < leave) sink(x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy);
  }
}
