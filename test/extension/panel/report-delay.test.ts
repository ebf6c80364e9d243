import assert from "node:assert/strict";
import { reportDelay } from "../../../src/extension/panel/report-delay";

describe("the delay between reports of a run", () => {
  const delay = (cities, cores, seconds = 60) => reportDelay({ cities, seconds }, cores);

  it("grows with the problem, and shrinks with the cores", () => {
    assert.ok(delay(100_000, 2) > delay(100, 2));
    assert.ok(delay(100_000, 8) < delay(100_000, 2));
  });

  it("shows the first tour soon, and never floods the page or leaves it long without news", () => {
    assert.deepEqual([delay(7, 64), delay(1_000_000, 1)], [400, 4000]);
    assert.ok(delay(100_000, 2, 0) < delay(100_000, 2) / 2);
  });
});
