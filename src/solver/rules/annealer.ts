import type { Random } from "../../problem/random";
import type { ConstrainedPath } from "./constrained-path";
import { CANDIDATES, type Landscape } from "./landscape";
import { Turn, WorkingRoute } from "./working-route";

/** -ln(u) for evenly spread u. A random entry times the temperature is the most that a move may lose. */
const TOLERANCES = Float64Array.from({ length: 1024 }, (_, step) => -Math.log((step + 0.5) / 1024));
/** Tables from a random byte to a candidate's rank, and to a stretch's length less one. Low values are likelier. */
const RANKS = Uint8Array.from({ length: 256 }, (_, byte) => CANDIDATES * ((byte + 0.5) / 256) ** 2);
const LENGTHS = Uint8Array.from({ length: 256 }, (_, byte) => 48 ** (((byte + 0.5) / 256) ** 1.5) - 1);
/** Until a route meets the rules, half of the sweeps work only this far before a late node, and a little after it. */
const FOCUS = 40;

/** A route, ranked by faults (missing arcs and unused fixed edges), then time warp (lateness), then weight. */
interface RatedRoute {
  nodes: Int32Array;
  faults: number;
  warp: number;
  weight: number;
}

/**
 * Simulated annealing by the moves of a `WorkingRoute`. Order rules are never broken. Lateness, missing arcs and
 * unused fixed edges have prices, which rise while the route has them and fall while it has not.
 */
export class Annealer {
  /** The best since `load`. */
  readonly best: RatedRoute;
  readonly route: WorkingRoute;
  private weight = 0;
  private faults = 0;
  private warpPrice = 0;
  private faultPrice = 0;
  private state: number;
  private temperature = 0;

  constructor(
    private readonly path: ConstrainedPath,
    private readonly landscape: Landscape,
    random: Random,
  ) {
    this.route = new WorkingRoute(path);
    this.best = { nodes: new Int32Array(path.size), faults: Infinity, warp: Infinity, weight: Infinity };
    this.state = random.below(2 ** 31 - 1) + 1;
  }

  get meetsRules(): boolean {
    return this.best.faults <= 0 && this.best.warp === 0;
  }

  /** `nodes` must meet the order rules. Prices start at `strictness` times the usual. */
  load(nodes: Int32Array, strictness: number): void {
    const { size, fixedEdges } = this.path;
    const { weight, fault } = this.landscape;
    this.route.load(nodes);
    [this.weight, this.faults] = [0, fixedEdges.length];
    for (let position = 1; position < size; position++) {
      this.weight += weight[nodes[position - 1] * size + nodes[position]];
      this.faults += fault?.[nodes[position - 1] * size + nodes[position]] ?? 0;
    }
    this.resetPrices(strictness);
    this.best.faults = Infinity;
    this.keepIfBest();
  }

  resetPrices(strictness: number): void {
    const { costScale, timeScale } = this.landscape;
    this.warpPrice = (strictness * costScale) / timeScale;
    this.faultPrice = 4 * strictness * costScale;
  }

  /** Tries so many moves, at a temperature given as a share of the usual cost, and then adjusts the prices. */
  sweep(moves: number, heat: number, adjustment: number): void {
    const { costScale, timeScale } = this.landscape;
    this.temperature = heat * costScale;
    const late = this.meetsRules || this.draw() & 1 ? -1 : this.latePosition();
    const first = late < 0 ? 0 : Math.max(0, late - FOCUS);
    const count = (late < 0 ? this.path.finish : Math.min(this.path.finish, late + FOCUS / 4)) - first;
    if (this.path.size > 3) for (let move = 0; move < moves; move++) this.tryMove(first, count);
    const adjusted = (price: number, broken: boolean, usual: number): number =>
      Math.min(1e9 * usual, Math.max(1e-3 * usual, broken ? price * adjustment : price / adjustment));
    this.warpPrice = adjusted(this.warpPrice, this.route.warp > 0, costScale / timeScale);
    this.faultPrice = adjusted(this.faultPrice, this.faults > 0, costScale);
  }

