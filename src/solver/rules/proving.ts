import type { Circuit } from "../../problem/circuit";
import { HeldKarpAscent } from "../bounds/held-karp";
import { candidatesFromPotentials } from "../candidates/from-potentials";
import type { Potentials } from "../potentials";
import type { Referee } from "../referee";
import { RULES } from "../strategy/policy";
import { Beam, type BeamSetting } from "./beam";
import { MOST_TABLED_STOPS, NO_COMPLETION, TableCompletion } from "./completion";
import type { ConstrainedPath } from "./constrained-path";
import { type Prices, pricesOf } from "./prices";
import { TreeCompletion } from "./tree-completion";

/** Work that pauses about every millisecond, so that it can share a thread and be stopped. */
export type Task = Generator<void, void>;

const WIDENING = 3;
const ASCENT_STEPS = 600;
const STEPS_A_CLIMB = 60;

export interface ProvingSetting extends BeamSetting {
  ruleFree: Circuit;
  /** Of the assignment on `ruleFree`, with their prices. */
  potentials: Potentials;
  prices: Prices;
}

/** Returns true if it stopped at `widest` with more to find. */
function* widen(beam: Beam, widest: number, widening = WIDENING): Generator<void, boolean> {
  for (let width = 20; width <= widest; width *= widening) {
    if (!(yield* beam.pass(width))) return false;
    yield;
  }
  return true;
}

function* together(...tasks: Iterator<void>[]): Task {
  for (let left = tasks; left.length > 0;) {
    for (const task of left) {
      if (task.next().done) left = left.filter((other) => other !== task);
      yield;
    }
  }
}

/** Held and Karp's bound on the arcs that the rules allow. */
export function* ascend(
  ruleFree: Circuit,
  { u, v }: Potentials,
  referee: Referee,
): Generator<void, Potentials> {
  const { size, costs } = ruleFree;
  const ascent = new HeldKarpAscent(
    ruleFree,
    candidatesFromPotentials(costs, { u, v, width: 8, symmetric: false }),
    ASCENT_STEPS,
  );
  for (;;) {
    referee.raiseBound(ascent.certify());
    if (ascent.finished || referee.halted()) return ascent.potentials;
    for (let work = (size * size) / 100 + size * STEPS_A_CLIMB; work > 0; work -= 5000) yield;
    ascent.climb(STEPS_A_CLIMB);
  }
}

function* byTable(setting: ProvingSetting): Task {
  const table = new TableCompletion(setting.path, setting.prices, setting.implied.predecessors);
  while (table.fill(8192)) yield;
  // This bound prunes most labels, so a narrow pass is hardly quicker, and the width grows fast.
  yield* widen(new Beam(setting, setting.prices, table), RULES.widestBeam.withTable, 50);
}

function* byTrees(setting: ProvingSetting, widest: number): Task {
  const { path, implied, ruleFree, potentials, referee } = setting;
  const best = yield* ascend(ruleFree, potentials, referee);
  if (path.size > RULES.mostNodesForTrees) return;
  const prices = pricesOf(path, implied.cost, best);
  yield* widen(new Beam(setting, prices, new TreeCompletion(path, prices)), widest);
}

/** Small enough for a proof, whatever its costs. */
export function isSmall({ size }: ConstrainedPath): boolean {
  return size - 2 <= MOST_TABLED_STOPS;
}

/** Raises the bound and finds routes, by ever wider beams, until there is a proof or no more room. */
export function* prove(setting: ProvingSetting): Task {
  const widest = RULES.widestBeam;
  const plain = new Beam(setting, setting.prices, NO_COMPLETION);
  if (!isSmall(setting.path))
    return yield* together(widen(plain, widest.plain), byTrees(setting, widest.plain));
  if (!(yield* widen(plain, widest.beforeTable))) return;
  if (setting.referee.incumbent.cost < Infinity) yield* byTrees(setting, widest.beforeTable);
  yield* byTable(setting);
}
