import type { Circuit } from "../circuit";
import { namesOf, type Obstacle } from "../obstacle";
import { cityName, type Problem, type Times } from "../problem";
import { type CitySets, precedenceOf } from "./precedence";
import type { Rules } from "./rules";
import { deadlineOf, departureOf, firstDeparture } from "./schedule";
import { timeInMessage } from "./time-text";

/** Searches for the quickest ways stop at about this many arcs in all, and leave the rest to the solver. */
const MOST_ARCS_TRIED = 20_000_000;

function endObstacle(problem: Problem, { fixedEdges, dummy }: Circuit, rules: Rules): Obstacle | undefined {
  const end = fixedEdges.find(([, head]) => head === dummy)?.[0];
  for (const [first, second] of rules.before) {
    const role = second === rules.start ? `${cityName(problem, second)}, where the route starts` : undefined;
    if (role)
      return { reason: `${cityName(problem, first)} must come before ${role}`, cities: [first, second] };
    if (first !== end) continue;
    const reason = `${cityName(problem, second)} must come after ${cityName(problem, first)}, where the route ends`;
    return { reason, cities: [second, first] };
  }
  return undefined;
}

function fixedEdgeObstacle(problem: Problem, { start, open }: Rules, later: CitySets): Obstacle | undefined {
  const { size, symmetric, fixedEdges } = problem;
  for (const [from, to] of fixedEdges) {
    // It may be the way back, which no order rule is about.
    if (start === undefined ? !open : to === start || (symmetric && from === start)) continue;
    const [tail, head] = [from, to].map((city) => cityName(problem, city));
    for (let city = 0; city < size; city++) {
      const between = (a: number, b: number): boolean => later.has(a, city) && later.has(city, b);
      if (!between(from, to) && !between(to, from)) continue;
      const reason = `${cityName(problem, city)} must come between ${tail} and ${head}, which a fixed edge joins`;
      return { reason, cities: [city, from, to] };
    }
    if (symmetric || !later.has(to, from)) continue;
    return {
      reason: `${head} must come before ${tail}, against the fixed edge from ${tail} to ${head}`,
      cities: [from, to],
    };
  }
  return undefined;
}