  /** Marsaglia's xorshift, since a draw from `Random` would take as long as the move itself. */
  private draw(): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    return (this.state = state ^ (state << 5));
  }

  /** A random position that is reached late, or -1. */
  private latePosition(): number {
    const { times, warp } = this.route;
    const share = (((this.draw() >>> 8) + 1) / 2 ** 24) * warp;
    return warp > 0 ? times!.warpUpTo.findIndex((sum) => sum >= share) : -1;
  }

  /** Tries a random move whose first cut is in the given range. The other cuts mostly follow candidate arcs. */
  private tryMove(first: number, count: number): void {
    const { nodes, positionOf } = this.route;
    const { finish, symmetric } = this.path;
    const { candidates } = this.landscape;
    const one = this.draw();
    const two = this.draw();
    const kind = one & 15;
    const a = first + (((one >>> 12) * count) >>> 20);
    let b: number;
    if (kind < 3) b = one & 16 ? a + 1 + LENGTHS[two & 255] : a - 1 - LENGTHS[two & 255];
    else if (kind === 3) b = ((two & 4095) * finish) >>> 12;
    else b = positionOf[candidates[nodes[a] * CANDIDATES + RANKS[two & 255]]] - 1;
    if (b < 0 || b >= finish || b === a) return;
    const tolerance = TOLERANCES[two >>> 22] * this.temperature;
    const third = (one >> 5) & 7;
    if (symmetric && third >= 6) {
      // 2-opt, which joins the two nodes either by their first arcs or by their last.
      const low = Math.min(a, b + 1) - (third & 1);
      const high = Math.max(a, b + 1) - (third & 1);
      if (low >= 0 && high < finish && high - low > 1)
        this.tryExchange(low, high, high, Turn.Front, tolerance);
      return;
    }
    const byte = (two >> 12) & 255;
    let c: number;
    if (third < 2) c = b + 1 + LENGTHS[byte];
    else if (third < 4) c = a - 1 - LENGTHS[byte];
    else c = positionOf[candidates[nodes[b] * CANDIDATES + RANKS[byte]]] - 1;
    if (c < 0 || c >= finish || c === a || c === b) return;
    const i = Math.min(a, b, c);
    const k = Math.max(a, b, c);
    const j = a + b + c - i - k;
    this.tryExchange(i, j, k, symmetric ? this.lightestTurn(i, j, k) : Turn.Neither, tolerance);
  }

  private lightestTurn(i: number, j: number, k: number): Turn {
    if (((this.state >> 20) & 1) === 0) return Turn.Neither;
    const { weight } = this.landscape;
    return this.change(weight, i, j, k, Turn.Front) < this.change(weight, i, j, k, Turn.Back)
      ? Turn.Front
      : Turn.Back;
  }

  private tryExchange(i: number, j: number, k: number, turn: Turn, tolerance: number): void {
    const { route } = this;
    const { weight, fault } = this.landscape;
    const heavier = this.change(weight, i, j, k, turn);
    const faultier = fault ? this.change(fault, i, j, k, turn) : 0;
    const spare = tolerance - heavier - faultier * this.faultPrice;
    const mostWarp = route.warp + spare / this.warpPrice;
    if (mostWarp < 0 || !route.keepsOrder(i, j, k, turn)) return;
    if (this.path.windows && route.warpAfter(i, j, k, turn, mostWarp) === Infinity) return;
    route.exchange(i, j, k, turn);
    this.weight += heavier;
    this.faults += faultier;
    this.keepIfBest();
  }

  /** What a move adds to the sum of some value over the route's arcs. Only symmetric values may be turned round. */
  private change(values: Float64Array | Int8Array, i: number, j: number, k: number, turn: Turn): number {
    const { nodes } = this.route;
    const { size } = this.path;
    const before = nodes[i] * size;
    const after = nodes[k + 1];
    const frontFirst = nodes[turn === Turn.Front ? j : i + 1];
    const frontLast = nodes[turn === Turn.Front ? i + 1 : j];
    const removed = values[before + nodes[i + 1]] + values[nodes[k] * size + after];
    if (j === k) return values[before + frontFirst] + values[frontLast * size + after] - removed;
    const backFirst = nodes[turn === Turn.Back ? k : j + 1];
    const backLast = nodes[turn === Turn.Back ? j + 1 : k];
    const added =
      values[before + backFirst] + values[backLast * size + frontFirst] + values[frontLast * size + after];
    return added - removed - values[nodes[j] * size + nodes[j + 1]];
  }

  private keepIfBest(): void {
    const { best, faults, weight } = this;
    const { warp, nodes } = this.route;
    if (
      faults !== best.faults
        ? faults > best.faults
        : warp !== best.warp
          ? warp > best.warp
          : weight >= best.weight
    )
      return;
    best.nodes.set(nodes);
    best.faults = faults;
    best.warp = warp;
    best.weight = weight;
  }
}
