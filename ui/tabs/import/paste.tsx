import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Page, Status } from "../../components/page.tsx";
import { pasteOf } from "../../files/take-in.ts";
import { importing, offerDrop, startOver } from "../../state/importing.ts";

export function Paste({ text }: { readonly text: string }): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => area.current?.focus(), []);
  const preview = text.trim() === "" ? undefined : () => void offerDrop(pasteOf(text));
  const footer = (
    <>
      <Status>JSON, YAML, CSS or DESIGN.md</Status>
      <Button secondary onClick={() => startOver()}>
        Back
      </Button>
      <Button disabled={!preview} onClick={preview}>
        Preview
      </Button>
    </>
  );
  return (
    <Page footer={footer} onSubmit={preview}>
      <textarea
        ref={area}
        class="paste"
        aria-label="Tokens as text"
        placeholder={'{\n  "ink": { "$type": "color", "$value": "#102030" }\n}'}
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => importing.set({ pasted: currentTarget.value })}
      />
    </Page>
  );
}
