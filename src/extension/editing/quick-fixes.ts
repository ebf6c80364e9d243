import * as vscode from "vscode";
import type { Diagnostic, QuickFix } from "../../formats/diagnostic";
import type { Documents } from "../documents/documents";
import { toEditorDiagnostic } from "../documents/problems-list";
import { toEditorRange } from "../documents/ranges";

/** Offers the reader's repairs. They come from the present text, never from a reading that an edit has outdated. */
export class QuickFixes implements vscode.CodeActionProvider {
  static readonly metadata = { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] };

  constructor(private readonly documents: Documents) {}

  async provideCodeActions(
    document: vscode.TextDocument,
    range: vscode.Range,
    { triggerKind, diagnostics: shown }: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> {
    // VS Code asks after every keystroke, and answering means reading the file.
    if (triggerKind === vscode.CodeActionTriggerKind.Automatic && shown.length === 0) return [];
    const diagnostics = (await this.documents.findingsOf(document))?.diagnostics ?? [];
    return diagnostics
      .filter((diagnostic) => toEditorRange(diagnostic.range).intersection(range))
      .flatMap((diagnostic) =>
        (diagnostic.fixes ?? []).map((fix) => actionOf(document.uri, diagnostic, fix)),
      );
  }
}

function actionOf(uri: vscode.Uri, diagnostic: Diagnostic, fix: QuickFix): vscode.CodeAction {
  const action = new vscode.CodeAction(fix.title, vscode.CodeActionKind.QuickFix);
  action.diagnostics = [toEditorDiagnostic(uri, diagnostic)];
  action.isPreferred = diagnostic.fixes?.length === 1;
  action.edit = new vscode.WorkspaceEdit();
  for (const { range, text } of fix.edits) action.edit.replace(uri, toEditorRange(range), text);
  return action;
}
