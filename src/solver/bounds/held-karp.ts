import type { Circuit } from "../../problem/circuit";
import { type Candidates, usualSpread } from "../candidates/candidates";
import { landmarkArcs } from "../candidates/landmarks";
import { copyOf, type Potentials } from "../potentials";
import { ArcSet } from "../structures/arc-set";
import { Moats } from "./moats";
import { OneTree } from "./one-tree";

/** Candidates of each city that the steps use. Points use all of theirs, as the far ones link clusters. */
const LISTED_WIDTH = 6;
/** The step for each unit of error in a city's degree, as a share of `usualSpread`. */
const FIRST_STEP = 0.4;
const LAST_STEP = 0.003;
/** The weight of the latest tree in the direction. */
const BLEND = 0.15;
const STEPS_AN_UPDATE = 20;
/** The step is divided by this whenever the bound has fallen below its first value. */
const DAMPING = 1.5;
/** This last share of the steps is averaged for `shareOf`. */
const AVERAGED = 0.4;

/**
 * Raises the 1-tree bound by subgradient steps on the potentials, with momentum and a shrinking step. Steps use a short
 * list of arcs; `certify` checks all arcs, and adds to the list any that its tree needs.
 */
export class HeldKarpAscent {
  /** With symmetric costs u and v are equal. */
  readonly potentials: Potentials;
  readonly tree: OneTree;
  readonly arcs: ArcSet;
  readonly scale: number;
  private readonly uses: number[] = [];
  private readonly direction: Potentials;
  private readonly move: Float64Array;
  private moats?: Moats;
  private widestMoat = Infinity;
  private firstValue = -Infinity;
  private damping = 1;
  private steps = 0;

  constructor(
    private readonly circuit: Circuit,
    private readonly candidates: Candidates,
    private readonly plannedSteps: number,
    known: { tour?: Int32Array; spread?: number; landmarks?: number[] } = {},
  ) {
    const { size, fixedEdges } = circuit;
    this.direction = { u: new Float64Array(size), v: new Float64Array(size) };
    this.move = new Float64Array(size);
    this.potentials = copyOf(candidates.potentials);
    this.scale = known.spread ?? usualSpread(candidates);
    this.tree = new OneTree(circuit);
    this.arcs = new ArcSet(circuit);
    this.arcs.addCandidates(candidates, circuit.points ? Infinity : LISTED_WIDTH);
    // If the listed arcs contained no tour, the potentials could rise without end.
    if (known.tour) this.arcs.addTour(known.tour);
    this.arcs.addPairs(fixedEdges.flat());
    this.arcs.addPairs(known.landmarks ?? landmarkArcs(circuit, this.potentials));
  }

  get finished(): boolean {
    return this.steps >= this.plannedSteps;
  }

  /** Once finished, the share of the last trees that used a listed arc: nearly the best fractional tour. */
  shareOf(arc: number): number {
    return (this.uses[arc] ?? 0) / (AVERAGED * this.plannedSteps);
  }

  /** A lower bound over all arcs. Call it before the first `climb`, unless a valid tour was given. */
  certify(): number {
    const { tree, potentials, arcs } = this;
    if (!tree.spanAll(potentials) || tree.cost.includes(Infinity)) return Infinity;
    tree.from.forEach((from, arc) => arcs.add(from, tree.to[arc]));
    return tree.value(potentials);
  }

  climb(steps: number): void {
    const { potentials, direction, tree, move, uses } = this;
    while (uses.length < this.arcs.count) uses.push(0);
    if (this.steps === 0) tree.spanListed(this.arcs, potentials);
    for (let step = 0; step < steps && !this.finished; step++) {
      if (this.steps % STEPS_AN_UPDATE === 0) this.updateMoats();
      const progress = this.steps++ / this.plannedSteps;
      const length = (this.scale / this.damping) * FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress;
      this.blendErrors();
      for (const side of ["u", "v"] as const) {
        if (side === "u" || !this.circuit.symmetric) this.moats!.spread(direction[side], move);
        const moved = potentials[side];
        for (let city = 0; city < move.length; city++) moved[city] += length * move[city];
      }
      tree.spanListed(this.arcs, potentials);
      if (progress > 1 - AVERAGED) for (let city = 1; city < tree.hub; city++) uses[tree.listedArc[city]]++;
    }
    if (this.finished) this.updateMoats();
  }

  /** Finds the clusters of the present tree. If the bound is below its first value, it first resets the potentials. */
  private updateMoats(): void {
    const { potentials, tree, direction } = this;
    const value = tree.value(potentials);
    if (!(value >= this.firstValue)) {
      this.damping *= DAMPING;
      for (const side of ["u", "v"] as const) {
        potentials[side].set(this.candidates.potentials[side]);
        direction[side].fill(0);
      }
      tree.spanListed(this.arcs, potentials);
    }
    this.moats = new Moats(this.move.length, tree.edges(potentials), this.scale, this.widestMoat);
    // Overshooting widens the moats, and wider moats take longer steps, so the first widths are the limit.
    if (this.steps === 0) [this.firstValue, this.widestMoat] = [value, this.moats.widest];
  }

  /** Mixes the tree's degree errors into the direction. */
  private blendErrors(): void {
    const { from, to } = this.tree;
    const { u } = this.direction;
    const v = this.circuit.symmetric ? u : this.direction.v;
    const weight = this.circuit.symmetric ? BLEND / 2 : BLEND;
    for (let city = 0; city < u.length; city++) {
      u[city] += BLEND * (1 - u[city]);
      if (v !== u) v[city] += BLEND * (1 - v[city]);
    }
    for (let arc = 0; arc < u.length; arc++) {
      u[from[arc]] -= weight;
      v[to[arc]] -= weight;
    }
  }
}
