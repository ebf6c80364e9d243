import type { Lines } from "./sight";

/** The length of line that passes through each pixel. */
function coverageOf({ width, height }: HTMLCanvasElement, density: number, lines: Lines): Float32Array {
  const coverage = new Float32Array(width * height);
  lines((x0, y0, x1, y1) => {
    const length = density * Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    const steps = Math.ceil(length);
    const dx = (density * (x1 - x0)) / steps;
    const dy = (density * (y1 - y0)) / steps;
    for (let step = 0, x = density * x0, y = density * y0; step < steps; step++, x += dx, y += dy) {
      if (x < width) coverage[(y | 0) * width + (x | 0)] += length / steps;
    }
  });
  return coverage;
}

/**
 * Draws very many lines by setting pixels, since stroking that many as a path takes several frames. A pixel is
 * shaded against the average, so that crowded places stand out however large the tour. It needs a blank canvas.
 */
export function drawDenseLines(pen: CanvasRenderingContext2D, colour: string, lines: Lines): void {
  const { width, height } = pen.canvas;
  const coverage = coverageOf(pen.canvas, pen.getTransform().a, lines);
  let total = 0;
  let covered = 0;
  for (let pixel = 0; pixel < coverage.length; pixel++) {
    total += coverage[pixel];
    if (coverage[pixel] > 0) covered++;
  }
  const halfShade = (0.4 * total) / covered;
  const image = pen.createImageData(width, height);
  const { data } = image;
  for (let pixel = 0; pixel < coverage.length; pixel++) {
    if (coverage[pixel] > 0) data[4 * pixel + 3] = (255 * coverage[pixel]) / (coverage[pixel] + halfShade);
  }
  pen.putImageData(image, 0, 0);
  pen.save();
  pen.globalCompositeOperation = "source-in";
  pen.fillStyle = colour;
  pen.fillRect(0, 0, width, height);
  pen.restore();
}
