/** What is known of the best tour and bound, whichever worker found them. */
export interface BestKnown {
  /** Infinity while no tour meets every constraint. */
  readonly cost: number;
  /** The cost with penalties for broken constraints, as the searches see it. */
  readonly searchCost: number;
  /** The least lower bound that would prove the tour optimal. */
  readonly provingBound: number;
  readonly lowerBound: number;
  /** A copy. */
  bestTour(): Int32Array | undefined;
}

/** All that an algorithm knows of the run: it hands in tours and bounds here, and learns when to stop. */
export interface Referee {
  readonly incumbent: BestKnown;
  halted(): boolean;
  /** Begins an iteration, or returns false if the run is over. */
  spend(): boolean;
  /** True if this is the best tour so far. */
  offer(tour: Int32Array): boolean;
  /** The bound must hold for every tour; Infinity says that there is none. */
  raiseBound(bound: number): void;
}

export interface Clock {
  /** Since the run began. */
  seconds(): number;
  /** The time left to plan by. A run that is limited by work must repeat exactly, so it has Infinity. */
  plannedSeconds(): number;
}
