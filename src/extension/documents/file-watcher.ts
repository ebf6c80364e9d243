import * as vscode from "vscode";

const WATCHER_START_MS = 3000;

/** Reports when a file is written, renamed or deleted, by VS Code or by another program. */
export class FileWatcher implements vscode.Disposable {
  private stamp: Promise<string>;
  private catchUps = 0;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly uri: vscode.Uri,
    private readonly onChange: () => void,
  ) {
    this.stamp = stampOf(uri);
    // The whole folder, because a file's name may hold characters that mean something in a pattern.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*");
    const watcher = vscode.workspace.createFileSystemWatcher(folder);
    const notice = (changed: vscode.Uri): void => void this.notice(changed);
    // VS Code starts watching some time after it is asked to, and says nothing of changes until then.
    const started = setTimeout(() => notice(uri), WATCHER_START_MS);
    this.subscription = vscode.Disposable.from(
      { dispose: () => clearTimeout(started) },
      watcher,
      watcher.onDidChange(notice),
      watcher.onDidCreate(notice),
      watcher.onDidDelete(notice),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach(notice)),
    );
  }

  /** Events come late. This keeps one for a write that has been read already from counting as a change. */
  catchUp(): void {
    this.catchUps++;
    this.stamp = stampOf(this.uri);
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async notice(fileOrFolder: vscode.Uri): Promise<void> {
    if (!`${this.uri}/`.startsWith(`${fileOrFolder}/`)) return;
    const { stamp: before, catchUps } = this;
    this.stamp = stampOf(this.uri);
    const [earlier, now] = await Promise.all([before, this.stamp]);
    if (earlier !== now && catchUps === this.catchUps) this.onChange();
  }
}

async function stampOf(uri: vscode.Uri): Promise<string> {
  return vscode.workspace.fs.stat(uri).then(
    ({ size, mtime }) => `${size} bytes at ${mtime}`,
    () => "absent",
  );
}
