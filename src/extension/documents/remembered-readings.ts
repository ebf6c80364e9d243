import type * as vscode from "vscode";
import type { Request } from "../../options/request";
import { type Move, movedAddress, withMovedStops } from "./file-moves";
import { type FileReading, fileReadingOf } from "./file-reading";

/** Up to release 0.2.0 all machines shared this key. Each starts from what it holds, and leaves it as it is. */
const SHARED_KEY = "readings";
/** Of more files than this, those corrected longest ago are forgotten. */
const MOST_FILES = 500;

type Entry = [file: string, reading: FileReading];

const isUntitled = ([file]: Entry): boolean => file.startsWith("untitled:");

/** What the user has corrected in the reading of each file. It outlasts panels and windows. */
export class RememberedReadings {
  /** Another window's untitled document of the same name is another one, so these are not saved. */
  private untitled: Entry[] = [];
  private readonly key: string;

  /** VS Code keeps `memory` with its window, where one path on two remote machines looks the same. */
  constructor(
    private readonly memory: vscode.Memento,
    machine: string,
  ) {
    this.key = `${SHARED_KEY} on ${machine}`;
  }

  of(uri: vscode.Uri): FileReading {
    return this.entries.find(([file]) => file === uri.toString())?.[1] ?? {};
  }

  set(uri: vscode.Uri, request: Request): void {
    const [key, reading] = [uri.toString(), fileReadingOf(request)];
    const others = this.entries.filter(([file]) => file !== key);
    this.entries = Object.keys(reading).length > 0 ? [...others, [key, reading]] : others;
  }

  follow(move: Move): void {
    const isReplaced = move.from.scheme !== "untitled" || Object.keys(this.of(move.from)).length > 0;
    const gone = ((isReplaced && move.to) || move.from).toString();
    this.entries = this.entries
      .filter(([file]) => file !== gone)
      .map(([file, reading]) => [movedAddress(file, move) ?? file, withMovedStops(reading, move)]);
  }

  private get saved(): Entry[] {
    return this.memory.get<Entry[]>(this.key) ?? this.memory.get<Entry[]>(SHARED_KEY, []);
  }

  private get entries(): Entry[] {
    return [...this.saved, ...this.untitled];
  }

  private set entries(entries: Entry[]) {
    this.untitled = entries.filter(isUntitled);
    const saved = entries.filter((entry) => !isUntitled(entry)).slice(-MOST_FILES);
    if (JSON.stringify(saved) !== JSON.stringify(this.saved)) void this.memory.update(this.key, saved);
  }
}
