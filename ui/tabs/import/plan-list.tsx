import { Textbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Choices } from "../../../shared/figma/plan/plan.ts";
import { Tick } from "../../components/controls.tsx";
import { Centered } from "../../components/page.tsx";
import { VirtualList } from "../../components/virtual-list.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { choose } from "../../state/importing.ts";
import { toggled, withMembers } from "../../state/members.ts";
import { groupsOf, type ObjectType, type Row, rowsOf, TYPE_LABELS } from "../../state/plan-rows.ts";
import { RenameQuestions, type RenameRow } from "../../state/rename-rows.ts";
import { PlanRow } from "./plan-row.tsx";
import { RenameAnswer } from "./rename-answer.tsx";

/** A shorter list needs no means to search it or to thin it out. */
const LONG = 12;

interface Props {
  readonly view: PreviewView;
  readonly choices: Choices;
  readonly firstChoices: Choices;
}

export function PlanList({ view: { changes, held, pairable, matches }, choices, firstChoices }: Props): JSX.Element {
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const [search, setSearch] = useState("");
  // The row under which the answers about a rename are open.
  const [asked, setAsked] = useState<{ readonly key: string; readonly search: string }>();
  const questions = useMemo(
    () => new RenameQuestions(pairable, choices, firstChoices),
    [pairable, choices, firstChoices],
  );
  const groups = useMemo(() => groupsOf(changes), [changes]);
  const planRows = useMemo(() => rowsOf(groups, flipped, search), [groups, flipped, search]);
  const rows = useMemo((): readonly (Row | RenameRow)[] => {
    const index = asked ? planRows.findIndex(({ key }) => key === asked.key) : -1;
    const row = planRows[index];
    if (!asked || row?.kind !== "change") return planRows;
    const before: readonly (Row | RenameRow)[] = planRows.slice(0, index + 1);
    return before.concat(questions.rowsFor(row.change, asked.search), planRows.slice(index + 1));
  }, [planRows, questions, asked]);
  const list = useRef<HTMLElement>(null);
  const types = useMemo(() => {
    const present = new Set(changes.filter(({ action }) => action !== "remove").map(({ type }) => type));
    return (Object.keys(TYPE_LABELS) as ObjectType[]).filter((type) => present.has(type));
  }, [changes]);

  if (groups.length === 0) {
    return <Centered title={matches ? "Figma already matches these files" : "This changes nothing in Figma"} />;
  }
  const flip = (key: string): void => setFlipped(toggled(flipped, key));
  function find(text: string): void {
    setSearch(text);
    // No match stays hidden in a group that was closed before.
    setFlipped(new Set());
  }
  function closeAnswers(): void {
    list.current?.querySelector<HTMLElement>(".badge[aria-expanded=true]")?.focus();
    setAsked(undefined);
  }
  function draw(row: Row | RenameRow): JSX.Element {
    const { key } = row;
    if (row.kind === "answer" || row.kind === "search") {
      const seek = (text: string): void => setAsked(asked && { ...asked, search: text });
      return <RenameAnswer key={key} row={row} search={asked?.search ?? ""} onSearch={seek} onClose={closeAnswers} />;
    }
    const open = key === asked?.key;
    const onFlip = (): void => setAsked(open ? undefined : { key, search: "" });
    const question = row.kind === "change" && questions.concerns(row.change) ? { open, onFlip } : undefined;
    return <PlanRow key={key} row={row} choices={choices} held={held} question={question} onFlip={() => flip(key)} />;
  }
  return (
    <section class="plan" aria-label="Changes" ref={list}>
      {(changes.length > LONG || search !== "" || Boolean(choices.skipTypes?.size)) && (
        <div class="block stack">
          <fieldset class="ticks" aria-label="Kinds to import">
            {types.map((type) => (
              <Tick
                key={type}
                value={!choices.skipTypes?.has(type)}
                onChange={(ticked) => choose({ skipTypes: withMembers(choices.skipTypes, [type], !ticked) })}
              >
                {TYPE_LABELS[type]}
              </Tick>
            ))}
          </fieldset>
          <Textbox aria-label="Find a change" placeholder="Find a change" value={search} onValueInput={find} />
        </div>
      )}
      {rows.length === 0 && <p class="block muted">No change has that name.</p>}
      <VirtualList count={rows.length} rowHeight={28}>
        {(index) => {
          const row = rows[index];
          return row && draw(row);
        }}
      </VirtualList>
    </section>
  );
}
