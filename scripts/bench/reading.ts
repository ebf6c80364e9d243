import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import seedrandom from "seedrandom";
import { printHead, printRow } from "./support/figures";
import type { Setting } from "./support/setting";

const RUNS = 3;

interface Sample {
  name: string;
  fileName: string;
  lines: (random: () => number) => Iterable<string>;
}

interface Measure {
  seconds: number;
  /** The rise in peak resident memory, the file's bytes included. */
  megabytes: number;
}

/** Each prints a Measure for the file that it is given, in a process of its own. */
const READERS = {
  ours: `const { problem, diagnostics } = require("../../src/formats/read-problem").readProblem(bytes, { fileName });
    if (!problem) throw new Error(diagnostics[0].message);`,
  papaparse: `require("papaparse").parse(bytes.toString(), { dynamicTyping: true, skipEmptyLines: true });`,
};

function* matrix(cities: number, separator: string, cell: () => string): Iterable<string> {
  for (let from = 0; from < cities; from++) {
    yield Array.from({ length: cities }, (_, to) => (to === from ? "0" : cell())).join(separator);
  }
}

function* records(head: string, count: number, record: (index: number) => string): Iterable<string> {
  yield head;
  for (let index = 1; index <= count; index++) yield record(index);
}

function samples(): Sample[] {
  const table = (cities: number, costs: string, cell: (random: () => number) => string): Sample => ({
    name: `CSV matrix, ${cities} cities, ${costs}`,
    fileName: "matrix.csv",
    lines: (random) => matrix(cities, ",", () => cell(random)),
  });
  const whole = (random: () => number): string => String(Math.floor(1 + random() * 9999));
  const cities = 3000;
  const points = 1e6;
  return [
    ...[1000, 2000, 3000, 3200, 5000].map((size) => table(size, "whole numbers", whole)),
    table(3000, "2 decimals", (random) => (random() * 1000).toFixed(2)),
    table(3000, "17 digits", (random) => String(random() * 1000)),
    {
      name: `TSPLIB matrix, ${cities} cities`,
      fileName: "matrix.atsp",
      lines: (random) => [
        `DIMENSION: ${cities}\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION`,
        ...matrix(cities, " ", () => whole(random)),
      ],
    },
    {
      name: `CSV points, ${points} with names`,
      fileName: "points.csv",
      lines: (random) =>
        records("name,x,y", points, (id) => `Stop ${id},${random() * 1e6},${random() * 1e6}`),
    },
    {
      name: `TSPLIB points, ${points}`,
      fileName: "points.tsp",
      lines: (random) =>
        records(
          `DIMENSION: ${points}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION`,
          points,
          (id) => `${id} ${whole(random)} ${whole(random)}`,
        ),
    },
  ];
}

/** Bundled as the product is, since tsx calls every import through a getter. */
function bundle(folder: string, reader: keyof typeof READERS): string {
  const contents = `const fileName = process.argv[2];
    const before = process.memoryUsage().rss;
    const bytes = require("node:fs").readFileSync(fileName);
    const start = performance.now();
    ${READERS[reader]}
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ seconds, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 }));`;
  const outfile = path.join(folder, `${reader}.cjs`);
  buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, platform: "node", outfile });
  return outfile;
}

function measure(script: string, file: string): Measure {
  const run = (): Measure =>
    JSON.parse(
      execFileSync(process.execPath, ["--max-old-space-size=4096", script, file], { encoding: "utf8" }),
    );
  return Array.from({ length: RUNS }, run).sort((a, b) => a.seconds - b.seconds)[Math.floor(RUNS / 2)];
}

/** Time and memory to read large files from a cold start, beside papaparse with numeric conversion. */
export async function readingSuite({ scratch: folder }: Setting): Promise<void> {
  const [ours, papaparse] = [bundle(folder, "ours"), bundle(folder, "papaparse")];
  printHead("File", "Size (MB)", "Time (s)", "MB/s", "Memory (MB)", "papaparse (s)", "Speed-up");
  for (const { name, fileName, lines } of samples()) {
    const file = path.join(folder, fileName);
    fs.writeFileSync(file, [...lines(seedrandom(name))].join("\n"));
    const size = fs.statSync(file).size / 1e6;
    const { seconds, megabytes } = measure(ours, file);
    const peer = fileName.endsWith(".csv") ? measure(papaparse, file).seconds : undefined;
    const compared = peer ? [peer.toFixed(2), `${(peer / seconds).toFixed(1)}×`] : ["", ""];
    const cells = [
      name,
      size.toFixed(1),
      seconds.toFixed(2),
      (size / seconds).toFixed(0),
      megabytes.toFixed(0),
    ];
    printRow(...cells, ...compared);
  }
}
