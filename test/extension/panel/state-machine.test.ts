import assert from "node:assert/strict";
import fs from "node:fs";
import { Random } from "../../../src/problem/random";
import { eventually } from "../../eventually";
import { FakeWindow } from "../fake-window";

const SEQUENCES = 4 * Number(process.env.PROPERTY_SCALE ?? 1);
const STEPS = 40;
const NAMES = ["a.csv", "b.csv", "north/a.csv", "south/a.csv"];
/** Goes on until it is stopped. */
const ENDLESS = { method: "paper", restarts: 1e12 };

/** Its best tour costs 12 × `scale`, so a cost tells which text was solved. The paper's method cannot prove it. */
const matrix = (scale) =>
  ",A,B,C,D\nA,0,1,5,5\nB,1,0,5,5\nC,5,5,0,1\nD,5,5,1,0\n".replace(/\d/g, (cost) => String(cost * scale));

/** Does to a window what people do, and keeps its own account of what each panel should then show. */
class Person {
  readonly window = new FakeWindow();
  readonly log = [];
  /** The scale of each file's text, by its address. */
  private readonly files = new Map();
  private panels = [];
  private stops = this.window.uriOf("stops-0.csv");
  private serial = 0;
  /** VS Code does not tell of these, so their runs are left for pruning. */
  private readonly closedAsleep = [];

  constructor(private readonly random: Random) {
    this.window.write(this.stops, "name,x,y\nA,0,0\nB,0,1\nC,1,1\nD,1,0\n");
  }

  readonly actions = {
    create: () => this.write(this.anyName()),
    createUntitled: () => this.write(this.window.newUntitled("")),
    edit: () => this.withFile((uri) => this.write(uri)),
    solve: () => this.withFile((uri) => this.solve(uri)),
    solveWithStops: () => this.withFile((uri) => this.solve(uri, { stops: this.stops })),
    solveForEver: () => this.withFile((uri) => this.solve(uri, ENDLESS)),
    showOptions: () => this.withFile((uri) => this.openPanel(uri, "solveWithOptions")),
    typeSeed: () => this.withPanel((panel) => this.typeSeed(panel)),
    stop: () => this.withPanel((panel) => this.stop(panel)),
    look: () => this.withPanel((panel) => this.look(panel)),
    close: () => this.withPanel((panel) => this.close(panel)),
    moveOrSave: () => this.withFile((uri) => this.move(uri, this.anyName())),
    remove: () => this.withFile((uri) => this.remove(uri)),
    renameStops: () =>
      this.window.rename(this.stops, (this.stops = this.window.uriOf(`stops-${++this.serial}.csv`))),
    reload: () => this.reload(),
  };

  async step() {
    const names = Object.keys(this.actions);
    const name = this.files.size === 0 ? this.any(names.slice(0, 2)) : this.any(names);
    this.log.push(name);
    await this.actions[name]();
    await eventually(() => {
      const titles = this.window.panels.map(({ label }) => label);
      assert.deepEqual([titles.length, new Set(titles).size], [this.panels.length, this.panels.length]);
      const { "tspSolver.hasResult": canExport = false } = this.window.host.context;
      if (!this.panels.some(({ running }) => running))
        assert.equal(
          canExport,
          this.panels.some(({ scale }) => scale),
        );
    });
    assert.deepEqual(this.window.messages, []);
  }

  async finish() {
    await this.reload();
    for (const panel of this.panels) await this.look(panel);
    for (const panel of this.panels) await this.close(panel);
    const runs = this.window.uriOf("storage/runs").fsPath;
    const kept = () => (fs.existsSync(runs) ? fs.readdirSync(runs) : []).map((name) => name.split(".")[0]);
    await eventually(() =>
      assert.deepEqual(
        kept().filter((id) => !this.closedAsleep.includes(id)),
        [],
      ),
    );
  }

  private any(items) {
    return items[this.random.below(items.length)];
  }

  private anyName() {
    return this.window.uriOf(this.any(NAMES));
  }

  private withFile(act) {
    return act(this.any([...this.files.values()]).uri);
  }

  private withPanel(act) {
    return this.panels.length > 0 && act(this.any(this.panels));
  }

  private panelOf(uri) {
    return this.panels.find((panel) => `${panel.uri}` === `${uri}`);
  }

  private write(uri) {
    this.files.set(`${uri}`, { uri, scale: ++this.serial });
    this.window.write(uri, matrix(this.serial));
  }

