import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ask } from "./host";
import type { AnswerOf, Moment, QueryName, QueryOf } from "./protocol/queries";
import type { RunState } from "./protocol/state";

/**
 * The latest answer to a query, asked again when the query or `version` changes. One question is out at a time,
 * so fast scrolling skips the ranges in between, and the old answer stays in sight until the new one is here.
 */
export function useAnswer<Name extends QueryName>(
  run: RunState,
  name: Name,
  query: QueryOf<Name>,
  version?: unknown,
): AnswerOf<Name> | undefined {
  const key = JSON.stringify([query, version]);
  const [last, setLast] = useState<{ key: string; answer?: AnswerOf<Name> }>();
  const asking = useRef(false);
  useLayoutEffect(() => {
    if (asking.current || last?.key === key) return;
    asking.current = true;
    void ask(run.id, name, query).then((answer) => {
      asking.current = false;
      setLast({ key, answer });
    });
  }, [key, last]);
  return last?.answer;
}

/** Changes whenever the tour at this moment may have. */
export function tourVersion(run: RunState, moment: Moment): string {
  return moment === "best" ? `${run.cost} ${Boolean(run.ending)}` : "";
}
