// The steps, changes and ledger entries for collections and their modes.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { MODE_NAME_LENGTH, shortName } from "../../names/figma.ts";
import type { Removal, Write } from "../steps.ts";
import type { CollectionEntry, ModeEntry } from "../stored/ledger.ts";
import { isReassigned, type Part, partName } from "./layout.ts";
import { type Merge, merge, renaming, taken } from "./merge.ts";
import { settleNames } from "./naming.ts";
import {
  type Change,
  type Choices,
  collectionKey,
  type Detail,
  detailKey,
  isKept,
  modeKey,
  type OwnEdit,
} from "./plan.ts";
import { labelOf } from "./show.ts";

export interface CollectionPlan {
  readonly modeWrites: Write[];
  readonly writes: Write[];
  readonly changes: Change[];
  readonly edits: OwnEdit[];
  readonly entries: CollectionEntry[];
  readonly diagnostics: Diagnostic[];
}

export interface CollectionContext {
  readonly choices: Choices;
  /** All of a collection's modes, chosen or not. */
  readonly libraryModes: (part: Part) => readonly string[];
  /** A file cannot be read, so what is made is provisional. */
  readonly incomplete: boolean;
}

/** Whether the user has left out the making of a collection. */
export const isUnticked = (part: Pick<Part, "collection" | "index" | "actual">, { skip }: Choices): boolean =>
  !part.actual && Boolean(skip?.has(collectionKey(partName(part.collection, part.index))));

/** The rows of the collections that are not made, because the user has left them out. */
export const untickedCollections = (parts: readonly Part[], choices: Choices): Change[] =>
  parts
    .filter((part) => isUnticked(part, choices) || (!part.actual && choices.skipCollections?.has(part.collection.name)))
    .map((part) => ({ ...collectionRow(part), action: "create", details: [], included: false }));

function collectionRow({ collection, index }: Part): Pick<Change, "key" | "kind" | "name" | "collection"> {
  const name = partName(collection, index);
  return { key: collectionKey(name), kind: "collection", name, collection: collection.name };
}

const editsOf = ({ edits }: Merge, key: string, name: string): OwnEdit[] =>
  Array.from(edits, ([field, { before, after, conflict, taken }]) => ({
    key: detailKey(key, field),
    name,
    field: labelOf(field),
    ours: { text: String(before) },
    theirs: { text: String(after) },
    conflict,
    kept: !taken,
  }));

/** A new name is the row itself, unless it is in conflict. */
const detailsOf = ({ differences }: Merge, key: string): Detail[] =>
  [...differences]
    .filter(([field, { conflict }]) => field !== "name" || conflict)
    .map(([field, { before, after, conflict, taken }]) => ({
      key: detailKey(key, field),
      field: labelOf(field),
      before: { text: String(before) },
      after: { text: String(after) },
      conflict,
      included: taken,
    }));

export function planCollections(parts: readonly Part[], context: CollectionContext): CollectionPlan {
  const { choices, libraryModes, incomplete } = context;
  const plan: CollectionPlan = { modeWrites: [], writes: [], changes: [], edits: [], entries: [], diagnostics: [] };
  for (const part of parts) {
    const { ref, collection, index, actual, entry } = part;
    const row = collectionRow(part);
    const { key, name } = row;
    const skipped = Boolean(actual && choices.skip?.has(key));
    const fields = merge({
      wanted: { name, hidden: Boolean(collection.hidden) },
      actual: actual && { name: actual.name, hidden: actual.hidden },
      ancestor: entry?.adoptedHidden && actual?.hidden ? { ...entry.written, hidden: undefined } : entry?.written,
      skipped,
      isDefault: (field) => field === "hidden" && collection.hidden === undefined,
      keepsEdit: (field, conflict) => isKept(detailKey(key, field), conflict, choices),
    });
    plan.edits.push(...editsOf(fields, key, `collection ${name}`));
    // A further part, and the collection of a mode, follow from the variables of the first.
    const fixed = index > 0 || collection.onlyMode !== undefined;
    if (!actual) plan.changes.push({ ...row, action: "create", details: [], included: true, fixed });
    else if (fields.differences.size > 0) {
      const names = renaming(fields, skipped)
        ? ({ action: "rename", previousName: actual.name } as const)
        : ({ action: "update", name: actual.name } as const);
      plan.changes.push({ ...row, ...names, details: detailsOf(fields, key), included: !skipped });
    }

    const modes = planModes(part, name, context, plan);
    const newName = actual && taken<string>(fields, "name");
    const hidden = taken<boolean>(fields, "hidden");
    if (newName !== undefined || hidden !== undefined) {
      plan.writes.push({ op: "setCollection", collection: ref, name: newName, hidden });
    }
    const others = (entry?.modes ?? []).filter(({ id }) => !part.modes.some((mode) => mode.ref === id));
    const kept = others.map((mode) =>
      libraryModes(part).includes(mode.mode) && !collection.modes.includes(mode.mode)
        ? mode
        : { ...mode, orphan: true },
    );
    plan.entries.push({
      id: ref,
      collection: collection.name,
      part: index,
      onlyMode: collection.onlyMode,
      written: fields.written,
      adoptedHidden: fields.kept.includes("hidden") || undefined,
      modes: [...modes, ...kept],
      provisional: (incomplete && (!actual || entry?.provisional)) || undefined,
    });

    if (index === 1) {
      const message = `"${collection.name}" has more than the 5,000 variables that a collection can hold, so it goes on in "${name}". Set a mode on each part.`;
      plan.diagnostics.push(diagnose("info", "collection-split", message));
    }
  }
  return plan;
}

