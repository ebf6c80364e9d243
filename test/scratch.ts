import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A temporary folder for the enclosing `describe`, removed after its last test. */
export function scratchFolder() {
  let folder = "";
  before(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), "tsp-solver-"))));
  after(() => fs.rmSync(folder, { recursive: true, force: true }));
  const at = (...names) => path.join(folder, ...names);
  return {
    at,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    write(name, text) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), text);
      return at(name);
    },
  };
}
