import * as vscode from "vscode";
import { writeWhole } from "../export/write-whole";
import { type PanelContents, parseStoredRun, type StoredRun, storedRunText } from "./stored-run";

/** A panel that is closed before it was ever shown again leaves its file behind, so the oldest are dropped. */
const MOST_FILES = 50;

/** The last finished run of each open panel, by the panel's id. */
export class RunStore {
  /** Writes and removals take turns, so that a late write cannot bring back a removed file. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: vscode.Uri) {}

  save(id: string, contents: PanelContents): Promise<void> {
    return this.inTurn(async () => {
      await vscode.workspace.fs.createDirectory(this.folder);
      await writeWhole(this.fileOf(id), storedRunText(contents));
      // Another window may be pruning too.
      await this.prune().catch(() => {});
    });
  }

  async load(id: string): Promise<StoredRun | undefined> {
    try {
      return parseStoredRun(new TextDecoder().decode(await vscode.workspace.fs.readFile(this.fileOf(id))));
    } catch {
      return undefined;
    }
  }

  /** A panel that never finished a run has no file. */
  remove(id: string): Promise<void> {
    return this.inTurn(async () => vscode.workspace.fs.delete(this.fileOf(id))).catch(() => {});
  }

  private fileOf(id: string): vscode.Uri {
    return vscode.Uri.joinPath(this.folder, `${encodeURIComponent(id)}.json`);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private async prune(): Promise<void> {
    const { fs } = vscode.workspace;
    const files = (await fs.readDirectory(this.folder)).map(([name]) =>
      vscode.Uri.joinPath(this.folder, name),
    );
    if (files.length <= MOST_FILES) return;
    const dated = await Promise.all(files.map(async (file) => ({ file, ...(await fs.stat(file)) })));
    for (const { file } of dated.sort((a, b) => b.mtime - a.mtime).slice(MOST_FILES)) await fs.delete(file);
  }
}
