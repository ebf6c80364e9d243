import { oneLine } from "../../wording/plain-text";
import type { SolvedRoute } from "./stops";

const OPEN_COMMENT = "Open route";

/** TSPLIB has no open routes, so `tourText` marks one in a comment, which other programs pass over. */
export function isMarkedOpen(text: string): boolean {
  return new RegExp(`^COMMENT[ :]+${OPEN_COMMENT}\\b`, "im").test(text);
}

export function* tourText({ problem, route }: SolvedRoute): Iterable<string> {
  yield `NAME : ${oneLine(problem.name)}.tour\n`;
  yield `COMMENT : Length = ${route.cost}\n`;
  if (!route.closed) yield `COMMENT : ${OPEN_COMMENT}, with no return to the first city\n`;
  yield `TYPE : TOUR\nDIMENSION : ${route.cities.length}\nTOUR_SECTION\n`;
  for (const city of route.cities) yield `${city + 1}\n`;
  yield "-1\nEOF\n";
}
