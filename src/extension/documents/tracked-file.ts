import type * as vscode from "vscode";
import type { Diagnostic } from "../../formats/diagnostic";
import type { TableKind } from "../../formats/reading";
import type { Problem } from "../../problem/problem";
import { isLarge } from "./content";
import { isCheckedUnasked, isTourFile, openDocumentOf } from "./file-kinds";
import { FileWatcher } from "./file-watcher";
import type { ProblemsList } from "./problems-list";
import { type ReadRequest, Snapshot } from "./snapshot";
import { checkTour, checkTourFile, type TourCheck } from "./tour-check";

/** Milliseconds of quiet after an edit, before the file is read again. */
const PAUSE = { small: 250, large: 1000 };

interface Services {
  problems: ProblemsList;
  runtimeDir: string;
  changes: vscode.EventEmitter<vscode.Uri>;
}

/** What the file's present text holds. */
export interface Findings {
  diagnostics: Diagnostic[];
  snapshot?: Snapshot;
}

/** Keeps one file's diagnostics current. */
export class TrackedFile implements vscode.Disposable {
  /** The user has asked to solve or check the file, so it is ours whatever it holds. */
  asked = false;
  /** How the user chose to read the table. */
  as?: TableKind;

  /** For an open tour: the problem that it was last checked against. */
  private problem?: Problem;
  /** Aborted by each change, so that a slow read cannot publish over a later one. */
  private version = new AbortController();
  private findings?: Promise<Findings | undefined>;
  private timer?: NodeJS.Timeout;
  private watcher?: FileWatcher;

  constructor(
    readonly uri: vscode.Uri,
    private readonly services: Services,
  ) {}

  claim(): void {
    this.asked = true;
    if (this.uri.scheme !== "untitled") this.watcher ??= new FileWatcher(this.uri, () => this.changed());
  }

  /** Reads afresh. A change meanwhile does not cancel it: the caller gets the file as it was. */
  async read(request: ReadRequest): Promise<Snapshot> {
    this.as = request.as;
    const version = this.startReading();
    const snapshot = await Snapshot.take(this.uri, this.services.runtimeDir, request);
    if (snapshot.reading.foreign) this.asked = false;
    this.publish({ diagnostics: snapshot.reading.diagnostics, snapshot }, version);
    return snapshot;
  }

  async readTour(problem: Problem): Promise<TourCheck> {
    this.problem = openDocumentOf(this.uri) && problem;
    const version = this.startReading();
    const tour = await checkTourFile(this.uri, problem);
    this.publish(tour, version);
    return tour;
  }

  /** The findings for the open document, without waiting for a pause in typing. */
  current(): Promise<Findings | undefined> {
    clearTimeout(this.timer);
    const version = this.version.signal;
    return (this.findings ??= this.examine(version).then(
      (findings) => this.publish(findings, version),
      (error) => (version.aborted ? undefined : Promise.reject(error)),
    ));
  }

  changed(): void {
    this.nextVersion();
    const document = openDocumentOf(this.uri);
    this.timer = setTimeout(() => this.current(), document && isLarge(document) ? PAUSE.large : PAUSE.small);
    this.services.changes.fire(this.uri);
  }

  /** Lets go of a closed document's costs. */
  release(): void {
    this.problem = undefined;
    this.findings = undefined;
  }

  dispose(): void {
    this.nextVersion();
    this.watcher?.dispose();
    this.services.problems.clear(this.uri);
  }

  private startReading(): AbortSignal {
    this.watcher?.catchUp();
    this.claim();
    return this.nextVersion();
  }

  private nextVersion(): AbortSignal {
    clearTimeout(this.timer);
    this.version.abort();
    this.version = new AbortController();
    this.findings = undefined;
    return this.version.signal;
  }

  /** A file that is not open is not read again unasked: it may be huge, or gone. */
  private async examine(signal: AbortSignal): Promise<Findings> {
    const document = openDocumentOf(this.uri);
    if (!document || !(this.asked || isCheckedUnasked(document))) return { diagnostics: [] };
    // A tour is read on this thread, so a large one is checked only on request.
    if (isTourFile(this.uri))
      return isLarge(document) ? { diagnostics: [] } : checkTour(document.getText(), this.problem);
    const snapshot = await Snapshot.take(this.uri, this.services.runtimeDir, { as: this.as, signal });
    return { diagnostics: snapshot.reading.diagnostics, snapshot };
  }

  private publish(findings: Findings, version: AbortSignal): Findings | undefined {
    if (version.aborted) return undefined;
    // That a file is in another language is said once, to whoever asked, and not left in Problems.
    this.services.problems.publish(this.uri, findings.snapshot?.reading.foreign ? [] : findings.diagnostics);
    this.findings = openDocumentOf(this.uri) && Promise.resolve(findings);
    return findings;
  }
}