/** Figma's default is the first mode that stays (VAR-6). */
export function defaultModeNotes(parts: readonly Part[], removals: readonly Removal[]): Diagnostic[] {
  const gone = new Set(removals.flatMap((removal) => (removal.op === "removeMode" ? removal.mode : [])));
  return parts.flatMap(({ collection, index, actual, modes }) => {
    const usual = actual?.modes.find(({ id }) => !gone.has(id));
    if (index > 0 || !usual || usual.id === modes[0]?.ref) return [];
    const message = `The default mode of "${partName(collection, index)}" is ${collection.modes[0]}, but a plugin cannot reorder modes, so in Figma it is ${usual.name}. Change it there.`;
    return diagnose("warning", "default-mode", message);
  });
}

function planModes(
  { ref: collectionRef, collection, actual, modes }: Part,
  collectionName: string,
  { choices, incomplete }: CollectionContext,
  plan: CollectionPlan,
): ModeEntry[] {
  const merged = modes.map((mode) => {
    const key = modeKey(collectionName, mode.mode);
    // The values of a mode that stands for another change whatever the user says of its name.
    const reassigned = isReassigned(mode);
    const isAsAdopted = mode.actual !== undefined && mode.actual.name === mode.entry?.adoptedName;
    const fields = merge({
      wanted: { name: shortName(mode.mode, MODE_NAME_LENGTH) },
      actual: mode.actual && { name: mode.actual.name },
      ancestor: mode.entry && !reassigned && !isAsAdopted ? { name: mode.entry.name } : undefined,
      skipped: mode.actual && !reassigned && choices.skip?.has(key),
      // The name of a sole mode says nothing.
      isDefault: () => modes.length === 1 && !reassigned,
      keepsEdit: (field, conflict) => isKept(detailKey(key, field), conflict, choices),
    });
    plan.edits.push(...editsOf(fields, key, `mode ${mode.mode}`));
    return { ...mode, key, reassigned, current: mode.actual?.name, merge: fields };
  });
  const others = actual?.modes.filter(({ id }) => !modes.some(({ ref }) => ref === id)).map(({ name }) => name) ?? [];
  const parked = settleNames(merged, others, (name, number) => shortName(name, MODE_NAME_LENGTH, ` ${number}`));

  const writes = actual ? plan.modeWrites : plan.writes;
  for (const [{ ref }, name] of parked) writes.push({ op: "renameMode", collection: collectionRef, mode: ref, name });
  for (const [index, { ref, mode, key, current, reassigned, merge: fields }] of merged.entries()) {
    const difference = fields.differences.get("name");
    const name = taken<string>(fields, "name");
    if (difference && (actual || merged.length > 1)) {
      const included = reassigned || current === undefined || !choices.skip?.has(key);
      const keepsName = !renaming(fields, !included);
      const action = current === undefined ? "create" : reassigned ? "replace" : keepsName ? "update" : "rename";
      plan.changes.push({
        key,
        action,
        kind: "mode",
        name: String(keepsName ? current : difference.after),
        previousName: keepsName ? undefined : current,
        collection: collection.name,
        details: current === undefined ? [] : detailsOf(fields, key),
        included,
        // A collection has its default mode, and each of its parts has the same modes.
        fixed: reassigned || (current === undefined && (index === 0 || collectionName !== collection.name)),
      });
    }
    if (name === undefined) continue;
    if (name !== shortName(mode, MODE_NAME_LENGTH)) {
      const message = `The mode ${mode} of "${collectionName}" is named "${name}" in Figma, because another mode has its name.`;
      plan.diagnostics.push(diagnose("warning", "name-clash", message));
    }
    if (current !== undefined) writes.push({ op: "renameMode", collection: collectionRef, mode: ref, name });
    else if (actual || index > 0) writes.push({ op: "addMode", ref, collection: collectionRef, name });
    else writes.push({ op: "createCollection", ref: collectionRef, name: collectionName, mode: ref, modeName: name });
  }
  return merged.map(({ ref, mode, current, entry, merge: fields }) => ({
    id: ref,
    mode,
    provisional: (incomplete && (current === undefined || entry?.provisional)) || undefined,
    name: fields.written.name as string | undefined,
    adoptedName: fields.kept.includes("name") ? current : undefined,
  }));
}
