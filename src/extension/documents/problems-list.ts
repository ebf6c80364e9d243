import * as vscode from "vscode";
import type { Diagnostic } from "../../formats/diagnostic";
import { toEditorRange } from "./ranges";

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
};

/** Our entries in the Problems view. */
export class ProblemsList implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("tspSolver");

  publish(uri: vscode.Uri, diagnostics: Diagnostic[]): void {
    this.collection.set(
      uri,
      diagnostics.map((diagnostic) => toEditorDiagnostic(uri, diagnostic)),
    );
  }

  clear(uri: vscode.Uri): void {
    this.collection.delete(uri);
  }

  dispose(): void {
    this.collection.dispose();
  }
}

export function toEditorDiagnostic(uri: vscode.Uri, diagnostic: Diagnostic): vscode.Diagnostic {
  const { range, message, severity, code, related } = diagnostic;
  const shown = new vscode.Diagnostic(toEditorRange(range), message, SEVERITIES[severity]);
  shown.source = "TSP Solver";
  shown.code = code;
  shown.relatedInformation = related?.map((place) => ({
    location: new vscode.Location(uri, toEditorRange(place.range)),
    message: place.message,
  }));
  return shown;
}
