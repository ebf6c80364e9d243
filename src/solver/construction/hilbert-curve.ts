import { extentOf } from "../../problem/extent";
import type { PointData } from "../../problem/problem";
import { fileOrder } from "../../problem/tour";

const BITS = 11;

function hilbertIndex(column: number, row: number): number {
  let index = 0;
  for (let half = 1 << (BITS - 1); half > 0; half >>= 1) {
    const right = column & half ? 1 : 0;
    const upper = row & half ? 1 : 0;
    index = 4 * index + ((3 * right) ^ upper);
    if (upper) continue;
    const turned = row ^ -right;
    row = column ^ -right;
    column = turned;
  }
  return index;
}

function gridLines(values: Float64Array): Int32Array {
  const [low, high] = extentOf(values);
  const lines = new Int32Array(values.length);
  for (let city = 0; city < values.length; city++)
    lines[city] = ((values[city] - low) / (high - low || 1)) * (2 ** BITS - 1);
  return lines;
}

/** The cities along a Hilbert curve: a rough tour in linear time. A dummy city comes last. */
export function hilbertTour({ x, y }: PointData, size: number): Int32Array {
  const [columns, rows] = [gridLines(x), gridLines(y)];
  const keys = columns.map((column, city) => hilbertIndex(column, rows[city]));
  let order = fileOrder(size);
  for (const shift of [0, BITS]) {
    const next = new Int32Array(2 ** BITS + 1);
    const digit = (city: number): number => (keys[city] >> shift) & (2 ** BITS - 1);
    for (let city = 0; city < keys.length; city++) next[digit(city) + 1]++;
    for (let bucket = 1; bucket < next.length; bucket++) next[bucket] += next[bucket - 1];
    const sorted = order.slice();
    for (let at = 0; at < keys.length; at++) sorted[next[digit(order[at])]++] = order[at];
    order = sorted;
  }
  return order;
}
