import * as vscode from "vscode";
import type { Range } from "../../formats/diagnostic";
import type { Place } from "../../webview/protocol/state";
import type { Snapshot } from "../documents/documents";
import { toEditorRange } from "../documents/ranges";

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(
    ({ document }) => document.uri.toString() === uri.toString(),
  );
}

/** An arc between points has no cell of its own, so the line of its first city stands for it. */
export async function rangeOfPlace(
  snapshot: Snapshot,
  place: Exclude<Place, { kind: "text" }>,
): Promise<Range | undefined> {
  if (place.kind === "city") return snapshot.rangeOfCity(place.city);
  return (await snapshot.rangeOfArc(place.from, place.to)) ?? snapshot.rangeOfCity(place.from);
}

export function selectInEditors(uri: vscode.Uri, range: Range): void {
  const shown = toEditorRange(range);
  for (const editor of editorsOf(uri)) {
    editor.selection = new vscode.Selection(shown.start, shown.end);
    editor.revealRange(shown, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}

/** Opens the file where it does not cover the panel. */
export async function openBeside(
  panel: vscode.WebviewPanel,
  uri: vscode.Uri,
  { range, preserveFocus }: { range: Range | undefined; preserveFocus: boolean },
): Promise<void> {
  const others = vscode.window.tabGroups.all.filter(({ viewColumn }) => viewColumn !== panel.viewColumn);
  const holdsFile = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  const group = others.find(({ tabs }) => tabs.some(holdsFile)) ?? others[0];
  const viewColumn = group?.viewColumn ?? vscode.ViewColumn.Beside;
  // Unlike showTextDocument, this command also opens a file of over 50 MB.
  const options = { viewColumn, preserveFocus, selection: range && toEditorRange(range) };
  await vscode.commands.executeCommand("vscode.open", uri, options);
}
