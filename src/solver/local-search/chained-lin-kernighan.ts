import type { Random } from "../../problem/random";
import { isRealSaving } from "../rounding";
import { type ArrayTour, FIXED } from "./array-tour";
import { type ChainSetting, LinKernighan } from "./lin-kernighan";

/** A kick's cities are this many random steps along candidates apart. */
const KICK_WALK = 50;
/** A kick starts at the worst placed of up to this many random cities. */
const KICK_SAMPLE = 200;

/** Lin–Kernighan from a queue of active cities (don't-look bits), and double-bridge kicks undone unless they pay. */
export class ChainedLinKernighan {
  private readonly size: number;
  private readonly tour: ArrayTour;
  private readonly chains: LinKernighan;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private head = 0;
  private waiting = 0;
  /** The reversals since the last kick, as pairs of cities. */
  private readonly log: number[] = [];
  private readonly kickCities = new Int32Array(4);

  constructor(private readonly setting: ChainSetting) {
    this.size = setting.costs.size;
    this.chains = new LinKernighan(setting);
    this.tour = this.chains.tour;
    this.queue = new Int32Array(this.size);
    this.queued = new Uint8Array(this.size);
  }

  /** Takes a tour, with the given cities active in that order. */
  load(cities: Int32Array, active: Int32Array = cities, fixedAfter?: Uint8Array): void {
    this.tour.load(cities, fixedAfter);
    this.queued.fill(0);
    this.head = this.waiting = 0;
    for (let turn = 0; turn < active.length; turn++) this.activate(active[turn]);
  }

  toArray(): Int32Array {
    return this.tour.toArray();
  }

  get settled(): boolean {
    return this.waiting === 0;
  }

  /** Tries up to `turns` active cities, and returns what that saved. */
  descend(turns = Infinity): number {
    this.log.length = 0;
    return this.drain(turns);
  }

  /** A double bridge near a long edge, then local search. Returns the saving; a loss is undone. */
  kick(random: Random): number {
    const { log } = this;
    log.length = 0;
    if (!this.chooseKickCities(random)) return 0;
    const loss = this.doubleBridge();
    const saving = this.drain(Infinity) - loss;
    // A tie is kept, to cross plateaus, unless it may come of rounding beside a huge cost.
    if (isRealSaving(saving, Math.abs(loss)) || (saving === 0 && Math.abs(loss) < 2 ** 45)) return saving;
    for (let at = log.length - 2; at >= 0; at -= 2) this.tour.reverse(log[at + 1], log[at]);
    this.priceFrom(0);
    return 0;
  }

  reverse(first: number, last: number): void {
    this.tour.reverse(first, last);
    this.log.push(first, last);
  }

  private priceFrom(logged: number): void {
    for (let at = logged; at < this.log.length; at++) this.tour.price(this.log[at]);
  }

  private activate(city: number): void {
    if (this.queued[city]) return;
    this.queued[city] = 1;
    this.queue[(this.head + this.waiting++) % this.size] = city;
  }

  private drain(turns: number): number {
    const { chains } = this;
    let saved = 0;
    for (let turn = 0; turn < turns && this.waiting > 0; turn++) {
      const city = this.queue[this.head];
      this.head = (this.head + 1) % this.size;
      this.waiting--;
      this.queued[city] = 0;
      // Candidates lead out of a city, so a directed chain must start at an arc's tail.
      if (!chains.improve(city, false) && !(this.setting.symmetric && chains.improve(city, true))) continue;
      saved += chains.saving;
      const logged = this.log.length;
      chains.path.commit(this);
      this.priceFrom(logged);
      for (let at = 0; at < chains.touchedCount; at++) this.activate(chains.touched[at]);
    }
    return saved;
  }

  /** Of a sample, the city whose edge onward is furthest above its best candidate. */
  private worstPlaced(random: Random): number {
    let worst = 0;
    let most = FIXED;
    for (let left = KICK_SAMPLE ** random.fraction(); left > 0; left--) {
      const city = random.below(this.size);
      const excess = this.tour.onward(city) - this.chains.leastFrom(city);
      if (excess <= most) continue;
      worst = city;
      most = excess;
    }
    return worst;
  }

  /** Four different cities near each other, in tour order. */
  private chooseKickCities(random: Random): boolean {
    const { kickCities, tour } = this;
    const { width, city: neighbours } = this.setting.candidates.leaving;
    let city = this.worstPlaced(random);
    for (let count = 0; count < 4; count++) {
      for (let step = 0; step < (count === 0 ? 0 : KICK_WALK); step++) {
        const neighbour = neighbours[city * width + random.below(width)];
        city = neighbour < 0 ? tour.next(city) : neighbour;
      }
      if (tour.onward(city) === FIXED) return false;
      let slot = count;
      for (; slot > 0 && tour.place(kickCities[slot - 1]) >= tour.place(city); slot--) {
        if (kickCities[slot - 1] === city) return false;
        kickCities[slot] = kickCities[slot - 1];
      }
      kickCities[slot] = city;
    }
    return true;
  }

  /** a B C D e → a D C B e, which no chain of steps undoes at once. Returns what it costs. */
  private doubleBridge(): number {
    const { tour, kickCities } = this;
    const { costs } = this.setting;
    const heads = kickCities.map((city) => tour.next(city));
    let loss = 0;
    for (let cut = 0; cut < 4; cut++) {
      loss -= costs.cost(kickCities[cut], heads[cut]) - costs.cost(kickCities[cut], heads[(cut + 2) % 4]);
      this.activate(kickCities[cut]);
      this.activate(heads[cut]);
    }
    this.reverse(heads[0], kickCities[3]);
    for (let cut = 0; cut < 3; cut++) this.reverse(kickCities[cut + 1], heads[cut]);
    this.priceFrom(0);
    return loss;
  }
}
