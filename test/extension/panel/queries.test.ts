import assert from "node:assert/strict";
import { RunQueries } from "../../../src/extension/panel/queries/run-queries";
import { schematicLayout } from "../../../src/trace/schematic";
import { costStyleOf } from "../../../src/wording/cost-style";
import { routeTable } from "../../../src/extension/panel/export/route-table";
import { costsOf } from "../../../src/problem/costs/costs-of";
import { cellOf } from "../../../src/trace/tableau-block";
import { cellText } from "../../../src/webview/matrix/cells";
import { tableauLayout } from "../../../src/webview/matrix/layout";
import { runStateOf } from "../../../src/extension/panel/run-state";
import { frameFetcher } from "../../../src/webview/picture/frames";
import { matrixProblem, randomProblem, solvedRecord } from "./sessions";

const ALL = { start: 0, end: Infinity };
const square = (size, cost) =>
  Array.from({ length: size }, (_, from) => Array.from({ length: size }, (_, to) => cost(from, to)));
const scattered = (from, to) => ((from * 37 + to * 101 + from * to * 13) % 89) + 1;
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-7, `${a} is not ${b}`);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const framesOf = (queries) => frameFetcher(runStateOf(queries.record), async (query) => queries.frame(query));

const CASES = {
  "restarts and simultaneous replacements": [
    randomProblem("matrix", 24),
    { restarts: 3, simultaneous: true },
  ],
  "decimal and negative costs": [matrixProblem(square(9, (a, b) => scattered(a, b) / 10 - 3)), {}],
  "an open route with fixed ends": [randomProblem("points", 12), { from: 3, to: 7, restarts: 2 }],
  "missing arcs": [
    matrixProblem(square(10, (a, b) => (scattered(a, b) % 4 ? scattered(a, b) : Infinity))),
    { restarts: 5 },
  ],
  "a fixed edge": [matrixProblem(square(8, scattered), { fixedEdges: [[2, 5]] }), { restarts: 3 }],
};

