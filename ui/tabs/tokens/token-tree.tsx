import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Mark } from "../../../shared/workflow/editing/review.ts";
import { Chevron } from "../../components/controls.tsx";
import { Drawing } from "../../components/drawing.tsx";
import { Centered } from "../../components/page.tsx";
import { useStrayFocus } from "../../components/stray-focus.ts";
import { VirtualList } from "../../components/virtual-list.tsx";
import type { ListedToken } from "../../engine/tokens/list.ts";
import { browsing, filterTokens, flipGroup, openToken } from "../../state/browsing.ts";
import { engine, selectionChanges } from "../../state/connections.ts";
import { figmaFile } from "../../state/figma-file.ts";
import { applyToken, endSwap, hasSelection, layering } from "../../state/layering.ts";
import { session } from "../../state/session.ts";
import { useStore } from "../../state/store.ts";
import { closedAround, groupTokens, type TokenRow, tokenRows } from "../../state/token-rows.ts";

const DEEPEST_INDENT = 6;

const ROW_HEIGHT = 28;

const MARKS: Readonly<Record<Mark, string>> = { new: "New", renamed: "Renamed", changed: "Edited", deleted: "Deleted" };

interface Props {
  /** Those that the filters let through. */
  readonly tokens: readonly ListedToken[];
  readonly all: readonly ListedToken[];
}

export function TokenTree({ tokens, all }: Props): JSX.Element {
  const { search, kind, flipped, opened, sought } = useStore(browsing);
  const file = useStore(figmaFile).view;
  const { count } = useStore(selectionChanges);
  useEffect(() => hasSelection.follow([count], engine.hasSelection), [count]);
  const [selected, { readOnly }, { swapping }] = [useStore(hasSelection), useStore(session), useStore(layering)];
  const canApply = selected.view === true && !readOnly && !swapping;
  const root = useMemo(() => groupTokens(tokens), [tokens]);
  const rows = useMemo(() => tokenRows(root, flipped, search.trim() !== ""), [root, flipped, search]);
  const tree = useRef<HTMLElement>(null);
  useLayoutEffect(() => tree.current?.scrollTo(0, 0), [search, kind]);
  useStrayFocus(() => tree.current?.querySelector("button"));

  // Each round takes away one thing that hides the token. One that was just made is waited for.
  useLayoutEffect(() => {
    const token = sought === undefined ? undefined : all.find(({ id }) => id === sought);
    if (!token || !tree.current) return;
    if (!tokens.includes(token)) return filterTokens({ search: "", kind: undefined });
    const closed = closedAround(token, rows);
    if (closed !== undefined) return flipGroup(closed);
    const top = rows.findIndex((row) => "token" in row && row.token === token) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = tree.current;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight)
      tree.current.scrollTo(0, top - clientHeight / 2);
    browsing.set({ sought: undefined });
  }, [sought, rows]);

  return (
    <nav class="token-tree scroll" aria-label="Tokens" ref={tree}>
      {rows.length === 0 && <Centered title={all.length > 0 ? "No token matches" : "No tokens yet"} />}
      <VirtualList count={rows.length} rowHeight={ROW_HEIGHT}>
        {(index) => {
          const row = rows[index];
          if (!row) return undefined;
          const mark = "token" in row ? file?.edits.unsaved?.marks.get(row.token.id) : undefined;
          const isBehind = "token" in row && Boolean(file?.behind.has(row.token.id));
          return <Row key={row.key} row={row} opened={opened} mark={mark} isBehind={isBehind} canApply={canApply} />;
        }}
      </VirtualList>
    </nav>
  );
}

function move(event: KeyboardEvent, row: TokenRow): void {
  const { key, currentTarget } = event;
  if (!(currentTarget instanceof HTMLElement) || !key.startsWith("Arrow")) return;
  event.preventDefault();
  const line = currentTarget.closest(".virtual-list > *");
  const beside = { ArrowUp: line?.previousElementSibling, ArrowDown: line?.nextElementSibling }[key];
  const next = beside?.querySelector(".row") ?? beside;
  if (next instanceof HTMLElement) next.focus();
  if ("open" in row && key === (row.open ? "ArrowLeft" : "ArrowRight")) flipGroup(row.key);
}

interface RowProps {
  readonly row: TokenRow;
  readonly opened: string | undefined;
  readonly mark: Mark | undefined;
  /** Figma does not have the token as the files have it. */
  readonly isBehind: boolean;
  readonly canApply: boolean;
}

function Row({ row, opened, mark, isBehind, canApply }: RowProps): JSX.Element {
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
  const { id, kind, look, alias, deprecated } = row.token;
  return (
    <div class="token-line">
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
        {mark && <span class="mark">{MARKS[mark]}</span>}
        {isBehind && !mark && <span class="mark behind">Not imported</span>} <span class="gap" />
        {alias !== undefined && <span class="alias clipped">{alias}</span>}{" "}
        <span class={`text clipped ${look.gap ?? "muted"}`}>{look.text}</span>
      </button>
      {canApply && !mark && kind !== "composition" && (
        <button type="button" class="apply" aria-label={`Apply ${id}`} onClick={() => applyToken(id)}>
          Apply
        </button>
      )}
    </div>
  );
}
