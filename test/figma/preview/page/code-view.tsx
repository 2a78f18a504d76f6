import type { JSX } from "preact";
import type { CodeState } from "../wire.ts";

interface CodeProps extends CodeState {
  onChoose: (language: string) => void;
}

export function CodeView({ languages, language, layer, sections, status, onChoose }: CodeProps): JSX.Element {
  return (
    <section class="window code" aria-label="Code panel">
      <header>
        <h2>Code</h2>
        <span class="muted">{layer}</span>
        <select aria-label="Language" value={language} onChange={(event) => onChoose(event.currentTarget.value)}>
          {languages.map(({ label, value }) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </header>
      {status && <p class="muted">{status}</p>}
      {sections.map((section) => (
        <article>
          <h3>{section.title}</h3>
          <pre>{section.code}</pre>
        </article>
      ))}
    </section>
  );
}
