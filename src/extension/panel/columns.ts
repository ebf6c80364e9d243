import * as vscode from "vscode";
import { isBinaryFile } from "../documents/file-kinds";
import { fileOfTab, isPanelTab } from "../tabs";

/** A larger file would keep its run waiting. */
const MOST_BYTES_OPENED = 2 ** 20;

const hasPanels = ({ tabs }: vscode.TabGroup): boolean => tabs.some(isPanelTab);
const isOf = (uri: vscode.Uri, tab?: vscode.Tab): boolean => fileOfTab(tab)?.toString() === uri.toString();

/** Gives a panel its file to stand beside, where it covers no panel. Resolves to the file's column, if it shows. */
export async function showProblemFile(uri: vscode.Uri): Promise<vscode.ViewColumn | undefined> {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const showing = all.find(({ activeTab }) => isOf(uri, activeTab));
  if (showing || isBinaryFile(uri)) return showing?.viewColumn;
  const free = [activeTabGroup, ...all].filter((group) => !hasPanels(group));
  const group = free.find(({ tabs }) => tabs.some((tab) => isOf(uri, tab))) ?? free[0];
  const viewColumn = group?.viewColumn ?? all.length + 1;
  try {
    const { type, size } = await vscode.workspace.fs.stat(uri);
    if (!(type & vscode.FileType.File) || size > MOST_BYTES_OPENED) return undefined;
    await vscode.commands.executeCommand("vscode.open", uri, {
      viewColumn,
      preview: false,
      preserveFocus: true,
    });
    return viewColumn;
  } catch {
    // The run says what is wrong with the file.
    return undefined;
  }
}

/** Panels share a column, so that solving many files does not split the window ever further. */
export function panelColumn(fileColumn?: vscode.ViewColumn): vscode.ViewColumn {
  const shared = vscode.window.tabGroups.all.find(
    (group) => hasPanels(group) && group.viewColumn !== fileColumn,
  );
  return shared?.viewColumn ?? (fileColumn === undefined ? vscode.ViewColumn.Beside : fileColumn + 1);
}
