// The plan as the rows of a list, and what each checkbox in it means.
import {
  type Change,
  type Choices,
  type Detail,
  isAllKept,
  type OwnEdit,
  type Plan,
} from "../../shared/figma/plan/plan.ts";
import { groupBy } from "../../shared/model/group-by.ts";
import { counted } from "../wording.ts";
import { withMembers } from "./members.ts";

export type ObjectType = NonNullable<Change["type"]>;

export const TYPE_LABELS: Readonly<Record<ObjectType, string>> = {
  COLOR: "Colours",
  FLOAT: "Numbers",
  STRING: "Strings",
  BOOLEAN: "Booleans",
  TIMING: "Timings",
  EASING: "Easings",
  TEXT: "Text styles",
  EFFECT: "Effect styles",
  PAINT: "Paint styles",
  GRID: "Grid styles",
};

export interface Group {
  readonly key: string;
  readonly label: string;
  readonly holds: "collection" | "styles" | "removals";
  readonly changes: Change[];
}

export type Row = { readonly key: string } & (
  | { readonly kind: "group"; readonly group: Group; readonly open: boolean }
  | { readonly kind: "change"; readonly change: Change; readonly group: Group; readonly open: boolean }
  | { readonly kind: "detail"; readonly detail: Detail; readonly change: Change }
);

function groupOf({ action, kind, type, collection, name }: Change): Omit<Group, "changes"> {
  if (action === "remove") return { key: "removals", label: "No longer in the files", holds: "removals" };
  if (kind === "style" && type) return { key: `styles\n${type}`, label: TYPE_LABELS[type], holds: "styles" };
  return { key: `collection\n${collection ?? name}`, label: collection ?? name, holds: "collection" };
}

const ORDER: readonly Group["holds"][] = ["collection", "styles", "removals"];

export function groupsOf(changes: readonly Change[]): Group[] {
  const groups = new Map<string, Group>();
  for (const change of changes) {
    const group = groupOf(change);
    const known = groups.get(group.key);
    if (known) known.changes.push(change);
    else groups.set(group.key, { ...group, changes: [change] });
  }
  return [...groups.values()].sort((a, b) => ORDER.indexOf(a.holds) - ORDER.indexOf(b.holds));
}

/** Few enough details to show unasked. */
const FEW = 4;
/** A longer plan starts as an overview of its groups. */
const MANY = 400;

/** `flipped` has the keys of the rows that the user has opened or closed. */
export function rowsOf(groups: readonly Group[], flipped: ReadonlySet<string>, search = ""): Row[] {
  const sought = search.trim().toLowerCase();
  const matches = ({ name, previousName, token }: Change): boolean =>
    [name, previousName, token].some((text) => text?.toLowerCase().includes(sought));
  const isOverview =
    !sought && groups.length > 1 && groups.reduce((sum, { changes }) => sum + changes.length, 0) > MANY;
  const rows: Row[] = [];
  for (const group of groups) {
    const changes = sought ? group.changes.filter(matches) : group.changes;
    if (changes.length === 0) continue;
    const open = flipped.has(group.key) === isOverview;
    rows.push({ kind: "group", key: group.key, group, open });
    for (const change of open ? changes : []) {
      const key = `change\n${change.key}`;
      const usual = change.details.length <= FEW && change.details.some(({ before }) => before);
      const shown = usual !== flipped.has(key);
      rows.push({ kind: "change", key, change, group, open: shown });
      for (const [index, detail] of shown ? change.details.entries() : []) {
        rows.push({ kind: "detail", key: `${key}\n${index}`, detail, change });
      }
    }
  }
  return rows;
}

export const isStructure = ({ kind }: Change): boolean => kind === "collection" || kind === "mode";

const isNewCollection = ({ kind, action }: Change): boolean => kind === "collection" && action === "create";

