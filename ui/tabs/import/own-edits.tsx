// The edits that the files do not have: those in conflict with them, and those that stay.
import { Button, RadioButtons } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Choices, isKept, type OwnEdit, type Shown } from "../../../shared/figma/plan/plan.ts";
import { GrowingList } from "../../components/growing-list.tsx";
import { Section } from "../../components/section.tsx";
import { Value } from "../../components/value.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { choose } from "../../state/importing.ts";
import { withMembers } from "../../state/members.ts";
import { labelOf, openEdits } from "../../state/plan-rows.ts";
import { counted } from "../../wording.ts";

export function OwnEdits({ view, choices }: { view: PreviewView; choices: Choices }): JSX.Element {
  const [conflicts, others] = useMemo(() => {
    const edits = openEdits(view, choices);
    return [edits.filter(({ conflict }) => conflict), edits.filter(({ conflict }) => !conflict)];
  }, [view, choices]);
  const noun = conflicts.every(({ field }) => field.startsWith("value")) ? "value" : "item";
  const kept = others.filter(({ key }) => isKept(key, false, choices)).length;
  const all = counted(others.length, "edit");
  return (
    <>
      {conflicts.length > 0 && (
        <Section
          title="Conflicts"
          summary={`${counted(conflicts.length, noun)} changed in Figma and in the files`}
          open
        >
          <EditList
            edits={conflicts}
            choices={choices}
            onChoose={(keys, keep) => choose({ keepFigma: withMembers(choices.keepFigma, keys, keep) })}
          />
        </Section>
      )}
      {others.length > 0 && (
        <Section
          title="Differs from the files"
          summary={`${kept < others.length ? `${kept.toLocaleString("en")} of ${all}` : all} kept`}
          open
        >
          <EditList
            edits={others}
            choices={choices}
            first={3}
            onChoose={(keys, keep) => choose({ takeFiles: withMembers(choices.takeFiles, keys, !keep) })}
          />
        </Section>
      )}
    </>
  );
}

interface ListProps {
  readonly edits: readonly OwnEdit[];
  readonly choices: Choices;
  readonly first?: number;
  readonly onChoose: (keys: readonly string[], keep: boolean) => void;
}

function EditList({ edits, choices, first, onChoose }: ListProps): JSX.Element {
  const keys = edits.map(({ key }) => key);
  return (
    <>
      <GrowingList items={edits} first={first}>
        {(edit) => (
          <div
            class="conflict radios"
            role="radiogroup"
            aria-label={[edit.name, labelOf(edit) || []].flat().join(", ")}
          >
            <p>
              {edit.name} <span class="muted">{labelOf(edit)}</span>
            </p>
            <RadioButtons
              name={edit.key}
              space="extraSmall"
              value={isKept(edit.key, edit.conflict, choices) ? "figma" : "files"}
              options={[
                { value: "files", children: <Side label="Use the files" shown={edit.theirs} /> },
                {
                  value: "figma",
                  children: <Side label={edit.conflict ? "Keep Figma" : "Keep the edit"} shown={edit.ours} />,
                },
              ]}
              onValueChange={(side: string) => onChoose([edit.key], side === "figma")}
            />
          </div>
        )}
      </GrowingList>
      {edits.length > 1 && (
        <div class="buttons">
          <Button secondary onClick={() => onChoose(keys, false)}>
            Use the files for all
          </Button>
          <Button secondary onClick={() => onChoose(keys, true)}>
            {edits[0]?.conflict ? "Keep Figma for all" : "Keep all edits"}
          </Button>
        </div>
      )}
    </>
  );
}

function Side({ label, shown = { text: "not in them" } }: { label: string; shown?: Shown }): JSX.Element {
  return (
    <span class="side">
      <span>{label}</span> <Value shown={shown} />
    </span>
  );
}
