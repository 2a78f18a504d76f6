// Controls that are bound to the remembered options.
import { Textbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DEFAULT_REM_BASE } from "../../shared/model/library.ts";
import { options, type Switch } from "../state/options.ts";
import { useStore } from "../state/store.ts";
import { Field, Tick } from "./controls.tsx";

export function OptionTick({ name, label }: { readonly name: Switch; readonly label: string }): JSX.Element {
  return (
    <Tick value={useStore(options)[name]} onChange={(value) => options.set({ [name]: value })}>
      {label}
    </Tick>
  );
}

interface TextProps {
  readonly name: "prefix" | "kotlinPackage";
  readonly label: string;
  readonly placeholder: string;
}

export function OptionText({ name, label, placeholder }: TextProps): JSX.Element {
  const value = useStore(options)[name];
  return (
    <Field label={label}>
      <Textbox value={value} placeholder={placeholder} onValueInput={(text: string) => options.set({ [name]: text })} />
    </Field>
  );
}

export function RemBaseField(): JSX.Element {
  const { remBase } = useStore(options);
  // What is typed on the way to a number, such as "0.", is not yet an option.
  const [typed, setTyped] = useState<string>();
  function type(text: string): void {
    setTyped(text);
    const number = Number(text);
    if (text.trim() === "") options.set({ remBase: undefined });
    else if (number > 0 && Number.isFinite(number)) options.set({ remBase: number });
  }
  return (
    <Field label="Pixels per rem">
      <Textbox
        inputMode="decimal"
        value={typed ?? String(remBase ?? "")}
        placeholder={`As in the files, or ${DEFAULT_REM_BASE}`}
        onValueInput={type}
        onBlur={() => setTyped(undefined)}
      />
    </Field>
  );
}
