import assert from "node:assert/strict";
import * as vscode from "vscode";
import { writeWhole } from "../../src/extension/panel/export/write-whole";
import { serveFromMemory } from "./memory-file-system";

const { fs } = vscode.workspace;

async function contentsOf(root) {
  const entries = (await fs.readDirectory(root)).map(async ([name]) => {
    const bytes = await fs.readFile(vscode.Uri.joinPath(root, name));
    return [name, Buffer.from(bytes).toString()];
  });
  return Object.fromEntries(await Promise.all(entries));
}

describe("an export to a virtual file system", () => {
  const root = vscode.Uri.parse("exports:/");
  const target = vscode.Uri.joinPath(root, "route.csv");
  let served;
  afterEach(() => served.dispose());

  it("replaces the target, and leaves nothing else", async () => {
    served = serveFromMemory(root.scheme, { "route.csv": "old" });
    await writeWhole(target, ["né", "w"]);
    assert.deepEqual(await contentsOf(root), { "route.csv": "néw" });
  });

  it("leaves the target as it was if the disk fills up half way", async () => {
    served = serveFromMemory(root.scheme, { "route.csv": "old" }, { largestFile: 4 });
    await assert.rejects(writeWhole(target, ["far too long"]), /full/);
    assert.deepEqual(await contentsOf(root), { "route.csv": "old" });
  });
});
