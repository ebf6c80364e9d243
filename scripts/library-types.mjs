// Adds the library's types to dist/. Only the npm package needs them, so a build does not wait.
import { generateDtsBundle } from "dts-bundle-generator";
import fs from "node:fs";
import path from "node:path";
import { require } from "tsx/cjs/api";
import { ROOT } from "./project.mjs";

const { meaningOf } = require("./options-page.ts", import.meta.url);
const folder = path.join(ROOT, "dist");
const [types] = generateDtsBundle(
  [
    {
      filePath: path.join(ROOT, "src/library/index.ts"),
      output: { exportReferencedTypes: false, noBanner: true },
    },
  ],
  { preferredConfigPath: path.join(ROOT, "src/library/tsconfig.types.json") },
);
// The options' types are mapped from the rows, so an editor shows the comment that stands over a row.
const commented = types.replace(
  /^\t(\w+): OptionRow</gm,
  (row, name) => `\t/** ${meaningOf(name)} */\n${row}`,
);
fs.writeFileSync(path.join(folder, "library.d.ts"), commented);
fs.writeFileSync(path.join(folder, "library.d.mts"), 'export * from "./library.js";\n');
