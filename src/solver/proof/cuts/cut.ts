/**
 * Every tour crosses the borders of these sets at least `least` times in all, directions aside.
 * One set makes a subtour cut; a handle and its teeth make a comb.
 */
export interface Cut {
  sets: Int32Array[];
  least: number;
  /** The same for equal cuts. */
  key: string;
}

/** A set and the rest have the same border; this keeps the smaller, sorted. */
function smallerSide(cities: number[], size: number): Int32Array {
  const set = Int32Array.from(cities).sort();
  if (2 * set.length < size || (2 * set.length === size && set[0] === 0)) return set;
  const inside = new Uint8Array(size);
  for (const city of set) inside[city] = 1;
  const rest = new Int32Array(size - set.length);
  for (let city = 0, count = 0; city < size; city++) if (!inside[city]) rest[count++] = city;
  return rest;
}

/** A collision could only hide a cut, never make a wrong one. */
function fingerprint(set: Int32Array): number {
  let hash = set.length;
  for (const city of set) hash = Math.imul(hash ^ city, 0x01000193) ^ (hash >>> 15);
  return hash;
}

function cutOf(groups: number[][], least: number, size: number): Cut {
  const sets = groups.map((cities) => smallerSide(cities, size));
  return { sets, least, key: sets.map(fingerprint).sort().join() };
}

/** `cities` must be some of the cities but not all. */
export function subtourCut(cities: number[], size: number): Cut {
  return cutOf([cities], 2, size);
}

/** Undefined unless the teeth are disjoint, odd in number, and each partly in the handle: so never invalid. */
export function combCut(handle: number[], teeth: number[][], size: number): Cut | undefined {
  if (teeth.length < 3 || teeth.length % 2 === 0) return undefined;
  const inTeeth = teeth.flat();
  const inHandle = new Set(handle);
  const straddles = (tooth: number[]): boolean =>
    tooth.some((city) => inHandle.has(city) !== inHandle.has(tooth[0]));
  if (new Set(inTeeth).size < inTeeth.length || !teeth.every(straddles)) return undefined;
  return cutOf([handle, ...teeth], 3 * teeth.length + 1, size);
}
