import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Chevron } from "../../components/controls.tsx";
import { Drawing } from "../../components/drawing.tsx";
import { Centered } from "../../components/page.tsx";
import { VirtualList } from "../../components/virtual-list.tsx";
import type { ListedToken } from "../../engine/tokens/list.ts";
import { browsing, flipGroup, openToken } from "../../state/browsing.ts";
import { endSwap, layering } from "../../state/layering.ts";
import { useStore } from "../../state/store.ts";
import { groupTokens, type TokenRow, tokenRows } from "../../state/token-rows.ts";

const DEEPEST_INDENT = 6;

export function TokenTree({ tokens }: { readonly tokens: readonly ListedToken[] }): JSX.Element {
  const { search, kind, flipped, opened } = useStore(browsing);
  const root = useMemo(() => groupTokens(tokens), [tokens]);
  const rows = useMemo(() => tokenRows(root, flipped, search.trim() !== ""), [root, flipped, search]);
  const tree = useRef<HTMLElement>(null);
  useLayoutEffect(() => tree.current?.scrollTo(0, 0), [search, kind]);
  return (
    <nav class="token-tree scroll" aria-label="Tokens" ref={tree}>
      {rows.length === 0 && <Centered title="No token matches" />}
      <VirtualList count={rows.length} rowHeight={28}>
        {(index) => {
          const row = rows[index];
          return row && <Row key={row.key} row={row} opened={opened} />;
        }}
      </VirtualList>
    </nav>
  );
}

function move(event: KeyboardEvent, row: TokenRow): void {
  const { key, currentTarget } = event;
  if (!(currentTarget instanceof HTMLElement) || !key.startsWith("Arrow")) return;
  event.preventDefault();
  const next = { ArrowUp: currentTarget.previousElementSibling, ArrowDown: currentTarget.nextElementSibling }[key];
  if (next instanceof HTMLElement) next.focus();
  if ("open" in row && key === (row.open ? "ArrowLeft" : "ArrowRight")) flipGroup(row.key);
}

function Row({ row, opened }: { readonly row: TokenRow; readonly opened: string | undefined }): JSX.Element {
  const shared = {
    style: { "--depth": Math.min(row.depth, DEEPEST_INDENT) },
    onKeyDown: (event: KeyboardEvent) => move(event, row),
  };
  if ("open" in row) {
    const type = row.depth === 0 ? "collection" : "group";
    return (
      <button
        type="button"
        class={`row ${type}`}
        aria-expanded={row.open}
        onClick={() => flipGroup(row.key)}
        {...shared}
      >
        <Chevron open={row.open} />
        <span class="clipped">{row.name}</span> <span class="muted">{row.count.toLocaleString("en")}</span>
      </button>
    );
  }
  const { id, look, alias, deprecated } = row.token;
  return (
    <button
      type="button"
      class="row token"
      aria-current={id === opened}
      title={`${id}\n${look.text}`}
      onClick={() => (layering.state.swapping ? endSwap(id) : openToken(id))}
      {...shared}
    >
      <Drawing picture={look.picture} />
      <span class={`name clipped ${deprecated ? "deprecated" : ""}`}>
        <span class="unseen">{id.slice(0, id.length - row.name.length)}</span>
        {row.name}
      </span>{" "}
      {alias !== undefined && <span class="alias clipped">{alias}</span>}{" "}
      <span class={`text clipped ${look.gap ?? "muted"}`}>{look.text}</span>
    </button>
  );
}
