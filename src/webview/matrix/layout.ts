import type { RunState } from "../protocol/state";

const CHARACTER_WIDTH = 7;
const WIDEST_CELL = 76;

/** In pixels. */
export interface TableauLayout {
  cellWidth: number;
  cellHeight: number;
  /** Of the names and u together. */
  sideWidth: number;
  /** Of the names and v together. */
  headHeight: number;
  /** How many fit in a cell. */
  characters: number;
  /** The same sizes, for media/panel/matrix.css. */
  variables: Record<string, string>;
}

/** Cells are as narrow as their numbers allow, and grow when the whole tableau fits with room to spare. */
export function tableauLayout(run: RunState, width: number): TableauLayout {
  const size = run.cities + Number(run.open);
  // A sign, and one more digit for sums of costs.
  const narrowest = CHARACTER_WIDTH * (Math.max(2, run.costs.width) + 2) + 8;
  const nameWidth = run.labelled ? Math.round(Math.max(76, Math.min(130, width / 6))) : 62;
  const cellWidth = Math.max(narrowest, Math.min(WIDEST_CELL, Math.floor((width - nameWidth) / (size + 1))));
  const cellHeight = cellWidth >= 60 && size <= 12 ? 32 : 22;
  const nameHeight = run.labelled ? 30 : 22;
  const sizes = {
    "cell-width": cellWidth,
    "cell-height": cellHeight,
    "name-width": nameWidth,
    "name-height": nameHeight,
  };
  return {
    cellWidth,
    cellHeight,
    sideWidth: nameWidth + cellWidth,
    headHeight: nameHeight + cellHeight,
    characters: Math.floor((cellWidth - 8) / CHARACTER_WIDTH),
    variables: Object.fromEntries(
      Object.entries(sizes).map(([name, pixels]) => [`--${name}`, `${pixels}px`]),
    ),
  };
}
