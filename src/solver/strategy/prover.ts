import { Random } from "../../problem/random";
import { HeldKarpAscent } from "../bounds/held-karp";
import { alphaCandidates } from "../candidates/alpha-nearness";
import { type CandidateSlot, fillSlot, isFilled } from "../candidates/candidate-slot";
import type { Candidates } from "../candidates/candidates";
import { TourMaker } from "../local-search/tour-maker";
import { BranchAndCut } from "../proof/branch-and-cut";
import { proveByDynamicProgram } from "../proof/dynamic-program";
import { Tree, type TreeMemory } from "../proof/tree";
import type { Ledger } from "../team/ledger";
import type { Policy } from "./policy";

export interface ProofMemory {
  candidates: Candidates;
  /** The `usualSpread` and, if they have been found, the `landmarkArcs` of `candidates`. */
  spread: number;
  landmarks?: number[];
  refined: CandidateSlot;
  tree?: TreeMemory;
}

/** Raises the lower bound a piece at a time. One worker begins with Held and Karp's ascent; any may branch and cut. */
export class Prover {
  ascending: boolean;
  private readonly tree?: Tree;
  private finished = false;
  private ascent?: HeldKarpAscent;
  private proof?: BranchAndCut;
  private rounds = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly policy: Policy,
    private readonly shared: ProofMemory,
    private readonly worker: number,
  ) {
    this.ascending = policy.heldKarp && worker === policy.prover;
    this.tree = shared.tree && new Tree(shared.tree, worker);
  }

  get hasWork(): boolean {
    return this.ascending || (!this.finished && this.tree !== undefined && isFilled(this.shared.refined));
  }

  get branched(): boolean {
    return this.tree?.branched ?? false;
  }

  /** False if there was nothing to do just now. */
  advance(): boolean {
    const { ledger, policy } = this;
    if (!ledger.referee("potentials").spend()) return false;
    if (this.ascending) this.climb();
    else if (++this.rounds > policy.mostProofRounds) this.useDynamicProgram();
    else return this.branchAndCut();
    return true;
  }

  private branchAndCut(): boolean {
    const { ledger } = this;
    try {
      ledger.incumbent.stage = "proof";
      return (this.proof ??= this.startProof()).advance();
    } catch (error) {
      if (this.policy.mostProofRounds < Infinity) this.useDynamicProgram();
      else ledger.host.proofFailed(error instanceof Error ? error.message : String(error));
      this.finished = true;
      ledger.incumbent.stage = "search";
      return false;
    }
  }

  private useDynamicProgram(): void {
    proveByDynamicProgram(this.ledger.space.circuit, this.ledger.referee("proof"));
    this.finished = true;
  }

  private climb(): void {
    const { ledger, policy, shared } = this;
    const { circuit } = ledger.space;
    const begun = this.ascent !== undefined;
    const { candidates, spread, landmarks } = shared;
    const known = { tour: begun ? undefined : ledger.best.bestTour(), spread, landmarks };
    const ascent = (this.ascent ??= new HeldKarpAscent(circuit, candidates, policy.ascentSteps, known));
    if (begun || (circuit.points && circuit.range.complete)) ascent.climb(policy.stepsAClimb);
    ledger.raiseBound(ascent.certify(), "potentials");
    this.ascending = !ascent.finished;
    if (ascent.finished && policy.branchAndCut && !ledger.halted())
      fillSlot(shared.refined, alphaCandidates(ledger.space, ascent, policy.alphaCandidates));
  }

  private startProof(): BranchAndCut {
    const { ledger, worker } = this;
    const { space, options } = ledger;
    const { candidates } = this.shared.refined;
    const referee = ledger.referee("proof");
    const random = new Random(options.seed, `proof ${worker}`);
    const maker = new TourMaker(space, candidates, referee, random);
    return new BranchAndCut(space.circuit, referee, {
      tree: this.tree!,
      candidates,
      maker,
      random,
      shared: options.threads > 1,
    });
  }
}
