import type { JSX } from "preact";
import { TOKEN_KINDS } from "../../../shared/resolve/subset.ts";
import { Field, Select, Tick } from "../../components/controls.tsx";
import { OptionTick, RemBaseField } from "../../components/option-controls.tsx";
import { Section } from "../../components/section.tsx";
import type { ExportView } from "../../engine/outputs.ts";
import { withMembers } from "../../state/members.ts";
import { type Options, options } from "../../state/options.ts";
import { useStore } from "../../state/store.ts";

const UNITS = [
  ["px", "px"],
  ["rem", "rem"],
] as const;

export function WriterOptions({ choosable }: Pick<ExportView, "choosable">): JSX.Element {
  const { unit, skipCollections = [], skipKinds = [] } = useStore(options);
  const isPart = skipCollections.length + skipKinds.length > 0;
  return (
    <Section title="Options" summary={isPart ? "Some tokens are left out" : "Collections, kinds, units, Figma's data"}>
      <Ticks
        label="Collections"
        all={choosable.collections.map((name) => ({ name, label: name }))}
        skipped={skipCollections}
        onChange={(skipped) => options.set({ skipCollections: skipped })}
      />
      <Ticks
        label="Kinds"
        all={TOKEN_KINDS.filter(({ name }) => choosable.kinds.includes(name))}
        skipped={skipKinds}
        onChange={(skipped) => options.set({ skipKinds: skipped })}
      />
      <fieldset class="ticks">
        <legend class="muted">Figma's data</legend>
        <OptionTick name="ids" label="Ids" />
        <OptionTick name="scopes" label="Scopes" />
        <OptionTick name="codeSyntax" label="Code syntax" />
      </fieldset>
      <div class="fields">
        <Field label="Lengths made in Figma">
          <Select<Options["unit"]>
            label="Lengths made in Figma"
            value={unit}
            choices={UNITS}
            onChange={(chosen) => options.set({ unit: chosen })}
          />
        </Field>
        <RemBaseField />
      </div>
    </Section>
  );
}

interface TicksProps<T> {
  readonly label: string;
  readonly all: readonly { readonly name: T; readonly label: string }[];
  readonly skipped: readonly T[];
  readonly onChange: (skipped: T[]) => void;
}

function Ticks<T extends string>({ label, all, skipped, onChange }: TicksProps<T>): JSX.Element {
  return (
    <fieldset class="ticks">
      <legend class="muted">{label}</legend>
      {all.map((each) => (
        <Tick
          key={each.name}
          value={!skipped.includes(each.name)}
          onChange={(ticked) => onChange([...withMembers(skipped, [each.name], !ticked)])}
        >
          {each.label}
        </Tick>
      ))}
    </fieldset>
  );
}
