import type { Problem } from "../problem/problem";
import type { Diagnostic } from "./diagnostic";
import type { SourceMap } from "./source-map";

/** A file's bytes, or the text of an editor. */
export type Source = Uint8Array | string;

export type TableKind = "matrix" | "points" | "edges";

export interface ReadOptions {
  /** Its extension and the content choose the reader. It may have none, as for an untitled document. */
  fileName: string;
  as?: TableKind;
}

/** Plain data, so that a worker can post it. */
export interface Reading {
  format: "tsplib" | "csv";
  /** Absent exactly when there is an error among the diagnostics. */
  problem?: Problem;
  diagnostics: Diagnostic[];
  /** One line, such as "7 cities, labelled matrix, asymmetric, 14 missing arcs". */
  summary: string;
  /** How a CSV table was read. */
  kind?: TableKind;
  /** The text is in another language altogether, as a TypeSpec .tsp file is. */
  foreign?: boolean;
  /** Where each city and cost stands in the text. Present with `problem`. */
  map?: SourceMap;
}
