import assert from "node:assert/strict";
import { generate } from "../../src/problem/generators/generate";
import { exported, pointProblem, solvedExport } from "./exporting";

const textOf = (html) =>
  html
    .replace(/<style>[^]*?<\/style>|<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");
const numberOf = (text) => Number(text.replace("−", "-").replace("ε", "0"));

async function pageOf(sample, request) {
  const run = await solvedExport(sample, request);
  return { html: await exported("html", run.reading.problem, run) };
}

describe("the exported page", () => {
  it("lets nothing of the user's become markup, and loads nothing", async () => {
    const attack = '"><script src=//x></script>';
    const points = [0, 1, 2].map((step) => [50 + step, step * step]);
    const problem = {
      ...pointProblem("globe", points, [attack, "007", "=1+1"]),
      name: attack,
      columns: [{ heading: attack, cells: [attack, "", "0123"] }],
    };
    const diagnostics = [{ severity: "warning", message: attack, remedies: [{ title: "", args: [] }] }];
    const html = await exported("html", problem, { result: { summary: attack, diagnostics } });
    assert.doesNotMatch(html, /<script|url\(|<link|<img/);
    for (const [, url] of html.matchAll(/ href="(.*?)"/g))
      assert.match(url, /^https:\/\/www\.google\.com\/maps\//);
    for (const text of [`${attack} → 007 → =1+1 → ${attack}`, ": 0123", "if the file was read as you meant"])
      assert.ok(textOf(html).includes(text), text);
  });

  it("gives the verdict, the saving and each step of the descent", async () => {
    const text = textOf((await pageOf("seven-cities.csv", { method: "paper" })).html);
    assert.match(text, /114 Local optimum \d+ \([\d.]+%\) less than the file's order/);
    assert.match(
      text,
      /Step 1 The tour .*? costs 193\..*?\(cost 117\).*?\(cost 58\)\. Saving: 1 − 1 \+ 59 = 59\./,
    );
    assert.match(text, /Step 4 .*The end The tour .* costs 114\..*local optimum\. A better one may exist\./);
  });

  it("has tableaus whose m follows from u, v and c, with three cells entering at each step", async () => {
    for (const request of [{}, { open: true }, { maximize: true }, { method: "paper", restarts: 5 }]) {
      const { html } = await pageOf("seven-cities.csv", request);
      const tableaus = html.match(/<table class="tableau[^]*?<\/table>/g);
      for (const [step, tableau] of tableaus.entries()) {
        const [, v, ...rows] = tableau.match(/<tr>.*?<\/tr>/g).map((row) => row.match(/<td.*?<\/td>/g));
        for (const [u, ...cells] of rows) {
          cells.forEach((cell, column) => {
            const [, c, m] = /<small>(.*)<\/small>(.*)<\/td>/.exec(cell) ?? [];
            if (!c) return;
            const excess = numberOf(textOf(u)) + numberOf(textOf(v[column + 2])) - numberOf(c);
            assert.equal(numberOf(m), request.maximize ? 0 - excess : excess);
          });
        }
        assert.equal(tableau.match(/entering/g)?.length, step < tableaus.length - 1 ? 3 : undefined);
      }
    }
  });

  it("names the rules under which its verdict holds", async () => {
    const { html } = await pageOf("seven-cities.csv", {
      method: "paper",
      require: [[1, 2]],
      forbid: [
        [2, 3],
        [3, 4],
      ],
    });
    assert.match(textOf(html), /Rules in force: 1 required arc, 2 forbidden arcs\./);
  });

  it("names the stops that are left out, and works the solution without them", async () => {
    const text = textOf((await pageOf("seven-cities.csv", { method: "paper", skip: ["Mill"] })).html);
    assert.match(text, /6 stops, from Depot and back\. Left out: Mill\./);
    assert.doesNotMatch(text, /→ Mill|Mill →|NaN/);
  });

  it("does not call the tour of a run that was cut short a local optimum", async () => {
    const text = textOf((await pageOf("seven-cities.csv", { method: "paper", iterations: 1 })).html);
    assert.match(text, /The run stopped here\./);
    assert.doesNotMatch(text, /local optimum/i);
  });

  it("has links only on the globe, and a worked solution only when small", async () => {
    const [small, map] = [
      await pageOf("seven-cities.csv"),
      await pageOf("european-capitals.csv", { method: "paper" }),
    ];
    const parts = ({ html }) => [/href=/, /class="land"/, /Worked solution/].map((part) => part.test(html));
    assert.deepEqual(
      [parts(small), parts(map)],
      [
        [false, false, true],
        [true, true, false],
      ],
    );
  });

  it("says how much of a very long route it leaves out", async () => {
    const html = await exported("html", generate({ kind: "points", cities: 11_500, seed: 1 }).problem);
    assert.match(html, /The other 1,501 rows are left out/);
  });
});
