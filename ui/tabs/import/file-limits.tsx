// What to do about a file that allows less than the tokens need.
import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Choices, OverCap } from "../../../shared/figma/plan/plan.ts";
import { Radios, Select, Tick } from "../../components/controls.tsx";
import { Section } from "../../components/section.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { choose } from "../../state/importing.ts";
import { withMembers } from "../../state/members.ts";
import { counted } from "../../wording.ts";

export function FileLimits({ view, choices }: { view: PreviewView; choices: Choices }): JSX.Element | null {
  const { limits = {}, overCap = "pick", modes = [] } = { ...view.settings, ...choices };
  const isOverCap = view.overCap.length > 0;
  if (!isOverCap && !limits.noMotionVariables && !limits.noComposedColors && !limits.noSmallCapitals) return null;

  const pick = (collection: string, picked: readonly string[]): void =>
    choose({ modes: [...modes.filter(([name]) => name !== collection), [collection, picked]] });
  const summary = isOverCap && limits.modes ? `${counted(limits.modes, "mode")} per collection` : undefined;
  return (
    <Section title="Limits of this file" summary={summary} open={isOverCap}>
      {isOverCap && (
        <Radios
          label="Modes that do not fit"
          value={overCap}
          choices={[
            ["pick", "Bring only the modes that I pick"],
            ["split", "Make a collection for each other mode"],
          ]}
          onChange={(chosen) => choose({ overCap: chosen })}
        />
      )}
      {view.overCap.map((each) => {
        const picked = choices.modes?.find(([name]) => name === each.collection)?.[1] ?? each.chosen;
        return <ModePicker key={each.collection} {...each} chosen={picked} onPick={pick} />;
      })}
      {limits.noMotionVariables && <p>It takes no timing or easing variables, so those are numbers and strings.</p>}
      {limits.noComposedColors && <p>It takes no alias with an opacity of its own, so those are plain colours.</p>}
      {limits.noSmallCapitals && <p>It takes no small capitals in {limits.noSmallCapitals.join(", ")}.</p>}
      <div class="buttons">
        <Button secondary onClick={() => choose({ limits: {}, modes: [] })}>
          Check again
        </Button>
        <span class="muted">After an upgrade, the next import tries everything.</span>
      </div>
    </Section>
  );
}

interface PickerProps extends OverCap {
  readonly onPick: (collection: string, modes: readonly string[]) => void;
}

function ModePicker({ collection, modes, chosen, room, onPick }: PickerProps): JSX.Element {
  const label = `Modes of ${collection}`;
  if (room === 1) {
    return (
      <div class="pair">
        <span>{collection}</span>
        <Select
          label={label}
          value={chosen[0] ?? ""}
          choices={modes.map((mode) => [mode, mode])}
          onChange={(mode) => onPick(collection, [mode])}
        />
      </div>
    );
  }
  return (
    <fieldset class="stack" aria-label={label}>
      <p>
        {collection} <span class="muted">{`${chosen.length} of ${room} picked`}</span>
      </p>
      <div class="columns">
        {modes.map((mode) => {
          const ticked = chosen.includes(mode);
          return (
            <Tick
              key={mode}
              value={ticked}
              disabled={ticked ? chosen.length === 1 : chosen.length >= room}
              onChange={(wanted) => onPick(collection, [...withMembers(chosen, [mode], wanted)])}
            >
              {mode}
            </Tick>
          );
        })}
      </div>
    </fieldset>
  );
}