describe("a panel's queries", () => {
  for (const [name, [problem, request]] of Object.entries(CASES)) {
    it(`works every step through in its tableau, with ${name}`, async () => {
      const record = await solvedRecord(problem, request);
      const queries = new RunQueries(record);
      const size = problem.size + Number(record.trace.problem.shape.open);
      assert.ok(record.trace.rows.some(({ step }) => step));
      for (const moment of [...record.trace.rows.keys(), "best"]) {
        const { replacements } = queries.step({ moment });
        const block = queries.tableau({ moment, rows: ALL, columns: ALL });
        const cells = square(size, (from, to) => cellOf(block, [from, to]));
        const ofKind = (kind) => cells.flat().filter(({ kinds }) => kinds.includes(kind));
        const basis = [...ofKind("tour"), ...ofKind("epsilon")];
        assert.equal(basis.length, 2 * size - 1);
        for (const { from, to, price } of basis)
          near(block.rows[from].potential + block.columns[to].potential, price);
        for (const [kind, side] of Object.entries({ leaving: "removed", entering: "added" })) {
          const arcs = replacements.flatMap((replacement) => replacement[side]);
          assert.deepEqual(
            ofKind(kind)
              .map(({ from, to }) => [from, to])
              .sort(),
            arcs.sort(),
          );
        }
        for (const { added, evaluations, removedCost, addedCost, penalised } of replacements) {
          added.forEach(([from, to], at) => near(cells[from][to].m, evaluations[at]));
          if (!penalised) near(removedCost - addedCost, sum(evaluations));
        }
        const cost = moment === "best" ? record.outcome.cost : record.trace.rows[moment].cost;
        if (cost !== null) near(queries.stops({ moment, ...ALL }).items.at(-1).total, cost);
      }
    });
  }

  it("answers every question about one, two and three cities", async () => {
    for (const size of [1, 2, 3]) {
      for (const open of [false, true]) {
        const record = await solvedRecord(matrixProblem(square(size, scattered)), { open });
        const queries = new RunQueries(record);
        assert.ok(queries.scene().x.every(Number.isFinite));
        assert.equal(queries.series({ most: 10 }).costs.at(-1), record.outcome.cost);
        for (const moment of [0, "best"]) {
          assert.equal((await framesOf(queries)({ moment })).cities.length, size);
          assert.equal(queries.stops({ moment, ...ALL }).items.length, open || size === 1 ? size : size + 1);
          assert.equal(queries.tableau({ moment, rows: ALL, columns: ALL }).rows.length, size + Number(open));
        }
      }
    }
  });

  it("gives only the range asked for, and arrays that VS Code can post", async () => {
    const record = await solvedRecord(randomProblem("points", 50));
    const queries = new RunQueries(record);
    const span = { start: 10, end: 14 };
    assert.deepEqual(
      queries.iterations(span).items.map(({ iteration }) => iteration),
      [10, 11, 12, 13],
    );
    const block = queries.tableau({ moment: 2, rows: span, columns: { start: 48, end: 60 } });
    assert.equal(block.evaluations.length, 8);
    assert.match(cellText({ cities: 50, costs: {} }, block, cellOf(block, [1, 1])), /^12 → 50: m = /);
    const { rows } = queries.series({ most: 5 });
    assert.ok(rows.length <= 7 && rows.at(-2) === record.trace.rows.length - 1);
    for (const array of [queries.scene().x, queries.frame({ moment: "best" }).tour.bytes]) {
      assert.ok(array.buffer instanceof ArrayBuffer);
    }
  });

  it("sends every tour whole, in any order of asking, whether or not it still has the page's base", async () => {
    const record = await solvedRecord(randomProblem("points", 50), { open: true });
    const queries = new RunQueries(record);
    const fetchFrame = framesOf(queries);
    for (const [turn, moment] of [3, 4, 20, 19, 0, 20, 7].entries()) {
      if (turn % 3 === 2)
        for (const other of [10, 11, 12, 13, 14]) queries.stopOf({ moment: other, city: 0 });
      const frames = await Promise.all([moment, "best"].map((at) => fetchFrame({ moment: at })));
      assert.deepEqual(frames[0].cities, record.trace.planAt(moment).routes[0].cities);
      assert.deepEqual(frames[1].cities, record.outcome.plan.routes[0].cities);
    }
  });

  it("counts the changed arcs that it leaves out", async () => {
    const queries = new RunQueries(await solvedRecord(randomProblem("points", 20)));
    const sizes = (mostArcs) => {
      const { changedArcs, added, removed } = queries.frame({ moment: 1, mostArcs });
      return [changedArcs, added.length, removed.length];
    };
    assert.deepEqual([2, 3].map(sizes), [
      [3, 0, 0],
      [3, 6, 6],
    ]);
  });

  it("rounds no coordinate to send it", async () => {
    const problem = randomProblem("points", 20);
    problem.costs.x[3] = 0.1;
    const { x, y } = new RunQueries(await solvedRecord(problem)).scene();
    assert.deepEqual([[...x], [...y]], [[...problem.costs.x], [...problem.costs.y]]);
  });

  it("gives the cells round a step's entering cell, or else those asked for", async () => {
    const queries = new RunQueries(await solvedRecord(randomProblem("points", 50)));
    const span = { start: 10, end: 12 };
    const blockAt = (moment) =>
      queries.tableau({ moment, rows: span, columns: span, reach: { rows: 2, columns: 1 } });
    const cities = (lines) => lines.map(({ city }) => city);
    const within = (reach, centre) =>
      [...Array(50).keys()].filter((city) => Math.abs(city - centre) <= reach);
    for (let moment = 1; moment < 20; moment++) {
      const [from, to] = queries.step({ moment }).replacements[0].added[0];
      const { focus, rows, columns } = blockAt(moment);
      assert.deepEqual([focus, cities(rows), cities(columns)], [[from, to], within(2, from), within(1, to)]);
    }
    assert.deepEqual(cities(blockAt(0).rows), [10, 11]);
  });

  it("has room in a narrow tableau for every digit of u, v and m", async () => {
    for (const [kind, size] of [
      ["matrix", 7],
      ["matrix", 60],
      ["points", 12],
      ["points", 150],
    ]) {
      const problem = randomProblem(kind, size);
      const queries = new RunQueries(await solvedRecord(problem));
      const { digits } = tableauLayout({ cities: size, open: false, costs: costStyleOf(problem) }, 376);
      const { rows, columns, evaluations } = queries.tableau({ moment: "best", rows: ALL, columns: ALL });
      const numbers = [...rows, ...columns].map(({ potential }) => potential).concat([...evaluations]);
      assert.ok(
        !numbers.some((number) => Math.abs(number) >= 10 ** digits),
        `${size} cities of kind ${kind}`,
      );
    }
  });

  it("calls a city the same in the log, the step, the tableau, the picture and the route", async () => {
    for (const [labels, names] of [
      [undefined, ["1", "2", "3", "4", "5"]],
      [[..."01234"], [..."01234"]],
      [
        ["Mill", "Quay", "Mill", "", "Farm"],
        ["Mill (1)", "Quay", "Mill (3)", "4", "Farm"],
      ],
    ]) {
      const problem = matrixProblem(square(5, scattered), { labels });
      const queries = new RunQueries(await solvedRecord(problem, { open: true }));
      const { rows, columns } = queries.tableau({ moment: 1, rows: ALL, columns: ALL });
      const logged = queries.iterations({ start: 1, end: 2 }).items[0];
      const step = queries.step({ moment: 1 });
      const uses = [
        ...[...rows, ...columns, ...queries.stops({ moment: 1, ...ALL }).items].map(({ city, name }) => [
          city,
          name,
        ]),
        ...[...logged.removed, ...logged.added].flat().map((city) => [city, logged.names[city]]),
        ...step.replacements[0].removed.flat().map((city) => [city, step.names[city]]),
        ...queries.names({ cities: [0, 1, 2, 3, 4] }),
      ];
      for (const [city, name] of uses) assert.equal(name, names[city] ?? "dummy");
    }
  });

  it("charts no bound before one was known, and ends with the result", async () => {
    const record = await solvedRecord(randomProblem("matrix", 30), { method: "auto" });
    const { costs, bounds } = new RunQueries(record).series({ most: 400 });
    const first = record.trace.rows.findIndex(({ lowerBound }) => lowerBound !== undefined);
    assert.ok(first > 0);
    assert.equal(
      bounds.findIndex((bound) => bound !== null),
      first,
    );
    assert.deepEqual([costs.at(-1), bounds.at(-1)], [record.outcome.cost, record.outcome.lowerBound]);
  });

  it("copies a route whose names stay text in a spreadsheet", () => {
    const stops = ["=1+1", "a\tb"].map((name) => ({ name, leg: 0.1, total: 0.1 + 0.2 }));
    assert.equal(routeTable(stops), `Stop\tName\tLeg\tTotal\n1\t'=1+1\t0.1\t0.3\n2\t"a\tb"\t0.1\t0.3\n`);
  });
});

