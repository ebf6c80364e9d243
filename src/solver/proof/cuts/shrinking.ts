import type { Support } from "./support";

/**
 * A support graph whose nodes are merged two at a time. The cities are its first nodes, and each merge makes a new one,
 * so a node always stands for the same set. Parallel links become one.
 */
export class Shrinking {
  /** The weight across each node's border. */
  readonly border: number[];
  readonly cities: number[];
  readonly linksAt: number[][];
  /** A link that has been merged away has no weight. */
  readonly weight: number[];
  /** The sum of a link's two nodes: subtract one to get the other. */
  readonly ends: number[];
  readonly mergedInto: Int32Array;
  private readonly parts: number[] = [];
  private readonly linkTo: Int32Array;

  constructor(private readonly support: Support) {
    const { size, from, to, weight } = support;
    this.border = new Array<number>(size).fill(2);
    this.cities = new Array<number>(size).fill(1);
    this.linksAt = Array.from({ length: size }, () => []);
    this.weight = Array.from(weight);
    this.ends = from.map((one, link) => one + to[link]);
    from.forEach((one, link) => {
      this.linksAt[one].push(link);
      this.linksAt[to[link]].push(link);
    });
    this.mergedInto = new Int32Array(2 * size).fill(-1);
    this.linkTo = new Int32Array(2 * size).fill(-1);
  }

  /** The node that a node is now part of. */
  find(node: number): number {
    while (this.mergedInto[node] >= 0) node = this.mergedInto[node];
    return node;
  }

  /** Returns the new node. `absorbed` hears of each link that is added to a parallel one. */
  merge(one: number, other: number, absorbed?: (kept: number, lost: number) => void): number {
    const { weight, ends, linkTo, linksAt } = this;
    const node = (this.mergedInto[one] = this.mergedInto[other] = linksAt.length);
    const links: number[] = [];
    let border = 0;
    for (let turn = 0, part = one; turn < 2; turn++, part = other) {
      for (const link of linksAt[part]) {
        const beyond = ends[link] - part;
        if (beyond === other || beyond === one) weight[link] = 0;
        if (weight[link] === 0) continue;
        border += weight[link];
        if (linkTo[beyond] < 0) {
          links.push((linkTo[beyond] = link));
          ends[link] = beyond + node;
        } else {
          weight[linkTo[beyond]] += weight[link];
          weight[link] = 0;
          absorbed?.(linkTo[beyond], link);
        }
      }
    }
    for (const link of links) linkTo[ends[link] - node] = -1;
    linksAt.push(links);
    this.border.push(border);
    this.cities.push(this.cities[one] + this.cities[other]);
    this.parts.push(one, other);
    return node;
  }

  citiesOf(...nodes: number[]): Int32Array {
    const { size } = this.support;
    const cities = new Int32Array(nodes.reduce((sum, node) => sum + this.cities[node], 0));
    for (let count = 0; nodes.length > 0;) {
      const node = nodes.pop()!;
      if (node < size) cities[count++] = node;
      else nodes.push(this.parts[2 * (node - size)], this.parts[2 * (node - size) + 1]);
    }
    return cities;
  }
}
