import type * as vscode from "vscode";
import type { Diagnostic } from "../../formats/diagnostic";
import { decodeText } from "../../formats/encoding";
import type { TableKind } from "../../formats/reading";
import type { Problem } from "../../problem/problem";
import { fileError } from "../../run/file-bytes";
import { contentOf, SMALL_FILE, sourceOf } from "./content";
import { isCheckedUnasked, isTourFile, openDocumentOf } from "./file-kinds";
import type { ProblemsList } from "./problems-list";
import { type ReadRequest, Snapshot } from "./snapshot";
import { checkTour, type TourCheck } from "./tour-check";

/** Milliseconds of quiet after an edit. */
const DEBOUNCE = 250;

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

  constructor(
    readonly uri: vscode.Uri,
    private readonly problems: ProblemsList,
    private readonly runtimeDir: string,
  ) {}

  /** Reads afresh. A change meanwhile does not cancel it: the caller gets the file as it was. */
  async read(request: ReadRequest): Promise<Snapshot> {
    this.as = request.as;
    const version = this.nextVersion();
    const snapshot = await Snapshot.take(this.uri, this.runtimeDir, request);
    if (snapshot.reading.foreign) this.asked = false;
    this.publish({ diagnostics: snapshot.reading.diagnostics, snapshot }, version);
    return snapshot;
  }

  async readTour(problem: Problem): Promise<TourCheck> {
    this.problem = openDocumentOf(this.uri) && problem;
    const version = this.nextVersion();
    const tour = await contentOf(this.uri)
      .then(sourceOf)
      .then(
        (source) => checkTour(typeof source === "string" ? source : decodeText(source), problem),
        (error) => ({ cost: null, closed: true, diagnostics: [fileError("unreadable-file", error.message)] }),
      );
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
    this.timer = setTimeout(() => this.current(), DEBOUNCE);
  }

  /** Lets go of a closed document's costs. */
  release(): void {
    this.problem = undefined;
    this.findings = undefined;
  }

  dispose(): void {
    this.nextVersion();
    this.problems.clear(this.uri);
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
    if (isTourFile(this.uri)) {
      const text = document.getText();
      return text.length > SMALL_FILE ? { diagnostics: [] } : checkTour(text, this.problem);
    }
    const snapshot = await Snapshot.take(this.uri, this.runtimeDir, { as: this.as, signal });
    return { diagnostics: snapshot.reading.diagnostics, snapshot };
  }

  private publish(findings: Findings, version: AbortSignal): Findings | undefined {
    if (version.aborted) return undefined;
    // That a file is in another language is said once, to whoever asked, and not left in Problems.
    this.problems.publish(this.uri, findings.snapshot?.reading.foreign ? [] : findings.diagnostics);
    this.findings = openDocumentOf(this.uri) && Promise.resolve(findings);
    return findings;
  }
}
