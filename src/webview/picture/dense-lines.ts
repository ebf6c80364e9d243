import { measureCoverage } from "./coverage";
import type { Lines } from "./lines";

function coveredPixels(coverage: Float32Array): number {
  // As whole numbers, so that there is no branch for a speckled picture to mispredict.
  const bits = new Int32Array(coverage.buffer);
  let covered = 0;
  for (let pixel = 0; pixel < bits.length; pixel++) covered += -bits[pixel] >>> 31;
  return covered;
}

function shade(pixels: Int32Array, coverage: Float32Array, halfShade: number): void {
  for (let pixel = 0; pixel < coverage.length; pixel++) {
    pixels[pixel] = ((255 * coverage[pixel]) / (coverage[pixel] + halfShade)) << 24;
  }
}

/** Draws very many lines by setting pixels, since stroking them takes several frames. */
export class DenseLines {
  private image = new ImageData(1, 1);
  private coverage = new Float32Array(1);

  /** It needs a blank canvas. */
  draw(pen: CanvasRenderingContext2D, colour: string, lines: Lines): void {
    const { width, height } = pen.canvas;
    if (this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      this.coverage = new Float32Array(width * height);
    }
    const density = pen.getTransform().a;
    measureCoverage(this.coverage, { width, height, density }, lines);
    // A pixel is shaded against the average, so that crowded places stand out however large the tour.
    const average = (density * lines.length) / coveredPixels(this.coverage);
    shade(new Int32Array(this.image.data.buffer), this.coverage, 0.4 * average);
    pen.putImageData(this.image, 0, 0);
    pen.save();
    pen.globalCompositeOperation = "source-in";
    pen.fillStyle = colour;
    pen.fillRect(0, 0, width, height);
    pen.restore();
  }
}
