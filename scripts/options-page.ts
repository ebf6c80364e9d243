// Writes the table of docs/options.md from the rows of src/options/table.ts: npx tsx scripts/options-page.ts
import fs from "node:fs";
import path from "node:path";
import { type NamedRow, optionRows } from "../src/options/request";
import { flagOf } from "../src/options/row";
import { OPTIONS } from "../src/options/table";

export const PAGE = path.join(__dirname, "../docs/options.md");

export function meaningOf(name: NamedRow["name"]): string {
  const { help, doc, kind } = OPTIONS[name];
  const sentences = [`${help[0].toUpperCase()}${help.slice(1)}.`, doc, kind.repeats && "Repeatable."];
  return sentences.filter(Boolean).join(" ");
}

function controlOf({ control, kind }: NamedRow): string {
  if (!control) return "";
  const label = kind.cityCount ? `“${control.label}”` : control.label.replace("{unit}", "cost");
  return control.section === "Main" ? label : `${control.section}: ${label}`;
}

function lineOf(row: NamedRow): string {
  const flag = `--${flagOf(row.name, row)} ${row.kind.placeholder ?? ""}`.trim();
  const cells = [`\`${flag}\``, `\`${row.name}\``, controlOf(row), meaningOf(row.name)];
  return `|${cells.map((cell) => cell.replaceAll("|", "\\|")).join("|")}|`;
}

export function withTable(page: string): string {
  const head = ["<!-- prettier-ignore -->", "|Flag|Library option|Panel control|Meaning|", "|-|-|-|-|"];
  const table = [...head, ...optionRows().map(lineOf)].join("\n");
  const [before, , after] = page.split(/<!-- \/?options -->/);
  if (after === undefined) throw new Error(`${PAGE} has lost the markers around its table.`);
  return `${before}<!-- options -->\n\n${table}\n\n<!-- /options -->${after}`;
}

if (require.main === module) fs.writeFileSync(PAGE, withTable(fs.readFileSync(PAGE, "utf8")));
