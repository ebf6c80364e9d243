import { posix } from "node:path";

export interface Titled {
  /** Of its file's Uri. */
  path: string;
  orphaned: boolean;
  /** Of a tab that VS Code has not revived, and so cannot be given another. */
  fixedTitle?: string;
}

/** The fewest of its nearest folders that no namesake shares; nothing if it has no namesake. */
function foldersOf(path: string, others: string[]): string {
  const parts = path.split("/");
  const isShared = (count: number): boolean =>
    others.some((other) => other !== path && `/${other}`.endsWith(`/${parts.slice(-count).join("/")}`));
  let count = 1;
  while (count < parts.length && isShared(count)) count++;
  return parts.slice(-count, -1).join("/");
}

/** No two are the same, since a tab is known only by its title. */
export function titlesOf(panels: Titled[]): string[] {
  const paths = panels.map(({ path }) => path);
  const taken = new Set(panels.map(({ fixedTitle }) => fixedTitle));
  return panels.map(({ path, orphaned, fixedTitle }) => {
    if (fixedTitle !== undefined) return fixedTitle;
    const remark = orphaned ? "gone" : foldersOf(path, paths);
    const plain = `Tour: ${posix.basename(path)}${remark && ` (${remark})`}`;
    let title = plain;
    for (let number = 2; taken.has(title); number++) title = `${plain} ${number}`;
    taken.add(title);
    return title;
  });
}
