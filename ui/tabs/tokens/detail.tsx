import { Button, IconButton, IconTrash24 } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Diagnostics } from "../../components/diagnostics.tsx";
import { Drawing } from "../../components/drawing.tsx";
import { TokenNotImported } from "../../components/not-imported.tsx";
import { Notice } from "../../components/notice.tsx";
import { Centered } from "../../components/page.tsx";
import { TokenLink } from "../../components/token-link.tsx";
import { Unready } from "../../components/unready.tsx";
import type { TokenDetail } from "../../engine/tokens/detail.ts";
import { closeToken, tokenDetail } from "../../state/browsing.ts";
import { fillForm } from "../../state/editing.ts";
import { session } from "../../state/session.ts";
import { useStore } from "../../state/store.ts";
import { CodeNames, Relations, Values } from "./detail-sections.tsx";
import { Deletion } from "./editing/deletion.tsx";
import { SourceLink } from "./editing/source-link.tsx";
import { UseToken } from "./layers/apply.tsx";
import { Pane } from "./pane.tsx";

export function Detail({ id }: { readonly id: string }): JSX.Element {
  const { view, busy, failure } = useStore(tokenDetail);
  const { readOnly } = useStore(session);
  const [doomed, setDoomed] = useState<string>();

  function body(): JSX.Element {
    if (view?.id === id)
      return (
        <Body key={id} token={view}>
          {doomed === id && <Deletion token={view} onCancel={() => setDoomed(undefined)} />}
        </Body>
      );
    if (view || busy || failure) return <Unready label="Reading…" failure={failure} onRetry={tokenDetail.again} />;
    return <Centered title="There is no such token" />;
  }
  const actions = !readOnly && view?.id === id && (
    <>
      <Button secondary onClick={() => fillForm(id)}>
        Edit
      </Button>
      <IconButton aria-label="Delete" title="Delete" onClick={() => setDoomed(id)}>
        <IconTrash24 />
      </IconButton>
    </>
  );
  return (
    <Pane label="Token" title={id} actions={actions} onClose={closeToken}>
      {body()}
    </Pane>
  );
}

/** Each thing that can be seen of a token, or done with it, is one component in this list. */
function Body({ token, children }: { token: TokenDetail; children: ComponentChildren }): JSX.Element {
  return (
    <div class="page scroll">
      {children}
      <TokenNotImported id={token.id} />
      <UseToken token={token} />
      <Summary token={token} />
      <Diagnostics diagnostics={token.problems} />
      <Values token={token} />
      <Relations token={token} />
      {token.kind !== "template" && token.kind !== "composition" && <CodeNames id={token.id} />}
    </div>
  );
}

function Summary({ token }: { readonly token: TokenDetail }): JSX.Element {
  const { look, type, description, deprecated, place } = token;
  const traits = [type, token.private && "private"].filter(Boolean);
  return (
    <>
      <div class="block stack summary">
        {look.picture && <Drawing picture={look.picture} />}
        <p>
          <span class={look.gap}>{look.text}</span>{" "}
          <span class="muted">{traits.map((trait) => `· ${trait}`).join(" ")}</span>
        </p>
        {description && <p>{description}</p>}
        {place && <SourceLink place={place} />}
      </div>
      {deprecated && (
        <Notice tone="warning">
          <p>Deprecated. {deprecated.message}</p>
          {deprecated.replacement !== undefined && <TokenLink id={deprecated.replacement} />}
        </Notice>
      )}
    </>
  );
}
