import assert from "node:assert/strict";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/node";
import { SaxesParser } from "saxes";
import { traceText } from "../../src/export/formats";
import { exported, exportedBytes, outputOf, pointProblem, solvedExport } from "./exporting";

const NAMES = ["=1+1", "<b>Mill & Co</b>", "007", "constructor"];
const deliveries = {
  ...pointProblem(
    "globe",
    [
      [50, 1],
      [51, 180],
      [-1e-7, 2.5],
      [52, 350],
    ],
    NAMES,
  ),
  columns: [
    { heading: "postcode", cells: ["01234", "98765", "", "11111"] },
    { heading: "City", cells: ["Köln", "+49 221", "@a", "b;=2"] },
    { heading: "balance", cells: ["-1.50", "2", "", "300000000000"] },
  ],
};
const legs = [
  [0, 3, 60],
  [3, 1, 100],
  [1, 2, 110],
  [2, 0, 810],
];
const cells = new Float64Array(16);
for (const [from, to, minutes] of legs) cells[4 * from + to] = minutes;
deliveries.times = {
  ...{ clock: true, durations: { kind: "matrix", cells }, service: Float64Array.of(0, 10, 0, 5) },
  ...{ earliest: Float64Array.of(420, 0, 0, 495), latest: new Float64Array(4).fill(Infinity) },
};
const run = { tour: [1, 4, 2, 3] };
const HEADINGS = "stop,city,name,leg,total,latitude,longitude,arrive,begin,leave,postcode,City (2),balance";

const rowsOf = (csv) => Papa.parse(csv.trimEnd()).data;
/** The name, and what follows the coordinates. */
const brief = (row) => [row[2], ...row.slice(7)];

describe("the table of stops", () => {
  it("has the schedule and then the user's columns in CSV, in visiting order", async () => {
    const csv = await exported("csv", deliveries, run);
    assert.ok(csv.startsWith(`\uFEFF${HEADINGS}\n`));
    assert.deepEqual(rowsOf(csv).slice(1).map(brief), [
      ["'=1+1", "07:00", "07:00", "07:00", "01234", "Köln", "-1.50"],
      ["constructor", "08:00", "08:15", "08:20", "11111", "b;'=2", "300000000000"],
      ["<b>Mill & Co</b>", "10:00", "10:00", "10:10", "98765", "'+49 221", "2"],
      ["007", "12:00", "12:00", "12:00", "", "'@a", ""],
      ["'=1+1", "01:30 +1 d", "", "", "", "", ""],
    ]);
  });

  it("keeps names and leading zeros as text in a workbook, and numbers as numbers", async () => {
    const [{ sheet, data }] = await readExcelFile(await exportedBytes("xlsx", deliveries, run));
    assert.deepEqual([sheet, data[0].join()], ["Route", HEADINGS]);
    assert.deepEqual(
      data.slice(1, 5).map((row) => [row[0], row[2], ...row.slice(10)]),
      [
        [1, "=1+1", "01234", "Köln", -1.5],
        [2, "constructor", "11111", "b;=2", 300000000000],
        [3, "<b>Mill & Co</b>", "98765", "+49 221", 2],
        [4, "007", null, "@a", null],
      ],
    );
  });

  it("opens in openpyxl with times as times, and no formula", async function () {
    const script = `import io, json, sys, openpyxl
rows = list(openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read())).active)[1:]
print(json.dumps([[row[2].data_type, row[2].value, str(row[7].value)] for row in rows]))`;
    const input = await exportedBytes("xlsx", deliveries, run);
    const python = ["/usr/bin/python3", "-W", "error::UserWarning", "-c", script];
    assert.deepEqual(JSON.parse(outputOf(this, python, { probe: ["-c", "import openpyxl"], input })), [
      ["s", "=1+1", "07:00:00"],
      ["s", "constructor", "08:00:00"],
      ["s", "<b>Mill & Co</b>", "10:00:00"],
      ["s", "007", "12:00:00"],
      ["s", "=1+1", "1 day, 1:30:00"],
    ]);
  });
});

