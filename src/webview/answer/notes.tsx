import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { PageMessage } from "../../protocol/messages";
import type { RunState } from "../../protocol/run-state";
import type { PanelState, Place } from "../../protocol/state";
import { roundedText } from "../../wording/numbers";
import { type Standing, verdictOf } from "../../wording/verdict";
import { tell } from "../host";
import { Icon } from "../widgets/button";

/** What the page says by itself has no code. */
type Shown = Omit<PanelState["notes"][number], "code">;

const ICONS = { error: "error", warning: "warning", information: "info" };

const FILE_NOTES = {
  changed: "The file has changed since this run. Solve again to use the changes.",
  deleted: "The file is no longer there. The result is kept, and can be exported.",
};

const EARLIER_RUN = "The result shown is that of the run before.";
const UNBEATEN = "The last run did no better, so the result before it stays.";
const OPTIONS_CHANGED = "The options have changed since this run. Solve again to use them.";

/** What sets the run on show apart from the file and the options as they are now. */
function runNotes({ run, file, refused, unbeaten, optionsChanged }: PanelState): Shown[] {
  if (!run) return [];
  if (file === "deleted" || (file === "changed" && !refused))
    return [{ severity: "warning", message: FILE_NOTES[file] }];
  if (optionsChanged) return [{ severity: "warning", message: OPTIONS_CHANGED }];
  return refused || unbeaten ? [{ severity: "information", message: refused ? EARLIER_RUN : UNBEATEN }] : [];
}

export function Notes({ state, fault }: { state: PanelState; fault?: string }): JSX.Element | null {
  const { run, better, refused } = state;
  const list = useRef<HTMLUListElement>(null);
  // The button that was refused may be at the foot of a long form.
  useEffect(() => void (refused && list.current?.scrollIntoView({ block: "nearest" })), [refused]);

  const notes: Shown[] = refused
    ? [...state.notes, ...runNotes(state)]
    : [...runNotes(state), ...state.notes];
  if (fault) notes.push({ severity: "error", message: `Part of this run cannot be shown: ${fault}` });
  if (state.moreNotes > 0) {
    notes.push({ severity: "information", message: `${state.moreNotes} more are in the Problems view.` });
  }
  if (notes.length === 0 && !better) return null;
  return (
    <ul ref={list} class="notes" aria-label="Notes" aria-live="polite">
      {run && better && (
        <NoteItem severity="information" message={betterText(better, run)}>
          <button class="link" onClick={() => act({ type: "showBetter" })}>
            Show it
          </button>
        </NoteItem>
      )}
      {notes.map((note) => (
        <NoteItem {...note} digest={state.digest} />
      ))}
    </ul>
  );
}

function betterText(better: Standing, { costs }: RunState): string {
  const cost = better.cost === null ? "" : `${roundedText(better.cost, costs.unit)}, `;
  return `An earlier run did better: ${cost}${verdictOf(better).toLowerCase()}.`;
}

function NoteItem(props: Shown & { digest?: string; children?: ComponentChildren }): JSX.Element {
  const { severity, message, range, file, city, digest, remedies = [], children } = props;
  const place: Place | false = range
    ? { kind: "text", range, stops: file, digest }
    : city !== undefined && { kind: "city", city };
  return (
    <li class={severity}>
      <span role="img" aria-label={severity}>
        <Icon name={ICONS[severity]} />
      </span>
      <div>
        {message} {children}
        {place && (
          <button class="link" onClick={() => tell({ type: "reveal", place, open: true })}>
            {placeText(place)}
          </button>
        )}
        {remedies.length > 0 && (
          <div class="remedies">
            {remedies.map(({ title, args }) => (
              <button class="secondary" onClick={() => act({ type: "remedy", args })}>
                {title}
              </button>
            ))}
          </div>
        )}
      </div>
    </li>
  );
}

function act(message: PageMessage): void {
  tell(message);
  // The button is about to go, and the keyboard's focus with it.
  document.getElementById("options-switch")?.focus();
}

function placeText(place: Place): string {
  if (place.kind !== "text") return "Show in the file";
  const { line, character } = place.range.start;
  return `${place.stops ? `${place.stops}, line` : "Line"} ${line + 1}, column ${character + 1}`;
}
