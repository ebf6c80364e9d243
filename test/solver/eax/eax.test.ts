import assert from "node:assert/strict";
import { costsOf } from "../../../src/problem/costs/costs-of";
import { Random } from "../../../src/problem/random";
import { cycleCost, fileOrder } from "../../../src/problem/tour";
import { candidatesFromPotentials } from "../../../src/solver/candidates/from-potentials";
import { AbCycles } from "../../../src/solver/eax/ab-cycles";
import { Eax } from "../../../src/solver/eax/eax";
import { COUNT_SLOTS, EdgeEntropy } from "../../../src/solver/eax/edge-entropy";
import { Member, MEMBER_WORDS } from "../../../src/solver/eax/member";
import { matrixProblem } from "../../support/problems";
import { assertTour } from "../../support/reference";

const SIZE = 40;

function memberOf(tour) {
  const member = new Member(new Int32Array(MEMBER_WORDS * tour.length));
  member.load(tour);
  return member;
}

for (const symmetric of [true, false]) {
  const nameOf = (from, to) => (symmetric && from > to ? `${to} ${from}` : `${from} ${to}`);
  const edgesOf = ({ tour }) => Array.from(tour, (city, stop) => nameOf(tour.at(stop - 1), city));
  const onlyIn = (one, other) =>
    edgesOf(one)
      .filter((edge) => !edgesOf(other).includes(edge))
      .sort();

  describe(`EAX on ${symmetric ? "undirected" : "directed"} tours`, () => {
    it("splits the edges on which two parents differ into AB-cycles, each edge once", () => {
      for (let seed = 0; seed < 20; seed++) {
        const random = new Random(seed);
        const [a, b] = [memberOf(fileOrder(SIZE)), memberOf(random.shuffle(fileOrder(SIZE), 2 * seed + 2))];
        const cycles = new AbCycles(SIZE, symmetric);
        cycles.find(a, b, random);
        const [ofA, ofB] = [[], []];
        for (let cycle = 0; cycle < cycles.count; cycle++) {
          const cities = cycles.cities.subarray(cycles.start[cycle], cycles.start[cycle + 1]);
          for (let step = 0; step < cities.length; step += 2) {
            ofA.push(nameOf(cities[step], cities[step + 1]));
            ofB.push(nameOf(cities[(step + 2) % cities.length], cities[step + 1]));
          }
        }
        assert.deepEqual([ofA.sort(), ofB.sort()], [onlyIn(a, b), onlyIn(b, a)]);
      }
    });

    it("gives children that are tours, save what it says, and keep the counts of edges true", () => {
      const random = new Random(3);
      const costs = costsOf(matrixProblem(SIZE, () => random.below(1000), symmetric));
      const none = new Float64Array(SIZE);
      const candidates = candidatesFromPotentials(costs, { u: none, v: none, width: 6, symmetric });
      const members = Array.from({ length: 10 }, () => memberOf(random.shuffle(fileOrder(SIZE))));
      const counts = new Int32Array(SIZE * COUNT_SLOTS);
      const entropy = new EdgeEntropy(counts, symmetric);
      entropy.setPopulation(members.length);
      for (const { tour } of members) entropy.addTour(tour, 1);
      const eax = new Eax({ costs, candidates, symmetric, entropy }, random);
      const first = Math.min(...members.map(({ tour }) => cycleCost(costs, tour)));
      for (let turn = 0; turn < 400; turn++) {
        const [a, b] = [members[turn % 10], members[(turn + 1 + random.below(9)) % 10]];
        const before = cycleCost(costs, a.tour);
        const saved = turn % 3 ? eax.crossSingly(a, b, 5) : eax.crossInBlocks(a, b);
        assertTour(a.tour, SIZE);
        assert.equal(cycleCost(costs, a.tour), before - saved);
        assert.deepEqual(a.mate, memberOf(a.tour).mate);
      }
      assert.ok(members.every(({ tour }) => cycleCost(costs, tour) < first / 2));
      for (const { tour } of members) entropy.addTour(tour, -1);
      assert.ok(counts.every((count) => count === 0));
    });
  });
}
