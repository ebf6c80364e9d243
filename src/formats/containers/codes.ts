/** The diagnostic codes of containers, encodings and stops. See docs/codes.md. */
export const CONTAINER_CODES = [
  "bad-container",
  "unknown-sheet",
  "several-sheets",
  "left-out",
  "added-stop",
  "projected-points",
  "hidden-rows",
  "unsaved-formula",
  "unknown-encoding",
  "stops-mismatch",
] as const;
