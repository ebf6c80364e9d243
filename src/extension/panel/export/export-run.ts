import { posix } from "node:path";
import * as vscode from "vscode";
import type { Chunks } from "../../../export/batches";
import { reasonOf } from "../../../input/file-bytes";
import type { Positions } from "../../../problem/positions";
import { fileNameOf } from "../../documents/file-kinds";
import type { FinishedRecord } from "../run-record";
import { exportChoices, type FileChoice } from "./export-choices";
import { maybeSameFile } from "./same-file";
import { wayToOpen } from "./way-to-open";
import { writeWhole } from "./write-whole";

/** The problem's file, then any others that the run read. */
type Inputs = [source: vscode.Uri, ...others: vscode.Uri[]];

/** Beside the problem, where that can be written. */
function proposedTarget(source: vscode.Uri, suffix: string): vscode.Uri | undefined {
  const writable = vscode.workspace.fs.isWritableFileSystem(source.scheme);
  const folder = writable ? vscode.Uri.joinPath(source, "..") : vscode.workspace.workspaceFolders?.[0]?.uri;
  return folder && vscode.Uri.joinPath(folder, posix.parse(source.path).name + suffix);
}

/** Rejects, and changes nothing, if the target is one of the inputs. */
export async function writeExport(
  target: vscode.Uri,
  inputs: Inputs,
  content: () => Promise<Chunks>,
): Promise<void> {
  for (const input of inputs) {
    if (!(await maybeSameFile(target, input))) continue;
    throw new Error(
      input === inputs[0] ? "it is the problem's own file" : `the run read it, as ${fileNameOf(input)}`,
    );
  }
  await writeWhole(target, await content());
}

async function announce(target: vscode.Uri, { contents, foreign }: FileChoice): Promise<void> {
  const local = target.scheme === "file" && !vscode.env.remoteName;
  const { button, command } = wayToOpen({ path: target.path, foreign, local }, process.platform);
  if (!(await vscode.window.showInformationMessage(`Saved ${fileNameOf(target)}: ${contents}.`, button)))
    return;
  await (command ? vscode.commands.executeCommand(command, target) : vscode.env.openExternal(target));
}

async function save(chosen: FileChoice, inputs: Inputs): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: `Export ${chosen.label}`,
    defaultUri: proposedTarget(inputs[0], chosen.suffix),
    filters: { [chosen.label]: [chosen.suffix.split(".")[1]] },
  });
  if (!target) return;
  const name = fileNameOf(target);
  try {
    const progress = { location: vscode.ProgressLocation.Window, title: `Exporting ${name}` };
    await vscode.window.withProgress(progress, () => writeExport(target, inputs, chosen.content));
  } catch (error) {
    const message = `${name} cannot be written: ${reasonOf(error).replace(/\.$/, "")}. Nothing was changed.`;
    void vscode.window
      .showErrorMessage(message, "Save Elsewhere…")
      .then((again) => again && save(chosen, inputs));
    return;
  }
  void announce(target, chosen);
}

/** Asks for a format and a place, and writes there with the command line's writers. */
export async function exportRun(
  record: FinishedRecord,
  source: vscode.Uri,
  layout: Positions,
  others: vscode.Uri[] = [],
): Promise<void> {
  const chosen = await vscode.window.showQuickPick(exportChoices(record, layout), {
    title: `Export the Result of ${fileNameOf(source)}`,
    matchOnDescription: true,
  });
  if (!chosen) return;
  if ("suffix" in chosen) return save(chosen, [source, ...others]);
  await vscode.env.clipboard.writeText(chosen.text);
  void vscode.window.showInformationMessage(`Copied ${chosen.contents}. Paste into a message to the driver.`);
}
