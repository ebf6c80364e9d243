/**
 * Or-3opt, the paper's replacement, on a tour held as an array: the `front` cities after a position change places
 * with the `back` cities after them, round the end if need be.
 */
export function swapSegments(
  { order, place, scratch }: { order: Int32Array; place: Int32Array; scratch: Int32Array },
  position: number,
  front: number,
  back: number,
): void {
  const size = order.length;
  const count = front + back;
  for (let step = 0, at = position; step < count; step++)
    scratch[step] = order[(at = at + 1 === size ? 0 : at + 1)];
  for (let step = 0, at = position; step < count; step++) {
    const city = scratch[step < back ? front + step : step - back];
    order[(at = at + 1 === size ? 0 : at + 1)] = city;
    place[city] = at;
  }
}
