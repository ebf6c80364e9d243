import type * as vscode from "vscode";
import type { Request } from "../../../options/request";
import { PANEL_LIST_KEY } from "../../tabs";
import type { Setback } from "../setback";
import { pack, unpack } from "./stored-run";

/** All of a panel but its runs. It is small, and is saved at every change, so it is newer than the stored run. */
export interface PanelEntry {
  id: string;
  uri: string;
  title: string;
  /** Its address now means another file, or none. */
  orphaned?: boolean;
  /** Of the last attempt, which may have started no run, or finished none. */
  request: Request;
  chosen: Request;
  setback?: Setback;
  /** Present once a run has begun. `stops` is where the stored run's table of stops is now. */
  run?: { id?: string; stops?: string };
}

/** Every later release must read this version. */
interface PanelList {
  version: 1;
  panels: PanelEntry[];
}

export function loadPanelList(memory: vscode.Memento): PanelEntry[] {
  const text = memory.get<string>(PANEL_LIST_KEY);
  const list = text === undefined ? undefined : (JSON.parse(text, unpack) as PanelList);
  return list?.version === 1 ? list.panels : [];
}

export function savePanelList(memory: vscode.Memento, panels: PanelEntry[]): void {
  const text =
    panels.length > 0 ? JSON.stringify({ version: 1, panels } satisfies PanelList, pack) : undefined;
  if (text !== memory.get(PANEL_LIST_KEY)) void memory.update(PANEL_LIST_KEY, text);
}
