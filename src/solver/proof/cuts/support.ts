import type { Cut } from "./cut";

export interface Link {
  a: number;
  b: number;
  weight: number;
}

/** The linear solver's values are trusted to about this. */
export const FUZZ = 1e-6;

/** The undirected graph of a fractional tour. A node stands for a group of cities. */
export class Support {
  readonly links: Link[] = [];
  readonly linksAt: Link[][];

  /** Parallel links are added up, and those within a node dropped. */
  constructor(
    readonly groups: number[][],
    links: Link[],
  ) {
    this.linksAt = groups.map(() => []);
    for (const { a, b, weight } of links) {
      if (a === b) continue;
      const twin = this.linksAt[a].find((link) => link.a === b || link.b === b);
      if (twin) twin.weight += weight;
      else {
        const link = { a, b, weight };
        this.links.push(link);
        this.linksAt[a].push(link);
        this.linksAt[b].push(link);
      }
    }
  }

  citiesOf(nodes: number[]): number[] {
    const cities: number[] = [];
    for (const node of nodes) for (const city of this.groups[node]) cities.push(city);
    return cities;
  }

  /** The groups of nodes that the chosen links connect. */
  components(chosen: (link: Link) => boolean): number[][] {
    const seen = new Uint8Array(this.groups.length);
    const components: number[][] = [];
    for (let start = 0; start < seen.length; start++) {
      if (seen[start]) continue;
      seen[start] = 1;
      const nodes = [start];
      for (let turn = 0; turn < nodes.length; turn++) {
        for (const link of this.linksAt[nodes[turn]]) {
          const other = link.a + link.b - nodes[turn];
          if (seen[other] || !chosen(link)) continue;
          seen[other] = 1;
          nodes.push(other);
        }
      }
      components.push(nodes);
    }
    return components;
  }

  /** Merges the nodes that the chosen links connect. */
  contracted(chosen: (link: Link) => boolean): Support {
    const components = this.components(chosen);
    const nodeOf = new Int32Array(this.groups.length);
    components.forEach((nodes, index) => nodes.forEach((node) => (nodeOf[node] = index)));
    const links = this.links.map(({ a, b, weight }) => ({ a: nodeOf[a], b: nodeOf[b], weight }));
    return new Support(
      components.map((nodes) => this.citiesOf(nodes)),
      links,
    );
  }

  /** The links with just one end among the nodes. */
  border(nodes: number[]): Link[] {
    const inside = new Uint8Array(this.groups.length);
    for (const node of nodes) inside[node] = 1;
    const border: Link[] = [];
    for (const node of nodes)
      for (const link of this.linksAt[node]) if (inside[link.a] !== inside[link.b]) border.push(link);
    return border;
  }

  /** A function giving how far each cut is from being met. The nodes must be single cities. */
  violations(): (cut: Cut) => number {
    const mark = new Int32Array(this.groups.length);
    let stamp = 0;
    return ({ sets, least }) => {
      let crossings = 0;
      for (const set of sets) {
        stamp++;
        for (let index = 0; index < set.length; index++) mark[set[index]] = stamp;
        for (let index = 0; index < set.length; index++) {
          for (const link of this.linksAt[set[index]])
            if (mark[link.a] !== mark[link.b]) crossings += link.weight;
        }
      }
      return least - crossings;
    };
  }
}
