// What Tessera will not guess.
import type { JSX } from "preact";
import type { Choices } from "../../../shared/figma/plan/plan.ts";
import { Select, Tick } from "../../components/controls.tsx";
import { GrowingList } from "../../components/growing-list.tsx";
import { Section } from "../../components/section.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { answerRename, choose } from "../../state/importing.ts";
import { withMembers } from "../../state/members.ts";
import { counted } from "../../wording.ts";

interface Props {
  readonly view: PreviewView;
  readonly choices: Choices;
}

/** The token that it was, `null` if it is new, or `undefined` while undecided. */
type Answer = string | null | undefined;

export function AmbiguousRenames({ view: { ambiguous }, choices: { renames } }: Props): JSX.Element | null {
  if (ambiguous.size === 0) return null;
  const taken = new Set(renames?.values());
  return (
    <Section title="Renamed?" summary={`${counted(ambiguous.size, "token")} to decide`} open>
      <p class="muted">A renamed token keeps its variable, and layers stay bound. Undecided, old and new both stay.</p>
      <GrowingList items={[...ambiguous]}>
        {([token, rivals]) => {
          const was = renames?.get(token);
          // The answer may be none of the rivals, if it was given in the list of changes.
          const free = [...new Set([...rivals, was ?? []].flat())].filter((id) => id === was || !taken.has(id));
          return (
            <div class="pair">
              <span>{token}</span>
              <Select<Answer>
                label={`What ${token} was`}
                value={was}
                choices={[
                  [undefined, "Undecided"],
                  [null, "Is new"],
                  ...free.map((rival) => [rival, `Was ${rival}`] as const),
                ]}
                onChange={(chosen) => answerRename(token, chosen)}
              />
            </div>
          );
        }}
      </GrowingList>
    </Section>
  );
}

export function Movable({ view: { movable }, choices: { move } }: Props): JSX.Element | null {
  if (movable.length === 0) return null;
  return (
    <Section title="Can move" summary={`${counted(movable.length, "variable")} now defined in another collection`}>
      <p class="muted">
        They work where they are. Moving one makes a new variable: this file is bound to it anew, and other files keep
        the old one.
      </p>
      <GrowingList items={movable}>
        {({ token, from, to }) => (
          <Tick
            value={move?.has(token) ?? false}
            onChange={(ticked) => choose({ move: withMembers(move, [token], ticked) })}
          >
            {token} <span class="muted">{`from ${from} to ${to}`}</span>
          </Tick>
        )}
      </GrowingList>
    </Section>
  );
}
