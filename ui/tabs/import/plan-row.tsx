import type { JSX } from "preact";
import { type Change, type Choices, type Detail, isAllKept } from "../../../shared/figma/plan/plan.ts";
import { Chevron, Tick } from "../../components/controls.tsx";
import { BeforeAndAfter, Swatch, Value } from "../../components/value.tsx";
import { choose } from "../../state/importing.ts";
import { isLocked, isStructure, isTicked, labelOf, type Row, tickChange, tickGroup } from "../../state/plan-rows.ts";

interface Props<K extends Row["kind"] = Row["kind"]> {
  readonly row: Extract<Row, { kind: K }>;
  readonly choices: Choices;
  readonly held: ReadonlySet<string>;
  /** For a change that the user can call a rename, or say is none. */
  readonly question?: { readonly open: boolean; readonly onFlip: () => void };
  readonly onFlip: () => void;
}

const ACTIONS: Readonly<Record<Change["action"], string>> = {
  create: "New",
  update: "Changed",
  rename: "Renamed",
  replace: "Replaced",
  restore: "Restored",
  remove: "Remove",
};

export function PlanRow({ row, ...rest }: Props): JSX.Element {
  if (row.kind === "group") return <GroupRow row={row} {...rest} />;
  if (row.kind === "change") return <ChangeRow row={row} {...rest} />;
  const { detail, change } = row;
  const kept = detail.conflict && rest.choices.keepFigma?.has(detail.key);
  return (
    <div class={isTicked(change, rest.choices) && !kept ? "row detail" : "row detail left-out"}>
      <span class="label muted clipped" title={labelOf(detail)}>
        {labelOf(detail)}
      </span>
      <BeforeAndAfter before={detail.before} after={kept ? undefined : detail.after} />
      {detail.conflict && <span class="badge conflicting">{kept ? "Kept" : "Conflict"}</span>}
    </div>
  );
}

function Flip({ label, open, onFlip }: { label: string; open: boolean; onFlip: () => void }): JSX.Element {
  return (
    <button type="button" class="flip" aria-label={label} aria-expanded={open} onClick={onFlip}>
      <Chevron open={open} />
    </button>
  );
}

function GroupRow({ row: { group, open }, choices, onFlip }: Props<"group">): JSX.Element {
  const { label, changes, holds } = group;
  const optional = changes.filter(({ fixed }) => !fixed);
  const ticked = changes.filter((change) => isTicked(change, choices)).length;
  const isWhole = ticked === changes.length;
  const isOn = optional.some((change) => isTicked(change, choices));
  // Where a kind is left out, a group cannot be whole, and a click must still be able to turn it off.
  const isFull = isOn && optional.every((change) => isTicked(change, choices) || isLocked(change, choices));
  const total = changes.length.toLocaleString("en");
  return (
    <div class="row group">
      <Flip label={`Changes in ${label}`} open={open} onFlip={onFlip} />
      <Tick
        value={isWhole || (isOn && "mixed")}
        disabled={optional.length === 0}
        onChange={() => choose(tickGroup(group, !isFull, choices))}
      >
        <span class="clipped">{label}</span>
      </Tick>
      <span class="muted">
        {isWhole ? total : `${ticked.toLocaleString("en")} of ${total}`}
        {holds === "removals" && " to remove"}
      </span>
    </div>
  );
}

function ChangeRow({ row: { change, group, open }, choices, held, question, onFlip }: Props<"change">): JSX.Element {
  const { name, previousName, kind, details } = change;
  const ticked = isTicked(change, choices);
  const title = previousName === undefined ? name : `${previousName} → ${name}`;
  return (
    <div class={`row change ${ticked ? "" : "left-out"} ${change.fixed ? "fixed" : ""}`}>
      {details.length > 0 ? <Flip label={`Details of ${name}`} open={open} onFlip={onFlip} /> : <span class="flip" />}
      <Tick
        value={ticked}
        title={title}
        disabled={isLocked(change, choices)}
        onChange={(wanted) => choose(tickChange(change, group, wanted, choices))}
      >
        <span class="path clipped">
          <bdi>
            {isStructure(change) && <span class="muted">{kind} </span>}
            {title}
          </bdi>
        </span>
      </Tick>
      {!open && <Glance change={change} />}
      <Badge change={change} isHeld={held.has(change.key)} question={question} />
    </div>
  );
}

function Badge({
  change,
  isHeld,
  question,
}: { change: Change; isHeld: boolean } & Pick<Props, "question">): JSX.Element {
  const { action, adopted, name } = change;
  const usual = isAllKept(change) ? "Kept" : adopted && action === "update" ? "Adopted" : ACTIONS[action];
  const [look, label] = isHeld ? ["conflicting", "Held back"] : [action, usual];
  if (!question) return <span class={`badge ${look}`}>{label}</span>;
  return (
    <button
      type="button"
      class={`badge ${look}`}
      aria-label={`${label}: say what ${name} was`}
      title="Say whether this is a rename"
      aria-expanded={question.open}
      onClick={question.onFlip}
    >
      {label}
      <Chevron open />
    </button>
  );
}

const MOST_SWATCHES = 6;

/** What a closed row shows of its new values. Those of a variable that exists come with their modes. */
function Glance({ change: { details, kind, action } }: { readonly change: Change }): JSX.Element | null {
  if (details.length === 0) return null;
  const colors = details.flatMap(({ after }) => after.color ?? []).slice(0, MOST_SWATCHES);
  const exists = action === "update" || action === "rename";
  const modeOf = ({ mode }: Detail): string | undefined => (exists ? mode : undefined);
  if (colors.length > 1) {
    const modes = [...new Set(details.flatMap((detail) => modeOf(detail) ?? []))].join(", ");
    return (
      <>
        <span class="glance muted">
          <span class="clipped">{modes}</span>
        </span>
        <span class="swatches">
          {colors.map((color, index) => (
            <Swatch key={index} color={color} />
          ))}
        </span>
      </>
    );
  }
  const textOf = (detail: Detail): string => [modeOf(detail) ?? [], detail.after.text].flat().join(": ");
  const texts = new Set(details.slice(0, kind === "style" ? 2 : MOST_SWATCHES).map(textOf));
  return (
    <span class="glance muted">
      <Value shown={{ color: colors[0], text: [...texts].join(", ") }} />
    </span>
  );
}
