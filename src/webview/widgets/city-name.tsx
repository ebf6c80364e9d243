import type { JSX } from "preact";
import type { RunState } from "../../protocol/run-state";
import { nameParts } from "../../wording/name-parts";

/** In characters. A last part this short is no wider than a longer one that is cut. */
const NEVER_CUT = 5;

/** A name that, where room is short, gives up what it shares with others before what tells it apart. */
export function CityName({ run, name }: { run: RunState; name: string }): JSX.Element {
  return (
    <span class="city-name" dir="auto">
      {nameParts(name, run.sharedStarts).map((part) => (
        <span class={part.length <= NEVER_CUT ? "short" : undefined}>{part}</span>
      ))}
    </span>
  );
}
