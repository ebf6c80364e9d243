import type { Metric, Problem } from "../problem/problem";
import { sharedFloats } from "../problem/shared-memory";
import type { Diagnostic } from "./diagnostic";
import { decodeText } from "./encoding";
import type { Reading, ReadOptions, Source } from "./reading";
import { looksLikeTsplib } from "./sniff";

type Costs = Pick<Problem, "size" | "costs" | "symmetric" | "labels">;

export function readProblem(source: Source, options: ReadOptions): Reading {
  const text = typeof source === "string" ? source : decodeText(source);
  const format = looksLikeTsplib(text) ? "tsplib" : "csv";
  const diagnostics: Diagnostic[] = [];
  const costs = format === "tsplib" ? readTsplib(text) : readCsv(text, diagnostics);
  if (diagnostics.length > 0) return { format, diagnostics, summary: "Not read" };
  const problem = { ...costs, name: options.fileName.replace(/^.*[\\/]|\.\w+$/g, ""), fixedEdges: [] };
  const summary = `${problem.size} cities, ${problem.costs.kind}, ${problem.symmetric ? "" : "a"}symmetric`;
  return {
    format,
    problem,
    diagnostics,
    summary,
    map: { places: [] },
    kind: format === "csv" ? "matrix" : undefined,
  };
}

function matrixOf(size: number, cells: Float64Array): Costs {
  for (let city = 0; city < size; city++) cells[city * size + city] = Infinity;
  const symmetric = cells.every((cost, at) => cost === cells[(at % size) * size + Math.floor(at / size)]);
  return { size, costs: { kind: "matrix", cells }, symmetric };
}

function readTsplib(text: string): Costs {
  const field = (name: string): string => new RegExp(`${name}\\s*:?\\s*(\\w+)`).exec(text)?.[1] ?? "";
  const section = (name: string): number[] => text.split(name)[1].trim().split(/\s+/).map(Number);
  const size = Number(field("DIMENSION"));
  if (field("EDGE_WEIGHT_TYPE") !== "EXPLICIT") {
    const numbers = section("NODE_COORD_SECTION");
    const [x, y] = [1, 2].map((axis) => sharedFloats(size).map((_, city) => numbers[3 * city + axis]));
    return {
      size,
      costs: { kind: "points", metric: field("EDGE_WEIGHT_TYPE") as Metric, x, y },
      symmetric: true,
    };
  }
  const [weights, layout, cells] = [
    section("EDGE_WEIGHT_SECTION"),
    field("EDGE_WEIGHT_FORMAT"),
    sharedFloats(size * size),
  ];
  const [full, upper] = [layout === "FULL_MATRIX", layout.includes("UPPER") === layout.includes("ROW")];
  for (let row = 0, next = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      if (!full && (row === column ? !layout.includes("DIAG") : upper !== column > row)) continue;
      if (!full) cells[column * size + row] = weights[next];
      cells[row * size + column] = weights[next++];
    }
  }
  return matrixOf(size, cells);
}

function readCsv(text: string, diagnostics: Diagnostic[]): Costs {
  const rows = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  const skip = Number.isNaN(Number(rows[0][1] ?? 0)) ? 1 : 0;
  const size = rows.length - skip;
  const cells = sharedFloats(size * size).map((_, at) => {
    const [line, column] = [Math.floor(at / size) + skip, (at % size) + skip];
    const cell = rows[line][column];
    const cost = /^(inf|NA|-|)$/.test(cell) ? Infinity : Number(cell);
    if (Number.isNaN(cost)) {
      const character = rows[line].slice(0, column).join(",").length + Math.sign(column);
      const range = { start: { line, character }, end: { line, character: character + (cell?.length ?? 0) } };
      diagnostics.push({
        severity: "error",
        code: "not-a-number",
        message: `"${cell}" is not a number.`,
        range,
      });
    }
    return cost;
  });
  return {
    ...matrixOf(size, cells),
    labels: skip ? rows.slice(1).map((row) => row[0].replaceAll('"', "")) : undefined,
  };
}
