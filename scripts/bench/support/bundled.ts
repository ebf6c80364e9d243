import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Setting } from "./setting";

/** Runs a module's export bundled as the product is, since tsx calls every import through a getter. */
export function runBundled(setting: Setting, module: string, name: string): void {
  const outfile = path.join(setting.scratch, `${name}.cjs`);
  const contents = `require(${JSON.stringify(module)}).${name}();`;
  buildSync({
    stdin: { contents, resolveDir: path.dirname(module) },
    bundle: true,
    platform: "node",
    outfile,
  });
  execFileSync(process.execPath, [outfile], { stdio: "inherit" });
}
