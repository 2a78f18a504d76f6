import type { JSX } from "preact";

interface Props {
  readonly tabs: readonly { readonly name: string; readonly label: string }[];
  readonly current: string;
  readonly onOpen: (name: string) => void;
}

export function TabBar({ tabs, current, onOpen }: Props): JSX.Element {
  function move({ key }: KeyboardEvent): void {
    const index = tabs.findIndex(({ name }) => name === current);
    const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    onOpen(tab.name);
    document.getElementById(`tab-${tab.name}`)?.focus();
  }
  return (
    <div class="tab-bar" role="tablist" onKeyDown={move}>
      {tabs.map(({ name, label }) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-controls="panel"
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onOpen(name)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
