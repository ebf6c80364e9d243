import { requireText } from "../../../options/table";
import { costsOf } from "../../../problem/costs/costs-of";
import type { Arc } from "../../../problem/problem";
import type { Offer, Subject } from "../../../protocol/queries";
import type { RunRecord } from "../run-record";
import { arcRulesOf, inBothWays } from "./network";

type NameOf = (city: number) => string;

function arcOffers({ reading: { problem }, trace }: RunRecord, [from, to]: Arc, nameOf: NameOf): Offer[] {
  const isAmong = (arcs: Arc[]): boolean =>
    inBothWays(problem, arcs).some(([a, b]) => a === from && b === to);
  const exists =
    from !== to && Math.max(from, to) < problem.size && costsOf(problem).cost(from, to) < Infinity;
  // What the file itself fixes is not the user's to choose here.
  if (!exists || isAmong(problem.fixedEdges)) return [];
  const { required, forbidden } = arcRulesOf(trace.problem);
  const arc = `${nameOf(from)} ${problem.symmetric ? "–" : "→"} ${nameOf(to)}`;
  const offers: Offer[] = [];
  const label = requireText(nameOf(from), nameOf(to), problem.symmetric, trace.problem.revisit);
  if (!isAmong(required)) offers.push({ label, choice: { kind: "require", from, to } });
  if (!isAmong(forbidden)) offers.push({ label: `Forbid ${arc}`, choice: { kind: "forbid", from, to } });
  return offers;
}

/** The items of the menu on a city, a leg or a cell. The dummy city is no place to start or end. */
export function offersFor(record: RunRecord, { start, end, arc }: Subject, nameOf: NameOf): Offer[] {
  const { problem, shape } = record.trace;
  const offers = arc ? arcOffers(record, arc, nameOf) : [];
  if (start !== undefined && start < problem.size && start !== shape.from)
    offers.push({ label: `Start at ${nameOf(start)}`, choice: { kind: "start", city: start } });
  if (end !== undefined && end < problem.size && end !== (shape.open ? shape.to : shape.from))
    offers.push({ label: `End at ${nameOf(end)}`, choice: { kind: "end", city: end } });
  return offers;
}
