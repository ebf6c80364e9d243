// The panel in a real VS Code: how soon it paints, and what it costs the solver.
import {
  button,
  finished,
  showTab,
  solveWith,
  submitOptions,
  writeRandomProblem,
} from "../../test/ui/panel-page";
import { Workbench } from "../../test/ui/workbench";
import { run } from "../project.mjs";
import { median } from "./support/figures";

type Panel = ReturnType<Workbench["panel"]>;

const FULL = { points: 100_000, tableau: 5_000, restarts: 6_000, seconds: 10, actions: 15, runs: 3 };
const PAPER = { Method: "paper", "Time limit (seconds)": 120 };

const count = (value: number): string => value.toLocaleString("en");

/** Milliseconds from an action to the frame after the host's last reply to it. It runs inside the page. */
const PAINT_TIME = `(async (selector, scrollTo) => {
  const element = document.querySelector(selector);
  const began = performance.now();
  let painted = began;
  const noteFrame = () => requestAnimationFrame(() => setTimeout(() => (painted = performance.now())));
  addEventListener("message", noteFrame);
  if (scrollTo === null) element.click();
  else element.scrollTo(scrollTo * element.scrollWidth, scrollTo * element.scrollHeight);
  noteFrame();
  do await new Promise((resolve) => setTimeout(resolve, 100));
  while (performance.now() - painted < 600);
  removeEventListener("message", noteFrame);
  return painted - began;
})`;

async function printPaintTimes(panel: Panel, title: string, tab: string, actions: number): Promise<void> {
  await showTab(panel, tab);
  const rows = Number(await panel.getByRole("slider").getAttribute("max"));
  const measure = (selector: string, scrollTo: number | null): Promise<number> =>
    panel.locator("body").evaluate(`${PAINT_TIME}(${JSON.stringify(selector)}, ${scrollTo})`);
  const times = { step: [] as number[], scroll: [] as number[] };
  for (let action = 0; action <= actions; action++) {
    times.step.push(await measure('[aria-label="Step forward"], [aria-label="Step from the start"]', null));
    times.scroll.push(await measure("[role=grid]", ((action + 1) * 0.618) % 1));
  }
  // The first of each also builds what later ones reuse.
  const cells = Object.values(times).flatMap(([, ...later]) => [median(later), Math.max(...later)]);
  console.log(`| ${title} | ${tab} | ${count(rows)} | ${cells.map((time) => time.toFixed(0)).join(" | ")} |`);
}

async function paintTable(workbench: Workbench, sizes: typeof FULL): Promise<void> {
  console.log(
    "| Problem | Tab | Trace rows | Step, median ms | Step, worst | Scroll, median ms | Scroll, worst |",
  );
  console.log("| --- | --- | --: | --: | --: | --: | --: |");
  const timed = { "Time limit (seconds)": sizes.seconds };
  const cases = [
    { cities: sizes.points, options: timed, tabs: ["Iterations", "Route"] },
    { cities: sizes.tableau, options: { ...PAPER, ...timed }, tabs: ["Matrix"] },
    { cities: 30, options: { ...PAPER, "Random starts": sizes.restarts }, tabs: ["Iterations"] },
  ];
  for (const { cities, options, tabs } of cases) {
    writeRandomProblem(workbench, `paint${cities}.tsp`, "points", cities);
    const panel = await solveWith(workbench, `paint${cities}.tsp`, options);
    await finished(panel);
    for (const tab of tabs) await printPaintTimes(panel, `${count(cities)} points`, tab, sizes.actions);
    await workbench.reset();
  }
}

/** Iterations done in the time limit. A hidden panel has no page at all, so it is the measure of none. */
async function iterationsOfRun(workbench: Workbench, name: string, hiddenFor: number): Promise<number> {
  const panel = workbench.panel();
  const tabs = workbench.page.locator(".tabs-container .tab");
  await button(panel, "Options").click();
  await submitOptions(panel, {});
  await button(panel, "Stop").waitFor();
  if (hiddenFor > 0) {
    await tabs.filter({ hasText: "Untitled" }).click();
    await workbench.page.waitForTimeout(1000 * (hiddenFor + 2));
    await tabs.filter({ hasText: name }).click();
  }
  await finished(panel);
  const [, iterations] = /([\d,]+) iteration/.exec(await panel.locator(".progress").innerText())!;
  return Number(iterations.replaceAll(",", ""));
}

async function slowdownTable(workbench: Workbench, sizes: typeof FULL): Promise<void> {
  console.log("\n| Problem | Method | Iterations, panel hidden | Panel open | Slowdown |");
  console.log("| --- | --- | --: | --: | --: |");
  const cases = [
    { cities: 200, options: { Method: "paper", "Random starts": 1e9 } },
    { cities: sizes.points, options: { Method: "auto" } },
  ];
  for (const { cities, options } of cases) {
    const name = `race${cities}.tsp`;
    writeRandomProblem(workbench, name, "points", cities);
    await finished(await solveWith(workbench, name, { ...options, "Time limit (seconds)": sizes.seconds }));
    await workbench.command("File: New Untitled Text File");
    await workbench.page.locator(".tabs-container .tab", { hasText: name }).click();
    const runs = { hidden: [] as number[], open: [] as number[] };
    for (let round = 0; round < sizes.runs; round++) {
      runs.hidden.push(await iterationsOfRun(workbench, name, sizes.seconds));
      runs.open.push(await iterationsOfRun(workbench, name, 0));
    }
    const [hidden, open] = [median(runs.hidden), median(runs.open)];
    const slowdown = `${(100 * (1 - open / hidden)).toFixed(1)}%`;
    console.log(
      `| ${count(cities)} points | ${options.Method} | ${count(hidden)} | ${count(open)} | ${slowdown} |`,
    );
    await workbench.reset();
  }
}

export async function panelSuite(sizes = FULL): Promise<void> {
  run(process.execPath, ["scripts/package.mjs"], { stdio: ["ignore", "ignore", "inherit"] });
  const workbench = await Workbench.open({ settings: { "tspSolver.threads": 0 } });
  workbench.page.setDefaultTimeout(180_000);
  try {
    await paintTable(workbench, sizes);
    await slowdownTable(workbench, sizes);
  } finally {
    await workbench.close();
  }
}
