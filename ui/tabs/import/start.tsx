import { Button, IconImport24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { FilePicker } from "../../components/file-input.tsx";
import { FailureNotice, Notice } from "../../components/notice.tsx";
import { Centered, Page, Status } from "../../components/page.tsx";
import { UnsavedReminder } from "../../components/with-tokens.tsx";
import { exampleDrop } from "../../files/take-in.ts";
import type { Failure } from "../../state/failure.ts";
import { figmaFile, readFile } from "../../state/figma-file.ts";
import { takeFiles } from "../../state/gathering.ts";
import { offerDrop, offerStored, startOver } from "../../state/importing.ts";
import { useStore } from "../../state/store.ts";
import { counted } from "../../wording.ts";
import { STORED_PROBLEMS } from "./notices.tsx";

export function Start({ failure }: { readonly failure?: Failure }): JSX.Element {
  const file = useStore(figmaFile);
  const { sourceFiles = 0, interrupted, problem } = file.view ?? {};
  const footer =
    sourceFiles > 0 ? (
      <>
        <Status>Last imported from {counted(sourceFiles, "file")}</Status>
        <Button secondary onClick={() => offerStored("source")}>
          Review that import
        </Button>
      </>
    ) : (
      <>
        <Status>No token files at hand?</Status>
        <Button secondary onClick={() => offerDrop(exampleDrop())}>
          Try the example
        </Button>
      </>
    );
  return (
    <Page footer={footer}>
      <UnsavedReminder>This file has</UnsavedReminder>
      {file.failure && <FailureNotice failure={file.failure} onRetry={readFile} />}
      {failure && <FailureNotice failure={failure} />}
      {problem && (
        <Notice tone="warning">
          <p>{STORED_PROBLEMS[problem]}</p>
        </Notice>
      )}
      {interrupted && (
        <Notice tone="warning">
          <p>The last import stopped before it was complete. Its files are still here.</p>
          <div class="buttons">
            <Button onClick={() => offerStored("pending")}>Finish that import</Button>
          </div>
        </Notice>
      )}
      <div class="drop-zone">
        <Centered icon={<IconImport24 />} title="Drop token files, a folder or a zip">
          <p class="muted">
            DTCG, Tokens Studio, Style Dictionary, Figma exports and more. You see every change before it is made.
          </p>
          <div class="buttons">
            <FilePicker label="Choose files" onPick={takeFiles} />
            <FilePicker label="Choose folder" secondary folder onPick={takeFiles} />
            <Button secondary onClick={() => startOver("paste")}>
              Paste text
            </Button>
          </div>
        </Centered>
      </div>
    </Page>
  );
}
