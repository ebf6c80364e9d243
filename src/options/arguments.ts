import { RequestError } from "../problem/route-shape";
import type { Request } from "./request";
import { flagOf, type OptionRow, type OptionTable } from "./row";
import { settledValue, suggestion } from "./settle";
import { OPTIONS } from "./table";

type Values = Record<string, unknown>;

/** A later flag wins, unless it may be repeated. */
function combined({ kind }: OptionRow, earlier: unknown, later: unknown): unknown {
  if (!kind.repeats || earlier === undefined) return later;
  return Array.isArray(earlier) ? earlier.concat(later) : Object.assign({}, earlier, later);
}

/**
 * Adds the flags among `args` to `values`, and returns the other arguments. Throws a RequestError.
 * The word after a flag is its value even if it starts with a hyphen, as in `--missing -1`.
 */
export function takeFlags(args: readonly string[], table: OptionTable, values: Values): string[] {
  const names = new Map(Object.entries(table).map(([name, row]) => [`--${flagOf(name, row)}`, name]));
  const operands: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    if (word === "--") return operands.concat(args.slice(index + 1));
    if (!/^-./s.test(word)) {
      operands.push(word);
      continue;
    }
    const [, flag, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
    const name = names.get(flag);
    if (!name) throw new RequestError(`There is no option ${flag}.${suggestion(flag, [...names.keys()])}`);
    const row = table[name];
    const { placeholder, fromText = String } = row.kind;
    if (!placeholder) {
      if (attached !== undefined) throw new RequestError(`The option ${flag} takes no value.`);
      values[name] = true;
      continue;
    }
    const text = attached ?? args[++index];
    if (text === undefined) throw new RequestError(`The option ${flag} needs a value: ${placeholder}.`);
    values[name] = combined(row, values[name], settledValue(row, fromText(text), flag));
  }
  return operands;
}

/** The request that comes of adding `args`, such as a remedy's, to the same command. Throws a RequestError. */
export function withArgs<Given extends Request>(request: Given, args: readonly string[]): Given {
  const values = { ...request };
  const [stray] = takeFlags(args, OPTIONS, values as Values);
  if (stray !== undefined) throw new RequestError(`"${stray}" is not an option.`);
  return values;
}

/** Double quotes mean the same to every shell, Windows' too, as long as nothing in them expands. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_.:=/+-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

/** Arguments ready to paste into a shell. */
export function shellWords(args: readonly string[]): string {
  return args.map(quoted).join(" ");
}
