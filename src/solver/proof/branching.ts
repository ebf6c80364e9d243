import { branchesOn, type Cut, fingerprint } from "./cuts/cut";
import { FUZZ, type Support } from "./cuts/support";
import type { Relaxation } from "./relaxation";

/** Each round probes fewer of the candidates, with more pivots. */
const PROBE_ROUNDS = [
  { candidates: Infinity, pivots: 12 },
  { candidates: 4, pivots: 60 },
];
const FRESH_EDGES = 8;
const REMEMBERED = 4;
export const FRESH_SETS = 6;

/** Strong branching on edges and on sets: tries the likeliest both ways for a few pivots, and remembers how each did. */
export class Brancher {
  private readonly history = new Map<number, { set: Int32Array; score: number }>();

  constructor(private readonly program: Relaxation) {}

  /** The set to branch on; undefined if the solution has nothing fractional to choose. */
  choose(support: Support, halfway: Int32Array[], cutoff: number): Int32Array | undefined {
    const { program, history } = this;
    const { objective } = program;
    const sets = [...this.remembered(support), ...this.freshEdges(support), ...halfway];
    let field = [...new Map(sets.map((set) => [fingerprint(set), set])).values()].map((set) => ({
      set,
      sides: branchesOn(set),
      score: 0,
    }));
    if (field.length < 2) return field[0]?.set;
    const room = cutoff - objective;
    return program.probing(
      field.flatMap(({ sides }) => sides),
      cutoff,
      (probe) => {
        for (const { candidates, pivots } of PROBE_ROUNDS) {
          const rise = (side: Cut): number =>
            Math.min(room, Math.max(probe(side, pivots) - objective, room * 1e-6));
          field = field.slice(0, candidates);
          for (const entry of field) entry.score = Math.sqrt(rise(entry.sides[0]) * rise(entry.sides[1]));
          field.sort((a, b) => b.score - a.score);
        }
        for (const { set, score } of field) history.set(fingerprint(set), { set, score });
        return field[0].set;
      },
    );
  }

  private remembered(support: Support): Int32Array[] {
    return [...this.history.values()]
      .map(({ set, score }) => {
        const offHalfway = Math.abs(support.violation(branchesOn(set)[1]) - 1);
        return { set, offHalfway, promise: score * (1 - offHalfway) };
      })
      .filter(({ offHalfway }) => offHalfway < 0.7)
      .sort((a, b) => b.promise - a.promise)
      .slice(0, REMEMBERED)
      .map(({ set }) => set);
  }

  /** Long edges near one half move the bound most. */
  private freshEdges({ from, to, weight }: Support): Int32Array[] {
    const { core } = this.program;
    const fractional = [...weight.keys()].filter((edge) => weight[edge] < 1 - FUZZ);
    const cost = (edge: number): number => core.cost[core.indexOf(from[edge], to[edge])];
    return fractional
      .sort((a, b) => cost(a) - cost(b))
      .map((edge, rank) => ({ edge, promise: (weight[edge] * (1 - weight[edge])) ** 2 * (rank + 1) }))
      .sort((a, b) => b.promise - a.promise)
      .slice(0, FRESH_EDGES)
      .map(({ edge }) => Int32Array.of(from[edge], to[edge]));
  }
}