const isKindLeftOut = ({ action, type }: Change, { skipTypes }: Choices): boolean =>
  action !== "remove" && type !== undefined && Boolean(skipTypes?.has(type));

export const isLocked = (change: Change, choices: Choices): boolean =>
  Boolean(change.fixed) || isKindLeftOut(change, choices);

/** It follows the choices and not the plan, so that a checkbox answers before the plan is made again. */
export function isTicked(change: Change, choices: Choices): boolean {
  if (change.fixed) return true;
  if (choices.skip?.has(change.key) || isKindLeftOut(change, choices)) return false;
  if (change.action === "remove") return choices.removeOrphans ?? change.included;
  const goesWithCollection = change.kind === "variable" || isNewCollection(change);
  return !(goesWithCollection && choices.skipCollections?.has(change.collection ?? ""));
}

/**
 * A new collection stands for its whole group. Ticking another item of a group that is off turns the group on, without
 * its other items but for the new collection and its modes.
 */
export function tickChange(change: Change, group: Group, ticked: boolean, choices: Choices): Choices {
  if (isNewCollection(change)) return tickGroup(group, ticked, choices);
  if (!ticked) return { skip: withMembers(choices.skip, [change.key], true) };
  const isOff = (other: Change): boolean => !isLocked(other, choices) && !isTicked(other, choices);
  const isUnmade = group.changes.some((other) => isNewCollection(other) && isOff(other));
  const stays = (other: Change): boolean => other !== change && isOff(other) && !(isUnmade && isStructure(other));
  const staying = group.changes.filter(stays).map(({ key }) => key);
  const whole = tickGroup(group, true, choices);
  return { ...whole, skip: withMembers(whole.skip, staying, true) };
}

export function tickGroup({ holds, label, changes }: Group, ticked: boolean, choices: Choices): Choices {
  const keys = changes.filter(({ fixed }) => !fixed).map(({ key }) => key);
  const skip = withMembers(choices.skip, keys, !ticked);
  if (holds === "removals") return { skip, removeOrphans: ticked };
  if (holds === "collection") return { skip, skipCollections: withMembers(choices.skipCollections, [label], !ticked) };
  const types = changes.flatMap(({ type }) => type ?? []);
  return { skip, skipTypes: withMembers(choices.skipTypes, ticked ? types : [], false) };
}

/** The edits that there is a choice about. A conflict in an unticked change stays as it is, with all of that change. */
export function openEdits({ changes, edits }: Pick<Plan, "changes" | "edits">, choices: Choices): OwnEdit[] {
  const unticked = edits.length > 0 ? changes.filter((change) => !isTicked(change, choices)) : [];
  const settled = new Set(unticked.flatMap(({ details }) => details.map(({ key }) => key)));
  return edits.filter(({ key, conflict }) => !(conflict && settled.has(key)));
}

/** A variable's value is known by its mode alone. */
export function labelOf({ field, mode }: Pick<Detail, "field" | "mode">): string {
  if (mode === undefined) return field;
  return field === "value" ? mode : `${mode}, ${field}`;
}

const ADJECTIVES: Readonly<Record<Change["action"], string>> = {
  create: "new",
  restore: "new",
  update: "changed",
  rename: "renamed",
  replace: "replaced",
  remove: "removed",
};

/** A plan that is counted as no change still writes the code names of a variable whose token has taken its name. */
export const changesCodeNames = (changes: readonly Change[]): boolean =>
  changes.some(({ details }) => details.some(({ field, included }) => included && field.endsWith("code name")));

/** What a plan does to collections and modes, as "1 new collection, 2 renamed modes". */
export function structureCounts(changes: readonly Change[]): string {
  const included = changes.filter((change) => change.included && isStructure(change) && !isAllKept(change));
  const alike = groupBy(included, ({ action, kind }) => [`${ADJECTIVES[action]} ${kind}`]);
  return Array.from(alike, ([noun, all]) => counted(all.length, noun)).join(", ");
}
