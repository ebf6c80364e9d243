import { decodeText } from "./encoding";
import type { Source } from "./reading";

export function looksLikeTsplib(head: Source): boolean {
  const text = typeof head === "string" ? head.slice(0, 4096) : decodeText(head.subarray(0, 4096));
  return /^\s*(DIMENSION|EDGE_WEIGHT_TYPE|\w+_SECTION)\b/im.test(text);
}
