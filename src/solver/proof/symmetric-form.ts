import type { Circuit } from "../../problem/circuit";
import type { ArcRow, CostTable } from "../../problem/costs/cost-table";
import type { Arc } from "../../problem/problem";
import type { Potentials } from "../potentials";

/** Node i is where city i is left, and node n + i where it is entered. */
class DoubledCosts implements CostTable {
  readonly size: number;

  constructor(private readonly inner: CostTable) {
    this.size = 2 * inner.size;
  }

  cost(one: number, other: number): number {
    const from = Math.min(one, other);
    const to = Math.max(one, other) - this.inner.size;
    return to < 0 || from >= this.inner.size ? Infinity : from === to ? 0 : this.inner.cost(from, to);
  }

  arcsFrom(node: number, row: ArcRow): void {
    const cities = this.inner.size;
    row.count = 0;
    for (let other = node < cities ? cities : 0, end = other + cities; other < end; other++) {
      const cost = this.cost(node, other);
      if (cost < Infinity) row.push(other, cost);
    }
  }
}

/**
 * The proof knows only undirected edges. With directed costs each city becomes two nodes and a fixed edge (Jonker and
 * Volgenant), so a cut can tell a city's way in from its way out, as the odd CAT inequalities do.
 */
export class SymmetricForm {
  readonly circuit: Circuit;
  /** Added to a city's number to get the node where it is entered; 0 with symmetric costs. */
  private readonly entering: number;

  constructor(original: Circuit) {
    const { size, symmetric, costs } = original;
    this.entering = symmetric ? 0 : size;
    const fixedEdges = Array.from({ length: this.entering }, (_, city): Arc => [city, size + city]);
    this.circuit = symmetric
      ? original
      : { ...original, size: 2 * size, symmetric: true, costs: new DoubledCosts(costs), fixedEdges };
  }

  /** Every edge has its lower end below this. */
  get lowerEnds(): number {
    return this.circuit.size - this.entering;
  }

  edgeOf([from, to]: Arc): Arc {
    return [from, this.entering + to];
  }

  /** Undefined for the edge within a city. */
  arcOf(low: number, high: number): Arc | undefined {
    return low === high - this.entering ? undefined : [low, high - this.entering];
  }

  potentialsOf({ u, v }: Potentials): Float64Array {
    return Float64Array.from(this.entering ? [...u, ...v] : u);
  }
}
