import { randomInt } from "node:crypto";
import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import * as vscode from "vscode";
import { problemText } from "../../formats/writers/problem-text";
import { generate, type GenerateRequest, type ProblemKind } from "../../problem/generators/generate";
import { LIMITS } from "../../problem/limits";
import { reasonOf } from "../../input/file-bytes";
import { typedNumber } from "../../options/typed-number";
import { fileNameOf } from "../documents/file-kinds";
import type { GenerateJob } from "./generate-worker";
import { showFile } from "./show-file";

const KINDS: Record<ProblemKind, { label: string; detail: string; usual: number; most: number }> = {
  points: {
    label: "Random points",
    detail: "Cities in a square, with straight distances",
    usual: 100,
    most: LIMITS.points,
  },
  matrix: {
    label: "Random matrix",
    detail: "A different cost each way",
    usual: 10,
    most: LIMITS.matrixCities,
  },
  planted: {
    label: "Matrix with a known optimum",
    detail: "Its comment states the best cost",
    usual: 10,
    most: LIMITS.matrixCities,
  },
};

/** A problem of more numbers than this goes straight to a file, not to an untitled document. */
const MOST_NUMBERS_UNSAVED = 250_000;

export type NewProblemOptions = Partial<GenerateRequest> & { out?: vscode.Uri };

/** Asks for the kind and the size unless they are given. The seed is new each time, and stands in the comment. */
export async function newProblem(
  runtimeDir: string,
  given: NewProblemOptions = {},
): Promise<vscode.Uri | undefined> {
  const kind = given.kind && Object.hasOwn(KINDS, given.kind) ? given.kind : await askKind();
  const cities = kind && (given.cities ?? (await askCities(kind)));
  if (!kind || cities === undefined) return undefined;
  const request = { kind, cities, seed: given.seed ?? randomInt(1, 1_000_000) };
  const isSmall = cities * (kind === "points" ? 3 : cities) <= MOST_NUMBERS_UNSAVED;
  if (isSmall && !given.out) return openUntitled(request);

  const target = given.out ?? (await askTarget(request));
  if (!target) return undefined;
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: `Writing ${fileNameOf(target)}…`,
  };
  await vscode.window.withProgress(progress, () => writeInWorker(request, target, runtimeDir));
  await showFile(target);
  return target;
}

async function askKind(): Promise<ProblemKind | undefined> {
  const items = Object.entries(KINDS).map(([id, { label, detail }]) => ({
    id: id as ProblemKind,
    label,
    detail,
  }));
  return (await vscode.window.showQuickPick(items, { title: "New Problem" }))?.id;
}

async function askCities(kind: ProblemKind): Promise<number | undefined> {
  const { usual, most } = KINDS[kind];
  const isValid = (cities: number): boolean => Number.isInteger(cities) && cities >= 1 && cities <= most;
  const answer = await vscode.window.showInputBox({
    title: "New Problem",
    prompt: "How many cities?",
    value: String(usual),
    validateInput: (text) =>
      isValid(typedNumber(text, { whole: true }))
        ? undefined
        : `Give a whole number from 1 to ${most.toLocaleString("en-US")}.`,
  });
  return answer === undefined ? undefined : typedNumber(answer, { whole: true });
}

async function askTarget({ kind, cities }: GenerateRequest): Promise<vscode.Uri | undefined> {
  const extension = kind === "points" ? "tsp" : "atsp";
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  return vscode.window.showSaveDialog({
    title: "Save New Problem",
    defaultUri: folder && vscode.Uri.joinPath(folder, `${kind}${cities}.${extension}`),
    filters: { TSPLIB: [extension], CSV: ["csv"] },
  });
}

async function openUntitled(request: GenerateRequest): Promise<vscode.Uri> {
  const { problem, comment } = generate(request);
  const content = [...problemText(problem, "tsplib", comment)].join("");
  const { uri } = await vscode.workspace.openTextDocument({ language: "tsplib", content });
  await showFile(uri);
  return uri;
}

async function writeInWorker(
  request: GenerateRequest,
  target: vscode.Uri,
  runtimeDir: string,
): Promise<void> {
  if (target.scheme !== "file")
    throw new Error("A new problem this large needs a folder on a disk. Choose one, or fewer cities.");
  const format = /\.csv$/i.test(target.path) ? "csv" : "tsplib";
  const workerData: GenerateJob = { request, format, path: target.fsPath };
  try {
    await once(new Worker(path.join(runtimeDir, "generate-worker.js"), { workerData }), "exit");
  } catch (error) {
    throw new Error(`${fileNameOf(target)} cannot be written: ${reasonOf(error)}`, { cause: error });
  }
}
