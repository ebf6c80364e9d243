import type { CityPair, Request } from "../../options/request";
import { OPTIONS } from "../../options/table";
import { typedNumber } from "../../options/typed-number";
import type { PanelState } from "../../protocol/state";

const WHOLES = ["seed", "restarts", "threads", "iterations"] as const;
const NUMBERS = [...WHOLES, "timeLimit", "target", "speed"] as const;
const SWITCHES = ["simultaneous", "open", "freeStart", "revisit", "maximize"] as const;
const TEXTS = ["method", "from", "to", "depart"] as const;
export const PAIR_OPTIONS = ["before", "require", "forbid"] as const;

export type NumberName = (typeof NUMBERS)[number];
export type FieldName = NumberName | (typeof SWITCHES | typeof TEXTS)[number] | "rules";

export interface PairRule {
  option: (typeof PAIR_OPTIONS)[number];
  /** A city that has not been retyped is as it was given, since the number 3 is not the label "3". */
  pair: CityPair;
}

/** The form's fields as typed. */
export type Draft = Record<FieldName, string> & { pairs: PairRule[] };

/** What has been typed and not yet solved with, and what each field held before. */
export type Edits = { [Name in keyof Draft]?: { typed: Draft[Name]; over: Draft[Name] } };

type Told = Pick<PanelState, "choices" | "rules">;

const appliesRules = ({ choices, rules }: Told): boolean =>
  choices.rules ?? rules.some(({ key }) => key.option === "rules");

function untouchedDraft(state: Told): Draft {
  const { choices } = state;
  const { from, to, open, restarts = 1, threads } = choices;
  const shown = {
    ...choices,
    open: open || (to !== undefined && to !== from),
    restarts,
    threads: threads || undefined,
  };
  const fields = [
    ...[...NUMBERS, ...TEXTS].map((name) => [name, String(shown[name] ?? "")]),
    ...SWITCHES.map((name) => [name, String(Boolean(shown[name]))]),
  ];
  const pairs = PAIR_OPTIONS.flatMap((option) => (choices[option] ?? []).map((pair) => ({ option, pair })));
  return { ...Object.fromEntries(fields), rules: String(appliesRules(state)), pairs };
}

/** An edit lasts until its own option is changed in another way, as by the right-click menu. */
export function lastingEdits(state: Told, edits: Edits = {}): Edits {
  const untouched = untouchedDraft(state);
  return Object.fromEntries(
    Object.entries(edits).filter(
      ([name, { over }]) => JSON.stringify(over) === JSON.stringify(untouched[name as keyof Draft]),
    ),
  );
}

export function draftOf(state: Told, edits: Edits = {}): Draft {
  const typed = Object.entries(edits).map(([name, edit]) => [name, edit.typed]);
  return { ...untouchedDraft(state), ...Object.fromEntries(typed) };
}

export function withEdit<Name extends keyof Draft>(
  state: Told,
  edits: Edits = {},
  name: Name,
  typed: Draft[Name],
): Edits {
  return { ...edits, [name]: { typed, over: untouchedDraft(state)[name] } };
}

function numberOf(name: NumberName, text: string): number | undefined {
  const whole = (WHOLES as readonly string[]).includes(name);
  return text.trim() === "" ? undefined : typedNumber(text, { whole });
}

/** What is wrong with a field's text; empty if nothing is. */
export function numberFault(name: NumberName, text: string): string {
  const [value, { kind }] = [numberOf(name, text), OPTIONS[name]];
  return value === undefined || kind.settle(value) !== undefined ? "" : `Give ${kind.expected}.`;
}

/** The options as the form has changed them. A field that is out of sight has no effect. */
export function choicesOf(state: Told, edits?: Edits): Request {
  const { choices } = state;
  const draft = draftOf(state, edits);
  const values: Record<string, unknown> = { ...choices };
  for (const name of NUMBERS) values[name] = numberOf(name, draft[name]);
  for (const name of SWITCHES) values[name] = draft[name] === "true" || undefined;
  for (const name of TEXTS) {
    if (draft[name] !== String(choices[name] ?? "")) values[name] = draft[name].trim() || undefined;
  }
  for (const option of PAIR_OPTIONS) {
    const pairs = draft.pairs.flatMap((rule) =>
      rule.option === option && rule.pair.some((city) => city !== "") ? [rule.pair] : [],
    );
    values[option] = pairs.length > 0 ? pairs : undefined;
  }
  if (draft.rules !== String(appliesRules(state))) values.rules = draft.rules === "true";
  if (draft.method !== "paper") values.restarts = values.simultaneous = undefined;
  if (draft.open !== "true") values.to = undefined;
  if (values.from !== undefined) values.freeStart = undefined;
  values.threads ??= 0;
  return values as Request;
}
