import * as vscode from "vscode";
import type { TableKind } from "../../formats/reading";
import type { Problem } from "../../problem/problem";
import { isCheckedUnasked } from "./file-kinds";
import { ProblemsList } from "./problems-list";
import type { ReadRequest, Snapshot } from "./snapshot";
import type { TourCheck } from "./tour-check";
import { type Findings, TrackedFile } from "./tracked-file";

export type { ReadRequest, Snapshot };

/** Reads problem files wherever they are, and keeps their diagnostics current. */
export class Documents implements vscode.Disposable {
  private readonly problems = new ProblemsList();
  private readonly files = new Map<string, TrackedFile>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable[];

  /** A file of ours was edited, written, renamed or deleted. A plain save fires it too. */
  readonly onDidChange = this.changes.event;

  constructor(private readonly runtimeDir: string) {
    this.subscriptions = [
      vscode.workspace.onDidOpenTextDocument((document) => this.opened(document)),
      vscode.workspace.onDidChangeTextDocument((event) => this.edited(event)),
      vscode.workspace.onDidCloseTextDocument((document) => this.closed(document)),
    ];
    vscode.workspace.textDocuments.forEach((document) => this.opened(document));
  }

  /**
   * Reads the file, unsaved edits included, and publishes its diagnostics. From then on they follow each edit,
   * with the table read as it was here. Rejects only on abort.
   */
  read(uri: vscode.Uri, request: ReadRequest = {}): Promise<Snapshot> {
    return this.track(uri).read(request);
  }

  /** Checks a .tour file against its problem, and publishes its diagnostics. */
  readTour(uri: vscode.Uri, problem: Problem): Promise<TourCheck> {
    return this.track(uri).readTour(problem);
  }

  /** Marks the file as ours, whatever its name and content. */
  claim(uri: vscode.Uri): void {
    this.track(uri).claim();
  }

  /** The files that the user has asked to solve or check. */
  get claimed(): vscode.Uri[] {
    return [...this.files.values()].flatMap(({ uri, asked }) => (asked ? [uri] : []));
  }

  /** How the user last chose to read this table, if they did. */
  tableKindOf(uri: vscode.Uri): TableKind | undefined {
    return this.files.get(uri.toString())?.as;
  }

  /** Undefined for a file that is not ours. */
  async findingsOf(document: vscode.TextDocument): Promise<Findings | undefined> {
    return this.files.get(document.uri.toString())?.current();
  }

  dispose(): void {
    vscode.Disposable.from(
      ...this.files.values(),
      ...this.subscriptions,
      this.changes,
      this.problems,
    ).dispose();
  }

  private track(uri: vscode.Uri): TrackedFile {
    const { problems, runtimeDir, changes } = this;
    const file = this.files.get(uri.toString()) ?? new TrackedFile(uri, { problems, runtimeDir, changes });
    this.files.set(uri.toString(), file);
    this.listUntitledProblems(uri);
    return file;
  }

  private forget(file: TrackedFile): void {
    file.dispose();
    this.files.delete(file.uri.toString());
    this.listUntitledProblems(file.uri);
  }

  /** An untitled document has no extension for the menus to go by. */
  private listUntitledProblems({ scheme }: vscode.Uri): void {
    if (scheme !== "untitled") return;
    const paths = [...this.files.values()].flatMap(({ uri }) => (uri.scheme === scheme ? [uri.fsPath] : []));
    void vscode.commands.executeCommand("setContext", "tspSolver.untitledProblems", paths);
  }

  private fileOf(document: vscode.TextDocument): TrackedFile | undefined {
    const file = this.files.get(document.uri.toString());
    return file ?? (isCheckedUnasked(document) ? this.track(document.uri) : undefined);
  }

  private opened(document: vscode.TextDocument): void {
    void this.fileOf(document)?.current();
  }

  private edited({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length > 0) this.fileOf(document)?.changed();
  }

  private closed(document: vscode.TextDocument): void {
    const file = this.files.get(document.uri.toString());
    // A change of language fires this event too, and leaves the document open.
    if (!file || !document.isClosed) return;
    if (file.asked && !document.isUntitled) return file.release();
    file.changed();
    this.forget(file);
  }
}
