import type { Random } from "../../../problem/random";
import { type Cut, type Domino, dominoParityCut } from "./cut";
import { addVector, type CycleSpace } from "./cycle-space";
import { type Dominoes, type Piece, priceOf, smallestForm } from "./dominoes";
import type { Support } from "./support";

const LEAST_VIOLATION = 0.02;
/** Limits how many cuts share a piece, since such cuts are mostly redundant. */
const USES_OF_A_PIECE = 4;
const NO_HANDLE = new Int32Array(0);

interface Combination {
  pieces: Piece[];
  merit: number;
}

/** Gaussian elimination modulo 2, cheapest piece first. A piece and those that it depends on form a border. */
function combine(
  dominoes: Dominoes,
  { words, dimension }: CycleSpace,
  random: Random,
  noise: number,
): Combination[] {
  const sorted = dominoes.pieces
    .map((piece) => ({
      piece,
      key: priceOf(piece) * (1 + noise * random.fraction()) + 0.002 * noise * random.fraction(),
    }))
    .sort((a, b) => a.key - b.key);
  // A row is a vector, and then a bit for each independent piece in its sum.
  const width = 2 * words;
  const rows = new Int32Array(dimension * width);
  const row = new Int32Array(width);
  const pieceAt = new Array<Piece | undefined>(dimension).fill(undefined);
  const found: Combination[] = [];
  for (const { piece } of sorted) {
    row.fill(0);
    addVector(row, 0, dominoes.vectors, piece.at, words);
    let free = -1;
    for (let word = 0; word < words && free < 0; word++) {
      while (row[word] !== 0 && free < 0) {
        const bit = 32 * word + 31 - Math.clz32(row[word]);
        if (pieceAt[bit]) addVector(row, word, rows, bit * width + word, width - word);
        else free = bit;
      }
    }
    if (free >= 0) {
      pieceAt[free] = piece;
      row[words + (free >> 5)] ^= 1 << (free & 31);
      rows.set(row, free * width);
      continue;
    }
    const pieces = [piece];
    let violation = 1 - piece.slack;
    for (let word = 0; word < words && violation > LEAST_VIOLATION; word++) {
      for (let bits = row[words + word]; bits !== 0; bits &= bits - 1) {
        const member = pieceAt[32 * word + 31 - Math.clz32(bits & -bits)]!;
        pieces.push(member);
        violation -= member.slack;
      }
    }
    if (violation <= LEAST_VIOLATION) continue;
    const teeth = pieces.filter(({ source }) => typeof source !== "number");
    const size = teeth.reduce((sum, { cities }) => sum + Math.sqrt(cities), 0);
    if (teeth.length % 2 === 1) found.push({ pieces, merit: violation / Math.sqrt(size) });
  }
  return found;
}

function cutFrom({ pieces }: Combination, support: Support, space: CycleSpace): Cut {
  const { size, coefficients } = support;
  const dominoes = pieces.flatMap(({ source }): Domino[] =>
    typeof source === "number" ? [] : [smallestForm(source(), size)],
  );
  const marked = new Uint8Array(support.weight.length);
  coefficients.load({ handle: NO_HANDLE, dominoes });
  for (let at = 0; at < coefficients.count; at++)
    marked[coefficients.edges[at]] = coefficients.parityOf(coefficients.edges[at]);
  for (const { source } of pieces) if (typeof source === "number") marked[source] ^= 1;
  return dominoParityCut(space.handleOf(marked), dominoes, size);
}

/**
 * Blossoms, combs and other domino-parity cuts: an odd number of dominoes, with little slack in all, whose middle
 * edges and a few light ones make up the border of a handle.
 */
export function findDominoParityCuts(
  support: Support,
  space: CycleSpace,
  dominoes: Dominoes,
  { random, tries, most }: { random: Random; tries: number; most: number },
): Cut[] {
  const found = Array.from({ length: tries }, (_, turn) => combine(dominoes, space, random, turn)).flat();
  const uses = new Map<Piece, number>();
  const seen = new Set<number>();
  const cuts: Cut[] = [];
  for (const combination of found.sort((a, b) => b.merit - a.merit)) {
    const { pieces } = combination;
    const key = pieces.reduce((sum, { at }) => sum + Math.imul(at + 1, at ^ 0x9e3779b1), 0);
    const used = pieces.reduce((sum, piece) => sum + (uses.get(piece) ?? 0), 0);
    if (seen.has(key) || used > USES_OF_A_PIECE * pieces.length) continue;
    seen.add(key);
    for (const piece of pieces) uses.set(piece, (uses.get(piece) ?? 0) + 1);
    if (cuts.push(cutFrom(combination, support, space)) === most) break;
  }
  return cuts;
}
