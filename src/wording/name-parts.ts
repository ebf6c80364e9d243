/** A shorter part would save no room by being cut. */
const SHORTEST_PART = 4;
const LONGEST_START = 80;
const MOST_STARTS = 100;
/** What belongs with the letters after it: a number, a word just begun, joined letters, half of a character. */
const UNFINISHED = /(\d{1,4}|(?<!\p{L})\p{L}{1,3}|[\p{Script=Arabic}\p{Surrogate}]+)$/u;

function commonStart(one: string, other: string): string {
  let length = 0;
  while (length < Math.min(one.length, LONGEST_START) && one[length] === other[length]) length++;
  return one.slice(0, length).replace(UNFINISHED, "");
}

/** The commonest beginnings that several names share, such as "Customer ", shortest first. */
export function sharedStartsOf(names: Iterable<string>): string[] {
  const sorted = [...new Set(names)].sort();
  const counts = new Map<string, number>();
  for (let at = 1; at < sorted.length; at++) {
    const start = commonStart(sorted[at - 1], sorted[at]);
    if (start.length >= SHORTEST_PART) counts.set(start, (counts.get(start) ?? 0) + 1);
  }
  return [...counts.keys()]
    .sort((one, other) => counts.get(other)! - counts.get(one)!)
    .slice(0, MOST_STARTS)
    .sort((one, other) => one.length - other.length);
}

/**
 * Splits a name wherever it parts from others: "Customer ", "North ", "0012". The beginning of each part tells it
 * from them, so a name that must be shortened is cut at the ends of its parts, and at the last one last.
 */
export function nameParts(name: string, sharedStarts: string[]): string[] {
  const parts: string[] = [];
  let taken = 0;
  for (const start of sharedStarts) {
    // An accent stays with its letter.
    const splits = name.startsWith(start) && /^\P{M}/u.test(name.slice(start.length));
    if (!splits || start.length - taken < SHORTEST_PART) continue;
    parts.push(start.slice(taken));
    taken = start.length;
  }
  return [...parts, name.slice(taken)];
}

/** The name in about `most` characters, for a canvas, where the browser does not cut text. */
export function shortName(name: string, sharedStarts: string[], most: number): string {
  let excess = [...name].length - most;
  const shortened = nameParts(name, sharedStarts).map((part) => {
    if (excess <= 0) return part;
    const letters = [...part];
    const kept = Math.max(SHORTEST_PART - 1, letters.length - excess - 1);
    if (kept + 1 >= letters.length) return part;
    excess -= letters.length - kept - 1;
    return `${letters.slice(0, kept).join("")}…`;
  });
  return shortened.join("");
}
