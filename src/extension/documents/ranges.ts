import * as vscode from "vscode";
import type { Range } from "../../formats/diagnostic";

export function toEditorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
