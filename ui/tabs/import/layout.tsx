// Which file went into which collection and mode, and the form that corrects it.
import { Button, Textbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { brokenFiles } from "../../../shared/figma/plan/unread.ts";
import type { FileAccount } from "../../../shared/read/account.ts";
import type { Layout } from "../../../shared/read/layout.ts";
import { defaultModeOf } from "../../../shared/read/outline.ts";
import { Select, Tick } from "../../components/controls.tsx";
import { GrowingList } from "../../components/growing-list.tsx";
import { Section } from "../../components/section.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { engine } from "../../state/connections.ts";
import { chooseForDrop } from "../../state/importing.ts";
import { entryLabel, type LayoutRow, layoutOfRows, rowsOfLayout } from "../../state/layout-rows.ts";

/** What a reader says when it has assumed something about the files, or has left some out. */
const DOUBTS = new Set(["inferred-modes", "implied-modes", "unread-file", "hidden-definition", "duplicate-token"]);

function fateOf({ read, destinations, reason }: FileAccount): string {
  if (!read) return `Not read, because ${reason}`;
  const places = destinations.map(({ collection, modes }) =>
    modes ? `${collection}: ${modes.join(", ")}` : collection,
  );
  return places.join("; ") || "No tokens of its own";
}

export function FileLayout({ view }: { readonly view: PreviewView }): JSX.Element | null {
  const { drop, diagnostics, changes } = view;
  const broken = new Set(brokenFiles(diagnostics));
  const accounts = view.accounts.map((account) =>
    broken.has(account.file) ? { ...account, read: false, reason: "it is broken" } : account,
  );
  const [editing, setEditing] = useState<Layout | "impossible">();
  const unread = accounts.filter(({ read }) => !read);
  const canCorrect = drop?.hasLayout === true;
  if (accounts.length < 2 && !canCorrect) return null;

  const isFirst = changes.some(({ kind, action }) => kind === "collection" && action === "create");
  const isInDoubt = diagnostics.some(({ code, severity }) => DOUBTS.has(code) && (isFirst || severity !== "info"));
  const counts = `${(accounts.length - unread.length).toLocaleString("en")} read${unread.length > 0 ? `, ${unread.length} not` : ""}`;
  const edit = async (): Promise<void> => setEditing((await engine.layoutToCorrect()) ?? "impossible");
  function apply(layout: Layout | "detect"): void {
    setEditing(undefined);
    chooseForDrop({ layout });
  }
  return (
    <Section
      title="Files"
      summary={drop?.hasOwnLayout ? `${counts}, in your layout` : counts}
      open={isInDoubt && accounts.length > 1}
    >
      {typeof editing === "object" ? (
        <LayoutForm earlier={editing} unread={unread} onApply={apply} onCancel={() => setEditing(undefined)} />
      ) : (
        <>
          <GrowingList items={accounts} first={12}>
            {(account) => (
              <div class="pair">
                <span>{account.file}</span>
                <span class="muted">{fateOf(account)}</span>
              </div>
            )}
          </GrowingList>
          {editing === "impossible" && (
            <p>The way these files fit together cannot be corrected here. Change it in the files.</p>
          )}
          {canCorrect && (
            <div class="buttons">
              <Button secondary onClick={() => void edit()}>
                Correct the layout
              </Button>
              {drop.hasOwnLayout && (
                <Button secondary onClick={() => apply("detect")}>
                  Detect it again
                </Button>
              )}
            </div>
          )}
        </>
      )}
    </Section>
  );
}

interface FormProps {
  readonly earlier: Layout;
  readonly unread: readonly FileAccount[];
  readonly onApply: (layout: Layout) => void;
  readonly onCancel: () => void;
}

function LayoutForm({ earlier, unread, onApply, onCancel }: FormProps): JSX.Element {
  const [rows, setRows] = useState(() =>
    rowsOfLayout(
      earlier,
      unread.flatMap(({ file, mayHoldTokens }) => (mayHoldTokens ? file : [])),
    ),
  );
  const [defaults, setDefaults] = useState<ReadonlyMap<string, string>>(new Map());
  const layout = layoutOfRows(rows, earlier).map((collection) => {
    const chosen = collection.modes.find(({ name }) => name === defaults.get(collection.name));
    return chosen ? { ...collection, defaultMode: chosen.name } : collection;
  });
  const change = (row: LayoutRow, changes: Partial<LayoutRow>): void =>
    setRows((all) => all.map((each) => (each.entry === row.entry ? { ...each, ...changes } : each)));
  return (
    <>
      <p class="muted">
        Give each file its collection, and its modes with commas between them. This file remembers the layout, and
        Export gives it to developers as tessera.config.json.
      </p>
      <GrowingList items={rows} first={40}>
        {(row) => {
          const label = entryLabel(row.entry);
          return (
            <div class="layout-row">
              <Tick value={row.read} title={label} onChange={(read) => change(row, { read })}>
                <span class="clipped">{label}</span>
              </Tick>
              <Textbox
                aria-label={`Collection of ${label}`}
                placeholder="Collection"
                disabled={!row.read}
                value={row.collection}
                onValueInput={(collection: string) => change(row, { collection })}
              />
              <Textbox
                aria-label={`Modes of ${label}`}
                placeholder="Every mode"
                disabled={!row.read}
                value={row.modes}
                onValueInput={(modes: string) => change(row, { modes })}
              />
            </div>
          );
        }}
      </GrowingList>
      {layout.map(({ name, modes, defaultMode }) =>
        modes.length < 2 ? null : (
          <div class="pair" key={name}>
            <span>Default of {name}</span>
            <Select
              label={`Default of ${name}`}
              value={modes[defaultModeOf({ modes, defaultMode })]?.name ?? ""}
              choices={modes.map((mode) => [mode.name, mode.name])}
              onChange={(mode) => setDefaults(new Map(defaults).set(name, mode))}
            />
          </div>
        ),
      )}
      <div class="buttons">
        <Button secondary onClick={onCancel}>
          Cancel
        </Button>
        <Button disabled={layout.length === 0} onClick={() => onApply(layout)}>
          Use this layout
        </Button>
      </div>
    </>
  );
}
