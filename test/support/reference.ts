// Slow and plain answers, sharing no code with the solver.
import assert from "node:assert/strict";
import { costsOf } from "../../src/problem/costs/costs-of";

/** A route's cost, or Infinity if it breaks a constraint. */
export function plainCost(problem, shape, cities) {
  const costs = costsOf(problem);
  const legs = cities.slice(1).map((to, stop) => [cities[stop], to]);
  if (!shape.open && cities.length > 1) legs.push([cities.at(-1), cities[0]]);
  const used = ([a, b]) =>
    legs.some(([from, to]) => (from === a && to === b) || (problem.symmetric && from === b && to === a));
  if (cities[0] !== (shape.from ?? cities[0]) || cities.at(-1) !== (shape.to ?? cities.at(-1)))
    return Infinity;
  return problem.fixedEdges.every(used)
    ? legs.reduce((sum, [from, to]) => sum + costs.cost(from, to), 0)
    : Infinity;
}

export function bestOfAllOrders(problem, shape) {
  const costs = costsOf(problem);
  let best = Infinity;
  const visit = (route, sofar, rest) => {
    if (sofar === Infinity) return;
    if (rest.length === 0) {
      const home = shape.open || route.length === 1 ? 0 : costs.cost(route.at(-1), route[0]);
      if (sofar + home < best) best = Math.min(best, plainCost(problem, shape, route));
    }
    for (const city of rest)
      visit(
        [...route, city],
        sofar + costs.cost(route.at(-1), city),
        rest.filter((other) => other !== city),
      );
  };
  const all = [...Array(problem.size).keys()];
  for (const first of shape.from !== undefined ? [shape.from] : shape.open ? all : [0]) {
    visit(
      [first],
      0,
      all.filter((city) => city !== first),
    );
  }
  return best;
}

/** Remembers the best way on from each set of cities, and counts fixed edges as it uses them. */
export function bestByRecursion(problem, shape) {
  const { size, symmetric } = problem;
  const costs = costsOf(problem);
  const fixed = new Set(
    problem.fixedEdges.flatMap(([a, b]) => (symmetric ? [a * size + b, b * size + a] : [a * size + b])),
  );
  const wanted = symmetric ? fixed.size / 2 : fixed.size;
  const first = shape.from ?? (shape.open ? undefined : 0);
  const memo = new Float64Array((size * (wanted + 1)) << size).fill(NaN);
  const onward = (visited, last, used) => {
    if (visited === 2 ** size - 1) {
      if (shape.open) return used === wanted && last === (shape.to ?? last) ? 0 : Infinity;
      return used + Number(fixed.has(last * size + first)) === wanted ? costs.cost(last, first) : Infinity;
    }
    const key = (visited * size + last) * (wanted + 1) + used;
    if (!Number.isNaN(memo[key])) return memo[key];
    let best = Infinity;
    for (let city = 0; city < size; city++) {
      if (visited & (1 << city)) continue;
      best = Math.min(
        best,
        costs.cost(last, city) +
          onward(visited | (1 << city), city, used + Number(fixed.has(last * size + city))),
      );
    }
    return (memo[key] = best);
  };
  return Math.min(
    ...(first === undefined ? [...Array(size).keys()] : [first]).map((city) => onward(1 << city, city, 0)),
  );
}

/** Whole costs must agree exactly. */
function allowance(cost) {
  return Number.isSafeInteger(cost) ? 0 : Math.abs(cost) * 2e-9;
}

export function assertTour(cities, size) {
  assert.deepEqual(
    [...cities].sort((a, b) => a - b),
    [...Array(size).keys()],
  );
}

/** What every outcome owes its user, given the true best cost. */
export function assertHonest(problem, shape, outcome, best) {
  const slack = Number.isInteger(outcome.cost) ? allowance(best) : Math.abs(best) * 2e-9 + 1e-30;
  if (outcome.route) {
    assertTour(outcome.route.cities, problem.size);
    const cost = plainCost(problem, shape, [...outcome.route.cities]);
    assert.ok(
      Math.abs(cost - outcome.cost) <= Math.abs(cost) * 1e-12,
      `the route costs ${cost}, not ${outcome.cost}`,
    );
  }
  assert.equal(outcome.route !== null, ["optimal", "feasible"].includes(outcome.status));
  if (outcome.status === "optimal") assert.ok(outcome.cost <= best + slack, `${outcome.cost} is not ${best}`);
  if (outcome.status === "infeasible") assert.equal(best, Infinity);
  if (outcome.lowerBound !== null)
    assert.ok(
      outcome.lowerBound <= best + slack + Math.abs(best) * 1e-15,
      `bound ${outcome.lowerBound} > ${best}`,
    );
}

/** The run must have ended with a proof, unless the margin for rounding is itself a whole unit. */
export function assertSettled({ status, cost, lowerBound, notices }, best) {
  const withinMargin = best > 1e13 && cost - lowerBound < best * 1e-13;
  if (!withinMargin)
    assert.equal(status, best === Infinity ? "infeasible" : "optimal", JSON.stringify(notices));
}
