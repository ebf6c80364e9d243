import { ArcGraph } from "./arc-graph";
import type { Circuit } from "./circuit";
import { ArcRow } from "./costs/cost-table";
import { costsOf } from "./costs/costs-of";
import { FixedMates } from "./fixed-edges";
import { cityName, type Problem } from "./problem";

/** A plain reason why no tour exists. */
export interface Obstacle {
  reason: string;
  city?: number;
}

/** Past this, listing the arcs would take more memory than the problem; the proof still finds what is missed. */
const MOST_LISTED_ARCS = 8_000_000;

function fixedEdgeObstacle(problem: Problem, { size, symmetric, fixedEdges }: Circuit): Obstacle | undefined {
  if (fixedEdges.length === 0) return undefined;
  const costs = costsOf(problem);
  for (const [from, to] of problem.fixedEdges) {
    if (costs.cost(from, to) !== Infinity) continue;
    const reason = `the fixed edge from ${cityName(problem, from)} to ${cityName(problem, to)} is a missing arc`;
    return { reason, city: from };
  }
  const [leaving, entering] = [new Int32Array(size), new Int32Array(size)];
  for (const [from, to] of fixedEdges) {
    leaving[from]++;
    entering[to]++;
  }
  for (let city = 0; city < problem.size; city++) {
    if (symmetric ? leaving[city] + entering[city] > 2 : leaving[city] > 1 || entering[city] > 1) {
      return { reason: `more is fixed at ${cityName(problem, city)} than one visit can use`, city };
    }
  }
  const mates = new FixedMates(size, fixedEdges);
  const seen = new Uint8Array(size);
  for (let city = 0; city < problem.size; city++) {
    if (seen[city] || mates.degree(city) < 2) continue;
    const chain = mates.chainThrough(city);
    for (const member of chain) seen[member] = 1;
    if (chain.length < size && chain.every((member) => mates.degree(member) === 2)) {
      return {
        reason: `the fixed edges through ${cityName(problem, city)} leave no way to the other cities`,
        city,
      };
    }
  }
  return undefined;
}

function connectionObstacle(problem: Problem, circuit: Circuit, arcCount: number): Obstacle | undefined {
  const name = (city: number): string => cityName(problem, city);
  const graph = ArcGraph.of(circuit.costs, arcCount);
  const reversed = graph.reversed();
  const unreached = graph.unreachedCity();
  if (unreached >= 0)
    return { reason: `${name(unreached)} cannot be reached from ${name(0)}`, city: unreached };
  const stranded = reversed.unreachedCity();
  if (stranded >= 0)
    return { reason: `there is no way from ${name(stranded)} to ${name(0)}`, city: stranded };
  const cut = graph.cutCity(reversed);
  if (cut === problem.size) return { reason: "the cities fall into groups with no arc between them" };
  if (cut < 0) return undefined;
  return {
    reason: `${name(cut)} is the only link between two groups of cities, and is visited once`,
    city: cut,
  };
}

function missingArcObstacle(problem: Problem, circuit: Circuit): Obstacle | undefined {
  const { size, costs } = circuit;
  const row = new ArcRow(size);
  const waysOut = new Int32Array(size);
  const onlyWayOut = new Int32Array(size);
  const waysIn = new Int32Array(size);
  let arcCount = 0;
  for (let from = 0; from < size; from++) {
    costs.arcsFrom(from, row);
    arcCount += waysOut[from] = row.count;
    onlyWayOut[from] = row.to[0];
    for (let arc = 0; arc < row.count; arc++) waysIn[row.to[arc]]++;
  }
  for (let city = 0; city < problem.size; city++) {
    const name = cityName(problem, city);
    const deadEnd =
      size > 2 && waysOut[city] === 1 && waysIn[city] === 1 && costs.cost(onlyWayOut[city], city) < Infinity;
    if (waysOut[city] + waysIn[city] === 0 || (deadEnd && onlyWayOut[city] === problem.size)) {
      return { reason: `${name} cannot be entered or left`, city };
    }
    if (waysOut[city] === 0) return { reason: `${name} cannot be left`, city };
    if (waysIn[city] === 0) return { reason: `${name} cannot be entered`, city };
    if (deadEnd) return { reason: `${name} can be left only by the way it is entered`, city };
  }
  return arcCount <= MOST_LISTED_ARCS ? connectionObstacle(problem, circuit, arcCount) : undefined;
}

/** Finds the obstacles that a scan can show. Finding none does not mean that a tour exists. */
export function findObstacle(problem: Problem, circuit: Circuit): Obstacle | undefined {
  const obstacle = fixedEdgeObstacle(problem, circuit);
  if (obstacle || circuit.range.complete) return obstacle;
  return missingArcObstacle(problem, circuit);
}
