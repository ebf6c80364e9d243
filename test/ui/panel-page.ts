// What the panel's browser tests and benchmark do again and again.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../scripts/project.mjs";
import { problemText } from "../../src/formats/writers/problem-text";
import { generate } from "../../src/problem/generators/generate";
import { eventually } from "./workbench";

export function commandLine(...args) {
  return execFileSync(process.execPath, [path.join(ROOT, "dist", "cli.js"), ...args], { encoding: "utf8" });
}

export function writeRandomProblem(workbench, name, kind, cities) {
  const { problem } = generate({ kind, cities, seed: cities });
  return workbench.write(name, [...problemText(problem, name.endsWith(".csv") ? "csv" : "tsplib")].join(""));
}

/** Opens the file's panel and solves with these options, named by their labels. */
export async function solveWith(workbench, name, options) {
  await workbench.rightClick(name, "Solve TSP With Options…");
  await workbench.page.locator(".tab.active", { hasText: `Tour: ${name}` }).waitFor();
  const panel = workbench.panel();
  await submitOptions(panel, options);
  return panel;
}

export async function submitOptions(panel, options) {
  for (const [label, value] of Object.entries(options)) {
    const field = panel.getByLabel(label, { exact: true });
    if (await field.evaluate((element) => element.tagName === "SELECT")) await field.selectOption(value);
    else await field.fill(String(value));
  }
  await panel.getByRole("button", { name: "Solve with these options" }).click();
}

export const button = (panel, name) => panel.getByRole("button", { name, exact: true, disabled: false });
export const showTab = (panel, name) => panel.getByRole("tab", { name }).click();
export const numberOf = (text) => Number(text.replace("−", "-").replaceAll(",", ""));
export const costOf = async (panel) => numberOf(await panel.locator(".cost").innerText());

/** Waits for the run to end with a tour, and returns its cost. */
export async function finished(panel) {
  await button(panel, "Export…").waitFor();
  return costOf(panel);
}

export function shows(locator, pattern) {
  return locator.filter({ hasText: pattern }).first().waitFor();
}

/** Picks a format from the list that is open, accepts the proposed file, and returns its path. */
export async function exportAs(workbench, format, { byKeyboard = false } = {}) {
  const { page } = workbench;
  await workbench.quickPickItem(format).waitFor();
  if (byKeyboard) {
    await page.keyboard.type(format);
    await page.keyboard.press("Enter");
  } else await workbench.quickPickItem(format).click();
  await shows(page.locator(".quick-input-title"), `Export ${format}`);
  const input = page.locator(".quick-input-widget input[type=text]");
  await eventually(async () => {
    if (!/\.\w+$/.test(await input.inputValue())) throw new Error("No file is proposed yet.");
  });
  const target = await input.inputValue();
  await input.press("Enter");
  return target;
}

export function contentOnceWritten(file) {
  return eventually(() => fs.readFileSync(file, "utf8"));
}
