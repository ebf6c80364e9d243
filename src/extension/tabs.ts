import * as vscode from "vscode";

export const PANEL_TYPE = "tspSolver.panel";
/** In the workspace's state: the panels that have a tab. */
export const PANEL_LIST_KEY = "panels";

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

/** VS Code puts a prefix before the type. */
export function isPanelTab({ input }: vscode.Tab): boolean {
  return input instanceof vscode.TabInputWebview && input.viewType.endsWith(PANEL_TYPE);
}

/** A file of over 50 MB, or one in a table editor, has a tab but no text editor that we can see. */
export function fileOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) return input.uri;
  return input instanceof vscode.TabInputTextDiff ? input.modified : undefined;
}

export function tabsOfFile(uri: vscode.Uri): vscode.Tab[] {
  return allTabs().filter((tab) => fileOfTab(tab)?.toString() === uri.toString());
}
