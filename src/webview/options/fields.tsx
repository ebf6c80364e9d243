import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

/** The list that suggests the cities' names. */
export const CITY_LIST = "city-names";

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

interface InputAttributes {
  placeholder?: string;
  inputMode?: "numeric" | "decimal";
}

export function Field({
  label,
  children,
}: {
  label: string;
  children: (id: string) => ComponentChildren;
}): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}

export function TextField({
  label,
  value,
  onChange,
  fault = "",
  ...attributes
}: FieldProps & InputAttributes & { fault?: string }): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          {...attributes}
          ref={(input) => input?.setCustomValidity(fault)}
          value={value}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

/** It reports a value once the user has finished typing it, with Enter or by leaving, and only a valid one. */
export function SettledField({
  label,
  value,
  onChange,
  faultOf,
  ...attributes
}: FieldProps & InputAttributes & { faultOf?: (typed: string) => string }): JSX.Element {
  const [typed, setTyped] = useState(value);
  useLayoutEffect(() => setTyped(value), [value]);
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          {...attributes}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onChange={({ currentTarget }) => {
            currentTarget.setCustomValidity(faultOf?.(currentTarget.value) ?? "");
            if (currentTarget.reportValidity()) onChange(currentTarget.value);
          }}
        />
      )}
    </Field>
  );
}

export type Items = [value: string, text: string][];

export function OptionList({ items }: { items: Items }): JSX.Element {
  return (
    <>
      {items.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </>
  );
}

export function SelectField({ label, value, onChange, items }: FieldProps & { items: Items }): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          <OptionList items={items} />
        </select>
      )}
    </Field>
  );
}
