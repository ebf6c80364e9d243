import type { JSX } from "preact";
import type { MomentBlock } from "../../protocol/queries";
import { DUMMY_CITY } from "../../wording/city-names";

const KEYS = {
  tour: "tour",
  epsilon: "fictitious zero",
  positive: "m > 0",
  leaving: "leaves",
  entering: "enters",
};

export function CellLegend({ open, block }: { open: boolean; block?: MomentBlock }): JSX.Element {
  const rules = Object.entries(block?.arcRules ?? {}).flatMap(([rule, arcs]) =>
    arcs.length > 0 ? [[rule, rule]] : [],
  );
  return (
    <div class="legend cell-legend">
      {[...Object.entries(KEYS), ...rules].map(([kind, meaning]) => (
        <span>
          <i class={`cell ${kind}`} /> {meaning}
        </span>
      ))}
      {open && (
        <span title="One more city, which joins the two ends of the open route at no cost">
          “{DUMMY_CITY}” joins the ends.
        </span>
      )}
      {block?.penalised && (
        <span title="It enforces a missing arc, a required one or a fixed end">
          u and v hold a large penalty.
        </span>
      )}
    </div>
  );
}
