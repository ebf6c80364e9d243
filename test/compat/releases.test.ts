import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { MANIFEST } from "../../scripts/project.mjs";
import { restoredSession } from "../../src/extension/panel/storage/restore";
import { parseStoredRun } from "../../src/extension/panel/storage/stored-run";
import { settledRequest } from "../../src/options/settle";
import { resultOf } from "../../src/run/result";
import { CLI } from "../cli/harness";
import { fileOf, RUNTIME } from "../extension/panel/sessions";
import { observe } from "./observe";

/** Fields that keep only their type: times, and words for people. */
const FREE_FIELDS = ["seconds", "summary", "message"];

/** `actual` may have more fields, and more diagnostics. All else is as it was. */
function assertExtends(actual, recorded, at, free = FREE_FIELDS) {
  if (typeof recorded !== "object" || recorded === null) return assert.equal(actual, recorded, at);
  assert.equal(typeof actual, "object", at);
  if (Array.isArray(recorded)) assert.equal(actual.length, recorded.length, `${at}.length`);
  for (const [field, value] of Object.entries(recorded)) {
    let found = actual[field];
    if (field === "diagnostics") found = found.filter(({ code }) => value.some((old) => old.code === code));
    if (free.includes(field) && value !== null) assert.equal(typeof found, typeof value, `${at}.${field}`);
    else assertExtends(found, value, `${at}.${field}`, free);
  }
}

function assertResult(actual, recorded) {
  const free = recorded.method === "auto" ? [...FREE_FIELDS, "iterations"] : FREE_FIELDS;
  assertExtends(actual, recorded, "result", free);
}

/** New columns may follow the recorded ones. */
function assertTable(actual, recorded) {
  assert.equal(actual.startsWith("\uFEFF"), recorded.startsWith("\uFEFF"));
  const [rows, recordedRows] = [actual, recorded].map((text) => Papa.parse(text).data);
  const seconds = recordedRows[0].indexOf("seconds");
  const kept = (row, index) =>
    row.slice(0, recordedRows[index]?.length).filter((_, column) => column !== seconds);
  assert.deepEqual(rows.map(kept), recordedRows.map(kept));
}

/** The steps of `auto` may change. Its trace keeps its fields, and ends on the same cost. */
function assertTrace(actual, recorded, command) {
  const [lines, recordedLines] = [actual, recorded].map((text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  if (command.includes("--method paper")) return assertExtends(lines, recordedLines, "trace");
  assertExtends(lines[0], recordedLines[0], "trace[0]", ["seconds", "cost", "tour", "stage"]);
  const { iteration, stage, cost, lowerBound, seconds } = recordedLines.at(-1);
  assertExtends(lines.at(-1), { iteration, stage, cost, lowerBound, seconds }, "trace[-1]", [
    "seconds",
    "iteration",
    "stage",
  ]);
}

function assertPicture(actual, recorded) {
  assert.match(actual, /^<svg [^]*<\/svg>\n$/);
  const names = [...recorded.matchAll(/>([^<>\n]+)<\/text>/g)].map(([, name]) => name);
  assert.ok(names.length > 0);
  for (const name of names) assert.ok(actual.includes(name), name);
}

const FILE_CHECKS = {
  ".json": (actual, recorded) => assertResult(JSON.parse(actual), JSON.parse(recorded)),
  ".geojson": (actual, recorded) => assertExtends(JSON.parse(actual), JSON.parse(recorded), "geojson"),
  ".jsonl": assertTrace,
  ".csv": assertTable,
  ".svg": assertPicture,
};

function assertOutput(actual, recorded, command) {
  if (command.includes("--json")) return assertResult(JSON.parse(actual.stdout), JSON.parse(recorded.stdout));
  if (command === "-V") return assert.equal(actual.stdout, `${MANIFEST.version}\n`);
  if (command.startsWith("generate")) assert.equal(actual.stdout, recorded.stdout);
  const kept = [
    ...(recorded.stdout.match(/^(Tour|Route|Cost|Verdict|Wrote) .*\n|--(?!help)[a-z]+ /gm) ?? []),
    ...(recorded.stderr.match(/^\S+: (error|warning): /gm) ?? []),
  ];
  for (const piece of kept) assert.ok((actual.stdout + actual.stderr).includes(piece), piece);
}

for (const name of fs.readdirSync(__dirname).filter((file) => /^release-.*\.json$/.test(file))) {
  const {
    editor,
    library = [],
    commands,
    storedRuns,
  } = JSON.parse(fs.readFileSync(path.join(__dirname, name), "utf8"));

  describe(`a program written against ${name}`, () => {
    // Each test also starts the next one's process, so that two run at a time.
    const order = Object.keys(commands);
    const started = [];
    const observed = (index) => index < order.length && (started[index] ??= observe(CLI, order[index]));
    after(() => Promise.all(started));

    for (const [index, command] of order.entries()) {
      it(`runs tsp-solver ${command}`, async () => {
        void observed(index + 1);
        const [actual, recorded] = [await observed(index), commands[command]];
        assert.equal(actual.code, recorded.code, actual.stdout + actual.stderr);
        assertOutput(actual, recorded, command);
        assert.deepEqual(Object.keys(actual.files), Object.keys(recorded.files));
        for (const [file, text] of Object.entries(recorded.files)) {
          const check = FILE_CHECKS[path.extname(file).toLowerCase()];
          if (check) check(actual.files[file], text, command);
          else assert.equal(actual.files[file], text);
        }
      });
    }

    it("finds the editor's commands, language and settings", () => {
      const { commands, languages, configuration } = MANIFEST.contributes;
      const ids = [...commands.map(({ command }) => command), ...languages.map(({ id }) => id)];
      assert.deepEqual(
        [...editor.commands, ...editor.languages].filter((id) => !ids.includes(id)),
        [],
      );
      for (const [id, { enum: choices = [], ...setting }] of Object.entries(editor.settings)) {
        assertExtends(configuration.properties[id], setting, id);
        for (const choice of choices) assert.ok(configuration.properties[id].enum.includes(choice), choice);
      }
    });

    if (library.length > 0) {
      it("finds the library's exports", async () => {
        const exported = await import("../../dist/library.mjs");
        assert.deepEqual(
          library.filter((name) => !(name in exported)),
          [],
        );
      });
    }

    for (const { file, request, text, result, costs } of storedRuns) {
      it(`opens the stored run of ${file}, and takes its options: ${Object.keys(request).join(", ")}`, async () => {
        const { record } = await restoredSession(parseStoredRun(text), fileOf(undefined), RUNTIME);
        assert.deepEqual([parseStoredRun(text).request, settledRequest(request)], [request, request]);
        // A stored run has no text to place a notice in.
        const diagnostics = result.diagnostics.map(({ severity, code }) => ({ severity, code }));
        assertExtends(resultOf(record), { ...result, diagnostics }, "result", []);
        assert.deepEqual(
          record.trace.rows.map(({ cost }) => (Number.isFinite(cost) ? cost : null)),
          costs,
        );
      });
    }
  });
}
