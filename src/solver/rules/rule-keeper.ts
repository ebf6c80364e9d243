import type { Circuit } from "../../problem/circuit";
import type { Random } from "../../problem/random";
import { breachOf, type Rules } from "../../problem/rules/rules";
import { rotatedTo } from "../../problem/tour";
import type { Referee } from "../referee";
import { Annealer } from "./annealer";
import { type ConstrainedPath, constrainedPath, routeLike, tourOfRoute } from "./constrained-path";
import { freshRoute } from "./insertion";
import { landscapeOf } from "./landscape";
import { possibleStarts, startFor } from "./possible-starts";
import { Turn, WorkingRoute } from "./working-route";

const REPAIR_ROUNDS = 6;
const SWEEPS_A_ROUND = 100;
const MOST_STARTS_TRIED = 8;

/** Makes the paper's method obey the rules: repairs its starting tours, and vetoes replacements that break them. */
export class RuleKeeper {
  private path!: ConstrainedPath;
  private route!: WorkingRoute;
  private repairer?: Annealer;
  /** Counts the repairs, so that each tries the next possible start. */
  private repairs = 0;

  constructor(
    private readonly circuit: Circuit,
    private readonly rules: Rules,
  ) {}

  /** The tour itself if it meets the rules, else one that does or nearly does. */
  repaired(tour: Int32Array, random: Random, referee: Pick<Referee, "halted">): Int32Array {
    const ways = this.circuit.symmetric ? [tour, tour.toReversed()] : [tour];
    const valid = ways.find((way) => breachOf(this.rules, way) === 0);
    if (valid) return valid;
    const starts = possibleStarts(this.circuit, this.rules);
    for (let left = Math.min(starts.length, MOST_STARTS_TRIED); ;) {
      const repaired = this.repairedFrom(starts[this.repairs++ % starts.length], tour, random, referee);
      if (--left === 0 || this.repairer!.meetsRules || referee.halted()) return repaired;
    }
  }

  private repairedFrom(
    start: number,
    tour: Int32Array,
    random: Random,
    referee: Pick<Referee, "halted">,
  ): Int32Array {
    const path = this.pathFrom(start);
    const { best } = (this.repairer ??= new Annealer(path, landscapeOf(path), random));
    this.repairer.load(routeLike(path, tour), 1);
    if (best.warp > 0) this.repairer.load(freshRoute(path, random), 1);
    for (let sweep = 0; sweep < REPAIR_ROUNDS * SWEEPS_A_ROUND && !this.repairer.meetsRules; sweep++) {
      if (referee.halted()) break;
      if (sweep % SWEEPS_A_ROUND === 0) this.repairer.resetPrices(1);
      this.repairer.sweep(10 * path.size, 0.3, 1.1);
    }
    return tourOfRoute(path, best.nodes);
  }

  /** Sets the tour that `allows` judges. It must meet the order rules. */
  follow(tour: Int32Array): void {
    const { size, start, finish } = this.pathFrom(startFor(this.circuit, this.rules, tour));
    const nodes = new Int32Array(size).fill(finish);
    nodes.set(rotatedTo(tour, start));
    this.route.load(nodes);
  }

  /** Whether the replacement after these three cities keeps the order rules, and adds no lateness. */
  allows(a: number, b: number, d: number): boolean {
    const { route, path } = this;
    const { positionOf } = route;
    const i = Math.min(positionOf[a], positionOf[b], positionOf[d]);
    const k = Math.max(positionOf[a], positionOf[b], positionOf[d]);
    const j = positionOf[a] + positionOf[b] + positionOf[d] - i - k;
    if (k === path.finish || !route.keepsOrder(i, j, k, Turn.Neither)) return false;
    return !path.windows || route.warpAfter(i, j, k, Turn.Neither, route.warp) < Infinity;
  }

  private pathFrom(start: number): ConstrainedPath {
    if (this.path?.start === start) return this.path;
    this.path = constrainedPath(this.circuit, this.rules, start);
    this.route = new WorkingRoute(this.path);
    this.repairer = undefined;
    return this.path;
  }
}
