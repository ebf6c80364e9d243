interface SavedFile {
  path: string;
  /** It is meant for another program. */
  foreign?: boolean;
  /** It is on the machine that shows the window. */
  local: boolean;
}

/**
 * `openExternal` passes a path on as a percent-encoded URL. VS Code encodes # and ? in it twice, and Windows does
 * not decode letters outside ASCII. The file is then not found.
 */
function survivesAsUrl(path: string, platform: NodeJS.Platform): boolean {
  return !/[#?]/.test(path) && (platform !== "win32" || /^\p{ASCII}*$/u.test(path));
}

/** The button to offer for a saved file, and its command. Without a command, `openExternal` opens the file. */
export function wayToOpen(
  { path, foreign, local }: SavedFile,
  platform: NodeJS.Platform,
): { button: string; command?: string } {
  if (!foreign) return { button: "Open", command: "vscode.open" };
  // Another program can open only a file of this machine. The Explorer offers to download any other.
  if (!local) return { button: "Show in Explorer", command: "revealInExplorer" };
  if (!survivesAsUrl(path, platform)) return { button: "Show in Folder", command: "revealFileInOS" };
  return { button: "Open" };
}
