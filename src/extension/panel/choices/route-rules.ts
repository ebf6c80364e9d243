import type { City, CityPair, Request } from "../../../options/request";
import type { Problem } from "../../../problem/problem";
import { findCity, RequestError, type RouteShape } from "../../../problem/route-shape";
import { fileRulesText } from "../../../problem/rules/in-force";
import type { RouteChoice, RuleInForce, RuleKey } from "../../../protocol/state";
import { cityNamer } from "../../../wording/city-names";
import { amountText, unitOf } from "../../../wording/numbers";
import { without } from "../request";

function cityOf(problem: Problem, city: City | undefined): number | undefined {
  try {
    return city === undefined ? undefined : findCity(problem, city);
  } catch (error) {
    if (error instanceof RequestError) return undefined;
    throw error;
  }
}

/** By its label where that is enough, since a label outlasts the sorting of the file's rows. */
function optionFor(problem: Problem, city: number): City {
  const label = problem.labels?.[city];
  return label && !label.includes(":") && cityOf(problem, label) === city ? label : city + 1;
}

type PairOption = Extract<RuleKey, { pair: CityPair }>["option"];

function isSameCity(one: City | undefined, other: City | undefined, problem?: Problem): boolean {
  const city = problem && cityOf(problem, one);
  return one !== undefined && (one === other || (city !== undefined && city === cityOf(problem!, other)));
}

/** A pair may be given by labels or by numbers, and an arc between symmetric costs either way round. */
function withoutPair(request: Request, option: PairOption, [from, to]: CityPair, problem?: Problem): Request {
  const isIt = ([first, second]: City[]): boolean =>
    isSameCity(first, from, problem) && isSameCity(second, to, problem);
  const isUndirected = option !== "before" && problem?.symmetric;
  const pairs = request[option]?.filter((pair) => !isIt(pair) && !(isUndirected && isIt(pair.toReversed())));
  return pairs?.length ? { ...request, [option]: pairs } : without(request, option);
}

/** A route that ends where it starts is a loop. `start` is where a rule has it start. */
export function withEndsSettled(request: Request, problem?: Problem, start?: number): Request {
  const from = request.from ?? (start === undefined ? undefined : start + 1);
  return isSameCity(request.to, from, problem) ? without(request, "to", "open") : request;
}

/** The request with a choice added, and without what contradicts that. */
export function withChoice(request: Request, choice: RouteChoice, problem: Problem, start?: number): Request {
  if (!("city" in choice)) {
    const pair: CityPair = [optionFor(problem, choice.from), optionFor(problem, choice.to)];
    const kept = withoutPair(withoutPair(request, "require", pair, problem), "forbid", pair, problem);
    return { ...kept, [choice.kind]: [...(kept[choice.kind] ?? []), pair] };
  }
  const city = optionFor(problem, choice.city);
  const settled = withEndsSettled(request, problem);
  if (choice.kind === "end") return withEndsSettled({ ...settled, to: city }, problem, start);
  const kept = isSameCity(settled.to, city, problem) ? { ...without(settled, "to"), open: true } : settled;
  return { ...without(kept, "freeStart"), from: city };
}

export function withoutRule(request: Request, key: RuleKey, problem?: Problem): Request {
  if ("pair" in key) return withoutPair(request, key.option, key.pair, problem);
  // Without its start, the `to` of a loop would open it.
  if (key.option === "from") return without(withEndsSettled(request, problem), "from");
  // The one rule in force stands for both.
  if (key.option === "to") return without(request, "to", "open");
  if (key.option === "impliedStart") return { ...request, freeStart: true };
  // An SOP's or a TSPTW's rules apply unless they are switched off.
  return key.option === "rules" ? { ...request, rules: false } : without(request, key.option);
}

/** With revisits the rule is still about stops: the route may well use the road at another time. */
export function requireText(from: string, to: string, symmetric: boolean, revisit?: boolean): string {
  if (!revisit) return `Require ${from} ${symmetric ? "–" : "→"} ${to}`;
  return symmetric ? `Stop at ${from} and ${to} one after the other` : `Stop at ${to} straight after ${from}`;
}

/**
 * Each option that shapes the route, in words. Without the problem, cities are called as they were given. With the
 * request's run, a start that only its rules have fixed is among them.
 */
export function rulesInForce(
  request: Request,
  problem?: Problem,
  run?: { shape: RouteShape },
): RuleInForce[] {
  const { open, from, to, freeStart, revisit, maximize, speed, depart } = request;
  let namer: ((city: number) => string) | undefined;
  const name = (city: City | undefined): string => {
    const found = problem && cityOf(problem, city);
    return found === undefined ? String(city) : (namer ??= cityNamer(problem!))(found);
  };
  const rules: RuleInForce[] = [];
  const add = (option: Exclude<RuleKey, { pair: CityPair }>["option"], text: string): number =>
    rules.push({ key: { option }, text });
  if (maximize) add("maximize", "Dearest route");
  if (from !== undefined) add("from", `Start at ${name(from)}`);
  else if (freeStart) add("freeStart", "Start anywhere");
  else if (run?.shape.from !== undefined && (problem?.depot ?? problem?.terminus) === undefined)
    add("impliedStart", `Start at ${name(run.shape.from + 1)}, the first listed`);
  if (to !== undefined && !isSameCity(to, from, problem)) add("to", `End at ${name(to)}`);
  else if (open) add("open", "No way back");
  if (revisit) add("revisit", "Cities may be passed again");
  if (request.rules ?? (problem && fileRulesText(problem))) add("rules", "The file’s rules");
  const unit = problem && unitOf(problem);
  if (speed !== undefined) add("speed", `${unit ? "" : "Speed "}${amountText(speed, unit)} an hour`);
  if (depart !== undefined) add("depart", `Depart at ${depart}`);
  const symmetric = Boolean(problem?.symmetric);
  const wordings = {
    before: (first: string, second: string) => `${first} before ${second}`,
    require: (first: string, second: string) => requireText(first, second, symmetric, revisit),
    forbid: (first: string, second: string) => `Forbid ${first} ${symmetric ? "–" : "→"} ${second}`,
  };
  for (const option of ["before", "require", "forbid"] as const) {
    const listed = new Set<string>();
    for (const pair of request[option] ?? []) {
      const [first, second] = pair.map(name);
      const text = wordings[option](first, second);
      if (!listed.has(text)) rules.push({ key: { option, pair }, text });
      listed.add(text);
      if (symmetric && option !== "before") listed.add(wordings[option](second, first));
    }
  }
  return rules;
}
