import type { Lines } from "./sight";

/** How much one line darkens a pixel, of 255. Crowded places come out darker than sparse ones. */
const INK = 150;

/**
 * Draws very many short lines by setting pixels, since stroking that many as a path takes several frames.
 * The canvas must be blank: whatever is on it is replaced.
 */
export function drawDenseLines(pen: CanvasRenderingContext2D, colour: string, lines: Lines): void {
  const { width, height } = pen.canvas;
  const density = pen.getTransform().a;
  const image = pen.createImageData(width, height);
  const { data } = image;
  lines((x0, y0, x1, y1) => {
    const steps = Math.ceil(density * Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)));
    const dx = (density * (x1 - x0)) / steps;
    const dy = (density * (y1 - y0)) / steps;
    const ink = INK * Math.max(Math.abs(dx), Math.abs(dy));
    for (let step = 0, x = density * x0, y = density * y0; step < steps; step++, x += dx, y += dy) {
      if (x < width) data[4 * ((y | 0) * width + (x | 0)) + 3] += ink;
    }
  });
  pen.putImageData(image, 0, 0);
  pen.save();
  pen.globalCompositeOperation = "source-in";
  pen.fillStyle = colour;
  pen.fillRect(0, 0, width, height);
  pen.restore();
}
