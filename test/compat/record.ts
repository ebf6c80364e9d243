// Records what a built release does: npx tsx test/compat/record.ts CHECKOUT
// Record each release once, and never edit a record: programs are written against it.
import fs from "node:fs";
import path from "node:path";
import { observe } from "./observe";

/** Only the paper's method is held to its tours. Problems for `auto` have one best route, or fix its direction. */
const COMMANDS = [
  "solve seven-cities.csv --json --out a.json --trace a.jsonl",
  "solve seven-cities.csv --from Quay --time 30 --threads 2 --out a.tour",
  "solve - --json --open --method auto --out a.csv <seven-cities.csv",
  "solve --json --from=2 --to Farm -- seven-cities.csv",
  "solve seven-cities.csv --json --to 1 --restarts 2 --simultaneous --out a.tour",
  "solve seven-cities.csv --json --method paper --start poor.tour --iterations 0",
  "solve seven-cities.csv --json --method paper --start poor.tour --target 150",
  "solve seven-cities.csv --json --start poor.tour --start=bare.tour",
  "solve capitals.csv --json --method paper --seed 2 --threads 1 --out a.csv --trace a.jsonl",
  "solve capitals.csv --json --method paper --seed -3 --open --threads 1 --out a.geojson --trace a.csv",
  "solve points.tsp --json --method paper --restarts 3 --simultaneous --threads 1 --out a.csv --trace a.jsonl",
  "solve points.tsp --json --method paper --time 0 --out a.geojson",
  "solve names.csv --method paper --out a.csv",
  "solve names.csv --json --from 2 --to 3 --out a.SVG",
  "solve fixed-edge.tsp --json --from 1 --to 2 --out a.tour",
  "solve ambiguous.csv --json --as matrix",
  "solve asymmetric-marked-tsp.tsp --json",
  "solve no-way-out.csv --json --out a.tour",
  "solve no-way-out.csv --out a.json",
  "solve malformed-matrix.csv --json --method paper --seed 4 --open",
  "solve malformed-matrix.csv",
  "solve absent.csv --json",
  "solve seven-cities.csv --json --start across.tour",
  "solve seven-cities.csv --json --from Moon",
  "solve seven-cities.csv --json --time soon",
  "solve seven-cities.csv --json --no-such-flag",
  "solve seven-cities.csv --json --out a.txt",
  "solve seven-cities.csv --json --out seven-cities.csv",
  "solve --json",
  "check ambiguous.csv --json --as edges",
  "check ambiguous.csv --json --as points",
  "check malformed-matrix.csv --json",
  "check seven-cities.csv --tour poor.tour",
  "check seven-cities.csv --json --tour bare.tour --open",
  "check seven-cities.csv --json --tour open.tour",
  "check ring.csv --json --tour across.tour",
  "check fixed-edge.tsp --json --tour poor.tour",
  "check seven-cities.csv --json --open",
  "generate --cities 5",
  "generate --cities 4 --kind matrix --seed 7 --out a.csv",
  "generate --cities 5 --kind planted --out a.atsp",
  "generate --cities 0",
  "help solve",
  "-V",
  "",
  "solve matrix.csv --json --maximize --out a.csv",
  "solve matrix.csv --json --forbid Fenwold:Garnby --require Brisko:Fenwold",
  "solve matrix.csv --json --before Garnby:Fenwold --before Dunlet:Cadmor --open",
  "solve matrix.csv --json --before Brisko:Cadmor --before Cadmor:Brisko",
  "solve matrix.csv --json --stops hours.csv --rules --out a.csv",
  "solve matrix.csv --json --revisit --out a.csv",
  "solve deliveries.csv --json --rules --speed 40 --depart 420 --out a.gpx",
  "solve dead-ends.csv --json",
  "solve minus-one-for-no-arc.csv --json --method paper --missing -1 --encoding utf-8 --separator , --lines 1:",
  "solve distance-and-duration.csv --json --column cost=duration_s",
  "solve two-sheets.xlsx --json --sheet Minutes",
  "check matrix.csv --json --mirror upper --tour poor.tour",
  "check deliveries.csv --json --rules --speed 40 --metric globe --tour poor.tour",
];

const STORED_RUNS = [
  ["capitals.csv", { method: "auto", from: "Lisbon", to: 1, timeLimit: 30 }],
  ["fixed-edge.tsp", { method: "paper", restarts: 2, simultaneous: true }],
  ["ring.csv", { method: "auto", as: "edges", open: true }],
  ["no-way-out.csv", { method: "auto" }],
  ["deliveries.csv", { method: "auto", rules: true, speed: 40, depart: "420" }],
  ["deliveries.csv", { method: "auto", rules: true, speed: 40, depart: "830" }],
  ["dead-ends.csv", { method: "auto", revisit: true, open: true, from: "Arvel" }],
  ["matrix.csv", { method: "paper", maximize: true, forbid: [["Fenwold", 7]], require: [[2, 6]] }],
  ["matrix.csv", { method: "auto", open: true, speed: 30 }],
];

/** A finished run as the release's own panel stores it, with the result and the trace that it gave. */
async function storedRun(checkout, file, request) {
  const from = (module) => import(path.join(checkout, module));
  const { readProblem } = await from("src/formats/read-problem.ts");
  const { storedRunText } = await from("src/extension/panel/storage/stored-run.ts");
  const { fileOf, sessionOf } = await from("test/extension/panel/sessions.ts");
  const reading = readProblem(fs.readFileSync(path.join(__dirname, "inputs", file)), {
    ...request,
    fileName: file,
  });
  const session = sessionOf(Object.assign(fileOf(undefined), { reading }));
  const result = await session.solve(request);
  const { record } = session;
  const text = [...storedRunText({ uri: `file:///${file}`, request, chosen: request, record })].join("");
  return { file, request, text, result, costs: record.trace.rows.map(({ cost }) => cost) };
}

async function record(checkout) {
  const { version, bin, contributes } = JSON.parse(
    fs.readFileSync(path.join(checkout, "package.json"), "utf8"),
  );
  const commands = {};
  // An earlier record goes on holding later releases to its own commands.
  const recorded = fs
    .readdirSync(__dirname)
    .filter((name) => name.startsWith("release-"))
    .flatMap((name) => Object.keys(JSON.parse(fs.readFileSync(path.join(__dirname, name), "utf8")).commands));
  for (const command of COMMANDS.filter((command) => !recorded.includes(command)))
    commands[command] = await observe(path.join(checkout, bin["tsp-solver"]), command);
  const settings = Object.entries(contributes.configuration.properties).map(([name, setting]) => [
    name,
    { ...setting, description: undefined, enumDescriptions: undefined, order: undefined },
  ]);
  const release = {
    editor: {
      commands: contributes.commands.map(({ command }) => command),
      languages: contributes.languages.map(({ id }) => id),
      settings: Object.fromEntries(settings),
    },
    library: Object.keys(await import(path.join(checkout, "dist/library.mjs"))),
    commands,
    storedRuns: await Promise.all(STORED_RUNS.map(([file, request]) => storedRun(checkout, file, request))),
  };
  fs.writeFileSync(path.join(__dirname, `release-${version}.json`), JSON.stringify(release, null, 2) + "\n", {
    flag: "wx",
  });
}

void record(path.resolve(process.argv[2]));
