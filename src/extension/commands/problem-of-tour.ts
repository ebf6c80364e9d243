import * as vscode from "vscode";
import { fileNameOf, isProblemFile } from "../documents/file-kinds";
import { pickProblemFile } from "./target-file";

/** The problem beside the tour that has its name (berlin52.tsp for berlin52.opt.tour), else one that the user picks. */
export async function problemOfTour(tour: vscode.Uri): Promise<vscode.Uri | undefined> {
  const folder = vscode.Uri.joinPath(tour, "..");
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  const namesakes = entries
    .map(([name]) => vscode.Uri.joinPath(folder, name))
    .filter((file) => isProblemFile(file) && fileNameOf(tour).startsWith(stemOf(file)));
  if (namesakes.length === 1) return namesakes[0];
  return pickProblemFile({ title: `Choose the Problem of ${fileNameOf(tour)}`, defaultUri: folder });
}

/** The name up to and including the dot before its extension. */
function stemOf(file: vscode.Uri): string {
  return fileNameOf(file).replace(/[^.]*$/, "");
}
