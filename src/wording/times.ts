import { amountText, withMinus } from "./numbers";

export const MINUTES_A_DAY = 24 * 60;

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** Minutes from midnight as "08:05", or as "01:30 +1 d" on the next day. */
export function clockText(minutes: number): string {
  const whole = Math.round(minutes);
  const days = Math.floor(whole / MINUTES_A_DAY);
  const ofDay = whole - days * MINUTES_A_DAY;
  const day = days === 0 ? "" : ` ${days > 0 ? "+" : ""}${withMinus(String(days))} d`;
  return `${twoDigits(Math.floor(ofDay / 60))}:${twoDigits(ofDay % 60)}${day}`;
}

/** "45 min", "2 h" or "2 h 5 min". */
export function minutesText(minutes: number): string {
  const whole = Math.round(minutes);
  if (whole < 60) return `${whole} min`;
  return amountText(Math.floor(whole / 60), "h") + (whole % 60 ? ` ${whole % 60} min` : "");
}

/** A time of a schedule, written as the file wrote its windows. */
export function timeText(time: number, clock: boolean): string {
  return clock ? clockText(time) : amountText(time, undefined, 5);
}
