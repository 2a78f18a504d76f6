import type { JSX } from "preact";
import { SOURCE_FORMAT } from "../../../shared/workflow/export.ts";
import { WRITERS } from "../../../shared/write/writers.ts";
import { Select } from "../../components/controls.tsx";
import { OptionTick } from "../../components/option-controls.tsx";
import { OutputPage } from "../../components/output-page.tsx";
import { figmaFile } from "../../state/figma-file.ts";
import { options } from "../../state/options.ts";
import { exported } from "../../state/outputs.ts";
import { useStore } from "../../state/store.ts";
import { LeftOut } from "./left-out.tsx";
import { SourceChanges } from "./source-changes.tsx";
import { WriterOptions } from "./writer-options.tsx";

export function ExportTab(): JSX.Element {
  const chosen = useStore(options);
  const { view } = useStore(exported);
  const hasSource = Boolean(useStore(figmaFile).view?.sourceFiles);
  const formats = [...(hasSource ? [{ name: SOURCE_FORMAT, label: "The imported files" }] : []), ...WRITERS];
  const format = formats.find(({ name }) => name === chosen.format)?.name ?? view?.format;
  const isSource = view?.format === SOURCE_FORMAT;
  return (
    <OutputPage output={exported} withoutFiles={isSource ? "No file has changed" : "Nothing is chosen"}>
      <div class="block format">
        <Select
          label="Format"
          value={format}
          choices={formats.map(({ name, label }) => [name, label])}
          onChange={(name) => options.set({ format: name })}
        />
        {isSource && <OptionTick name="onlyChanged" label="Only changed files" />}
      </div>
      {view && <LeftOut view={view} />}
      {view && (isSource ? <SourceChanges view={view} /> : <WriterOptions choosable={view.choosable} />)}
    </OutputPage>
  );
}
