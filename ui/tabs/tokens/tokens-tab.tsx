import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { NotImported } from "../../components/not-imported.tsx";
import { ReadOnlyNotice, Tray } from "../../components/notice.tsx";
import { Status } from "../../components/page.tsx";
import { Unready } from "../../components/unready.tsx";
import { NoTokens, WithFile } from "../../components/with-tokens.tsx";
import { browsing, followBrowsing, tokenList } from "../../state/browsing.ts";
import { beginToken, editing } from "../../state/editing.ts";
import { figmaFile } from "../../state/figma-file.ts";
import { inspect, layering } from "../../state/layering.ts";
import { session } from "../../state/session.ts";
import { closeSource, openSource, source } from "../../state/source.ts";
import { useStore } from "../../state/store.ts";
import { matching } from "../../state/token-rows.ts";
import { counted } from "../../wording.ts";
import { Detail } from "./detail.tsx";
import { Refusal } from "./editing/refusal.tsx";
import { SourceView } from "./editing/source-view.tsx";
import { TokenForm } from "./editing/token-form.tsx";
import { UnsavedBar } from "./editing/unsaved-bar.tsx";
import { Filters } from "./filters.tsx";
import { Result } from "./layers/result.tsx";
import { SelectionPane } from "./layers/selection-pane.tsx";
import { TokenTree } from "./token-tree.tsx";

export function TokensTab(): JSX.Element {
  return (
    <WithFile>
      <Tokens />
    </WithFile>
  );
}

function Tokens(): JSX.Element {
  const file = useStore(figmaFile).view;
  const { modes, opened, adding } = useStore(browsing);
  const { isOpen } = useStore(source);
  const { readOnly } = useStore(session);
  useEffect(followBrowsing, [file, modes, opened]);

  if (!file?.isEmpty || file.edits.unsaved || adding) return isOpen ? <Source /> : <Browser />;
  return (
    <>
      <NoTokens>
        {!readOnly && (
          <Button secondary onClick={beginToken}>
            New token
          </Button>
        )}
      </NoTokens>
      <UnsavedBar />
    </>
  );
}

function Messages(): JSX.Element {
  const { readOnly, inDevMode } = useStore(session);
  const [isKnown, setKnown] = useState(false);
  return (
    <>
      {readOnly && !inDevMode && !isKnown && (
        <Tray onDismiss={() => setKnown(true)}>
          <ReadOnlyNotice />
        </Tray>
      )}
      <Refusal />
      <UnsavedBar />
    </>
  );
}

function Source(): JSX.Element {
  const { typed } = useStore(source);
  const { readOnly } = useStore(session);
  return (
    <>
      <SourceView />
      <Messages />
      <footer class="footer slim">
        <Status busy={typed !== undefined}>{readOnly ? "Read only" : "Type { for an alias"}</Status>
        <Button secondary onClick={closeSource}>
          Back to tokens
        </Button>
      </footer>
    </>
  );
}

function Browser(): JSX.Element {
  const { search, kind, opened, adding } = useStore(browsing);
  const { view, busy, failure } = useStore(tokenList);
  const { inspecting, swapping, working } = useStore(layering);
  const edits = useStore(editing);
  const { readOnly } = useStore(session);
  const tokens = useMemo(() => matching(view?.tokens ?? [], search, kind), [view, search, kind]);

  if (!view) return <Unready failure={failure} onRetry={tokenList.again} />;
  const form = !readOnly && (adding || opened !== undefined) ? edits.forms.get(opened) : undefined;
  const showsSelection = inspecting && !swapping && !form && opened === undefined;
  const all = counted(view.tokens.length, "token");
  return (
    <>
      <Filters list={view} />
      <div class="token-browser">
        <TokenTree tokens={tokens} all={view.tokens} />
        {form ? <TokenForm input={form} /> : opened !== undefined && <Detail id={opened} />}
        {showsSelection && <SelectionPane />}
      </div>
      {opened === undefined && !form && <NotImported />}
      <Result />
      <Messages />
      <footer class="footer slim">
        <Status busy={busy || working || edits.working}>
          {tokens.length < view.tokens.length ? `${tokens.length.toLocaleString("en")} of ${all}` : all}
        </Status>
        <Button secondary onClick={() => openSource()}>
          Source
        </Button>
        <Button secondary aria-expanded={showsSelection} onClick={() => inspect(!showsSelection)}>
          Selection
        </Button>
      </footer>
    </>
  );
}
