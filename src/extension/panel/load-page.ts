import { readFileSync } from "node:fs";
import path from "node:path";
import type * as vscode from "vscode";
import type { AtlasReply, AtlasRequest } from "../../protocol/atlas-messages";
import type { PageMessage } from "../../protocol/messages";
import { pageHtml } from "./page-html";

/** Milliseconds to wait for the page before each reload. They grow and then end, as it may only be slow. */
const PATIENCE = [10_000, 30_000, 90_000];

/** Gives the view its page, and gives it again if the page is in view but does not report that it is ready. */
export function loadPage(view: vscode.WebviewPanel, extensionUri: vscode.Uri): vscode.Disposable {
  const { webview } = view;
  const built = (name: string): string => readFileSync(path.join(extensionUri.fsPath, "dist", name), "utf8");
  let visible = view.visible;
  let timer: NodeJS.Timeout | undefined;

  function load(reloads: number): void {
    // VS Code ignores the same text twice, but each has a new nonce.
    webview.html = pageHtml(built("panel.css"), built("panel.js"));
    awaitReady(reloads);
  }
  function awaitReady(reloads: number): void {
    clearTimeout(timer);
    if (visible && reloads < PATIENCE.length) timer = setTimeout(() => load(reloads + 1), PATIENCE[reloads]);
  }

  const subscriptions = [
    webview.onDidReceiveMessage(({ type }: PageMessage | AtlasRequest) => {
      if (type === "ready") clearTimeout(timer);
      if (type === "atlas")
        void webview.postMessage({ type, script: built("atlas.js") } satisfies AtlasReply);
    }),
    // A hidden page is destroyed, and starts anew when it is shown. A change of focus leaves it as it is.
    view.onDidChangeViewState(() => {
      if (view.visible === visible) return;
      visible = view.visible;
      awaitReady(0);
    }),
  ];
  webview.options = { enableScripts: true, localResourceRoots: [] };
  load(0);
  return {
    dispose(): void {
      clearTimeout(timer);
      for (const subscription of subscriptions) subscription.dispose();
    },
  };
}
