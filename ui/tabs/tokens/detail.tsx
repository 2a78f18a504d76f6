import { IconButton, IconClose24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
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

/** Beside the tree, or over it in a narrow window. */
export function Detail({ id }: { readonly id: string }): JSX.Element {
  const { view, busy, failure } = useStore(tokenDetail);
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    pane.current?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, [id]);

  function body(): JSX.Element {
    if (view?.id === id) return <Body key={id} token={view} />;
    if (view || busy || failure) return <Unready label="Reading…" failure={failure} onRetry={tokenDetail.again} />;
    return <Centered title="There is no such token" />;
  }
  return (
    <aside
      class="token-detail"
      aria-label="Token"
      ref={pane}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && closeToken()}
    >
      <header>
        <h2>{id}</h2>
        <IconButton aria-label="Close the token" onClick={closeToken}>
          <IconClose24 />
        </IconButton>
      </header>
      {body()}
    </aside>
  );
}

/** Each thing that can be seen of a token, or done with it, is one component in this list. */
function Body({ token }: { readonly token: TokenDetail }): JSX.Element {
  return (
    <div class="page scroll">
      <Summary token={token} />
      <Diagnostics diagnostics={token.problems} />
      <Values token={token} />
      <Relations token={token} />
      <CodeNames id={token.id} />
    </div>
  );
}

function Summary({ token }: { readonly token: TokenDetail }): JSX.Element {
  const { look, type, description, deprecated, place } = token;
  return (
    <>
      <div class="block stack summary">
        {look.picture && <Drawing picture={look.picture} />}
        <p>
          <span class={look.gap}>{look.text}</span>{" "}
          <span class="muted">{[type, token.private && "private"].filter(Boolean).join(", ")}</span>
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
