import { Button } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { OutputView } from "../engine/outputs.ts";
import { figmaFile } from "../state/figma-file.ts";
import { options } from "../state/options.ts";
import type { Output } from "../state/outputs.ts";
import { roles } from "../state/roles.ts";
import { useStore } from "../state/store.ts";
import { counted } from "../wording.ts";
import { Diagnostics } from "./diagnostics.tsx";
import { FileBrowser } from "./file-browser.tsx";
import { NotImported } from "./not-imported.tsx";
import { FailureNotice } from "./notice.tsx";
import { Busy, Centered, Page, Status } from "./page.tsx";
import { RolesPage } from "./roles/roles-page.tsx";
import { UnitlessNotice } from "./roles/unitless-notice.tsx";
import { WithTokens } from "./with-tokens.tsx";

interface Props<V extends OutputView> {
  readonly output: Output<V>;
  /** What to say where the options leave no file. */
  readonly withoutFiles: string;
  /** The tab's own controls. */
  readonly children: ComponentChildren;
}

/** Files that are made from the Figma file as it is now, to look at, copy and download. */
export function OutputPage<V extends OutputView>(props: Props<V>): JSX.Element {
  const showsRoles = useStore(roles).tab !== undefined;
  return <WithTokens>{showsRoles ? <RolesPage /> : <Files {...props} />}</WithTokens>;
}

function Files<V extends OutputView>({ output, withoutFiles, children }: Props<V>): JSX.Element {
  const file = useStore(figmaFile);
  const chosen = useStore(options);
  const { view, shown, busy, failure } = useStore(output);

  useEffect(() => void output.update(), [output, chosen, file.view]);

  if (!(view || failure)) return <Busy label="Reading this file…" />;

  const download = shown && !failure ? () => void output.download() : undefined;
  const footer = (
    <>
      <Status busy={busy || file.reading}>{!failure && counted(view?.paths.length ?? 0, "file")}</Status>
      <Button disabled={!download} onClick={download}>
        {view && download ? `Download ${view.name}` : "Download"}
      </Button>
    </>
  );
  return (
    <Page footer={footer} onSubmit={download}>
      <NotImported />
      {view && <UnitlessNotice {...view.numbers} />}
      {children}
      {failure && <FailureNotice failure={failure} onRetry={() => void output.update()} />}
      {view && !failure && <Diagnostics diagnostics={view.diagnostics} open={false} />}
      {view && !failure && shown && (
        <FileBrowser paths={view.paths} shown={shown} onSelect={(path) => output.select(path)} />
      )}
      {!failure && !shown && <Centered title={withoutFiles} />}
    </Page>
  );
}
