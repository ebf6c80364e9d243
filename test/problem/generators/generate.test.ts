import assert from "node:assert/strict";
import fc from "fast-check";
import { costsOf } from "../../../src/problem/costs/costs-of";
import { generate, PROBLEM_KINDS } from "../../../src/problem/generators/generate";
import { RequestError } from "../../../src/problem/route-shape";
import { cycleCost } from "../../../src/problem/tour";

const ordersOf = (cities) =>
  cities.length === 0
    ? [[]]
    : cities.flatMap((first) =>
        ordersOf(cities.filter((city) => city !== first)).map((rest) => [first, ...rest]),
      );

describe("generate", () => {
  it("repeats a problem for its seed alone", () => {
    for (const kind of PROBLEM_KINDS) {
      const [first, again, other] = [1, 1, 2].map(
        (seed) => generate({ kind, cities: 12, seed }).problem.costs,
      );
      assert.deepEqual(again, first);
      assert.notDeepEqual(other, first);
    }
  });

  it("plants the only optimal tour", () => {
    const property = fc.property(fc.integer({ min: 1, max: 7 }), fc.nat(), (cities, seed) => {
      const { problem, optimum } = generate({ kind: "planted", cities, seed });
      const tours = ordersOf([...Array(cities).keys()].slice(1)).map((rest) => Int32Array.of(0, ...rest));
      const asCheap = tours.filter((tour) => cycleCost(costsOf(problem), tour) <= optimum.cost);
      assert.deepEqual(asCheap, [optimum.cycle]);
      assert.equal(cycleCost(costsOf(problem), optimum.cycle), optimum.cost);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it("puts no two points in one place", () => {
    const { x, y } = generate({ kind: "points", cities: 20_000, seed: 1 }).problem.costs;
    assert.equal(new Set(Array.from(x, (_, city) => `${x[city]} ${y[city]}`)).size, 20_000);
  });

  it("refuses a bad size or seed", () => {
    const mistakes = [
      { cities: 0 },
      { cities: 2.5 },
      { cities: 1_000_001 },
      { kind: "planted", cities: 10_001 },
      { seed: 0.5 },
    ];
    for (const mistake of mistakes) {
      assert.throws(() => generate({ kind: "points", cities: 5, seed: 1, ...mistake }), RequestError);
    }
  });
});
