import type { ComponentChildren, JSX } from "preact";

interface Props<Name extends string> {
  names: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
  children: ComponentChildren;
}

export function Tabs<Name extends string>({ names, selected, onSelect, children }: Props<Name>): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const name = names.at(target)!;
    onSelect(name);
    document.getElementById(`tab-${name}`)?.focus();
  }
  return (
    <section class="tabs">
      <div role="tablist" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            role="tab"
            aria-selected={name === selected}
            aria-controls="tab-content"
            tabIndex={name === selected ? 0 : -1}
            onClick={() => onSelect(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id="tab-content" role="tabpanel" aria-labelledby={`tab-${selected}`}>
        {children}
      </div>
    </section>
  );
}
