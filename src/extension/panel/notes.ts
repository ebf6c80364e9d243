import type { Diagnostic } from "../../formats/diagnostic";
import { hasBinaryName } from "../../formats/sniff";
import type { Note } from "../../protocol/state";
import type { Notice } from "../../run/outcome";

const SEVERITY_ORDER = ["error", "warning", "information"];

/** The text that the faults were found in. */
interface Source {
  fileName: string;
  digest?: string;
  /** It has changed since, so a line and a column may now be those of a sound cell. */
  outdated: boolean;
}

/** The worst come first. */
export function notesOf(faults: (Diagnostic | Notice)[], source: Source): Note[] {
  const rank = ({ severity }: Diagnostic | Notice): number => SEVERITY_ORDER.indexOf(severity);
  return faults.toSorted((a, b) => rank(a) - rank(b)).map((fault) => noteOf(fault, source));
}

function noteOf(fault: Diagnostic | Notice, { fileName, digest, outdated }: Source): Note {
  const { severity, message, remedies } = fault;
  const stops = "range" in fault ? fault.file : undefined;
  // No editor shows a binary file. A workbook's message names its sheet and cell.
  if (hasBinaryName(stops ?? fileName) || ("range" in fault && outdated)) {
    return { severity, message: stops ? `${stops}: ${message}` : message, remedies };
  }
  if ("range" in fault)
    return { severity, message, remedies, place: { kind: "text", range: fault.range, stops, digest } };
  const { city } = fault;
  return { severity, message, remedies, place: city === undefined ? undefined : { kind: "city", city } };
}
