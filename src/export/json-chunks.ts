import { jsonText } from "../wording/plain-text";

const ITEMS_A_CHUNK = 10_000;

const withoutBrackets = (value: object): string => jsonText(value).slice(1, -1);

function* listChunks(key: string, list: unknown[]): Iterable<string> {
  yield `"${key}":[`;
  for (let at = 0; at < list.length; at += ITEMS_A_CHUNK)
    yield (at > 0 ? "," : "") + withoutBrackets(list.slice(at, at + ITEMS_A_CHUNK));
  yield "]";
}

/** A result as one line of JSON. Its lists come in pieces, since the text of a walk may not fit in memory. */
export function* jsonChunks(result: object): Iterable<string> {
  const fields = Object.entries(result).filter(([, value]) => value !== undefined);
  for (const [index, [key, value]] of fields.entries()) {
    yield index === 0 ? "{" : ",";
    yield* Array.isArray(value) ? listChunks(key, value) : [withoutBrackets({ [key]: value })];
  }
  yield "}\n";
}
