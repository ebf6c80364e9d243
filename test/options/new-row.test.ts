import assert from "node:assert/strict";
import { fileReadingOf } from "../../src/extension/documents/file-reading";
import { rulesInForce, withoutRule } from "../../src/extension/panel/choices/route-rules";
import { lastingOptionsOf } from "../../src/extension/panel/request";
import { settledCall } from "../../src/library/call-options";
import { withArgs } from "../../src/options/arguments";
import { option } from "../../src/options/row";
import { OPTIONS } from "../../src/options/table";
import { CITIES, oneOf, whole } from "../../src/options/values";
import { draftRequest, draftOf, withEdit } from "../../src/webview/options/draft";
import { matrixProblem } from "../extension/panel/sessions";

const ROWS = {
  callAt: option(CITIES, "call at this city", {
    control: { section: "Rules", place: 30, label: "is called at" },
    inForce: ([city]) => `Call at ${city}`,
  }),
  vans: option(whole(1), "the number of vans", {
    remembered: true,
    control: { section: "Vans", place: 40, label: "Vans" },
    inForce: ([count]) => `${count} vans`,
  }),
  colour: option(oneOf("red", "blue"), "their colour", {
    control: { section: "Vans", place: 41, label: "Colour" },
    choices: { red: "Red", blue: "Blue" },
    shown: ({ vans }) => vans !== "",
  }),
};
const TOWNS = matrixProblem(Array(3).fill([1, 1, 1]), { labels: ["A", "B", "C"] });

describe("an option that is only a new row", () => {
  before(() => Object.assign(OPTIONS, ROWS));
  after(() => Object.keys(ROWS).forEach((name) => delete OPTIONS[name]));

  it("is a flag, and an option of the library", () => {
    assert.deepEqual(withArgs({}, ["--call-at", "A", "--call-at=3"]), { callAt: ["A", "3"] });
    assert.deepEqual(settledCall("solve", { callAt: 2, vans: 3 }).request, { callAt: [2], vans: 3 });
    assert.throws(() => settledCall("solve", { callAt: [1.5] }), /expected a label, or a number/);
  });

  it("has an entry in force for each city, which removes that city however it was given", () => {
    const request = { callAt: ["b", 3, 2, "Atlantis"], vans: 2 };
    const rules = rulesInForce(request, TOWNS);
    assert.deepEqual(
      rules.map(({ key, text }) => [text, withoutRule(request, key, TOWNS)]),
      [
        ["Call at B", { callAt: [3, "Atlantis"], vans: 2 }],
        ["Call at C", { callAt: ["b", 2, "Atlantis"], vans: 2 }],
        ["Call at Atlantis", { callAt: ["b", 3, 2], vans: 2 }],
        ["2 vans", { callAt: request.callAt }],
      ],
    );
    assert.deepEqual(withoutRule({ callAt: [2] }, rules[0].key, TOWNS), {});
  });

  it("is edited in the form, where a city that is not retyped stays a number", () => {
    const state = { choices: { callAt: [3], before: [["A", "B"]] }, rules: [] };
    const added = ["A", ""].map((city) => ({ option: "callAt", cities: [city] }));
    const { callAt, before } = draftRequest(
      state,
      withEdit(state, {}, "Rules", [...draftOf(state).Rules, ...added]),
    );
    assert.deepEqual([callAt, before], [[3, "A"], [["A", "B"]]]);
  });

  it("has no effect while its control is out of sight", () => {
    const state = { choices: { vans: 2, colour: "blue" }, rules: [] };
    const colours = ["3", ""].map((vans) => draftRequest(state, withEdit(state, {}, "vans", vans)).colour);
    assert.deepEqual(colours, ["blue", undefined]);
  });

  it("lasts with the panel, and with the file if the row says so", () => {
    const request = { callAt: ["A"], vans: 2, out: "route.csv" };
    assert.deepEqual(lastingOptionsOf(request), { callAt: ["A"], vans: 2 });
    assert.deepEqual(fileReadingOf(request), { vans: 2 });
  });
});