/** Finds the windows that no route can meet. It sums times as a schedule does, so rounding cannot mislead it. */
class WindowCheck {
  private readonly arrivalsFrom = new Map<number, Float64Array>();
  /** The earliest that service can begin at each city. */
  private readonly opens: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly rules: Rules,
    private readonly times: Times,
  ) {
    const { start } = rules;
    const departure = start === undefined ? firstDeparture(times) : departureOf(times, start);
    this.opens = times.earliest.map((time) => Math.max(time, departure));
    if (start === undefined) return;
    this.arrivals(start).forEach((arrival, city) => {
      if (city !== start) this.opens[city] = Math.max(arrival, this.opens[city]);
    });
  }

  obstacle(later: CitySets): Obstacle | undefined {
    return this.outOfReach() ?? this.clash(later);
  }

  private outOfReach(): Obstacle | undefined {
    const { problem, opens, rules } = this;
    const [start, late] = [rules.start, [...opens.keys()].filter((city) => this.isLate(city, opens[city]))];
    if (late.length === 0) return undefined;
    if (start !== undefined && late.includes(start)) {
      const reason = `the route departs at ${this.text(opens[start])}, after the window of ${this.windowOf(start)} has closed`;
      return { reason, cities: [start] };
    }
    const soonest = opens[late[0]] < Infinity ? ` before ${this.text(opens[late[0]])}` : " in time";
    const others =
      late.length > 1 ? `; nor can ${namesOf(problem, late.slice(1), "or")} be reached in time` : "";
    return { reason: `${this.windowOf(late[0])} cannot be reached${soonest}${others}`, cities: late };
  }

  private clash(later: CitySets): Obstacle | undefined {
    const { problem, rules } = this;
    const { start } = rules;
    for (let city = 0; city < problem.size; city++) {
      if (city === start) continue;
      if (start !== undefined && !rules.open && this.cannotFollow(city, start)) {
        const reason = `after ${this.windowOf(city)}, the route cannot be back at ${cityName(problem, start)} by ${this.text(this.times.latest[start])}`;
        return { reason, cities: [city, start] };
      }
      for (let other = 0; other < problem.size; other++) {
        const ordered = later.has(city, other);
        if (other === start || other === city || !(ordered || this.looksLate(other, city))) continue;
        if (!this.cannotFollow(city, other) || !(ordered || this.cannotFollow(other, city))) continue;
        const [first, second] = [this.windowOf(city), this.windowOf(other)];
        const reason = ordered
          ? `${second} must come after ${first}, and cannot then be reached in time`
          : `the windows of ${first} and ${second} clash, as neither can be reached in time after the other`;
        return { reason, cities: [city, other] };
      }
    }
    return undefined;
  }

  private isLate(city: number, time: number): boolean {
    return time > deadlineOf(this.times.latest[city], this.times);
  }

  private arrival(from: number, begin: number, to: number): number {
    return begin + this.times.service[from] + this.rules.travel.cost(from, to);
  }

  private looksLate(from: number, to: number): boolean {
    return this.isLate(to, this.arrival(from, this.opens[from], to));
  }

  /** The direct way is late, and so is every way round. */
  private cannotFollow(from: number, to: number): boolean {
    const affordable = this.arrivalsFrom.size * this.problem.size ** 2 < MOST_ARCS_TRIED;
    if (!this.looksLate(from, to) || !(affordable || this.arrivalsFrom.has(from))) return false;
    return this.isLate(to, this.arrivals(from)[to]);
  }

  /** The earliest arrivals after serving `source`, by Dijkstra's method. A city that is reached late leads nowhere. */
  private arrivals(source: number): Float64Array {
    if (this.arrivalsFrom.has(source)) return this.arrivalsFrom.get(source)!;
    const { size } = this.problem;
    const arrivals = new Float64Array(size).fill(Infinity);
    const done = new Uint8Array(size);
    for (let from = source; from >= 0;) {
      done[from] = 1;
      const begin = from === source ? this.opens[from] : Math.max(arrivals[from], this.opens[from]);
      const leads = from === source || (from !== this.rules.start && !this.isLate(from, begin));
      let next = -1;
      for (let to = 0; to < size; to++) {
        if (done[to]) continue;
        if (leads) arrivals[to] = Math.min(arrivals[to], this.arrival(from, begin, to));
        if (next < 0 || arrivals[to] < arrivals[next]) next = to;
      }
      from = next;
    }
    this.arrivalsFrom.set(source, arrivals);
    return arrivals;
  }

  private text(time: number): string {
    return timeInMessage(time, this.times.clock);
  }

  /** "Cadmor (09:00 to 09:05)". */
  private windowOf(city: number): string {
    const [opens, closes] = [this.times.earliest[city], this.times.latest[city]];
    const name = cityName(this.problem, city);
    if (opens === -Infinity) return closes === Infinity ? name : `${name} (by ${this.text(closes)})`;
    return `${name} (${closes === Infinity ? `from ${this.text(opens)}` : `${this.text(opens)} to ${this.text(closes)}`})`;
  }
}

/** The order rules or windows that plainly cannot be met. */
export function ruleObstacle(problem: Problem, circuit: Circuit, rules: Rules): Obstacle | undefined {
  const precedence = precedenceOf(problem.size, rules.before);
  if ("circle" in precedence) {
    const { circle } = precedence;
    const names = [...circle, circle[0]].map((city) => cityName(problem, city));
    return { reason: `the order rules go round in a circle: ${names.join(" before ")}`, cities: circle };
  }
  return (
    endObstacle(problem, circuit, rules) ??
    fixedEdgeObstacle(problem, rules, precedence.later) ??
    (rules.times && new WindowCheck(problem, rules, rules.times).obstacle(precedence.later))
  );
}
