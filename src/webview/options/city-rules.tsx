import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ControlRow } from "../../options/request";
import { Icon, ToolButton } from "../widgets/button";
import type { CityRule } from "./draft";
import { CITY_LIST, type Items, Select } from "./fields";

interface Props {
  relations: ControlRow[];
  rules: CityRule[];
  onChange: (rules: CityRule[]) => void;
}

/** Rules about one city or two, each of which reads as a sentence. */
export function CityRules({ relations, rules, onChange }: Props): JSX.Element {
  const about = (count: number): ControlRow[] => relations.filter(({ kind }) => kind.cityCount === count);
  const list = useRef<HTMLDivElement>(null);
  const count = useRef(rules.length);
  useLayoutEffect(() => {
    const next = rules.length > count.current ? ".city-rule:last-of-type input" : ".link";
    if (rules.length !== count.current) list.current!.querySelector<HTMLElement>(next)!.focus();
    count.current = rules.length;
  }, [rules.length]);

  const row = (rule: CityRule, index: number): JSX.Element => {
    const { cities } = rule;
    const items: Items = about(cities.length).map(({ name, control }) => [name, control.label]);
    const change = (changed: Partial<CityRule>): void => onChange(rules.with(index, { ...rule, ...changed }));
    const remove = (): void => onChange(rules.toSpliced(index, 1));
    const city = (end: 0 | 1): JSX.Element => (
      <input
        aria-label={cities.length === 1 ? "City" : ["First city", "Second city"][end]}
        placeholder="City"
        list={CITY_LIST}
        required={cities.some((other, at) => at !== end && other !== "")}
        value={cities[end]}
        onInput={({ currentTarget: { value } }) => change({ cities: cities.with(end, value) })}
      />
    );
    return (
      <div class="field city-rule" role="group" aria-label={`Rule ${index + 1}`}>
        {city(0)}
        <Select
          aria-label="Relation"
          value={rule.option}
          items={items}
          onChange={(option) => change({ option })}
        />
        {cities.length > 1 && city(1)}
        <ToolButton icon="close" label="Remove this rule" onClick={remove} />
      </div>
    );
  };
  const adder = (cities: string[], label: string, [first] = about(cities.length)): JSX.Element | undefined =>
    first && (
      <button type="button" class="link" onClick={() => onChange([...rules, { option: first.name, cities }])}>
        <Icon name="add" />
        {label}
      </button>
    );
  return (
    <div class="city-rules" ref={list}>
      {rules.map(row)}
      {adder(["", ""], "Add a rule for two cities")}
      {adder([""], "Add a rule for one city")}
    </div>
  );
}
