import { useEffect, useRef } from "preact/hooks";
import type { AtlasReply, AtlasRequest } from "../protocol/atlas-messages";
import type { HostMessage, PageMessage, Question } from "../protocol/messages";
import type { ResponseOf, QueryName, QueryOf } from "../protocol/queries";

export const vscode = acquireVsCodeApi<unknown>();

const waiting = new Map<number, (answer: unknown) => void>();
const unsent: Question[] = [];
let lastTicket = 0;

function listen(listener: (message: HostMessage | AtlasReply) => void): () => void {
  const receive = (event: MessageEvent<HostMessage | AtlasReply>): void => listener(event.data);
  addEventListener("message", receive);
  return () => removeEventListener("message", receive);
}

listen((message) => {
  if (message.type !== "reply") return;
  for (const { ticket, answer } of message.replies) {
    waiting.get(ticket)?.(answer);
    waiting.delete(ticket);
  }
});

export function tell(message: PageMessage | AtlasRequest): void {
  vscode.postMessage(message);
}

/**
 * Resolves to undefined if the host has no answer, as when another run has taken this one's place. The questions
 * of one render go as one message, so that their answers are painted together.
 */
export function ask<Name extends QueryName>(
  run: string,
  name: Name,
  query: QueryOf<Name>,
): Promise<ResponseOf<Name> | undefined> {
  return new Promise((resolve) => {
    waiting.set(++lastTicket, resolve as (answer: unknown) => void);
    if (unsent.length === 0) queueMicrotask(() => tell({ type: "ask", questions: unsent.splice(0) }));
    unsent.push({ ticket: lastTicket, run, name, query });
  });
}

export function askForAtlas(): Promise<string> {
  tell({ type: "atlas" });
  return new Promise((resolve) => listen((message) => message.type === "atlas" && resolve(message.script)));
}

export function useHostMessages(listener: (message: HostMessage) => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => listen((message) => message.type !== "atlas" && latest.current(message)), []);
}
