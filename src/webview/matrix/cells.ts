import type { MomentBlock } from "../../protocol/queries";
import type { RunState } from "../../protocol/run-state";
import { type Cell, type CellKind, cellOf, type TableauBlock } from "../../trace/tableau-block";
import { styledCost, sumText } from "../../wording/cost-style";
import type { Mark } from "../view-state";

const KIND_NAMES: Partial<Record<CellKind, string>> = {
  tour: "on the tour",
  epsilon: "fictitious zero",
  leaving: "leaves",
  entering: "enters",
};

/** Undefined unless the mark is a cell of this block. */
export function markedCell(block: TableauBlock, mark: Mark | undefined): Cell | undefined {
  const row = block.rows.findIndex(({ city }) => city === mark?.from);
  const column = block.columns.findIndex(({ city }) => city === mark?.to);
  return row < 0 || column < 0 ? undefined : cellOf(block, [row, column]);
}

export function ruleOn({ arcRules }: MomentBlock, cell: Cell): "required" | "forbidden" | undefined {
  return (["required", "forbidden"] as const).find((rule) =>
    arcRules[rule].some(([from, to]) => from === cell.from && to === cell.to),
  );
}

/** "Mill → Quay: m = 12 + 30 − 2 = 40 (enters)". */
export function cellText(
  run: Pick<RunState, "costs" | "upperBound">,
  block: MomentBlock,
  cell: Cell,
): string {
  const { from, to, cost, price, m, kinds } = cell;
  const row = block.rows[from - block.rows[0].city];
  const column = block.columns[to - block.columns[0].city];
  const arc = `${row.name} → ${column.name}`;
  if (from === to) return `${arc}: no tour goes from a city to itself`;
  const roles = kinds
    .flatMap((kind) => KIND_NAMES[kind] ?? [])
    .concat(ruleOn(block, cell) ?? [])
    .join(", ");
  const [u, v] = [row.potential ?? 0, column.potential ?? 0];
  const [added, taken] = run.upperBound === undefined ? [[u, v], [price]] : [[price], [u, v]];
  const less = (term: number): string =>
    ` − ${term < 0 ? `(${styledCost(run.costs, term)})` : styledCost(run.costs, term)}`;
  const sum = `m = ${sumText(run.costs, added)}${taken.map(less).join("")}`;
  return `${arc}: ${cost === Infinity ? "no usable arc" : `${sum} = ${styledCost(run.costs, m)}`}${roles && ` (${roles})`}`;
}
