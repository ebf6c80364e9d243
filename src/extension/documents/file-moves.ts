import * as vscode from "vscode";
import type { Request } from "../../options/request";

/** A file or a folder has a new address. Without `to`, it was an untitled document, closed without saving. */
export interface Move {
  from: vscode.Uri;
  to?: vscode.Uri;
}

/** Where the file at this address is now, if it has moved. */
export function movedAddress(address: string | undefined, { from, to }: Move): string | undefined {
  const hasMoved = to && address !== undefined && `${address}/`.startsWith(`${from}/`);
  return hasMoved ? to.toString() + address.slice(from.toString().length) : undefined;
}

export function withMovedStops<Given extends Pick<Request, "stops">>(request: Given, move: Move): Given {
  const stops = movedAddress(request.stops, move);
  return stops === undefined ? request : { ...request, stops };
}

/** Saving may trim lines, change their ends or format the text. */
const withoutBlanks = (document: vscode.TextDocument): string => document.getText().replace(/\s+/g, "");

/**
 * Reports renames, and what becomes of untitled documents. VS Code has no event for saving one: it saves another
 * document with the same text, and then closes the untitled one.
 */
export function onFileMove(listener: (move: Move) => void): vscode.Disposable {
  const savedAs = new WeakMap<vscode.TextDocument, vscode.Uri>();
  const { workspace } = vscode;
  return vscode.Disposable.from(
    workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) listener({ from: oldUri, to: newUri });
    }),
    workspace.onDidSaveTextDocument((saved) => {
      for (const document of workspace.textDocuments.filter(({ isUntitled }) => isUntitled)) {
        if (withoutBlanks(document) === withoutBlanks(saved)) savedAs.set(document, saved.uri);
      }
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      // Closing it empties it first, which is no edit of the user's.
      if (contentChanges.some(({ text }) => text !== "")) savedAs.delete(document);
    }),
    workspace.onDidCloseTextDocument((document) => {
      // A change of language fires this event too, and leaves the document open.
      if (document.isUntitled && document.isClosed)
        listener({ from: document.uri, to: savedAs.get(document) });
    }),
  );
}
