import { shown } from "../../options/settle";
import { LIMITS } from "../../problem/limits";
import { sharedFloats, sharedInts } from "../../problem/shared-memory";
import {
  A_COST,
  type Arrays,
  checkCount,
  copyLabels,
  DataFault,
  filledList,
  isList,
  isMissingArc,
  isNumber,
  notANumber,
  type Pausable,
  STRETCH,
} from "./arrays";

/** Maps each end of an edge, as the program wrote it, to its city. */
type Cities = Map<unknown, number>;

const isName = (end: unknown): boolean =>
  (typeof end === "string" && end !== "") || Number.isSafeInteger(end);

function* citiesOfLabels(labels: string[]): Pausable<Cities> {
  const cities: Cities = new Map();
  for (const [city, label] of labels.entries()) {
    // A name that two cities share stands for neither.
    cities.set(city, city).set(label, cities.has(label) ? -1 : city);
    if (city % STRETCH === 0) yield;
  }
  return cities;
}

/** Puts cities that are all numbers in rising order, so that `order` gives 0, 1, 2… back as they were written. */
function* renumber(cities: Cities, ends: Int32Array[]): Pausable<string[] | undefined> {
  const numbers = Float64Array.from(cities.keys() as Iterable<number>).sort();
  const ranks = new Int32Array(numbers.length);
  for (let rank = 0; rank < numbers.length; rank++) {
    ranks[cities.get(numbers[rank])!] = rank;
    if (rank % STRETCH === 0) yield;
  }
  for (const list of ends) for (let arc = 0; arc < list.length; arc++) list[arc] = ranks[list[arc]];
  const onlyCounts =
    (numbers[0] === 0 || numbers[0] === 1) && numbers.at(-1) === numbers[0] + numbers.length - 1;
  return onlyCounts ? undefined : Array.from(numbers, String);
}

export function* copyEdges(input: Record<string, unknown>): Pausable<Arrays> {
  const edges = filledList(input.edges, "edges", "[from, to, cost] for each edge");
  const directed = input.directed ?? undefined;
  if (directed !== undefined && typeof directed !== "boolean") {
    throw new DataFault("missing-value", `directed is ${shown(directed)}; expected true or false.`);
  }
  const given = yield* copyLabels(input.labels);
  const cities: Cities = given ? yield* citiesOfLabels(given) : new Map();
  const [from, to, cost] = [sharedInts(edges.length), sharedInts(edges.length), sharedFloats(edges.length)];
  let sort: string | undefined;
  const cityAt = (edge: ArrayLike<unknown>, arc: number, side: number): number => {
    const end = edge[side];
    if (!given && isName(end) && typeof end === (sort ??= typeof end) && !cities.has(end))
      cities.set(end, cities.size);
    const city = cities.get(end) ?? -1;
    if (city >= 0) return city;
    const name =
      sort === undefined ? "a name or a whole number" : sort === "string" ? "a name" : "a whole number";
    const expected = given ? "an index from 0 into labels, or a name that one of them has" : name;
    throw new DataFault("missing-value", `edges[${arc}][${side}] is ${shown(end)}; expected ${expected}.`);
  };

  for (let arc = 0; arc < edges.length; arc++) {
    const edge = edges[arc];
    if (!isList(edge) || edge.length !== 3) {
      throw new DataFault("row-length", `edges[${arc}] is ${shown(edge)}; expected [from, to, cost].`);
    }
    from[arc] = cityAt(edge, arc, 0);
    to[arc] = cityAt(edge, arc, 1);
    if (!isNumber(edge[2]) && !isMissingArc(edge[2])) throw notANumber(edge[2], `edges[${arc}][2]`, A_COST);
    cost[arc] = (edge[2] as number | null) ?? Infinity;
    if (!given) checkCount(cities.size, LIMITS.points, "edges");
    if (arc % STRETCH === 0) yield;
  }
  const labels =
    given ?? (sort === "string" ? ([...cities.keys()] as string[]) : yield* renumber(cities, [from, to]));
  return { kind: "edges", size: given?.length ?? cities.size, from, to, cost, directed, labels };
}