describe("GPX", () => {
  it("has a waypoint for each stop, in plain degrees that the schema allows", async () => {
    const [parser, waypoints] = [new SaxesParser(), []];
    parser.on(
      "opentag",
      ({ name, attributes }) => name === "wpt" && waypoints.push(Object.values(attributes)),
    );
    const gpx = await exported("gpx", deliveries, run);
    parser.write(gpx).close();
    assert.equal(waypoints.join(" "), "50,1 52,-10 51,-180 -0.0000001,2.5");
    assert.match(gpx, /<desc>Stop 1; arrive 07:00; postcode: 01234; City: Köln; balance: -1.50<\/desc>/);
  });

  it("opens in gpsbabel, with names as they were", async function () {
    const gpsbabel = "gpsbabel -r -i gpx -f - -o unicsv -F -".split(" ");
    const input = await exportedBytes("gpx", deliveries, run);
    const { data } = Papa.parse(outputOf(this, gpsbabel, { probe: ["-V"], input }).trimEnd(), {
      header: true,
    });
    assert.deepEqual(
      data.map(({ Name }) => Name),
      [0, 3, 1, 2, 0].map((city) => NAMES[city]),
    );
  });
});

describe("a route that revisits cities", () => {
  // Roads join only neighbours in a row of four.
  const roads = [Infinity, 1, Infinity, Infinity, 1, Infinity, 2, Infinity, Infinity, 2, Infinity, 4];
  const row = {
    name: "row",
    size: 4,
    symmetric: true,
    fixedEdges: [],
    costs: { kind: "matrix", cells: Float64Array.of(...roads, Infinity, Infinity, 4, Infinity) },
    display: { x: Float64Array.of(0, 1, 2, 3), y: Float64Array.of(0, 1, 0, 1), geographic: true },
    columns: [{ heading: "parcels", cells: ["5", "6", "7", "8"] }],
  };
  const run = { tour: [1, 3, 4, 2], revisit: true };

  it("is listed road by road, with each stop's cells once", async () => {
    const rows = rowsOf(await exported("csv", row, run)).map((cells) => cells.toSpliced(5, 2).join());
    assert.deepEqual(rows, [
      "stop,city,name,leg,total,parcels",
      "1,1,1,0,0,5",
      ",2,2,1,1,",
      "2,3,3,2,3,7",
      "3,4,4,4,7,8",
      ",3,3,4,11,",
      "4,2,2,2,13,6",
      "5,1,1,1,14,",
    ]);
  });

  it("is drawn along its roads, and still has one point for each stop", async () => {
    const [line, ...points] = JSON.parse(await exported("geojson", row, run)).features;
    assert.deepEqual(
      line.geometry.coordinates.map(([x]) => x + 1),
      [1, 2, 3, 4, 3, 2, 1],
    );
    assert.deepEqual(
      points.map(({ properties }) => properties.leg),
      [0, 3, 4, 6],
    );
    assert.equal((await exported("svg", row, run)).match(/points="(.*?)"/)[1].split(" ").length, 7);
    assert.equal((await exported("gpx", row, run)).match(/<rtept/g).length, 7);
    assert.equal((await exported("html", row, run)).match(/class="passed"/g).length, 2);
  });
});

describe("the trace of a maximised run", () => {
  it("has true costs, which rise, and an upper bound", async () => {
    const { trace, result } = await solvedExport("seven-cities.csv", { maximize: true });
    const lines = [...traceText("jsonl", trace)].map((line) => JSON.parse(line));
    assert.equal(lines[1].cost, lines[0].cost + lines[1].saving);
    assert.equal(lines.at(-1).cost, result.cost);
    assert.ok(
      lines.every(({ cost, lowerBound, upperBound = Infinity }) => !lowerBound && upperBound >= cost),
    );
  });
});
