import type { JSX } from "preact";
import { Diagnostics } from "../../components/diagnostics.tsx";
import { Drawing } from "../../components/drawing.tsx";
import { Notice } from "../../components/notice.tsx";
import { Centered } from "../../components/page.tsx";
import { TokenLink } from "../../components/token-link.tsx";
import { Unready } from "../../components/with-tokens.tsx";
import type { TokenDetail } from "../../engine/tokens/detail.ts";
import { closeToken, tokenDetail } from "../../state/browsing.ts";
import { useStore } from "../../state/store.ts";
import { CodeNames, Relations, Values } from "./detail-sections.tsx";
import { UseToken } from "./layers/apply.tsx";
import { Pane } from "./pane.tsx";

export function Detail({ id }: { readonly id: string }): JSX.Element {
  const { view, busy, failure } = useStore(tokenDetail);

  function body(): JSX.Element {
    if (view?.id === id) return <Body key={id} token={view} />;
    if (view || busy || failure) return <Unready label="Reading…" failure={failure} onRetry={tokenDetail.again} />;
    return <Centered title="There is no such token" />;
  }
  return (
    <Pane label="Token" title={id} onClose={closeToken}>
      {body()}
    </Pane>
  );
}

/** Each thing that can be seen of a token, or done with it, is one component in this list. */
function Body({ token }: { readonly token: TokenDetail }): JSX.Element {
  return (
    <div class="page scroll">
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
        {place && <p class="place">{place}</p>}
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