  /** The file's panel is then the one that shows. */
  private async openPanel(uri, command, options?) {
    const { window } = this;
    const result = window.command(command, uri, options);
    const panel = this.panelOf(uri) ?? this.panels[this.panels.push({ uri, seed: 1, chosenSeed: 1 }) - 1];
    await eventually(() => {
      panel.tab = window.groups[1].activeTab;
      assert.ok(panel.tab.state && panel.tab.saved.uri === `${uri}`);
      assert.ok(this.panels.every((other) => other === panel || other.tab !== panel.tab));
    });
    return { panel, result };
  }

  private async solve(uri, options?) {
    const earlier = this.panelOf(uri)?.runId;
    const { panel, result } = await this.openPanel(uri, "solve", options);
    const running = options === ENDLESS;
    Object.assign(panel, {
      scale: this.files.get(`${uri}`).scale,
      running,
      seed: options ? 1 : panel.chosenSeed,
    });
    if (!running) return assert.equal((await result).cost, 12 * panel.scale);
    await eventually(() => assert.notEqual(panel.tab.state.run.id, earlier));
    await this.look(panel);
  }

  private async typeSeed(panel) {
    if (!this.files.has(`${panel.uri}`)) return;
    await this.look(panel);
    panel.seed = panel.chosenSeed = ++this.serial;
    this.window.tell(panel.tab, { type: "solve", choices: { seed: panel.seed } });
    Object.assign(panel, { scale: this.files.get(`${panel.uri}`).scale, running: false });
    await this.look(panel);
  }

  private async stop(panel) {
    await this.look(panel);
    for (const type of ["stop", "stop"]) this.window.tell(panel.tab, { type });
    panel.running = false;
    await this.look(panel);
  }

  private async look(panel) {
    const { tab, uri, scale, seed, running } = panel;
    this.window.show(tab);
    const present = this.files.get(`${uri}`)?.scale;
    await eventually(() => {
      // The host reports a run under way only now and then.
      if (running) this.window.tell(tab, { type: "ready" });
      const { activity, run, file, choices, notes } = tab.state;
      assert.deepEqual(
        { activity, cost: run?.cost, file, seed: choices.seed, notes },
        {
          activity: running ? "solving" : "idle",
          cost: scale && 12 * scale,
          file: !scale || present === scale ? "same" : present ? "changed" : "deleted",
          seed,
          notes: [],
        },
      );
      panel.runId = run?.id;
      if (uri) assert.equal(tab.saved.uri, `${uri}`);
    });
  }

  private async close(panel) {
    if (!panel.tab.view) this.closedAsleep.push(panel.tab.saved.id);
    else await this.look(panel);
    this.window.close(panel.tab);
    this.panels = this.panels.filter((other) => other !== panel);
  }

  private move(uri, target) {
    if (`${uri}` === `${target}`) return;
    const [moved, replaced] = [this.panelOf(uri), this.panelOf(target)];
    // A file that an untitled document is saved over keeps its own panel.
    const isKept = replaced && uri.scheme === "untitled";
    if (replaced && !isKept) replaced.uri = undefined;
    if (moved) moved.uri = isKept ? undefined : target;
    this.files.set(`${target}`, { ...this.files.get(`${uri}`), uri: target });
    this.files.delete(`${uri}`);
    if (uri.scheme === "untitled") this.window.closeUntitled(uri, target);
    else this.window.rename(uri, target);
  }

  /** A deleted file may come back, but the next untitled document of that name is another. */
  private remove(uri) {
    this.files.delete(`${uri}`);
    if (uri.scheme !== "untitled") return this.window.delete(uri);
    if (this.panelOf(uri)) this.panelOf(uri).uri = undefined;
    this.window.closeUntitled(uri);
  }

  private async reload() {
    await this.window.reload();
    for (const panel of this.panels) panel.running = false;
  }
}

describe("panels, under a random sequence of what people do", () => {
  for (let sequence = 0; sequence < SEQUENCES; sequence++) {
    it(`lose no result and no option: sequence ${sequence}`, async () => {
      const person = new Person(new Random(Number(process.env.PROPERTY_SEED ?? 2024), String(sequence)));
      try {
        for (let step = 0; step < STEPS; step++) await person.step();
        await person.finish();
      } catch (error) {
        error.message += `\nAfter ${person.log.join(", ")}`;
        throw error;
      } finally {
        await person.window.dispose();
      }
    });
  }
});
