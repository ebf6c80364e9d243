import assert from "node:assert/strict";
import { Random } from "../../../src/problem/random";
import { cycleCost, fileOrder, rotatedTo } from "../../../src/problem/tour";
import { candidatesFromPotentials } from "../../../src/solver/candidates/from-potentials";
import { ArrayTour } from "../../../src/solver/local-search/array-tour";
import { ChainedLinKernighan } from "../../../src/solver/local-search/chained-lin-kernighan";
import { IteratedOr3Opt } from "../../../src/solver/local-search/or-3opt";
import { prepare } from "../../support/in-process";
import { build, check, matrixProblem, recipes } from "../../support/problems";
import { assertTour, bestByRecursion } from "../../support/reference";

describe("the array tour", () => {
  it("reverses as a plain array does, and keeps the cost of each edge", () => {
    for (const size of [5, 37, 300]) {
      const random = new Random(size);
      let plain = random.shuffle(fileOrder(size));
      const tour = new ArrayTour(size, (from, to) => from * to);
      tour.load(plain);
      for (let turn = 0; turn < 300; turn++) {
        const [first, last] = [random.below(size), random.below(size)];
        tour.reverse(first, last);
        for (const city of [first, last]) tour.price(city);
        plain = rotatedTo(plain, first);
        plain.subarray(0, plain.indexOf(last) + 1).reverse();
        assert.deepEqual(rotatedTo(tour.toArray(), 0), rotatedTo(plain, 0));
        assert.ok(plain.every((city) => tour.onward(city) === city * tour.next(city)));
        assert.ok(plain.every((city) => tour.place(tour.next(city)) === (tour.place(city) + 1) % size));
      }
    }
  });
});

describe("Lin–Kernighan and its kicks", () => {
  it("save exactly what they say, and leave a tour", () =>
    check(
      recipes(14, 60, { constrained: false }).filter(({ kind }) =>
        ["whole", "tied", "negative"].includes(kind),
      ),
      (recipe) => {
        const { costs, circuit } = prepare(build(recipe).problem).ledger.space;
        const { size, symmetric } = circuit;
        const none = new Float64Array(size);
        const candidates = candidatesFromPotentials(costs, { u: none, v: none, width: 6, symmetric });
        const search = new ChainedLinKernighan({ costs, candidates, symmetric, breadth: [5, 3], depth: 6 });
        const random = new Random(recipe.seed);
        search.load(fileOrder(size));
        let saved = search.descend();
        for (let kick = 0; kick < 30; kick++) saved += search.kick(random);
        assertTour(search.toArray(), size);
        assert.ok(saved > 0);
        assert.equal(cycleCost(costs, search.toArray()), cycleCost(costs, fileOrder(size)) - saved);
      },
      100,
    ));
});

describe("iterated or-3opt", () => {
  it("reaches the optimum of small directed problems, and its best tour only improves", () => {
    for (let seed = 0; seed < 10; seed++) {
      const random = new Random(seed);
      // One huge cost, which kicks bring in and repairs take out again.
      const problem = matrixProblem(13, (from, to) => (from === 3 && to === 7 ? 1e30 : random.below(1000)));
      const { costs } = prepare(problem).ledger.space;
      const none = new Float64Array(13);
      const search = new IteratedOr3Opt(
        costs,
        candidatesFromPotentials(costs, { u: none, v: none, width: 12, symmetric: false }),
        random,
      );
      search.load(fileOrder(13));
      let best = cycleCost(costs, search.best);
      for (let kick = 0; kick < 3000; kick++)
        if (search.kick()) assert.ok(best > (best = cycleCost(costs, search.best)));
      assertTour(search.best, 13);
      assert.equal(best, bestByRecursion(problem, {}));
    }
  });
});
