import type { Lines } from "./lines";

/** Lines longer than this in all cover every pixel many times, so a sample of their points looks the same. */
const MOST_POINTS = 1_500_000;
const GOLDEN_RATIO = 0.618034;

/** In device pixels, of which `density` make a CSS pixel. */
export interface Raster {
  width: number;
  height: number;
  density: number;
}

/** Fills `coverage` with the length of line that passes through each pixel, row by row. */
export function measureCoverage(
  coverage: Float32Array,
  { width, height, density }: Raster,
  lines: Lines,
): void {
  coverage.fill(0);
  const { ends, count } = lines;
  const pointsPerPixel = Math.min(1, MOST_POINTS / (density * lines.length));
  for (let line = 0; line < count; line++) {
    let x = density * ends[4 * line];
    let y = density * ends[4 * line + 1];
    let dx = density * ends[4 * line + 2] - x;
    let dy = density * ends[4 * line + 3] - y;
    const length = Math.max(Math.abs(dx), Math.abs(dy));
    const points = Math.ceil(length * pointsPerPixel);
    const share = length / points;
    dx /= points;
    dy /= points;
    if (pointsPerPixel < 1) {
      // Staggered, or the samples of lines that meet would form rings.
      const phase = (line * GOLDEN_RATIO) % 1;
      x += phase * dx;
      y += phase * dy;
    }
    for (let point = 0; point < points; point++, x += dx, y += dy) {
      if (x < width && y < height) coverage[(y | 0) * width + (x | 0)] += share;
    }
  }
}
