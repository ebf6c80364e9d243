import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { hostname } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { storageFolder } from "./storage-folder";

/** Tells remote machines apart by a name that is kept on each, since a host name may change at every start. */
export function machineName(context: vscode.ExtensionContext): string {
  if (!vscode.env.remoteName) return "local";
  const file = storageFolder(context, "machine-name.txt").fsPath;
  try {
    if (!fs.existsSync(file)) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, randomUUID());
    }
    return fs.readFileSync(file, "utf8");
  } catch {
    return hostname();
  }
}
