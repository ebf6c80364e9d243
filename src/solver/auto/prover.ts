import type { Candidates } from "../candidates/candidates";
import { candidatesFromPotentials } from "../candidates/from-potentials";
import { HeldKarpAscent } from "../potentials/held-karp";
import { BranchAndCut } from "../proof/branch-and-cut";
import { TourMaker } from "../search/tour-maker";
import { Random } from "../../problem/random";
import type { Ledger } from "../team/ledger";

const E = (k: string, d: number): number => Number(process.env[k] ?? d);
export const LARGEST_BOUNDED = 20_000;
const LARGEST_PROVED = 3000;
const STEPS_A_CLIMB = 100;
const MOST_CLIMBS = 25;
/** Of one worker's time. */
const ASCENT_SHARE = 0.2;

/** Raises the lower bound a piece at a time: Held and Karp's ascent, then branch and cut. */
export class Prover {
  finished = false;
  private ascent?: HeldKarpAscent;
  private proof?: BranchAndCut;
  private climbs = 0;
  private ascentEnds = Infinity;
  private ascended = false;

  constructor(
    private readonly ledger: Ledger,
    private candidates: Candidates,
  ) {}

  get ascending(): boolean {
    return !this.ascended;
  }

  async advance(): Promise<void> {
    if (!this.ledger.spend()) return;
    if (!this.ascended) return this.climb();
    try {
      this.proof ??= await this.startProof();
      this.ledger.board.stage = "proof";
      this.proof.advance();
    } catch (error) {
      this.finished = true;
      this.ledger.host.proofFailed(error instanceof Error ? error.message : String(error));
    }
  }

  private climb(): void {
    const { ledger } = this;
    const { circuit, board, host } = ledger;
    if (!this.ascent) {
      this.ascentEnds = host.seconds() + ASCENT_SHARE * ledger.plannedSeconds();
      this.ascent = new HeldKarpAscent(circuit, this.candidates);
    } else {
      // Checking every arc costs n², so a large problem climbs further between checks.
      const steps = STEPS_A_CLIMB * Math.ceil(circuit.size / 3000);
      this.ascent.climb(steps, board.cost);
    }
    ledger.raiseBound(this.ascent.certify(), "potentials");
    this.ascended = this.ascent.converged || ++this.climbs > MOST_CLIMBS || host.seconds() > this.ascentEnds;
    this.finished = this.ascended && circuit.size > LARGEST_PROVED;
  }

  private async startProof(): Promise<BranchAndCut> {
    const { ledger } = this;
    const { potentials, tree } = this.ascent!;
    const ranking = {
      ...potentials,
      width: 8,
      symmetric: ledger.circuit.symmetric,
      refund: tree.refunds(potentials),
    };
    const candidates = candidatesFromPotentials(ledger.costs, ranking);
    const maker = new TourMaker(ledger, candidates, new Random(ledger.options.seed, "rounding"));
    const highs = await ledger.host.loadLinearSolver();
    return new BranchAndCut(ledger, { highs, candidates, maker });
  }
}
