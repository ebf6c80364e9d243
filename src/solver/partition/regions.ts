import type { PointData } from "../../problem/problem";
import type { Random } from "../../problem/random";
import { fileOrder } from "../../problem/tour";

/** Some cities in the order of a tour. Each excursion to other cities is replaced by a fixed edge. */
export interface Region {
  cities: Int32Array;
  fixedAfter: Uint8Array;
}

const SAMPLES = 101;

/** Halves a region recursively, improves the parts one after another, and puts each back into the whole. */
export class Regions {
  /** Scratch: a city's position in the part that was last cut out. */
  private readonly positionOf: Int32Array;

  constructor(
    size: number,
    private readonly points: PointData | undefined,
    private readonly random: Random,
  ) {
    this.positionOf = new Int32Array(size);
  }

  /** `improve` gets parts of up to `most` cities, and may return them reversed. Ends early once `wanted` is false. */
  each(region: Region, most: number, improve: (part: Region) => Region, wanted: () => boolean): Region {
    const size = region.cities.length;
    if (size <= most) return improve(region);
    const isLow = this.divider(region.cities) ?? halfOf(region.cities);
    for (const side of [true, false]) {
      if (!wanted()) break;
      const { cities } = region;
      const inside = (position: number): boolean => isLow(cities[position]) === side;
      let positions = positionsWhere(region, inside);
      // A tour that keeps crossing the line would bring in nearly all of the other side.
      if (positions.length > 0.9 * size) positions = fileOrder(size).filter(inside);
      region = this.putBack(region, positions, this.each(cutOut(region, positions), most, improve, wanted));
    }
    return region;
  }

  /** Splits the cities across their longer extent, at a random angle so that the border moves each time. */
  private divider(cities: Int32Array): ((city: number) => boolean) | undefined {
    const { points, random } = this;
    if (!points) return undefined;
    const angle = Math.PI * random.fraction();
    const [line] = [angle, angle + Math.PI / 2]
      .map((turn) => {
        const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
        // The dummy city has no point, and any will do.
        const along = (city: number): number =>
          city < points.x.length ? cos * points.x[city] + sin * points.y[city] : 0;
        const sample = Float64Array.from({ length: SAMPLES }, () =>
          along(cities[random.below(cities.length)]),
        ).sort();
        return { along, sample, spread: sample[SAMPLES - 10] - sample[10] };
      })
      .sort((a, b) => b.spread - a.spread);
    const middle = line.sample[SAMPLES >> 1];
    // Points that coincide cannot be told apart.
    return line.sample[SAMPLES >> 2] < middle ? (city) => line.along(city) < middle : undefined;
  }

  private putBack({ cities, fixedAfter }: Region, positions: Int32Array, part: Region): Region {
    const { positionOf } = this;
    const [size, count] = [cities.length, positions.length];
    for (let rank = 0; rank < count; rank++) positionOf[cities[positions[rank]]] = rank;
    const whole = { cities: new Int32Array(size), fixedAfter: new Uint8Array(size) };
    for (let turn = 0, at = 0; turn < count; turn++) {
      if (!part.fixedAfter[turn]) {
        whole.cities[at++] = part.cities[turn];
        continue;
      }
      const [rank, nextRank] = [positionOf[part.cities[turn]], positionOf[part.cities[(turn + 1) % count]]];
      const forward = nextRank === (rank + 1) % count;
      for (let position = positions[rank]; position !== positions[nextRank]; at++) {
        const onward = forward ? (position + 1 === size ? 0 : position + 1) : (position || size) - 1;
        whole.cities[at] = cities[position];
        whole.fixedAfter[at] = fixedAfter[forward ? position : onward];
        position = onward;
      }
    }
    return whole;
  }
}

function halfOf(cities: Int32Array): (city: number) => boolean {
  const half = new Set(cities.subarray(cities.length >> 1));
  return (city) => half.has(city);
}

/** The positions inside, and their neighbours along the tour, so that edges across the border can change too. */
function positionsWhere({ fixedAfter }: Region, inside: (position: number) => boolean): Int32Array {
  const size = fixedAfter.length;
  const positions = new Int32Array(size);
  let count = 0;
  for (
    let position = 0, reached = inside(size - 1) && !fixedAfter[size - 1], here = inside(0);
    position < size;
    position++
  ) {
    const next = inside(position + 1 === size ? 0 : position + 1);
    if (here || reached || (next && !fixedAfter[position])) positions[count++] = position;
    reached = here && !fixedAfter[position];
    here = next;
  }
  return positions.subarray(0, count);
}

function cutOut({ cities, fixedAfter }: Region, positions: Int32Array): Region {
  const part = { cities: new Int32Array(positions.length), fixedAfter: new Uint8Array(positions.length) };
  for (let rank = 0; rank < positions.length; rank++) {
    const next = rank + 1 < positions.length ? positions[rank + 1] : positions[0] + cities.length;
    part.cities[rank] = cities[positions[rank]];
    part.fixedAfter[rank] = next === positions[rank] + 1 ? fixedAfter[positions[rank]] : 1;
  }
  return part;
}
