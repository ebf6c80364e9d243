import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { mock } from "node:test";
import { ROOT } from "../../../scripts/project.mjs";
import { loadPage } from "../../../src/extension/panel/load-page";

/** A view whose page says only what the test has it say. */
function loadedView() {
  const events = new EventEmitter();
  const subscribe = (name) => (listener) => {
    events.on(name, listener);
    return { dispose: () => events.off(name, listener) };
  };
  const [pages, posted] = [new Set<string>(), []];
  const webview = {
    set html(html) {
      pages.add(html);
    },
    postMessage: (message) => posted.push(message),
    onDidReceiveMessage: subscribe("message"),
  };
  const view = { visible: true, webview, onDidChangeViewState: subscribe("state") };
  return {
    pages,
    posted,
    loading: loadPage(view as never, { fsPath: ROOT } as never),
    say: (type) => events.emit("message", { type }),
    setVisible(visible) {
      view.visible = visible;
      events.emit("state");
    },
  };
}

function pass(seconds) {
  for (let second = 0; second < seconds; second++) mock.timers.tick(1000);
}

describe("loading the panel's page", () => {
  beforeEach(() => mock.timers.enable({ apis: ["setTimeout"] }));
  afterEach(() => mock.timers.reset());

  it("needs no file but the atlas, which it sends when asked", () => {
    const { pages, posted, say } = loadedView();
    const [html] = pages;
    assert.doesNotMatch(html, /<link |<script [^>]*src=|url\((?!"?data:)/);
    assert.equal(html.match(/<!--|<\/script|<\/style/gi).length, 2, "A bundle breaks out of its element.");
    say("atlas");
    const script = fs.readFileSync(path.join(ROOT, "dist", "atlas.js"), "utf8");
    assert.deepEqual(posted, [{ type: "atlas", script }]);
  });

  it("reloads a silent page, ever more patiently, and not for ever", () => {
    const { pages } = loadedView();
    const loads = [9, 1, 29, 1, 3600].map((seconds) => (pass(seconds), pages.size));
    assert.deepEqual(loads, [1, 2, 2, 3, 4]);
  });

  it("leaves a ready page alone, though the focus moves", () => {
    const { pages, say, setVisible } = loadedView();
    say("ready");
    setVisible(true);
    pass(3600);
    assert.equal(pages.size, 1);
  });

  it("expects nothing of a hidden page, and a new report once it is shown", () => {
    const { pages, say, setVisible } = loadedView();
    setVisible(false);
    pass(3600);
    setVisible(true);
    say("ready");
    setVisible(false);
    setVisible(true);
    assert.equal(pages.size, 1);
    pass(10);
    assert.equal(pages.size, 2);
  });

  it("leaves a closed view alone", () => {
    const { pages, loading, setVisible } = loadedView();
    loading.dispose();
    setVisible(false);
    setVisible(true);
    pass(3600);
    assert.equal(pages.size, 1);
  });
});
