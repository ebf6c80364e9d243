import type { ResultDiagnostic } from "../run/result";

/** Ends a command over a file that it cannot read or write. `file` is the problem's. */
export class Refusal extends Error {
  constructor(
    readonly diagnostics: ResultDiagnostic[],
    readonly file?: string,
  ) {
    super(diagnostics[0]?.message);
  }
}
