import { LIMITS } from "../limits";
import type { Times } from "../problem";
import { RequestError } from "../route-shape";
import { parseClock, parseNumber, timeInMessage } from "./time-text";

/** Minutes. Digits that lie so near the first window's opening, as minutes from midnight, are taken as those. */
const NEAR_OPENING = 60;

/**
 * Among clock times, the text "830" may be 8:30 or so many minutes from midnight. This gives it as a clock time.
 * A program's number is always minutes.
 */
export function clockInDoubt({ clock }: Times, depart: string | number): number | undefined {
  const isInDoubt = clock && typeof depart === "string" && /^([1-9]|1\d|2[0-4])[0-5]\d$/.test(depart.trim());
  return isInDoubt ? parseClock(depart) : undefined;
}

export function departAt(time: number): RequestError["remedies"][number] {
  const text = timeInMessage(time, true);
  return { title: `Depart at ${text}`, args: ["--depart", text] };
}

/** The times with this departure. Throws a RequestError if it is no time, or could be either of two. */
export function departing(times: Times, depart: string | number): Times {
  const text = String(depart).trim();
  const number = parseNumber(text);
  // Among clock times, 8.30 and 0830 are half past eight.
  const isClock = Number.isNaN(number) || (times.clock && /^(0\d{3}|\d\d?\.\d\d)$/.test(text));
  const time = isClock ? parseClock(text) : number;
  if (!(Math.abs(time) <= LIMITS.magnitude))
    throw new RequestError(
      `The time to depart is "${depart}"; expected a clock time such as 8:30, or a number.`,
    );
  if (times.clock && !isClock && time > 0 && time < 24)
    throw new RequestError(`The windows are clock times. Write the time to depart as one, such as 8:30.`);
  const opening = times.earliest.reduce(
    (first, one) => (one > -Infinity && one < first ? one : first),
    Infinity,
  );
  const other = clockInDoubt(times, depart);
  if (other !== undefined && Math.abs(time - opening) > NEAR_OPENING) {
    throw new RequestError(
      `The time to depart, ${text}, could be ${timeInMessage(other, true)} or so many minutes from midnight. Write it as a clock time, with a colon.`,
      [other, time].map(departAt),
    );
  }
  const hasWindows = opening < Infinity || times.latest.some(Number.isFinite);
  return { ...times, depart: time, clock: times.clock || (isClock && !hasWindows) };
}
