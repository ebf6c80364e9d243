import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import writeExcelFile from "write-excel-file/node";
import { SAMPLES } from "../../../scripts/project.mjs";
import { eventually } from "../../eventually";
import { FakeWindow } from "../fake-window";

const SEVEN = fs.readFileSync(path.join(SAMPLES, "seven-cities.csv"));
const MATRIX = ",A,B,C,D\nA,,1,9,9\nB,9,,2,9\nC,9,9,,3\nD,4,9,9,\n";

describe("a window keeps", () => {
  let window;
  beforeEach(() => (window = new FakeWindow()));
  afterEach(() => window.dispose());

  function written(name, text) {
    window.write(window.uriOf(name), text);
    return window.uriOf(name);
  }
  /** The state of the panel that shows, once it is idle and passes the check. */
  const shown = (check = (state) => state) =>
    eventually(() => {
      const { state } = window.groups[1].activeTab;
      assert.equal(state.activity, "idle");
      check(state);
      return state;
    });
  const tell = (message) => window.tell(window.groups[1].activeTab, message);

  it("a better result of the same problem, through other problems and a reload", async () => {
    const uri = written("seven.csv", SEVEN);
    const worse = { method: "paper", iterations: 0 };
    await window.command("solve", uri);
    const { cost } = await window.command("solve", uri, worse);
    assert.ok(cost > 114);
    const offersIt = ({ run, better }) =>
      assert.deepEqual([run.cost, better.cost, better.status], [cost, 114, "optimal"]);
    await shown(offersIt);

    for (const from of [1, 2, 3, 4, 5]) await window.command("solve", uri, { open: true, from });
    await shown(({ run, better }) => assert.deepEqual([run.open, better], [true, undefined]));
    await window.command("solve", uri, worse);
    await window.reload();
    await shown(offersIt);
    tell({ type: "showBetter" });
    const showsIt = ({ run, better }) => assert.deepEqual([run.cost, better], [114, undefined]);
    await shown(showsIt);
    await window.reload();
    await shown(showsIt);
  });

  it("a result that an earlier release stored, though its file has a new panel before its tab is shown", async () => {
    const stored = fs.readFileSync(path.join(__dirname, "stored-run-v1.txt"), "utf8");
    const uri = written("seven.csv", SEVEN);
    written("storage/runs/old.json", stored.replace(/"uri":"[^"]*"/, `"uri":"${uri}"`));
    await window.command("solveWithOptions", written("other.csv", MATRIX));
    const old = { ...window.panels[0], view: undefined, events: undefined, label: "Tour: seven.csv" };
    window.panels.push(Object.assign(old, { saved: { id: "old", uri: `${uri}` } }));

    await window.command("solveWithOptions", uri);
    window.show(old);
    await shown(({ run, choices }) => assert.deepEqual([run.cost, choices.from], [114, "Quay"]));
  });

  it("a result for each selected file, even if a panel's page never loaded", async () => {
    const selected = [written("a.csv", MATRIX), written("b.csv", SEVEN)];
    await window.command("solve", selected[1], selected);
    window.panels[0].saved = undefined;
    await window.reload();
    window.show(window.panels[0]);
    await shown(({ run }) => assert.equal(run.cost, 10));
  });

  it("a chosen sheet that has a fault", async () => {
    const rows = (text) =>
      text
        .trim()
        .split("\n")
        .map((line) => line.split(",").map((cell) => Number(cell) || cell || null));
    const sheets = [
      { sheet: "Sound", data: rows(MATRIX) },
      { sheet: "Faulty", data: rows(MATRIX.replace("2", "2x!")) },
    ];
    await window.command("solve", written("book.xlsx", await writeExcelFile(sheets).toBuffer()), {
      sheet: "Sound",
    });
    tell({ type: "reread", change: { part: "sheet", value: "Faulty" } });
    const isRefused = ({ refused, choices, notes, run }) => {
      assert.deepEqual([refused, choices.sheet, run.cost], ["file", "Faulty", 10]);
      assert.match(notes[0].message, /2x!/);
    };
    await shown(isRefused);
    await window.reload();
    await shown(isRefused);
  });

  it("a link from selecting a sound cell, once the file has changed", async () => {
    const faulty = MATRIX.replace("2", "2x!");
    const uri = written("slip.csv", faulty);
    await window.command("solve", uri);
    const linkOf = ({ notes: [{ range }], digest }) => ({ kind: "text", range, digest });
    const place = linkOf(await shown(({ refused }) => assert.equal(refused, "file")));
    async function selectedBy(link) {
      window.opened = undefined;
      tell({ type: "reveal", place: link, open: true });
      return (await eventually(() => ({ selection: window.opened.selection }))).selection?.start;
    }
    assert.deepEqual(await selectedBy(place), { line: 2, character: 5 });

    window.write(uri, `\n${faulty}`);
    assert.equal(await selectedBy(place), undefined);
    const later = await shown(({ notes }) => assert.equal(notes[0].range.start.line, 3));
    assert.deepEqual(await selectedBy(linkOf(later)), { line: 3, character: 5 });
    window.write(uri, MATRIX);
    await shown(({ notes, refused }) => assert.deepEqual([notes, refused], [[], undefined]));
  });

  for (const [kind, heading, rows] of [
    ["name", "name,x,y", ["Ash,0,0", "Birch,3,0", "Cedar,3,4", "Dale,0,4"]],
    ["position", "x,y", ["0,0", "3,0", "3,4", "0,4"]],
  ]) {
    it(`a stop with its row, known by its ${kind}, when the rows are sorted`, async () => {
      const uri = written("sorted.csv", [heading, ...rows].join("\n"));
      await window.command("solve", uri);
      await shown();
      window.write(uri, [heading, ...rows.toReversed()].join("\n"));
      tell({ type: "reveal", place: { kind: "city", city: 0 }, open: true });
      await eventually(() => assert.equal(window.opened.selection.start.line, 4));
      tell({ type: "choose", choice: { kind: "start", city: 0 } });
      await shown(({ choices }) => assert.equal(choices.from, kind === "name" ? "Ash" : 4));
    });
  }

  it("a file's panel and reading when a scratch copy of it is discarded", async () => {
    const text = ",A,B,C\nA,0,1,-1\nB,-1,0,2\nC,3,-1,0\n";
    const uri = written("copied.csv", text);
    await window.command("applyRemedy", uri, ["--missing", "-1"]);
    for (const isSolved of [false, true]) {
      const copy = window.newUntitled(text);
      if (isSolved) await window.command("solve", copy);
      window.closeUntitled(copy, uri);
      assert.equal((await window.command("solve", uri)).cost, 6);
      assert.equal(window.groups[1].activeTab, window.panels[0]);
    }
  });

  it("each machine's readings apart, and those that release 0.2.0 kept for all", async () => {
    const uri = written("marks.csv", ",A,B,C\nA,0,1,-1\nB,-1,0,2\nC,3,-1,0\n");
    const released = [[`${uri}`, { missing: ["-1"] }]];
    const globalState = { readings: structuredClone(released) };
    const [one, other] = ["ssh-remote", "ssh-remote"].map((remote) => new FakeWindow(globalState, remote));
    try {
      assert.equal((await one.command("solve", uri)).cost, 6);
      one.tell(one.panels[0], { type: "reread", change: { part: "all" } });
      await one.reload();
      assert.equal((await one.command("solve", uri)).cost, -3);
      assert.equal((await other.command("solve", uri)).cost, 6);
      assert.deepEqual(globalState.readings, released);
    } finally {
      await Promise.all([one.dispose(), other.dispose()]);
    }
  });
});
