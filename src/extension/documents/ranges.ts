import * as vscode from "vscode";
import type { Range } from "../../formats/diagnostic";
import { fileNameOf } from "./file-kinds";

export function toEditorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Selects a place in the file: in the group that holds it already, else in the first. */
export async function reveal(uri: vscode.Uri, range?: Range): Promise<void> {
  const group = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString()),
  );
  const options: vscode.TextDocumentShowOptions = {
    viewColumn: group?.viewColumn ?? vscode.ViewColumn.One,
    selection: range && toEditorRange(range),
  };
  try {
    // Unlike showTextDocument, this command also opens a file of over 50 MB.
    await vscode.commands.executeCommand("vscode.open", uri, options);
  } catch {
    void vscode.window.showWarningMessage(`${fileNameOf(uri)} cannot be opened.`);
  }
}
