// The panel in a real VS Code: how soon it paints, and what it costs the solver.
import { Workbench } from "../../../test/ui/workbench";
import { QUIET, run } from "../../project.mjs";
import { paintTable } from "./painting";
import { slowdownTable } from "./slowdown";
import type { Setting } from "../support/setting";

export async function panelSuite({ only = "" }: Setting): Promise<void> {
  run(process.execPath, ["scripts/package.mjs"], { stdio: QUIET });
  const workbench = await Workbench.open({ settings: { "tspSolver.threads": 0 } });
  workbench.page.setDefaultTimeout(180_000);
  try {
    for (const [name, table] of Object.entries({ painting: paintTable, slowdown: slowdownTable })) {
      if (new RegExp(only).test(name)) await table(workbench);
    }
  } finally {
    await workbench.close();
  }
}
