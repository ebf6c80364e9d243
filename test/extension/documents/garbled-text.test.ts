import assert from "node:assert/strict";
import { restoreLabels } from "../../../src/extension/documents/garbled-text";

/** What is read when a Windows-1252 file is opened as UTF-8 and then edited. */
function restored(saved, edit) {
  const bytes = Buffer.from(saved, "latin1");
  return restoreLabels(edit(bytes.toString("utf8")), bytes);
}

describe("restoreLabels", () => {
  it("restores labels wherever they have moved, and keeps the edits", () => {
    const text = restored("Köln;1;2\nZürich;3;4\n", (shown) => `Łódź;5;6\n${shown.replace("3", "7")}`);
    assert.equal(text, "Łódź;5;6\nKöln;1;2\nZürich;7;4\n");
  });

  it("restores labels between blanks, beside a number that was edited", () => {
    assert.equal(
      restored("Köln 1 2\nZürich 3 4\n", (shown) => shown.replace("3", "7")),
      "Köln 1 2\nZürich 7 4\n",
    );
  });

  it("guesses at no label that is garbled like another", () => {
    assert.equal(
      restored("Möller,1\nMüller,2\nMöller,3\n", String),
      "M\uFFFDller,1\nM\uFFFDller,2\nM\uFFFDller,3\n",
    );
  });
});
