// A request's best route by trying every order, written from the manual and sharing no code with the solver.

const exactly = (cost) => BigInt(cost * 2 ** 70);

function legCosts({ matrix, symmetric, forbid, require, revisit }) {
  const roads = matrix.map((row) => [...row]);
  const both = (arcs) =>
    symmetric
      ? arcs.flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ])
      : arcs;
  for (const [from, to] of both(forbid)) roads[from][to] = Infinity;
  if (!revisit) return { roads, legs: roads };
  const legs = roads.map((row) => [...row]);
  for (const via of legs.keys())
    for (const row of legs)
      for (const to of legs.keys()) row[to] = Math.min(row[to], row[via] + legs[via][to]);
  for (const [from, to] of both(require)) legs[from][to] = roads[from][to];
  return { roads, legs };
}

/** The cost of an order, summed exactly; or null if it breaks anything. */
export function judgeOf(recipe) {
  const { symmetric, require, before, windows, speed, open, from, to } = recipe;
  const { legs, roads } = legCosts(recipe);
  const inTime = (stops) => {
    let time = recipe.depart ?? (windows[stops[0]].earliest > -Infinity ? windows[stops[0]].earliest : 0);
    return stops.every((city, stop) => {
      if (stop > 0) time += legs[stops[stop - 1]][city] / (speed ? speed / 60 : 1);
      const begin = Math.max(time, windows[city].earliest);
      time = begin + windows[city].service;
      return begin <= windows[city].latest + 1e-13 * Math.abs(windows[city].latest);
    });
  };
  const judge = (order) => {
    if ((from !== undefined && order[0] !== from) || (to !== undefined && order.at(-1) !== to)) return null;
    if (before.some(([first, second]) => order.indexOf(first) > order.indexOf(second))) return null;
    const stops = open || order.length === 1 ? order : [...order, order[0]];
    const uses = (a, b) => stops[stops.indexOf(a) + 1] === b;
    if (!require.every(([a, b]) => uses(a, b) || (symmetric && uses(b, a)))) return null;
    const costs = stops.slice(1).map((city, leg) => legs[stops[leg]][city]);
    if (costs.includes(Infinity) || (windows && !inTime(stops))) return null;
    return {
      cost:
        Number(costs.reduce((sum, cost) => sum + exactly(Math.abs(cost) < 2 ** -17 ? 0 : cost), 0n)) /
        2 ** 70,
      magnitude: costs.reduce((sum, cost) => sum + Math.abs(cost), 0),
    };
  };
  return { judge, roads };
}

export function bestOfAllOrders(recipe) {
  const { judge } = judgeOf(recipe);
  const order = [...recipe.matrix.keys()];
  const first = recipe.from ?? (recipe.open || recipe.freeStart ? undefined : 0);
  if (first !== undefined) [order[0], order[first]] = [first, 0];
  let best = null;
  const permute = (fixed) => {
    if (fixed >= order.length - 1) {
      const cost = judge(order)?.cost;
      if (cost !== undefined && (best === null || (recipe.maximize ? cost > best : cost < best))) best = cost;
      return;
    }
    for (let other = fixed; other < order.length; other++) {
      [order[fixed], order[other]] = [order[other], order[fixed]];
      permute(fixed + 1);
      [order[fixed], order[other]] = [order[other], order[fixed]];
    }
  };
  permute(first === undefined ? 0 : 1);
  return best;
}
