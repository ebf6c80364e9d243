import { MINUS, PLUS, POINT, ZERO } from "./ascii";

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** As a decimal mark, it matches no byte, so that only whole numbers are read. */
export const NO_MARK = -1;

const EXACT_DIGITS = 15;
const LONGEST_NUMBER = 1000;

/**
 * The number in bytes[start, end), correctly rounded, or NaN. The grammar is strict: a sign, digits with at
 * most one decimal mark, and an exponent.
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number, mark: number = POINT): number {
  // Short and unsigned, as nearly every cost is. This part is small enough to be inlined.
  if (end - start > EXACT_DIGITS || end === start) return parseInFull(bytes, start, end, mark);
  let digits = 0;
  let point = -1;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (bytes[at] === mark && point < 0 && end - start > 1) point = at;
    else return parseInFull(bytes, start, end, mark);
  }
  return point < 0 ? digits : digits / POWERS[end - point - 1];
}

function parseInFull(bytes: Uint8Array, start: number, end: number, mark: number): number {
  if (end === start || end - start > LONGEST_NUMBER) return NaN;
  const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  // The digits are head × 10^tailDigits + tail, and both parts are exact.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || point >= 0) break;
      point = at;
    } else if (head < 1e14) {
      head = head * 10 + digit;
    } else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (at - first === (point < 0 ? 0 : 1)) return NaN;
  const exponent = (at < end ? parseExponent(bytes, at, end) : 0) - (point < 0 ? 0 : at - point - 1);
  if (Number.isNaN(exponent)) return NaN;

  let value = tail === 0 ? scaled(head, exponent + tailDigits) : NaN;
  if (Number.isNaN(value)) value = divided(head, tail, tailDigits, -exponent);
  if (Number.isNaN(value)) {
    value = Number(
      String.fromCharCode(...bytes.subarray(first, end)).replace(String.fromCharCode(mark), "."),
    );
  }
  return bytes[start] === MINUS ? 0 - value : value;
}

function parseExponent(bytes: Uint8Array, start: number, end: number): number {
  if ((bytes[start] | 32) !== 101) return NaN;
  const sign = bytes[start + 1];
  let at = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  if (at >= end) return NaN;
  let exponent = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    exponent = exponent * 10 + digit;
  }
  return sign === MINUS ? -exponent : exponent;
}

/** One operation on two exact numbers rounds correctly. NaN if the power is not exact. */
function scaled(digits: number, exponent: number): number {
  if (Math.abs(exponent) >= POWERS.length) return NaN;
  return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
}

/**
 * The 17 to 19 digits that pandas and numpy write, divided by 10^places in twice a double's precision.
 * NaN if they are out of reach, or too near the middle of two doubles to be sure.
 */
function divided(head: number, tail: number, tailDigits: number, places: number): number {
  if (tailDigits > EXACT_DIGITS || places < 0 || places > 44) return NaN;
  const digits = head * POWERS[tailDigits];
  const digitsRest = productError(head, POWERS[tailDigits]) + tail;
  const half = places >> 1;
  const power = POWERS[half] * POWERS[places - half];
  const powerRest = productError(POWERS[half], POWERS[places - half]);
  const quotient = digits / power;
  const remainder =
    digits - quotient * power - productError(quotient, power) + digitsRest - quotient * powerRest;
  const correction = remainder / power;
  const doubt = quotient * 2 ** -90;
  const value = quotient + (correction + doubt);
  return value === quotient + (correction - doubt) ? value : NaN;
}

/** What rounding takes from a × b, exactly (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
