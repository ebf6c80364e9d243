import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { typedNumber } from "../../options/typed-number";
import type { ReadingChange, ReadingState } from "../../protocol/reading-state";
import { tell } from "../host";
import { Field, type Items, SelectField, SettledField } from "../options/fields";
import { ToolButton } from "../widgets/button";

const KINDS = { matrix: "Cost matrix", points: "Points", edges: "Edge list" };
const METRICS = {
  straight: "Straight line",
  globe: "Along the globe",
  manhattan: "Manhattan",
  chebyshev: "Chebyshev",
};
const MIRRORS = { upper: "Upper triangle, both ways", lower: "Lower triangle, both ways" };
const SEPARATORS = { ",": "Comma", ";": "Semicolon", tab: "Tab", blank: "Blanks", "|": "Bar", ":": "Colon" };
const OTHER = "other";

type Choice = "sheet" | "as" | "metric" | "mirror" | "encoding" | "separator";

function reread(part: ReadingChange["part"], value?: string | string[]): void {
  tell({ type: "reread", change: { part, value: value?.length ? value : undefined } as ReadingChange });
}

/** The first item leaves the part to be guessed, and says what the guess is. */
function itemsOf({ given, settled }: ReadingState, part: Choice, known: Items, unset = "Detect"): Items {
  const [set, guess] = [given[part], given[part] === undefined ? settled[part] : undefined];
  const title = (value: string): string | undefined => known.find(([other]) => other === value)?.[1];
  const own: Items = set !== undefined && !title(set) ? [[set, set]] : [];
  return [["", guess === undefined ? unset : `${title(guess) ?? guess} (detected)`], ...known, ...own];
}

/** The parts of the reading that apply to this file. */
export function ReadingFields({ reading }: { reading: ReadingState }): JSX.Element {
  const { given, settled, preview, sheets, encodings, separated, stops } = reading;
  const kind = given.as ?? settled.as;
  const isTable = Boolean(preview ?? given.as ?? given.lines) || separated;
  const select = (part: Choice, label: string, known: Items, unset?: string): JSX.Element => (
    <SelectField
      key={part}
      label={label}
      value={given[part] ?? ""}
      items={itemsOf(reading, part, known, unset)}
      onChange={(value) => reread(part, value)}
    />
  );
  return (
    <div class="fields">
      {(sheets.length > 1 || given.sheet) &&
        select(
          "sheet",
          "Sheet",
          sheets.map((sheet) => [sheet, sheet]),
        )}
      {isTable && select("as", "The table holds", Object.entries(KINDS))}
      {isTable && <Lines reading={reading} />}
      {separated && <Separator reading={reading} />}
      {(kind === "points" || given.metric) && select("metric", "Distance", Object.entries(METRICS))}
      {(kind === "matrix" || given.mirror) &&
        select("mirror", "Mirror", Object.entries(MIRRORS), "As written")}
      {(kind !== "points" || given.missing) && (
        <SettledField
          key="missing"
          label="Mark for no arc"
          placeholder="Such as -1; 9999"
          value={given.missing?.join("; ") ?? ""}
          onChange={(text) =>
            reread(
              "missing",
              text
                .split(/;|,\s/)
                .map((mark) => mark.trim())
                .filter(Boolean),
            )
          }
        />
      )}
      {encodings.length > 0 &&
        select(
          "encoding",
          "Encoding",
          encodings.map(({ encoding, title }) => [encoding, title]),
        )}
      <Field key="stops" label="Table of stops">
        {(id) => (
          <div class="file-choice">
            <button
              id={id}
              class="secondary"
              title="A second file, with a row for each city: names, positions, rules"
              onClick={() => tell({ type: "pickStops" })}
            >
              <span>{stops ?? "Choose a file…"}</span>
            </button>
            {stops && (
              <ToolButton
                icon="close"
                label="Use no table of stops"
                onClick={() => {
                  reread("stops");
                  // The button is about to go, and the keyboard's focus with it.
                  document.getElementById(id)?.focus();
                }}
              />
            )}
          </div>
        )}
      </Field>
    </div>
  );
}

const lineOf = (typed: string): number => typedNumber(typed, { whole: true });

function lineFault(typed: string, least: string, most: string): string {
  const line = lineOf(typed);
  const isValid = Number.isSafeInteger(line) && line >= Number(least) && line <= Number(most || Infinity);
  return typed === "" || isValid ? "" : `Give a line from ${least}${most && ` to ${most}`}.`;
}

function Lines({ reading: { given, settled } }: { reading: ReadingState }): JSX.Element {
  const [first = "", last = ""] = given.lines?.split(":") ?? [];
  const [usedFirst, usedLast] = settled.lines?.split(":") ?? [];
  const set = (lines: string): void => reread("lines", lines === ":" ? undefined : lines);
  return (
    <div class="lines">
      <SettledField
        label="First line"
        inputMode="numeric"
        faultOf={(line) => lineFault(line, "1", last)}
        placeholder={usedFirst}
        value={first}
        onChange={(line) => set(`${line && lineOf(line)}:${last}`)}
      />
      <SettledField
        label="Last line"
        inputMode="numeric"
        faultOf={(line) => lineFault(line, first || "1", "")}
        placeholder={usedLast || "End"}
        value={last}
        onChange={(line) => set(`${first}:${line && lineOf(line)}`)}
      />
    </div>
  );
}

function Separator({ reading }: { reading: ReadingState }): JSX.Element {
  const { separator = "" } = reading.given;
  const [typing, setTyping] = useState(false);
  return (
    <>
      <SelectField
        label="Separator"
        value={typing ? OTHER : separator}
        items={[...itemsOf(reading, "separator", Object.entries(SEPARATORS)), [OTHER, "Other…"]]}
        onChange={(value) => {
          setTyping(value === OTHER);
          if (value !== OTHER) reread("separator", value);
        }}
      />
      {typing && (
        <SettledField
          label="Any of these characters"
          value={separator}
          onChange={(text) => reread("separator", text)}
        />
      )}
    </>
  );
}
