// A command's arguments come from menus, key bindings and other extensions, each in a form of its own.
import * as vscode from "vscode";

/** A Uri, or its text, or a path. A Windows drive letter is no scheme. */
export function uriOf(given: unknown): vscode.Uri | undefined {
  if (typeof given !== "string") return given instanceof vscode.Uri ? given : undefined;
  return /^[a-z][\w+.-]+:/i.test(given) ? vscode.Uri.parse(given) : vscode.Uri.file(given);
}

/** The Explorer's menu passes the file that was clicked, and then all that are selected. */
export function selectionOf(given: unknown): vscode.Uri[] {
  return Array.isArray(given) ? given.filter((file) => file instanceof vscode.Uri) : [];
}

/** Where a caller passes options, the Explorer's menu passes the selected files, and a tab's menu its group. */
export function optionsOf<Options extends object>(given?: Options | null): Options | undefined {
  return !given || Array.isArray(given) || "groupId" in given ? undefined : given;
}
