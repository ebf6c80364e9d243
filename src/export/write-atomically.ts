import { constants, rmSync, type Stats } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { batches, type Chunks } from "./batches";

/** Milliseconds to wait for a held file: briefly before the work, and long once there is something to lose. */
const PATIENCE = { check: 1000, rename: 60_000 };

/** The failures of `datasync` that mean lost data. Others mean that the file system cannot sync. */
const DATA_LOST = ["EIO", "ENOSPC", "EDQUOT"];

interface Target {
  /** With links followed, so that a link stays a link. */
  file: string;
  existing?: Stats;
}

/** Renaming over a file ignores its permissions, so they are checked here. */
async function writableTarget(file: string): Promise<Target> {
  const existing = await fs.stat(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
  if (!existing) return { file };
  if (existing.isDirectory()) throw new Error("it is a folder");
  if ((existing.mode & 0o222) === 0) throw new Error("it is read-only");
  await fs.access(file, constants.W_OK);
  if (!existing.isFile()) return { file, existing };
  // Only opening it shows that a program such as Excel holds it.
  await onceReleased(PATIENCE.check, async () => (await fs.open(file, constants.O_WRONLY)).close());
  return { file: await fs.realpath(file).catch(() => linkedFile(file)), existing };
}

/** For where `realpath` fails, as on some of Windows's network and RAM drives. */
async function linkedFile(file: string): Promise<string> {
  const link = await fs.readlink(file).catch(() => undefined);
  return link === undefined ? file : linkedFile(path.resolve(path.dirname(file), link));
}

/** Windows refuses to touch a file that another program holds, and a virus scanner holds each new one awhile. */
async function onceReleased(patience: number, action: () => Promise<void>): Promise<void> {
  for (let waited = 0, pause = 10; ; waited += pause, pause = Math.min(2 * pause, 200)) {
    try {
      return await action();
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (process.platform !== "win32" || !["EBUSY", "EPERM", "EACCES"].includes(code)) throw error;
      if (waited >= patience)
        throw code === "EBUSY" ? new Error("it is open in another program", { cause: error }) : error;
    }
    await sleep(pause);
  }
}

/** A pipe or a device can only be written in place. */
function isStream({ existing }: Target): boolean {
  return existing !== undefined && !existing.isFile();
}

/** The drafts that are being written. A process that exits meanwhile runs no `finally`. */
const drafts = new Set<string>();

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

/** Opens a new file beside the target, and leaves none behind unless `use` has renamed it. */
async function withDraft(
  { file }: Target,
  use: (draft: fs.FileHandle, draftPath: string) => Promise<void>,
): Promise<void> {
  const draftPath = path.join(path.dirname(file), `.tsp-solver-${crypto.randomUUID()}.tmp`);
  if (drafts.add(draftPath).size === 1) process.on("exit", removeDrafts);
  let draft: fs.FileHandle | undefined;
  try {
    draft = await fs.open(draftPath, "wx");
    await use(draft, draftPath);
  } finally {
    await draft?.close();
    await fs.rm(draftPath, { force: true, maxRetries: 5 }).catch(() => {});
    drafts.delete(draftPath);
    if (drafts.size === 0) process.off("exit", removeDrafts);
  }
}

/** Rejects if `writeAtomically` could not write there now. Changes nothing. */
export async function checkWritable(file: string): Promise<void> {
  const target = await writableTarget(file);
  if (!isStream(target)) await withDraft(target, () => Promise.resolve());
}

/** The file ends up whole, or stays as it was. */
export async function writeAtomically(file: string, chunks: Chunks): Promise<void> {
  const target = await writableTarget(file);
  if (isStream(target)) return fs.writeFile(target.file, batches(chunks));
  await withDraft(target, async (draft, draftPath) => {
    // Some file systems have no permissions to carry over.
    if (target.existing) await draft.chmod(target.existing.mode).catch(() => {});
    await fs.writeFile(draft, batches(chunks));
    await draft.datasync().catch((error: NodeJS.ErrnoException) => {
      if (DATA_LOST.includes(error.code ?? "")) throw error;
    });
    await draft.close();
    await onceReleased(PATIENCE.rename, () => fs.rename(draftPath, target.file));
  });
}
