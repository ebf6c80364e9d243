import assert from "node:assert/strict";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import * as vscode from "vscode";
import { eventually } from "../eventually";
import { command, diagnosticsOf, hoverAt, open, openNew, replace, underlines, write } from "./editor";
import { MATRIX, RECTANGLE, ringMatrix, TYPESPEC } from "./problems";

const BROKEN_MATRIX = MATRIX.replace("21", "2l");
const BROKEN_RECTANGLE = RECTANGLE.replace("30 40", "30 4o");

async function assertSilent(document) {
  assert.equal(await hoverAt(document, document.lineAt(2).text), undefined);
  assert.deepEqual(diagnosticsOf(document.uri), []);
}

describe("diagnostics", () => {
  it("follow the edits of a TSPLIB file, unasked", async () => {
    const document = await openNew("live.TSP", BROKEN_RECTANGLE);
    await underlines(document, ["4o"]);
    await replace(document, "4o", "40");
    await underlines(document, []);
    await replace(document, "3 30", "3 3x");
    await underlines(document, ["3x"]);
  });

  it("leave a CSV file alone until asked, then follow it through a change of language", async () => {
    const document = await openNew("asked.csv", BROKEN_MATRIX);
    await assertSilent(document);
    await command("check");
    await underlines(document, ["2l"]);
    await vscode.languages.setTextDocumentLanguage(document, "ini");
    await replace(document, "2l", "21");
    await replace(document, "33", "3e");
    await underlines(document, ["3e"]);
  });

  it("stay silent on a .tsp file in another language, but for one answer when asked", async () => {
    const document = await openNew("service.tsp", TYPESPEC);
    await assertSilent(document);
    const { status, diagnostics } = await command("check");
    assert.equal(status, "invalid");
    assert.equal(diagnostics.length, 1);
    assert.match(diagnostics[0].message, /TSPLIB/);
    await replace(document, "Route", "Trip");
    await assertSilent(document);
  });

  it("stay silent on another extension's .tour file", async () => {
    await assertSilent(await openNew("guide.tour", '{\n  "title": "Guide",\n  "steps": []\n}\n'));
  });

  it("show the last of many quick edits to a large file", async () => {
    const document = await openNew("large.csv", ringMatrix(300, 4));
    await command("check");
    for (const text of ["9a", "9b", "9c"]) {
      await replace(document, "9999", text);
      void hoverAt(document, text); // Starts a read for the next edit to overtake.
    }
    await replace(document, "9a", "91");
    await replace(document, "9b", "92");
    await underlines(document, ["9c"]);
  });

  it("link an asymmetry to its mirror cell", async () => {
    const header = "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n";
    const document = await openNew("mirror.tsp", `${header}EDGE_WEIGHT_SECTION\n0 5 6\n5 0 71\n6 72 0\n`);
    await eventually(() => assert.equal(diagnosticsOf(document.uri).length, 1));
    const [warning] = diagnosticsOf(document.uri);
    assert.equal(warning.severity, vscode.DiagnosticSeverity.Warning);
    const places = [warning, ...warning.relatedInformation.map(({ location }) => location)];
    const texts = places.map(({ range }) => document.getText(range));
    assert(texts.includes("71") && texts.includes("72"), `${texts}`);
  });

  it("go when a file that was never opened is deleted or rewritten by another program", async () => {
    for (const change of [(path) => fs.rmSync(path), (path) => fs.writeFileSync(path, MATRIX)]) {
      const uri = await write("gone [1].csv", BROKEN_MATRIX);
      await command("check", uri);
      assert.equal(diagnosticsOf(uri).length, 1);
      change(uri.fsPath);
      await eventually(() => assert.deepEqual(diagnosticsOf(uri), []));
    }
  });

  it("go with the unsaved edit that caused them", async () => {
    const document = await openNew("reverted.csv", MATRIX);
    await replace(document, "21", "2l");
    await command("check");
    await underlines(document, ["2l"]);
    await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    await eventually(() => assert.deepEqual(diagnosticsOf(document.uri), []));
  });

  it("go when their file is closed, and come back when it is opened", async () => {
    const document = await openNew("closed.csv", BROKEN_MATRIX);
    await command("check");
    await underlines(document, ["2l"]);
    await vscode.commands.executeCommand("workbench.action.closeAllEditors");
    await eventually(() => assert.deepEqual(diagnosticsOf(document.uri), []));
    await underlines(await open(document.uri), ["2l"]);
  });

  it("of a file that is not text lead to a list of them, until its panel closes", async () => {
    await command("solve", await write("packed.csv.gz", gzipSync(BROKEN_MATRIX)));
    const listed = () =>
      vscode.languages
        .getDiagnostics()
        .filter(([uri, all]) => uri.path.endsWith("packed.csv.gz") && all.length);
    const [[uri, [{ range, message }]]] = listed();
    assert.equal((await vscode.workspace.openTextDocument(uri)).getText(range), message);
    assert.equal((await command("check", uri)).diagnostics[0].message, message);
    await vscode.commands.executeCommand("workbench.action.closeAllEditors");
    await eventually(() => assert.deepEqual(listed(), []));
  });

  it("follow an untitled TSPLIB document, and go when it closes", async () => {
    const document = await vscode.workspace.openTextDocument({ content: BROKEN_RECTANGLE });
    await open(document.uri);
    await underlines(document, ["4o"]);
    await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    await eventually(() => assert.deepEqual(diagnosticsOf(document.uri), []));
  });
});
