import type { JSX } from "preact";
import { openToken } from "../state/browsing.ts";

export function TokenLink({ id }: { readonly id: string }): JSX.Element {
  return (
    <button type="button" class="link token-link" title={id} onClick={() => openToken(id)}>
      {id}
    </button>
  );
}
