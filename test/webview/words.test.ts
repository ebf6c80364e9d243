import assert from "node:assert/strict";
import fc from "fast-check";
import { progressText, verdictOf } from "../../src/webview/answer/verdict";
import { savedView, viewOfRun } from "../../src/webview/view-state";
import { arcText, costText, fittedText, numberText, secondsText, sumText } from "../../src/webview/words";

describe("the panel's numbers", () => {
  it("writes whole costs in full, and others without noise", () => {
    const values = [7542, 123456789012, 0.1 + 0.2, 7544.365902, -3.5, -0, 1.5e-9, 1e100, null];
    const texts = ["7542", "123456789012", "0.3", "7544.366", "−3.5", "0", "1.5e-9", "1e100", "–"];
    assert.deepEqual(
      values.map((value) => numberText(value)),
      texts,
    );
  });

  it("gives up digits to fit a cell, but never the sign or the size", () => {
    assert.deepEqual(
      [1234.5678, -0.012345, 123456789, -98765432].map((value) => fittedText(value, 6)),
      ["1234.6", "−0.012", "1.23e8", "−9.9e7"],
    );
  });

  it("lines decimals up, but never shows a small number as zero", () => {
    const texts = [173.2297, 5, 0, -0.004].map((value) => costText({ decimals: 1 }, value));
    assert.deepEqual(texts, ["173.2", "5.0", "0", "−0.004"]);
  });

  it("writes sums, arcs and times", () => {
    assert.equal(sumText({}, [40, -12, 5]), "40 − 12 + 5");
    assert.equal(arcText({ cities: 7 }, [2, 7]), "3→gap");
    assert.deepEqual([0.0001, 0.25, 9.96, 119.7].map(secondsText), [
      "0.01 s",
      "0.25 s",
      "10.0 s",
      "2 min 0 s",
    ]);
  });
});

describe("the verdict", () => {
  const verdict = (status, stop, cost, lowerBound) =>
    verdictOf({ cost, lowerBound, ending: { status, stop } });

  it("says optimal only with a proof, and tells no tour from none found", () => {
    assert.equal(verdict("optimal", "proved", 10, 10), "Optimal");
    assert.equal(verdict("feasible", "time", 10, 10), "Meets the lower bound");
    assert.equal(verdict("feasible", "local-optimum", 10, null), "Local optimum");
    assert.equal(verdict("feasible", "cancelled", 10, null), "Best found, not proved optimal");
    assert.equal(verdict("infeasible", "proved", null, null), "No tour exists");
    assert.equal(verdict("unknown", "time", null, 5), "No tour found");
  });

  it("gives the gap as a share of a positive bound, else as a cost", () => {
    assert.equal(verdict("feasible", "time", 1004, 1000), "At most 0.4% above optimal");
    assert.equal(verdict("feasible", "time", -90, -100), "At most 10 above optimal");
  });

  it("never understates the gap", () => {
    const amount = fc.integer({ min: 1, max: 1e9 });
    const property = fc.property(amount, amount, (bound, excess) => {
      const [, percent] = /At most (.*)% above/.exec(verdict("feasible", "time", bound + excess, bound));
      assert.ok(Number(percent) >= ((100 * excess) / bound) * (1 - 1e-9));
    });
    fc.assert(property, { seed: 1 });
  });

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
