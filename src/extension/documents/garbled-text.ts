import { decodeText } from "../../formats/encoding";

const UNDECODED = "\uFFFD";
/** Separators and quotes are ASCII, so every decoding of a file splits into the same cells. */
const CELL = /[^\r\n\t,;|"]+/g;

/** The editor decoded this text in the wrong encoding. */
export function isGarbled(text: string): boolean {
  return text.includes(UNDECODED) || text.includes("\0");
}

/** Takes the labels that the editor could not decode from the saved file, and keeps every unsaved edit. */
export function restoreLabels(text: string, saved: Uint8Array): string {
  const shown = cellsBeyondAscii(new TextDecoder().decode(saved));
  const meant = cellsBeyondAscii(decodeText(saved));
  if (shown.length !== meant.length) return text;
  const meanings = new Map<string, string>();
  shown.forEach((cell, index) => {
    // Two labels that are garbled alike cannot be told apart, so they stay as they are shown.
    const isAmbiguous = meanings.has(cell) && meanings.get(cell) !== meant[index];
    const keepsRanges = meant[index].length === cell.length;
    meanings.set(cell, isAmbiguous || !keepsRanges ? cell : meant[index]);
  });
  return text.replace(CELL, (cell) => meanings.get(cell) ?? cell);
}

function cellsBeyondAscii(text: string): string[] {
  const cells: string[] = [];
  for (const [cell] of text.matchAll(CELL)) if (/\P{ASCII}/u.test(cell)) cells.push(cell);
  return cells;
}
