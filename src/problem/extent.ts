export function extentOf(values: Float64Array): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

export function spreadOf(values: Float64Array): number {
  const [low, high] = extentOf(values);
  return high - low;
}
