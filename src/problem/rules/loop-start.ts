import type { Arc, Times } from "../problem";
import { deadlineOf, departureOf, type TravelTimes } from "./schedule";

/** By stop: how many order rules a loop breaks if it starts there. */
function brokenByStart(before: Arc[], stopOf: Int32Array): Int32Array {
  const broken = new Int32Array(stopOf.length + 1);
  // A rule is broken by the starts after its first city, up to and including its second.
  for (const [first, second] of before) {
    broken[stopOf[first] + 1]++;
    broken[stopOf[second] + 1]--;
    if (stopOf[first] > stopOf[second]) broken[0]++;
  }
  for (let stop = 1; stop < broken.length; stop++) broken[stop] += broken[stop - 1];
  return broken;
}

/** Sums as `timedRoute` does, but gives up at the first late stop, since it may be asked of every start. */
function isInTime(times: Times, cycle: Int32Array, legs: Float64Array, first: number): boolean {
  let time = departureOf(times, cycle[first]);
  for (let passed = 0; passed <= cycle.length; passed++) {
    const stop = (first + passed) % cycle.length;
    const city = cycle[stop];
    time = Math.max(time, times.earliest[city]);
    if (time > deadlineOf(times.latest[city], times)) return false;
    time = time + times.service[city] + legs[stop];
  }
  return true;
}

/** The first city of the file from which a loop meets the rules. It does not depend on how the cycle is rotated. */
export function loopStart(
  { before, times, travel }: { before: Arc[]; times?: Times; travel: TravelTimes },
  cycle: Int32Array,
): number | undefined {
  const size = cycle.length;
  if (size === 1) return 0;
  const stopOf = new Int32Array(size);
  cycle.forEach((city, stop) => (stopOf[city] = stop));
  const broken = brokenByStart(before, stopOf);
  const legs = times && Float64Array.from(cycle, (city, stop) => travel.cost(city, cycle[(stop + 1) % size]));
  const start = stopOf.findIndex(
    (stop) => broken[stop] === 0 && (!times || isInTime(times, cycle, legs!, stop)),
  );
  return start < 0 ? undefined : start;
}
