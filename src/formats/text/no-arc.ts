const INFINITE = [
  ...["inf", "+inf", "infinity", "+infinity", "∞", "+∞"],
  // As programs write it.
  ...["np.inf", "math.inf", "float('inf')", 'float("inf")', "sys.maxsize", "int_max", "integer.max_value"],
];
const UNKNOWN = [
  ...["na", "n/a", "<na>", "nan", "np.nan", "null", "none"],
  // AMPL's point, and dashes of every length.
  ...[".", "-", "--", "---", "–", "—", "−", "‐", "‒", "―"],
];
const LONGEST = Math.max(...INFINITE.map((mark) => mark.length));

const PACKED_BYTES = 4;

/** Up to four bytes in lower case as one number, so that a look-up makes no string. */
function pack(bytes: Uint8Array, start: number, end: number): number {
  let packed = 0;
  for (let at = start; at < end; at++) {
    packed = (packed << 8) | (bytes[at] >= 65 && bytes[at] <= 90 ? bytes[at] + 32 : bytes[at]);
  }
  return packed;
}

export type NoArc = "infinite" | "unknown";

const MARKS = new Map<string, NoArc>([
  ...INFINITE.map((mark): [string, NoArc] => [mark, "infinite"]),
  ...UNKNOWN.map((mark): [string, NoArc] => [mark, "unknown"]),
]);

const SHORT_MARKS = new Map(
  [...MARKS]
    .map(([mark, meaning]) => ({ bytes: new TextEncoder().encode(mark), meaning }))
    .filter(({ bytes }) => bytes.length <= PACKED_BYTES)
    .map(({ bytes, meaning }) => [pack(bytes, 0, bytes.length), meaning]),
);

/** Whether the bytes are one of the ways to write "no arc", and which sort. */
export function noArcMark(bytes: Uint8Array, start: number, end: number): NoArc | undefined {
  if (end - start <= PACKED_BYTES) return SHORT_MARKS.get(pack(bytes, start, end));
  if (end - start > LONGEST) return undefined;
  return MARKS.get(String.fromCharCode(...bytes.subarray(start, end)).toLowerCase());
}
