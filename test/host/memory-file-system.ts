import * as vscode from "vscode";

/** Serves these files, by name, under the scheme. They exist on no disk. */
export function serveFromMemory(scheme, texts, { largestFile = Infinity } = {}) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [`/${name}`, Buffer.from(text)]));
  const readFile = (uri) => {
    if (!files.has(uri.path)) throw vscode.FileSystemError.FileNotFound(uri);
    return files.get(uri.path);
  };
  const refuse = (uri) => {
    throw vscode.FileSystemError.NoPermissions(uri);
  };
  return vscode.workspace.registerFileSystemProvider(scheme, {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => vscode.Disposable.from(),
    stat: (uri) =>
      uri.path === "/"
        ? { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 }
        : { type: vscode.FileType.File, ctime: 0, mtime: 0, size: readFile(uri).length },
    readDirectory: () => [...files.keys()].map((path) => [path.slice(1), vscode.FileType.File]),
    readFile,
    writeFile(uri, bytes) {
      files.set(uri.path, bytes.subarray(0, largestFile));
      if (bytes.length > largestFile) throw vscode.FileSystemError.Unavailable("The disk is full.");
    },
    createDirectory: refuse,
    delete: (uri) => void files.delete(uri.path),
    rename(from, to) {
      files.set(to.path, readFile(from));
      files.delete(from.path);
    },
  });
}
