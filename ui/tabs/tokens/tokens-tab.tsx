import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Status } from "../../components/page.tsx";
import { Unready, WithTokens } from "../../components/with-tokens.tsx";
import { browsing, followBrowsing, tokenList } from "../../state/browsing.ts";
import { figmaFile } from "../../state/figma-file.ts";
import { inspect, layering } from "../../state/layering.ts";
import { useStore } from "../../state/store.ts";
import { matching } from "../../state/token-rows.ts";
import { counted } from "../../wording.ts";
import { Detail } from "./detail.tsx";
import { Filters } from "./filters.tsx";
import { Result } from "./layers/result.tsx";
import { SelectionPane } from "./layers/selection-pane.tsx";
import { TokenTree } from "./token-tree.tsx";

export function TokensTab(): JSX.Element {
  return (
    <WithTokens>
      <Browser />
    </WithTokens>
  );
}

function Browser(): JSX.Element {
  const file = useStore(figmaFile);
  const { search, kind, modes, opened } = useStore(browsing);
  const { view, busy, failure } = useStore(tokenList);
  const { inspecting, swapping, working } = useStore(layering);
  useEffect(followBrowsing, [file.view, modes, opened]);
  const tokens = useMemo(() => matching(view?.tokens ?? [], search, kind), [view, search, kind]);

  if (!view) return <Unready failure={failure} onRetry={tokenList.again} />;
  const showsSelection = inspecting && !swapping && opened === undefined;
  const all = counted(view.tokens.length, "token");
  return (
    <>
      <Filters list={view} />
      <div class="token-browser">
        <TokenTree tokens={tokens} />
        {opened !== undefined && <Detail id={opened} />}
        {showsSelection && <SelectionPane />}
      </div>
      <Result />
      <footer class="footer slim">
        <Status busy={busy || working}>
          {tokens.length < view.tokens.length ? `${tokens.length.toLocaleString("en")} of ${all}` : all}
        </Status>
        <Button secondary aria-expanded={showsSelection} onClick={() => inspect(!showsSelection)}>
          Selection
        </Button>
      </footer>
    </>
  );
}
