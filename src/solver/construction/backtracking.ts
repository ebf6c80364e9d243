import type { Circuit } from "../../problem/circuit";
import type { Random } from "../../problem/random";
import { type ForcedEdges, Use } from "../presolve/forced-edges";
import { Fragments } from "./fragments";

const FIRST_PATIENCE = 2000;
const MOST_DEAD_ENDS = 2_000_000;

interface Choice {
  arc: number;
  use: Use;
  /** The length of the trail before this choice, to undo it. */
  mark: number;
  fingerprint: number;
  turn: number;
}

/**
 * Looks for any tour of a graph that has very few. It decides arcs in breadth-first order and remembers the states that
 * failed, so in a long thin graph it tries each state of the frontier once, however that state was reached.
 */
export class Backtracking {
  private readonly deadEnds = new Set<number>();
  private readonly root: number;
  private choices: Choice[] = [];
  private order: number[] = [];
  private patience = FIRST_PATIENCE;
  private left = 0;

  /** `edges.begin()` must have been called. */
  constructor(
    private readonly circuit: Circuit,
    private readonly edges: ForcedEdges,
    private readonly random: Random,
  ) {
    this.root = edges.trail.length;
  }

  /** Makes up to `steps` more choices, and returns a tour if they complete one. */
  advance(steps: number): Int32Array | undefined {
    const { edges } = this;
    for (; steps > 0 && edges.takenCount < this.circuit.size; steps--) {
      if (this.left-- <= 0) this.restart();
      const { fingerprint } = edges;
      let turn = this.choices.at(-1)?.turn ?? 0;
      while (edges.use[this.order[turn]] !== Use.Open) turn++;
      const use = this.random.fraction() < 0.5 ? Use.Taken : Use.Dropped;
      const choice = { arc: this.order[turn], use, mark: edges.trail.length, fingerprint, turn };
      this.choices.push(choice);
      if (!this.holds(choice.arc, use)) this.backtrack();
    }
    return edges.takenCount === this.circuit.size ? this.tour() : undefined;
  }

  private holds(arc: number, use: Use): boolean {
    return this.edges.decide(arc, use) && !this.deadEnds.has(this.edges.fingerprint);
  }

  private backtrack(): void {
    for (let choice = this.choices.pop(); choice; choice = this.choices.pop()) {
      this.edges.undoTo(choice.mark);
      if (choice.use === Use.Open) {
        if (this.deadEnds.size < MOST_DEAD_ENDS) this.deadEnds.add(choice.fingerprint);
        continue;
      }
      // Open marks a choice whose second way is being tried.
      this.choices.push({ ...choice, use: Use.Open });
      if (this.holds(choice.arc, choice.use === Use.Taken ? Use.Dropped : Use.Taken)) return;
    }
  }

  private restart(): void {
    const { edges } = this;
    edges.undoTo(this.root);
    this.choices = [];
    this.deadEnds.clear();
    this.left = this.patience *= 2;
    const arcs = new Set([this.random.below(edges.use.length)]);
    for (const arc of arcs)
      for (const node of edges.nodesOf(arc)) for (const next of edges.arcsAt[node]) arcs.add(next);
    this.order = [...new Set([...arcs, ...edges.use.keys()])];
  }

  private tour(): Int32Array {
    const { arcs, use } = this.edges;
    const fragments = new Fragments(this.circuit.size, this.circuit.symmetric);
    let start = 0;
    use.forEach((_, arc) => {
      if (use[arc] === Use.Taken && !fragments.tryJoin(arcs.from[arc], arcs.to[arc])) start = arcs.to[arc];
    });
    return fragments.toTour(start);
  }
}
