import { fileOrder } from "../../problem/tour";

/** Paths that grow by joining ends. Port 2c is where city c is entered, and port 2c + 1 where it is left. */
export class Fragments {
  /** The city joined at each port, or -1. */
  private readonly joined: Int32Array;
  /** For the end of a path, its other end. */
  readonly farEnd: Int32Array;

  constructor(
    readonly size: number,
    private readonly symmetric: boolean,
  ) {
    this.joined = new Int32Array(2 * size).fill(-1);
    this.farEnd = fileOrder(size);
  }

  canLeave(city: number): boolean {
    return this.joined[2 * city + 1] < 0 || (this.symmetric && this.joined[2 * city] < 0);
  }

  canEnter(city: number): boolean {
    return this.joined[2 * city] < 0 || (this.symmetric && this.joined[2 * city + 1] < 0);
  }

  /** Joins two cities unless that would branch a path or close a loop. */
  tryJoin(from: number, to: number): boolean {
    const { joined, farEnd } = this;
    if (!this.canLeave(from) || !this.canEnter(to) || farEnd[from] === to) return false;
    joined[2 * from + (joined[2 * from + 1] < 0 ? 1 : 0)] = to;
    joined[2 * to + (joined[2 * to] < 0 ? 0 : 1)] = from;
    const first = farEnd[from];
    const last = farEnd[to];
    farEnd[first] = last;
    farEnd[last] = first;
    return true;
  }

  /** The cities from the start of the one path that is left. */
  toTour(start: number): Int32Array {
    const tour = new Int32Array(this.size);
    for (let position = 0, previous = -1, city = start; position < this.size; position++) {
      tour[position] = city;
      const next = this.joined[2 * city + (this.joined[2 * city + 1] === previous ? 0 : 1)];
      previous = city;
      city = next;
    }
    return tour;
  }
}
