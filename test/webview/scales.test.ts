import assert from "node:assert/strict";
import { GapScale } from "../../src/webview/iterations/gap-scale";
import { fittedCamera, planeOf } from "../../src/webview/picture/plane";
import { Projection } from "../../src/webview/picture/projection";
import { scaleBarOf } from "../../src/webview/picture/scale-bar";
import { tickText, timeTicks } from "../../src/webview/route/time-ticks";

const labelsOf = (scale, share = 0) => scale.ticks(share).map(({ label }) => label);

describe("the chart's scale", () => {
  const costs = [400_000, 110_000, 100_100, 100_000, 98_000];

  it("keeps the last tenth of a percent in view beside the first steps", () => {
    const scale = new GapScale(100_000, costs);
    const [least, most] = scale.range;
    assert.ok(scale.heightOf(100_100) > 0.04 * (most - least));
    assert.deepEqual(labelsOf(scale), ["−1%", "−0.1%", "100,000", "+0.1%", "+1%", "+10%", "+100%"]);
    const { height } = scale.ticks(0).find(({ label }) => label === "+10%");
    assert.ok(Math.abs(height - scale.heightOf(110_000)) < 1e-9);
  });

  it("rounds the best cost as the answer does", () => {
    assert.deepEqual(labelsOf(new GapScale(220.4875, [220.4875])), ["−1%", "220.5", "+1%"]);
  });

  it("leaves out labels that would touch", () => {
    assert.deepEqual(labelsOf(new GapScale(100_000, costs), 0.3), ["100,000", "+10%"]);
  });

  it("counts in costs if the best is not positive, and takes rounding for no difference", () => {
    assert.deepEqual(labelsOf(new GapScale(-5, [20, -5])), ["−5", "+10"]);
    for (const level of [[], [0.3], [0.1 + 0.2, 0.3]])
      assert.deepEqual(new GapScale(0.3, level).range, [-1, 1]);
  });
});

describe("the map's scale bar", () => {
  function between(west, east, latitude, geographic = true) {
    const plane = planeOf({
      x: Float64Array.of(west, east),
      y: Float64Array.of(latitude, latitude),
      geographic,
    });
    return new Projection(plane, fittedCamera(plane, 400, 300), 400, 300);
  }

  it("measures the distance between two places, at any latitude and in the costs' miles", () => {
    for (const [projection, unit, text, length, distance] of [
      [between(0, 10, 0), "km", "200 km", 200, 1112],
      [between(0, 10, 60), undefined, "100 km", 100, 556],
      [between(0, 0.01, 0), "min", "200 m", 200, 1112],
      [between(0, 10, 0), "mi", "100 mi", 100, 691],
    ]) {
      const bar = scaleBarOf(projection, unit);
      assert.equal(bar.text, text);
      assert.equal(Math.round((length * (projection.x(1) - projection.x(0))) / bar.pixels), distance);
    }
  });

  it("is absent off the globe", () => {
    assert.equal(scaleBarOf(between(0, 10, 0, false)), undefined);
  });
});

describe("the time line's labels", () => {
  it("are round times, clear of both ends", () => {
    assert.deepEqual(timeTicks({ start: 470, end: 900 }, "clock"), [600, 720, 840]);
    assert.deepEqual(timeTicks({ start: 0, end: 10_000 }, "clock"), [2880, 5760, 8640]);
    assert.deepEqual(timeTicks({ start: -20, end: 700 }, "number"), [200, 400, 600]);
    assert.deepEqual(timeTicks({ start: 5, end: 5 }, "number"), []);
  });

  it("name a day only at its midnight", () => {
    const labels = [0, 1320, 1440, 1560].map((time) => tickText(time, "clock"));
    assert.deepEqual(labels, ["00:00", "22:00", "+1 d", "02:00"]);
    assert.equal(tickText(1440, "number"), "1,440");
    assert.equal(tickText(1440, "elapsed"), "24 h");
  });
});
