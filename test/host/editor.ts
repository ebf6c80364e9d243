// Small steps that the host tests share, all through VS Code's own API.
import assert from "node:assert/strict";
import * as vscode from "vscode";
import { eventually } from "../eventually";

export const extension = vscode.extensions.getExtension("tsp-solver.tsp-solver");

export const activate = () => extension.activate();

export const command = (name, ...args) => vscode.commands.executeCommand(`tspSolver.${name}`, ...args);

export const inWorkspace = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);

export async function write(name, content) {
  await vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(content));
  return inWorkspace(name);
}

export async function open(uri) {
  return (await vscode.window.showTextDocument(uri, { preview: false, viewColumn: 1 })).document;
}

export async function openNew(name, content) {
  return open(await write(name, content));
}

/** Replaces the first occurrence, and leaves the document unsaved. */
export async function replace(document, old, text) {
  const at = document.getText().indexOf(old);
  assert(at >= 0, `"${old}" is not in the document`);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(at), document.positionAt(at + old.length)),
    text,
  );
  assert(await vscode.workspace.applyEdit(edit));
}

export function diagnosticsOf(uri) {
  return vscode.languages.getDiagnostics(uri).filter(({ source }) => source === "TSP Solver");
}

/** Waits until exactly these pieces of the document are underlined. */
export function underlines(document, expected) {
  return eventually(() => {
    assert.deepEqual(
      diagnosticsOf(document.uri).map(({ range }) => document.getText(range)),
      expected,
    );
  });
}

/** Our hover at the first occurrence of the text. It also waits for the document to have been read. */
export async function hoverAt(document, text) {
  const position = document.positionAt(document.getText().indexOf(text));
  const hovers = await vscode.commands.executeCommand("vscode.executeHoverProvider", document.uri, position);
  return hovers[0]?.contents[0].value.replace(/^\s*`{3,}plaintext\n(.*)\n`{3,}\s*$/, "$1");
}

const allTabs = () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);

export const panelTabs = () => allTabs().filter(({ input }) => input instanceof vscode.TabInputWebview);

export async function closeEditors() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await open(document.uri);
    await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  }
  await vscode.commands.executeCommand("workbench.action.closeAllEditors");
  await vscode.commands.executeCommand("notifications.clearAll");
  await eventually(() => assert.equal(allTabs().length, 0));
}