describe("the style of costs", () => {
  it("keeps typed decimals, and cuts computed ones", () => {
    const decimalsOf = (scale) =>
      costStyleOf(matrixProblem(square(6, (a, b) => scattered(a, b) * scale))).decimals;
    assert.deepEqual([1, 0.25, Math.PI, 1e-12, 0].map(decimalsOf), [undefined, 2, 2, undefined, undefined]);
  });
});

describe("a schematic layout", () => {
  it("recovers the shape of points from their distances", () => {
    const costs = costsOf(randomProblem("points", 80));
    const { x, y, schematic } = schematicLayout(costs);
    assert.equal(schematic, "scaled");
    const ratios = Array.from(
      { length: 79 },
      (_, at) => Math.hypot(x[0] - x[at + 1], y[0] - y[at + 1]) / costs.cost(0, at + 1),
    );
    assert.ok(Math.max(...ratios) < 1.3 * Math.min(...ratios));
  });

  it("spreads a network of roads, with its dead ends and islands, so that each road keeps its length", () => {
    // A tree in which city 0 has three branches, and apart from it one more road.
    const parent = (city) => (city === 21 ? 20 : city === 20 || city === 0 ? -1 : Math.floor((city - 1) / 3));
    const isRoad = (a, b) => parent(a) === b || parent(b) === a;
    const { x, y, schematic } = schematicLayout(
      costsOf(matrixProblem(square(22, (a, b) => (isRoad(a, b) ? 5 : Infinity)))),
    );
    assert.equal(schematic, "scaled");
    const apart = square(22, (a, b) => Math.hypot(x[a] - x[b], y[a] - y[b]));
    const roads = apart.flatMap((row, a) => row.filter((_, b) => isRoad(a, b)));
    assert.ok(Math.max(...roads) < 2 * Math.min(...roads));
    assert.ok(
      apart.every((row, a) => row.every((length, b) => a === b || length > 0.3 * Math.min(...roads))),
    );
  });

  it("is a circle for costs that are equal, random or all missing", () => {
    const problems = [
      matrixProblem(square(20, () => 0)),
      randomProblem("matrix", 60),
      matrixProblem(square(20, () => Infinity)),
    ];
    for (const problem of problems) assert.equal(schematicLayout(costsOf(problem)).schematic, "circle");
  });
});
