import * as vscode from "vscode";

/** Unlike showTextDocument, this also opens a file of over 50 MB. */
export async function showFile(uri: vscode.Uri): Promise<void> {
  await vscode.commands.executeCommand("vscode.open", uri, { preview: false });
}
