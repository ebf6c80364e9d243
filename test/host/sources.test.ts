import assert from "node:assert/strict";
import fs from "node:fs";
import * as vscode from "vscode";
import {
  command,
  diagnosticsOf,
  hoverAt,
  inWorkspace,
  open,
  openNew,
  replace,
  underlines,
  write,
} from "./editor";
import { serveFromMemory } from "./memory-file-system";
import { MATRIX, MATRIX_COST, RECTANGLE, RECTANGLE_COST, ringMatrix, tourOf } from "./problems";

const solve = (uri, cost) => command("solve", uri, { target: cost });

describe("what is solved", () => {
  it("is the unsaved text", async () => {
    const document = await openNew("unsaved.csv", MATRIX);
    await replace(document, "12", "2");
    assert.equal((await solve(undefined, MATRIX_COST - 10)).cost, MATRIX_COST - 10);
  });

  it("is an untitled document, in either format", async () => {
    for (const [content, cost] of [
      [MATRIX, MATRIX_COST],
      [RECTANGLE, RECTANGLE_COST],
    ]) {
      await open((await vscode.workspace.openTextDocument({ content })).uri);
      assert.equal((await solve(undefined, cost)).cost, cost);
    }
  });

  it("is the file on disk when another program has just rewritten it", async () => {
    const { uri } = await openNew("rewritten.csv", MATRIX);
    fs.writeFileSync(uri.fsPath, MATRIX.replace("12", "2"));
    assert.equal((await solve(uri, MATRIX_COST - 10)).cost, MATRIX_COST - 10);
  });

  it("has the right labels when the editor garbles a legacy encoding, edited or not", async () => {
    const document = await openNew("legacy.csv", Buffer.from(MATRIX.replaceAll("Mill", "Mühle"), "latin1"));
    assert.match(document.getText(), /M\uFFFDhle/);
    assert.equal((await solve(undefined, MATRIX_COST)).labels[1], "Mühle");
    await replace(document, "12", "2");
    const { labels, cost } = await solve(document.uri, MATRIX_COST - 10);
    assert.deepEqual([labels[1], cost], ["Mühle", MATRIX_COST - 10]);
    assert.equal(await hoverAt(document, "21"), "Quay → Mühle: 21");
  });

  it("is decoded as the user chose in the editor", async () => {
    const uri = await write(
      "greek.csv",
      Buffer.from(MATRIX.replaceAll("Mill", "\xd7\xdf\xef\xf2"), "latin1"),
    );
    await vscode.workspace.openTextDocument(uri, { encoding: "windows1253" });
    assert.equal((await solve(uri, MATRIX_COST)).labels[1], "Χίος");
  });

  it("may lie on a file system that is no disk", async () => {
    const files = { "a.tsp": RECTANGLE, "a.tour": tourOf(1, 3, 2, 4), "big.csv": ringMatrix(200, 5) };
    const provider = serveFromMemory("memory", files);
    const at = (name) => vscode.Uri.parse(`memory:/${name}`);
    assert.equal((await solve(at("a.tsp"), RECTANGLE_COST)).cost, RECTANGLE_COST);
    assert.equal((await command("check", at("a.tour"))).cost, RECTANGLE_COST);
    assert.equal((await command("check", at("big.csv"))).cities, 200);
    const document = await open(at("a.tsp"));
    await replace(document, "30 40", "30 4o");
    await underlines(document, ["4o"]);
    await document.save();
    provider.dispose();
  });

  it("may be over 50 MB, which VS Code hands to no extension", async () => {
    const [size, uri] = [1900, inWorkspace("huge.csv")];
    const text = ringMatrix(size, 14);
    assert(text.length > 50 * 2 ** 20);
    fs.writeFileSync(uri.fsPath, text);
    const { cities, tour } = await command("solve", uri, { timeLimit: 1 });
    assert.deepEqual([cities, tour.length], [size, size]);

    fs.writeFileSync(uri.fsPath, text.replace(/,0\n$/, "l,0\n"));
    const [{ line, column }] = (await command("check", uri)).diagnostics;
    assert.deepEqual([line, column], [size, "1,".length + 15 * (size - 3) + 1]);
    assert.equal(diagnosticsOf(uri).length, 1);
  });

  it("is refused at once when it is over 1 GB", async () => {
    const uri = await write("too-large.csv", MATRIX);
    fs.truncateSync(uri.fsPath, 2 ** 30 + 1);
    const { status, diagnostics } = await command("solve", uri);
    fs.rmSync(uri.fsPath);
    assert.equal(status, "invalid");
    assert.match(diagnostics[0].message, /1 GB/);
  });
});
