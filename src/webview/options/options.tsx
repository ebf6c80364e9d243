import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { PanelState } from "../../protocol/state";
import { tell } from "../host";
import type { ChangeView } from "../view-state";
import { Icon } from "../widgets/button";
import {
  choicesOf,
  draftOf,
  type Edits,
  type FieldName,
  numberFault,
  type NumberName,
  PAIR_OPTIONS,
  withEdit,
} from "./draft";
import { CITY_LIST, SelectField, TextField } from "./fields";
import { PairRules } from "./pair-rules";

const CITY = { placeholder: "Name or number", list: CITY_LIST };
const FORM = "options";
const RULE_FIELDS = [
  "maximize",
  "revisit",
  "rules",
  "speed",
  "depart",
  "freeStart",
  "pairs",
  ...PAIR_OPTIONS,
];

export const optionsForm = (): HTMLFormElement | null => document.querySelector(`#${FORM}`);

interface Props {
  state: PanelState;
  edits?: Edits;
  change: ChangeView;
}

export function Options({ state, edits, change }: Props): JSX.Element {
  const { rules, cityNames } = state;
  const draft = draftOf(state, edits);
  const bound = (name: FieldName, label: string): Parameters<typeof TextField>[0] => ({
    label,
    value: draft[name],
    onChange: (value) => change({ edits: withEdit(state, edits, name, value) }),
  });
  const number = (name: NumberName, label: string, attributes?: object): JSX.Element =>
    input(name, label, { ...attributes, inputMode: "decimal", fault: numberFault(name, draft[name]) });
  const input = (name: FieldName, label: string, attributes: object): JSX.Element => (
    <TextField key={name} {...attributes} {...bound(name, label)} />
  );
  const select = (name: FieldName, label: string, items: Record<string, string>): JSX.Element => (
    <SelectField key={name} items={Object.entries(items)} {...bound(name, label)} />
  );

  function onSubmit(event: Event): void {
    event.preventDefault();
    tell({ type: "solve", choices: choicesOf(state, edits) });
    change({ optionsShown: false, edits: undefined });
    document.getElementById("options-switch")?.focus();
  }

  const paper = draft.method === "paper";
  const ruleNames = [...rules.map(({ key }) => key.option), ...Object.keys(edits ?? {})];
  const hasRules = ruleNames.some((name) => RULE_FIELDS.includes(name));
  return (
    <form id={FORM} class="options" aria-label="Options" onSubmit={onSubmit}>
      <div class="fields">
        {select("method", "Method", { auto: "Auto: best tour", paper: "Paper: potentials only" })}
        {number("timeLimit", "Time limit (seconds)")}
        {paper && number("restarts", "Random starts", { required: true })}
        {paper && select("simultaneous", "Replacements a step", { false: "One", true: "Several" })}
        {select("open", "Route", { false: "Loop back to the start", true: "Open: no way back" })}
        {input("from", "Start", CITY)}
        {draft.open === "true" && input("to", "End", CITY)}
        {number("seed", "Seed", { required: true })}
      </div>
      <Section title="Rules" inUse={hasRules}>
        <div class="fields">
          {select("maximize", "Goal", { false: "The cheapest route", true: "The dearest route" })}
          {select("revisit", "Visits", { false: "Each city once", true: "May pass a city again" })}
          {select("rules", "Times and order in the file", { false: "Ignore", true: "Apply" })}
          {number("speed", `Speed (${state.run?.costs.unit ?? "cost"} an hour)`, {
            placeholder: "Costs are times",
          })}
          {input("depart", "Depart at", { placeholder: "Such as 8:30" })}
          {draft.from.trim() === "" &&
            select("freeStart", "Times and order count from", {
              false: "The first city listed",
              true: "The best start",
            })}
        </div>
        <PairRules
          rules={draft.pairs}
          onChange={(pairs) => change({ edits: withEdit(state, edits, "pairs", pairs) })}
        />
      </Section>
      <Section title="Limits" inUse={Boolean(draft.iterations || draft.target || edits?.threads)}>
        <div class="fields">
          {number("iterations", "Iteration limit", { placeholder: "None" })}
          {number("target", "Stop at cost", { placeholder: "None" })}
          {number("threads", "Threads", { placeholder: "By the cores" })}
        </div>
      </Section>
      <datalist id={CITY_LIST}>
        {cityNames.map((name) => (
          <option value={name} />
        ))}
      </datalist>
      <button class="primary">Solve with these options</button>
    </form>
  );
}

/** Closed at first unless it is in use. It opens for a field that is not valid, which could not be shown otherwise. */
function Section({
  title,
  inUse,
  children,
}: {
  title: string;
  inUse: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const [open] = useState(inUse);
  return (
    <details ref={details} open={open} onInvalidCapture={() => (details.current!.open = true)}>
      <summary>
        <Icon name="chevron-right" />
        {title}
      </summary>
      {children}
    </details>
  );
}
