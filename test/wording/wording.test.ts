import assert from "node:assert/strict";
import fc from "fast-check";
import { cityNamer } from "../../src/wording/city-names";
import { mapLinks } from "../../src/wording/map-links";
import { costUnit } from "../../src/problem/problem";
import { amountText, roundedText } from "../../src/wording/numbers";
import { jsonText, oneLine } from "../../src/wording/plain-text";
import { clockText } from "../../src/wording/times";
import { boundText, isDoubtful, qualifiedVerdict, savingText, verdictOf } from "../../src/wording/verdict";

describe("text for a terminal", () => {
  const name = "a\u202Eb\u2066c\u200F\u009Bd\u061C\x7f";

  it("loses controls and whatever reorders a line, and keeps joiners", () => {
    assert.equal(oneLine(name), "abc d ");
    assert.equal(oneLine("می\u200Cرود 👩\u200D🔧"), "می\u200Cرود 👩\u200D🔧");
  });

  it("has them escaped in JSON, which reads back the same", () => {
    assert.match(jsonText({ name }), /^[ -~]+$/);
    assert.deepEqual(JSON.parse(jsonText({ name })), { name });
  });
});

describe("shared words", () => {
  it("groups the digits of a cost, and adds its unit", () => {
    assert.deepEqual(
      [22014514, -1234.56789, 0.00012345, 999].map((cost) => amountText(cost, "km")),
      ["22,014,514 km", "−1,234.568 km", "0.00012345 km", "999 km"],
    );
    assert.equal(costUnit({ costs: { kind: "points", metric: "globe" } }), "km");
    assert.equal(costUnit({ costs: { kind: "matrix" }, unit: "min" }), "min");
  });

  it("rounds a cost for reading, but not a price", () => {
    assert.deepEqual(
      [220.4875, 22014.514, -0.0123456, 1234.56 + 1e-12, 0.1 + 0.2, 7542, 0].map((cost) =>
        roundedText(cost, "km"),
      ),
      ["220.5 km", "22,015 km", "−0.01235 km", "1,234.56 km", "0.3 km", "7,542 km", "0 km"],
    );
  });

  it("rounds a bound away from the optimum, and not far", () => {
    const read = (text) => Number(text.replace("−", "-").replaceAll(",", ""));
    const property = fc.property(fc.integer(), fc.integer({ min: -18, max: 5 }), (digits, power) => {
      const bound = (digits / 7) * 10 ** power;
      const [below, above] = (["down", "up"] as const).map((way) => read(roundedText(bound, undefined, way)));
      const size = Math.abs(bound);
      assert.ok(below <= bound + 2e-13 * size && above >= bound - 2e-13 * size);
      assert.ok(above - below <= 1.001e-3 * size);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("writes clock times, on any day", () => {
    assert.deepEqual([0, 485.4, 599.6, 1439.9, 1530].map(clockText), [
      "00:00",
      "08:05",
      "10:00",
      "00:00 +1 d",
      "01:30 +1 d",
    ]);
  });

  it("gives each city a name of its own", () => {
    const nameOf = cityNamer({ size: 4, labels: ["Mill", "", "Mill", "0"] });
    assert.deepEqual([0, 1, 2, 3, 4].map(nameOf), ["Mill (1)", "2", "Mill (3)", "0", "dummy"]);
  });

  it("states the saving against the file's order, and never overstates its share", () => {
    const saving = (cost, fileOrderCost) => savingText({ cost, fileOrderCost }, "km");
    assert.equal(saving(3796, 5000), "1,204 km (24%) less than the file's order");
    assert.equal(saving(1, 1000), "999 km (99%) less than the file's order");
    assert.equal(saving(150, 100), "50 km (50%) more than the file's order");
    assert.equal(saving(-30, 10), "40 km less than the file's order");
    assert.equal(saving(0.1 + 0.2, 0.3), "The same as the file's order");
    assert.equal(saving(5, null), undefined);
  });
});

describe("the verdict", () => {
  const verdict = (status, stop, cost, lowerBound) => verdictOf({ status, stop, cost, lowerBound });
  const longest = (cost, upperBound) => verdictOf({ status: "feasible", cost, lowerBound: null, upperBound });

  it("says optimal only with a proof, and tells no tour from none found", () => {
    assert.equal(verdict("optimal", "proved", 10, 10), "Optimal");
    assert.equal(verdict("feasible", "time", 10, 10), "Best found, not proved optimal");
    assert.equal(verdict("feasible", "local-optimum", 10, null), "Local optimum");
    assert.equal(verdict(undefined, undefined, 10, null), "Best so far");
    assert.equal(verdict("infeasible", "proved", null, null), "No tour exists");
    assert.equal(verdict("unknown", "time", null, 5), "No tour found, though one may exist");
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

  it("gives a maximised run's gap below the upper bound", () => {
    assert.equal(longest(900, 1000), "At most 10% below optimal");
    assert.equal(longest(-5, 10), "At most 15 below optimal");
    assert.equal(longest(900, null), "Best found, not proved optimal");
  });

  it("states a bound that is still true after rounding", () => {
    assert.equal(boundText({ lowerBound: 220.48759 }, "km"), "No tour costs less than 220.4 km");
    assert.equal(boundText({ lowerBound: null, upperBound: 220.41231 }), "No tour costs more than 220.5");
  });

  it("is qualified while a warning offers another reading", () => {
    const remedies = [{ title: "Read as latitude and longitude", args: ["--metric", "globe"] }];
    assert.ok(isDoubtful([{ severity: "warning", remedies }]));
    assert.ok(!isDoubtful([{ severity: "warning" }, { severity: "information", remedies }]));
    assert.equal(qualifiedVerdict({ status: "optimal" }, true), "Optimal, if the file was read as you meant");
  });
});

describe("links to a maps app", () => {
  const places = (size, geographic = true) => ({
    x: Float64Array.from({ length: size }, (_, city) => 179.1234567 + city),
    y: Float64Array.from({ length: size }, (_, city) => -city / 8),
    geographic,
  });

  it("puts the latitude first, and wraps a longitude", () => {
    const [{ url }] = mapLinks(places(3), [0, 1, 2, 0]);
    const stops = "waypoints=-0.125%2C-179.876543%7C-0.25%2C-178.876543";
    assert.equal(
      url,
      `https://www.google.com/maps/dir/?api=1&origin=0%2C179.123457&destination=0%2C179.123457&${stops}`,
    );
  });

  it("passes every stop in order, with at most three waypoints a link", () => {
    const property = fc.property(fc.integer({ min: 2, max: 60 }), (size) => {
      const cities = [...Array(size).keys()].reverse();
      const passed = [cities[0]];
      for (const { url } of mapLinks(places(size), cities)) {
        const query = new URL(url).searchParams;
        const stops = [
          query.get("origin"),
          ...(query.get("waypoints")?.split("|") ?? []),
          query.get("destination"),
        ];
        const [origin, ...rest] = stops.map((stop) => Math.abs(parseFloat(stop) * 8));
        assert.ok(origin === passed.at(-1) && rest.length <= 4);
        passed.push(...rest);
      }
      assert.deepEqual(passed, cities);
    });
    fc.assert(property, { seed: 1 });
  });

  it("has none on a plane", () => {
    assert.deepEqual(mapLinks(places(3, false), [0, 1, 2]), []);
  });
});
