import assert from "node:assert/strict";
import { progressText } from "../../src/webview/answer/progress";
import { styledDuration } from "../../src/webview/route/stop-words";
import { savedView, viewOfRun } from "../../src/webview/view-state";
import { arcText, secondsText } from "../../src/webview/words";
import { styledCost, fittedText, sumText } from "../../src/wording/cost-style";

describe("the panel's numbers", () => {
  it("groups digits, and needs no room for the commas", () => {
    const texts = [styledCost({}, 22014514), styledCost({ decimals: 2 }, -1234.5), styledCost({}, 123456, 6)];
    assert.deepEqual(texts, ["22,014,514", "−1,234.50", "123,456"]);
  });

  it("gives up digits to fit a cell, but never the sign or the size", () => {
    assert.deepEqual(
      [1234.5678, -0.012345, 123456789, -98765432].map((value) => fittedText(value, 6)),
      ["1,234.6", "−0.012", "1.23e8", "−9.9e7"],
    );
  });

  it("lines decimals up, but never shows a small number as zero", () => {
    const texts = [173.2297, 5, 0, -0.004].map((value) => styledCost({ decimals: 1 }, value));
    assert.deepEqual(texts, ["173.2", "5.0", "0", "−0.004"]);
  });

  it("writes sums, arcs and times", () => {
    assert.equal(sumText({}, [40, -12, 5]), "40 − 12 + 5");
    assert.equal(arcText({ 2: "Quay", 7: "dummy" }, [2, 7]), "Quay→dummy");
    assert.deepEqual([0.0001, 0.25, 9.96, 119.7].map(secondsText), [
      "0.01 s",
      "0.25 s",
      "10.0 s",
      "2 min 0 s",
    ]);
  });

  it("writes a long duration in hours", () => {
    assert.deepEqual(
      [0.4, 59.4, 59.6, 125, 1565].map((minutes) => styledDuration(minutes, "clock")),
      ["<1 min", "59 min", "1 h", "2 h 5 min", "26 h 5 min"],
    );
    assert.equal(styledDuration(125, "number"), "125");
    assert.equal(secondsText(7500), "2 h 5 min");
  });
});

describe("the line of progress", () => {
  it("blames a failed worker, not the user, for the end of a run", () => {
    const ending = { status: "feasible", stop: "cancelled", faulted: true };
    assert.equal(
      progressText({ ending, seconds: 2, iterations: 1 }),
      "2.0 s · 1 iteration · a worker failed",
    );
  });
});

describe("the page's saved state", () => {
  const view = {
    tab: "Matrix",
    optionsShown: false,
    showCosts: true,
    run: "a",
    moment: 3,
    mark: { from: 1 },
  };

  it("reads version 1, and starts afresh from anything else", () => {
    assert.deepEqual(savedView({ version: 1, id: "x", uri: "file:///a.csv", view }), view);
    for (const saved of [undefined, null, { version: 99, view }])
      assert.equal(savedView(saved).tab, "Iterations");
  });

  it("keeps the tab for a new run, and drops the selection", () => {
    assert.equal(viewOfRun(view, "a"), view);
    assert.deepEqual(viewOfRun(view, "b"), { ...view, run: "b", moment: "best", mark: undefined });
  });
});
