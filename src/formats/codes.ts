import type { RuleCode } from "./rules/codes";
import type { CONTAINER_CODES } from "./containers/codes";
import type { TSPLIB_CODES } from "./tsplib/codes";

/** The diagnostic codes of any file and of tables. See docs/codes.md. */
export const TABLE_CODES = [
  // Any file
  "empty-file",
  "binary-file",
  "file-too-large",
  "too-many-cities",
  "reader-failed",
  "guessed-encoding",
  "not-a-number",
  "number-too-large",
  "placeholder-cost",
  "latitude-range",
  "longitude-range",
  // Tables
  "unclosed-quote",
  "no-data",
  "no-table",
  "several-tables",
  "unknown-column",
  "skipped-row",
  "skipped-column",
  "ambiguous-table",
  "ambiguous-number",
  "mixed-numbers",
  "row-length",
  "not-square",
  "ambiguous-labels",
  "label-mismatch",
  "repeated-label",
  "nonzero-diagonal",
  "zero-triangle",
  "zero-costs",
  "guessed-triangle",
  "partial-triangle",
  "no-header",
  "names-beside",
  "maybe-degrees",
  "guessed-columns",
  "no-costs",
  "missing-column",
  "missing-value",
  "repeated-edge",
  "mostly-one-way",
  "similar-names",
] as const;

/** Users rely on the codes, so none is ever renamed. */
export type Code =
  (typeof TABLE_CODES)[number] | (typeof TSPLIB_CODES)[number] | (typeof CONTAINER_CODES)[number] | RuleCode;
