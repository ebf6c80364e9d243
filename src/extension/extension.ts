import * as vscode from "vscode";
import { Documents } from "./documents/documents";
import type { Panels } from "./panel/panels";
import { targetFile } from "./target-file";

export function activate(context: vscode.ExtensionContext): void {
  const documents = new Documents(context.asAbsolutePath("dist"));
  const panels = lazyPanels(context, documents);

  const commands = {
    async solve(given?: unknown, options?: Parameters<Panels["solve"]>[1]) {
      const uri = await targetFile(given);
      return uri && (await panels()).solve(uri, optionsOf(options));
    },
    async solveWithOptions(given?: unknown) {
      const uri = await targetFile(given);
      if (uri) await (await panels()).solveWithOptions(uri);
    },
    stop: async (given?: unknown) => (await panels()).stop(uriOf(given)),
    export: async (given?: unknown) => (await panels()).export(uriOf(given)),
  };

  context.subscriptions.push(
    documents,
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`tspSolver.${name}`, run),
    ),
    vscode.window.registerWebviewPanelSerializer("tspSolver.panel", {
      deserializeWebviewPanel: async (panel, state) => void (await (await panels()).restore(panel, state)),
    }),
  );
}

/** The panels, and the solver with them, are a bundle of their own that loads on first use. */
function lazyPanels(context: vscode.ExtensionContext, documents: Documents): () => Promise<Panels> {
  let loading: Promise<Panels> | undefined;
  return () =>
    (loading ??= import("./panel/panels").then(({ Panels }) => {
      const panels = new Panels(context, documents);
      context.subscriptions.push(panels);
      return panels;
    }));
}

function uriOf(given: unknown): vscode.Uri | undefined {
  return given instanceof vscode.Uri ? given : undefined;
}

/** Where a caller passes options, the Explorer's menu passes the selected files. */
function optionsOf<Options>(given: Options): Options | undefined {
  return Array.isArray(given) ? undefined : given;
}
