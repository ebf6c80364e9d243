import type { ComponentChildren, JSX, TargetedEvent } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

/** The list that suggests the cities' names. */
export const CITY_LIST = "city-names";

export type Items = [value: string, text: string][];

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

interface TextProps extends FieldProps {
  placeholder?: string;
  required?: boolean;
  inputMode?: "numeric" | "decimal";
  /** What is wrong with a text; empty if nothing is. */
  faultOf?: (typed: string) => string;
  onSettled?: (event: TargetedEvent<HTMLInputElement>) => void;
}

export function Field(props: { label: string; children: (id: string) => ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {props.children(id)}
    </div>
  );
}

export function TextField({ label, onChange, onSettled, faultOf, ...attributes }: TextProps): JSX.Element {
  const input = (id: string): JSX.Element => (
    <input
      id={id}
      {...attributes}
      ref={(element) => element?.setCustomValidity(faultOf?.(attributes.value) ?? "")}
      onInput={(event) => onChange(event.currentTarget.value)}
      onChange={onSettled}
    />
  );
  return <Field label={label}>{input}</Field>;
}

/** It reports a value once the user has finished typing it, with Enter or by leaving, and only a valid one. */
export function SettledField(props: TextProps): JSX.Element {
  const [typed, setTyped] = useState(props.value);
  useLayoutEffect(() => setTyped(props.value), [props.value]);
  function settle({ currentTarget: input }: TargetedEvent<HTMLInputElement>): void {
    input.setCustomValidity(props.faultOf?.(input.value) ?? "");
    if (input.reportValidity()) props.onChange(input.value);
  }
  return <TextField {...props} value={typed} onChange={setTyped} onSettled={settle} />;
}

type SelectProps = Omit<FieldProps, "label"> & { items: Items; id?: string; "aria-label"?: string };

export function Select({ items, onChange, ...attributes }: SelectProps): JSX.Element {
  return (
    <select {...attributes} onChange={(event) => onChange(event.currentTarget.value)}>
      {items.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField({ label, ...select }: FieldProps & SelectProps): JSX.Element {
  return <Field label={label}>{(id) => <Select id={id} {...select} />}</Field>;
}
