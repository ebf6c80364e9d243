import { batches } from "../export/batches";
import { jsonChunks } from "../export/json-chunks";
import { reasonOf } from "../input/file-bytes";
import { InputError } from "../library/input-error";
import { shellWords } from "../options/arguments";
import type { ResultDiagnostic } from "../run/result";
import { oneLine } from "../wording/plain-text";

/** What a write fails with once its reader has gone. Windows says EOF, and a socket is reset. */
const CLOSED_PIPE = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"];

/** Writes to standard output at its reader's pace. A reader that has seen enough, as `head` has, is no error. */
export async function print(chunks: Iterable<string>): Promise<void> {
  for (const batch of batches(chunks)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      process.stdout.write(batch, resolve);
    });
    if (CLOSED_PIPE.includes(error?.code ?? "")) return;
    if (error) {
      const message = `Standard output cannot be written: ${reasonOf(error)}.`;
      throw new InputError([{ severity: "error", code: "unwritable-file", message }]);
    }
  }
}

export function printJson(value: object): Promise<void> {
  return print(jsonChunks(value));
}

/** To standard error, in the form that editors and terminals turn into links, each with its remedies' flags below. */
export function printDiagnostics(diagnostics: ResultDiagnostic[], problemFile = "tsp-solver"): void {
  const lines = diagnostics.map(
    ({ file = problemFile, line, column, severity, code, message, remedies = [] }) => {
      const place = line === undefined ? file : `${file}:${line}:${column}`;
      const offers = remedies.map(({ title, args }) => `  ${title}: ${shellWords(args)}`);
      // In any other message, a line break comes from the user's file.
      const [lead, ...rest] = code === "nearest-miss" ? message.split("\n") : [message];
      return [`${place}: ${severity}: ${lead}`, ...rest.map((text) => `  ${text}`), ...offers]
        .map((text) => `${oneLine(text)}\n`)
        .join("");
    },
  );
  if (lines.length > 0) process.stderr.write(lines.join(""));
}
