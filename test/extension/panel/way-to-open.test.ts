import assert from "node:assert/strict";
import { wayToOpen } from "../../../src/extension/panel/export/way-to-open";

describe("opening an export", () => {
  const commandFor = (path, platform, file = {}) =>
    wayToOpen({ path, foreign: true, local: true, ...file }, platform).command ?? "openExternal";

  it("hands the system a path that survives as a URL", () => {
    assert.equal(commandFor("/c:/My Routes/100%.xlsx", "win32"), "openExternal");
    assert.equal(commandFor("/Users/zoë/路线.xlsx", "darwin"), "openExternal");
  });

  it("shows any other in its folder", () => {
    assert.equal(commandFor("/c:/Users/Zoë/route.xlsx", "win32"), "revealFileInOS");
    assert.equal(commandFor("/home/zoe/van #2.xlsx", "linux"), "revealFileInOS");
    assert.equal(commandFor("/Users/zoe/why?/route.html", "darwin"), "revealFileInOS");
  });

  it("leaves text and remote files to VS Code, whatever their names", () => {
    assert.equal(commandFor("/c:/Zoë.csv", "win32", { foreign: false }), "vscode.open");
    assert.equal(commandFor("/c:/Zoë.xlsx", "win32", { local: false }), "revealInExplorer");
  });
});
