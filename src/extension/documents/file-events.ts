import * as vscode from "vscode";

/** Reports when a file is written, renamed or deleted, by VS Code or by another program. */
export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  if (uri.scheme === "untitled") return vscode.Disposable.from();
  // The whole folder, because a file's name may hold characters that mean something in a pattern.
  const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*");
  const watcher = vscode.workspace.createFileSystemWatcher(folder);
  const notify = (changed: vscode.Uri): void => {
    if (isWithin(uri, changed)) onChange();
  };
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(notify),
    watcher.onDidCreate(notify),
    watcher.onDidDelete(notify),
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri }) => notify(oldUri))),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach(notify)),
  );
}

function isWithin(file: vscode.Uri, fileOrFolder: vscode.Uri): boolean {
  return `${file}/`.startsWith(`${fileOrFolder}/`);
}
