// What the export changes in the imported files, to check before the download.
import type { JSX } from "preact";
import type { SourceChange } from "../../../shared/write/patch/changes.ts";
import { GrowingList } from "../../components/growing-list.tsx";
import { Notice } from "../../components/notice.tsx";
import { Section } from "../../components/section.tsx";
import { BeforeAndAfter } from "../../components/value.tsx";
import type { ExportView } from "../../engine/outputs.ts";
import { exported } from "../../state/outputs.ts";
import { counted } from "../../wording.ts";
import { editsLeftOut } from "./left-out.tsx";

const BADGES: Readonly<Record<SourceChange["kind"], readonly [label: string, look: string]>> = {
  value: ["Changed", "update"],
  note: ["Changed", "update"],
  added: ["New", "create"],
  renamed: ["Renamed", "rename"],
  removed: ["Removed", "remove"],
};

const NOTES = { description: "description", scopes: "scopes", hidden: "hidden", codeSyntax: "code syntax" };

export function SourceChanges({ view }: { readonly view: ExportView }): JSX.Element | null {
  const { changes, complete, deleted, paths, first: firstChanged } = view;
  const formulas = changes.filter(({ replacesFormula }) => replacesFormula).length;
  if (changes.length + deleted.length === 0) {
    if (!complete || editsLeftOut(view).length > 0) return null;
    return (
      <p class="block muted">
        {firstChanged === undefined
          ? "Nothing has changed since the import, so the files are exactly as they came."
          : "The tokens are as they were imported. The files have other text that was saved in Source."}
      </p>
    );
  }
  return (
    <>
      {formulas > 0 && (
        <Notice tone="warning">
          <p>This export replaces {counted(formulas, "formula")} with the value that was set in Figma.</p>
        </Notice>
      )}
      <Section title="Changes" summary={`${counted(changes.length, "edit")} since the import`} open>
        <GrowingList items={changes} first={3}>
          {(change) => <ChangeItem change={change} canShow={paths.includes(change.file ?? "")} />}
        </GrowingList>
        {deleted.length > 0 && <p>No longer needed, so delete: {deleted.join(", ")}</p>}
      </Section>
    </>
  );
}

function ChangeItem({ change, canShow }: { readonly change: SourceChange; readonly canShow: boolean }): JSX.Element {
  const { kind, of, name, mode, note, before, after, file, replacesFormula, leftOut } = change;
  const [label, look] = leftOut === undefined ? BADGES[kind] : ["Left out", "conflicting"];
  const about = [of === "token" ? undefined : of, mode, note && NOTES[note]].filter(Boolean).join(", ");
  return (
    <div class="source-change">
      <p>
        {name} <span class="muted">{about}</span>
      </p>
      <span class={`badge ${look}`}>{label}</span>
      <BeforeAndAfter before={before} after={after} />
      {file && canShow && (
        <button type="button" class="link clipped" title={file} onClick={() => exported.select(file)}>
          {file}
        </button>
      )}
      {(leftOut || replacesFormula) && <p class="remark muted">{leftOut ?? "This replaces a formula."}</p>}
    </div>
  );
}
