import * as vscode from "vscode";
import { PROBLEM_EXTENSIONS } from "../documents/file-kinds";
import { listedFile } from "../documents/problems-list";
import { fileOfTab, isPanelTab } from "../tabs";
import { selectionOf, uriOf } from "./arguments";

type FileOfPanel = (tab: vscode.Tab) => Promise<vscode.Uri | undefined>;

/** The files that a command is about: those selected or given, else the one in view, else one that the user picks. */
export async function targetFiles(
  given: unknown,
  selected: unknown,
  fileOfPanel: FileOfPanel,
): Promise<vscode.Uri[]> {
  const selection = selectionOf(selected);
  if (selection.length > 1) return withoutFolders(selection);
  const file =
    uriOf(given) ??
    (await fileInView(fileOfPanel)) ??
    (await pickProblemFile({ title: "Choose a Problem File" }));
  return file ? [listedFile(file)] : [];
}

export async function pickProblemFile(options: vscode.OpenDialogOptions): Promise<vscode.Uri | undefined> {
  const filters = { Problems: PROBLEM_EXTENSIONS, "All files": ["*"] };
  return (await vscode.window.showOpenDialog({ ...options, filters }))?.[0];
}

async function withoutFolders(selection: vscode.Uri[]): Promise<vscode.Uri[]> {
  const stats = await Promise.all(
    selection.map((uri) => vscode.workspace.fs.stat(uri).then(undefined, () => {})),
  );
  return selection.filter((_, index) => !((stats[index]?.type ?? 0) & vscode.FileType.Directory));
}

async function fileInView(fileOfPanel: FileOfPanel): Promise<vscode.Uri | undefined> {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const tab = [activeTabGroup, ...all]
    .map(({ activeTab }) => activeTab)
    .find((shown) => shown && (fileOfTab(shown) || isPanelTab(shown)));
  return tab && (fileOfTab(tab) ?? fileOfPanel(tab));
}
