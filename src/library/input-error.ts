import { RequestError } from "../problem/route-shape";
import type { ResultDiagnostic } from "../run/result";

/** The input, an option or an output's path is at fault. The message is that of the first error. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly diagnostics: ResultDiagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const { message = "", file, line, column } = errors[0] ?? {};
    const place = [file, line && `line ${line}, column ${column}`].filter(Boolean).join(", ");
    const more = errors.length > 1 ? ` (${errors.length - 1} more in diagnostics)` : "";
    super((place ? `${place}: ${message}` : message) + more);
  }
}

export function usageError(message: string, remedies: RequestError["remedies"] = []): ResultDiagnostic {
  return { severity: "error", code: "usage", message, ...(remedies.length > 0 && { remedies }) };
}

/** A request that cannot be met is one more sort of bad input. Any other error is left as it is. */
export function asInputError(error: unknown): unknown {
  return error instanceof RequestError ? new InputError([usageError(error.message, error.remedies)]) : error;
}
