// The list that the user previews. A helper's changes show as those of the variable or style that it serves.
import { groupBy } from "../../model/group-by.ts";
import { isAxis, type Library } from "../../model/library.ts";
import { modeOfField } from "../fields.ts";
import type { Ref } from "../refs.ts";
import type { Identity } from "./identity.ts";
import { writtenModes } from "./layout.ts";
import { type Difference, renaming } from "./merge.ts";
import { isHelper, type MergedObject, type MergedObjects } from "./merged-objects.ts";
import { type Change, type Detail, detailKey, type OwnEdit } from "./plan.ts";
import { type LookUp, labelOf, show } from "./show.ts";
import type { Values } from "./value-steps.ts";

/** `library` has all its modes, also those that Figma does not get. */
export function objectChanges(
  { variables, styles }: MergedObjects,
  identity: Identity,
  after: ReadonlyMap<Ref, Values>,
  library: Library,
): { changes: Change[]; edits: OwnEdit[] } {
  const axes = new Set(library.collections.filter(isAxis).map(({ name }) => name));
  const byRef = new Map(variables.map((item) => [item.ref, item]));
  const lookUpBefore =
    (mode: Ref = ""): LookUp =>
    (ref) => {
      const variable = identity.variables.get(ref);
      return variable && { name: variable.name, value: variable.values[mode] ?? Object.values(variable.values)[0] };
    };
  const lookUpAfter =
    (mode: Ref = ""): LookUp =>
    (ref) => {
      const [item, values] = [byRef.get(ref), after.get(ref)];
      if (!item) return lookUpBefore(mode)(ref);
      return { name: item.wanted.name, value: values?.[mode] ?? values?.[item.part.modes[0]?.ref ?? ""] };
    };
  const helpers = groupBy(variables, ({ wanted: { owner } }) => (owner === undefined ? [] : [owner]));

  function detailOf(item: MergedObject, field: string, difference: Difference): Detail {
    const modes = item.kind === "variable" ? writtenModes(item.part) : [];
    const mode = modes.find(({ ref }) => ref === modeOfField(field));
    const hasModes = modes.length > 1 || (item.kind === "variable" && axes.has(item.part.collection.name));
    const valueLabel = isHelper(item) ? `value of ${item.wanted.name}` : "value";
    const hasBefore = item.actual && difference.before !== undefined;
    return {
      key: detailKey(item.wanted.key, field),
      field: mode ? valueLabel : labelOf(field),
      mode: hasModes ? mode?.mode : undefined,
      before: hasBefore ? show(difference.before, lookUpBefore(mode?.ref)) : undefined,
      after: show(difference.after, lookUpAfter(mode?.ref)),
      conflict: difference.conflict,
      included: difference.taken,
    };
  }

  /** A new name is the row itself, unless it is in conflict. */
  function detailsOf(item: MergedObject, valuesOnly: boolean): Detail[] {
    const showsProperties = item.kind === "style" || !(valuesOnly || isHelper(item));
    const isShown = ([field, { conflict }]: [string, Difference]): boolean =>
      modeOfField(field) !== undefined || (showsProperties && (field !== "name" || conflict));
    return [...item.merge.differences].filter(isShown).map(([field, difference]) => detailOf(item, field, difference));
  }

  const edits = [...variables, ...styles].flatMap((item) =>
    Array.from(item.merge.edits, ([field, difference]): OwnEdit => {
      const { before = { text: "" }, after: theirs, included, ...detail } = detailOf(item, field, difference);
      return { ...detail, name: item.wanted.name, token: item.wanted.token, ours: before, theirs, kept: !included };
    }),
  );

  const changes: Change[] = [];
  for (const item of [...variables, ...styles]) {
    if (isHelper(item)) continue;
    const { kind, wanted, actual, entry, merge, skipped } = item;
    const variable = kind === "variable" ? item : undefined;
    const newName = renaming(merge, skipped);
    const details = [item, ...(helpers.get(wanted.key) ?? [])].flatMap((each) => detailsOf(each, !actual));
    if (actual && !newName && details.length === 0) continue;
    changes.push({
      key: wanted.key,
      action: actionOf(item, identity),
      kind,
      name: String(newName?.after ?? actual?.name ?? wanted.name),
      previousName: newName && (actual ?? variable?.replaces?.actual)?.name,
      token: wanted.token,
      formerToken: identity.formerIds.get(wanted.token),
      collection: variable?.part.collection.name,
      type: kind === "variable" ? item.wanted.type : item.content.kind,
      adopted: actual !== undefined && entry === undefined,
      details,
      included: !skipped,
    });
  }
  return { changes, edits };
}

function actionOf(item: MergedObject, identity: Identity): Change["action"] {
  if (item.actual) return renaming(item.merge, item.skipped) ? "rename" : "update";
  if (item.kind === "variable" && item.replaces) return "replace";
  const known = identity.entries.get(item.wanted.key);
  return known && !known.orphan && !identity.objectOf(known.id) ? "restore" : "create";
}
