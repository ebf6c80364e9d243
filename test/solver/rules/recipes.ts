// Seeded problems with every mix of rule, shape and kind of cost. Most are built round a route that meets the rules.
import { costsOf } from "../../../src/problem/costs/costs-of";
import { constrainProblem, unlimitedTimes } from "../../../src/problem/constrain";
import { Random } from "../../../src/problem/random";
import { fileOrder } from "../../../src/problem/tour";
import { asEdgeList, matrixProblem, pointProblem } from "../../support/problems";

const COSTS = {
  whole: (random) => 1 + random.below(99),
  ties: (random) => random.below(3),
  decimal: (random) => (1 + random.below(9999)) / 100,
  huge: (random) => (random.below(6) === 0 ? 1e30 : 1 + random.below(99)),
  negative: (random) => random.below(100) - 50,
  cancelling: (random) => [1e30, -1e30, 1e60, -1e60][random.below(16)] ?? random.below(99),
};
const KINDS = [...Object.keys(COSTS), "straight", "EUC_2D"];

function costsFor(size, kind, random) {
  const chance = (share) => random.fraction() < share;
  if (!(kind in COSTS)) {
    const places = Array.from({ length: size }, () => [30 * random.fraction(), 30 * random.fraction()]);
    return pointProblem(size, (city) => places[city], kind);
  }
  const missing = chance(0.3) ? 0.3 : 0;
  const problem = matrixProblem(size, () => (chance(missing) ? Infinity : COSTS[kind](random)), chance(0.5));
  return chance(0.2) ? asEdgeList(problem) : problem;
}

function windowsAround(route, matrix, pace, dawn, random) {
  const windows = [];
  const width = [5, 40, 200][random.below(3)];
  let time = dawn;
  for (const [stop, city] of route.entries()) {
    if (stop > 0) time += Math.min(100, matrix[route[stop - 1]][city]) * pace;
    windows[city] = {
      earliest:
        stop === 0 ? dawn : random.below(4) === 0 ? -Infinity : Math.floor(time - random.below(width) + 2),
      latest:
        random.below(4) === 0
          ? Infinity
          : Math.ceil(time + random.below(width) + 2 + (stop === 0 ? 300 * pace : 0)),
      service: random.below(3) * 1.5,
    };
    time += windows[city].service;
  }
  return windows;
}

export function constrainedRecipe(seed, size, freeStart = false) {
  const random = new Random(seed, "rules");
  const chance = (share) => random.fraction() < share;
  const kind = KINDS[random.below(KINDS.length)];
  const read = costsFor(size, kind, random);
  const table = costsOf(read);
  const cities = [...fileOrder(size)];
  const matrix = cities.map((from) => cities.map((to) => (from === to ? Infinity : table.cost(from, to))));
  const route = [...random.shuffle(fileOrder(size))];
  const pairs = (share, most, far) =>
    Array.from({ length: size > 1 && chance(share) ? 1 + random.below(most) : 0 }, () => {
      const first = random.below(size - 1);
      const pair = [route[first], route[first + 1 + (far ? random.below(size - first - 1) : 0)]];
      return chance(0.05) ? pair.reverse() : pair;
    });
  const signed = kind === "negative" || kind === "cancelling";
  const speed = !signed && chance(0.2) ? 45 : undefined;
  // A start with no window leaves at 0, which may be before or after the others open.
  const dawn = freeStart && chance(0.4) ? -40 : 100;
  const windows =
    !signed && (speed || chance(0.6))
      ? windowsAround(route, matrix, 60 / (speed ?? 60), dawn, random)
      : undefined;
  const before = pairs(signed ? 0.9 : 0.5, size, true);
  const open = chance(0.5);
  const recipe = {
    ...{ kind, matrix, symmetric: read.symmetric, before, windows, speed, open, freeStart },
    from: !freeStart && (windows || before.length > 0 || chance(0.5)) ? route[0] : undefined,
    to: open && size > 1 && chance(0.5) ? route.at(-1) : undefined,
    depart: windows && chance(0.2) ? dawn - 10 + random.below(20) : undefined,
    require: pairs(0.3, 3, false),
    forbid: pairs(0.3, 3, true),
    revisit: !signed && chance(0.25),
    maximize: chance(0.25),
  };
  const times = windows && unlimitedTimes(size);
  windows?.forEach((window, city) =>
    Object.entries(window).forEach(([part, time]) => (times[part][city] = time)),
  );
  const numbered = (city) =>
    Array.isArray(city) ? city.map(numbered) : city === undefined ? city : city + 1;
  const request = {
    ...{ open, freeStart, speed, depart: recipe.depart, revisit: recipe.revisit, maximize: recipe.maximize },
    ...Object.fromEntries(
      ["from", "to", "require", "forbid", "before"].map((name) => [name, numbered(recipe[name])]),
    ),
  };
  return { recipe, request, problem: constrainProblem({ ...read, times }, request) };
}
