import fs from "node:fs/promises";
import path from "node:path";
import { writeAtomically } from "../../../export/write-atomically";
import { type PanelContents, parseStoredRun, type StoredRun, storedRunText } from "./stored-run";

/** For each panel. Of more, those that were wanted longest ago are dropped. */
const MOST_SET_ASIDE = 5;
/** Another workspace's panel may still want a file, so only one that is old, and one of many, is taken for left over. */
const LEFT_OVER = { beyond: 50, milliseconds: 90 * 24 * 3600 * 1000 };

/**
 * The finished runs of open panels: the one on show in `PANEL.json`, and those set aside in `PANEL.PROBLEM.json`.
 * It uses Node's calls, as VS Code's no longer answer while the window closes.
 */
export class RunStore {
  /** Calls take turns, so that a late write cannot bring back a removed file. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly openPanels: () => string[],
  ) {}

  save(panel: string, contents: PanelContents): Promise<void> {
    return this.inTurn(async () => {
      await fs.mkdir(this.folder, { recursive: true });
      await writeAtomically(this.fileOf(panel), storedRunText(contents));
      // Another window may be pruning too.
      await this.prune(panel).catch(() => {});
    });
  }

  /** Copies the panel's stored run under the key of its problem, so that it outlasts the next. */
  async setAside(panel: string, problem: string): Promise<void> {
    await this.inTurn(() => fs.copyFile(this.fileOf(panel), this.fileOf(panel, problem))).catch(() => {});
  }

  /** With `problem`, the run that was set aside for it. */
  load(panel: string, problem?: string): Promise<StoredRun | undefined> {
    const file = this.fileOf(panel, problem);
    return this.inTurn(async () => {
      // Pruning goes by this date.
      await fs.utimes(file, new Date(), new Date()).catch(() => {});
      return parseStoredRun(await fs.readFile(file, "utf8"));
    }).catch(() => undefined);
  }

  /** A panel that never finished a run has no file. */
  async remove(panel: string): Promise<void> {
    await this.inTurn(async () => {
      for (const name of await fs.readdir(this.folder)) if (isOf(panel, name)) await this.delete(name);
    }).catch(() => {});
  }

  async settled(): Promise<void> {
    await this.queue;
  }

  private fileOf(panel: string, problem?: string): string {
    return path.join(this.folder, `${encodeURIComponent(panel)}${problem ? `.${problem}` : ""}.json`);
  }

  private delete(name: string): Promise<void> {
    return fs.rm(path.join(this.folder, name), { force: true });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private async prune(panel: string): Promise<void> {
    const dated = (await fs.readdir(this.folder)).map(async (name) => ({
      name,
      written: (await fs.stat(path.join(this.folder, name))).mtimeMs,
    }));
    const newestFirst = (await Promise.all(dated)).sort((a, b) => b.written - a.written);
    const own = path.basename(this.fileOf(panel));
    const setAside = newestFirst.filter(({ name }) => isOf(panel, name) && name !== own);
    const leftOver = newestFirst
      .slice(LEFT_OVER.beyond)
      .filter(({ written }) => Date.now() - written > LEFT_OVER.milliseconds)
      .filter(({ name }) => !this.openPanels().some((open) => isOf(open, name)));
    for (const { name } of [...setAside.slice(MOST_SET_ASIDE), ...leftOver]) await this.delete(name);
  }
}

function isOf(panel: string, fileName: string): boolean {
  return fileName.startsWith(`${encodeURIComponent(panel)}.`);
}
