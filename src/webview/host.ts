import { useEffect, useRef } from "preact/hooks";
import type { HostMessage, PageMessage } from "./protocol/messages";
import type { AnswerOf, QueryName, QueryOf } from "./protocol/queries";

export const vscode = acquireVsCodeApi<unknown>();

const waiting = new Map<number, (answer: unknown) => void>();
let lastTicket = 0;

function listen(listener: (message: HostMessage) => void): () => void {
  const receive = (event: MessageEvent<HostMessage>): void => listener(event.data);
  addEventListener("message", receive);
  return () => removeEventListener("message", receive);
}

listen((message) => {
  if (message.type !== "reply") return;
  waiting.get(message.ticket)?.(message.answer);
  waiting.delete(message.ticket);
});

export function tell(message: PageMessage): void {
  vscode.postMessage(message);
}

/** Resolves to undefined if the host has no answer, as when another run has taken this one's place. */
export function ask<Name extends QueryName>(
  run: string,
  name: Name,
  query: QueryOf<Name>,
): Promise<AnswerOf<Name> | undefined> {
  return new Promise((resolve) => {
    waiting.set(++lastTicket, resolve as (answer: unknown) => void);
    tell({ type: "ask", ticket: lastTicket, run, name, query });
  });
}

export function useHostMessages(listener: (message: HostMessage) => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => listen((message) => latest.current(message)), []);
}
