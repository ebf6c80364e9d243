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
  const exists = from !== to && costsOf(problem).cost(from, to) < Infinity;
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

/** The items of the menu on a city, a leg or a cell. None is about the dummy city, or a stop that is left out. */
export function offersFor(record: RunRecord, { start, end, arc }: Subject, nameOf: NameOf): Offer[] {
  const { size, shape, skipped = [], fixedEdges, depot } = record.trace.problem;
  const isServed = (city?: number): city is number =>
    city !== undefined && city < size && !skipped.includes(city);
  const offers = arc?.every(isServed) ? arcOffers(record, arc, nameOf) : [];
  const offer = (verb: string, kind: "start" | "end" | "skip", city: number): number =>
    offers.push({ label: `${verb} ${nameOf(city)}`, choice: { kind, city } });
  if (isServed(start) && start !== shape.from) offer("Start at", "start", start);
  if (isServed(end) && end !== (shape.open ? shape.to : shape.from)) offer("End at", "end", end);
  const needed = [
    shape.from ?? (record.request.freeStart ? undefined : depot),
    shape.to,
    ...fixedEdges.flat(),
  ];
  if (isServed(start) && start === end && !needed.includes(start) && skipped.length + 1 < size)
    offer("Skip", "skip", start);
  return offers;
}
