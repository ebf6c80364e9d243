import type { Random } from "../../problem/random";
import type { Clock, Referee } from "../referee";
import { Annealer } from "./annealer";
import { type ConstrainedPath, routeLike, tourOfRoute } from "./constrained-path";
import { freshRoute } from "./insertion";
import type { Landscape } from "./landscape";
import type { Task } from "./proving";

/** Temperatures, in units of `costScale`. A round from the best route starts between WARM and WARMEST. */
const [HOT, WARMEST, WARM, COLD] = [4, 2, 0.3, 0.1];
/** Penalties start low, so that a round can pass through late routes at first. */
const FIRST_STRICTNESS = 0.3;
/** A price can change by a factor of e to this power within a round, or within `STEPS_TO_ADJUST` of a long one. */
const ADJUSTMENT = 30;
const STEPS_TO_ADJUST = 200;
const GROWTH = 3;
/** Past this many moves for each arc, several rounds do better than one. */
const MOST_MOVES_AN_ARC = 300;
const MOVES_A_SWEEP = 500;
const SWEEPS_A_STEP = 20;
const FIRST_MOVES_A_NODE = 300;

interface SearchSetting {
  path: ConstrainedPath;
  landscape: Landscape;
  referee: Referee;
  clock: Clock;
  random: Random;
}

/** Cools from `hot` over so many steps, or by the time limit if that comes first. */
function* anneal(
  annealer: Annealer,
  { path, referee, clock }: SearchSetting,
  hot: number,
  steps: number,
): Task {
  const { best } = annealer;
  const adjustment = Math.exp(ADJUSTMENT / SWEEPS_A_STEP / Math.min(steps, STEPS_TO_ADJUST));
  const planned = clock.plannedSeconds();
  for (let step = 0, offered = Infinity; step < steps; step++) {
    const hurry = planned < Infinity ? 1.02 * (1 - clock.plannedSeconds() / planned) : 0;
    for (let sweep = 0; sweep < SWEEPS_A_STEP; sweep++) {
      const progress = Math.max((step + sweep / SWEEPS_A_STEP) / steps, hurry);
      const heat = hot * (COLD / hot) ** progress;
      annealer.sweep(MOVES_A_SWEEP, heat, adjustment);
    }
    if (annealer.meetsRules ? best.weight < offered : referee.incumbent.cost === Infinity) {
      referee.offer(tourOfRoute(path, best.nodes));
      if (annealer.meetsRules) offered = best.weight;
    }
    yield;
  }
}

/** Ever longer rounds of annealing: from a fresh route, and more gently from the best of all the workers, in turn. */
export function* search(setting: SearchSetting): Task {
  const { path, landscape, referee, clock, random } = setting;
  const annealer = new Annealer(path, landscape, random);
  const stepsOf = (moves: number): number => Math.ceil(moves / MOVES_A_SWEEP / SWEEPS_A_STEP);
  const longest = stepsOf(MOST_MOVES_AN_ARC * path.size ** 2);
  for (let round = 0, steps = stepsOf(FIRST_MOVES_A_NODE * path.size); ; round++) {
    const known = referee.incumbent.bestTour()!;
    const resumes = round % 2 === 1;
    annealer.load(resumes ? routeLike(path, known) : freshRoute(path, random), FIRST_STRICTNESS);
    const hot = resumes ? WARM * (WARMEST / WARM) ** random.fraction() : HOT;
    const began = clock.seconds();
    yield* anneal(annealer, setting, hot, steps);
    const secondsAStep = (clock.seconds() - began) / steps;
    steps = Math.min(steps * GROWTH, longest);
    // If little time would be left after the next round, lengthen it to use all the time.
    if (2.5 * steps * secondsAStep > clock.plannedSeconds()) steps *= 4;
  }
}
