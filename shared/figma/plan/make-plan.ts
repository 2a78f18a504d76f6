import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Renames } from "../../resolve/versions.ts";
import { modeOfField } from "../fields.ts";
import { type Ref, refsIn, type Write } from "../steps.ts";
import type { Ledger, ObjectEntry, Settings } from "../stored/ledger.ts";
import type { Shelf } from "../wanted/wanted.ts";
import { objectChanges } from "./changes.ts";
import { planCollections } from "./collections.ts";
import { entryKey, retired } from "./identity.ts";
import { planLeftovers } from "./leftovers.ts";
import type { Choices, Plan } from "./plan.ts";
import { styleSteps } from "./style-steps.ts";
import { libraryModesOf, PLACEHOLDER, type Situation, type Survey, survey } from "./survey.ts";
import { valueSteps } from "./value-steps.ts";
import { variableSteps } from "./variable-steps.ts";
import { exists, type VariableWork } from "./works.ts";

/** Works out everything that an import would do. Nothing is decided later, in the sandbox. */
export function makePlan(situation: Situation, choices: Choices = {}): Plan {
  const { resolution, snapshot, ledger } = situation;
  const settings = settingsOf(ledger.settings, choices);
  const renames = withAnswers(situation.renames, choices.renames);
  const surveyed = survey({ ...situation, renames }, settings, choices);
  const { brought, layout, identity, wanted, works, movable } = surveyed;

  const inUse = new Set(works.variables.filter(({ skipped }) => !skipped).map(({ part }) => part));
  const isEmptySet = ({ axis, modes }: Shelf): boolean =>
    modes.length === 1 && brought.resolution.library.collections[axis ?? -1]?.modes[0]?.tokens.size === 0;
  const parts = layout.parts.filter(
    (part) => !part.foreign && (inUse.has(part) || (part.entry && !isEmptySet(part.shelf))),
  );
  const collections = planCollections(parts, choices.skip ?? new Set(), ({ shelf }) =>
    libraryModesOf(shelf, resolution),
  );

  const replacements = works.variables.filter(({ replaces, skipped }) => replaces && !skipped);
  const pairs = replacements.map(({ replaces, ref }) => [replaces?.actual.id ?? "", ref] as const);
  const moved = new Map(pairs.filter((_, index) => isMove(replacements[index] as VariableWork)));
  const variables = variableSteps(works.variables, identity);
  const values = valueSteps(works.variables, identity, moved, settings.limits?.modes ?? Infinity);
  const styles = styleSteps(works.styles, { identity, changed: values.changed, moved, fonts: wanted.fonts });

  const usedImages = new Set(works.images.size > 0 ? refsIn([...styles.after.values()]) : []);
  const images = [...works.images].filter(([, ref]) => usedImages.has(ref));
  const imageWrites = images
    .filter(([, ref]) => ref.startsWith(PLACEHOLDER))
    .map(([checksum, ref]): Write => ({ op: "createImage", ref, base64: wanted.images.get(checksum) ?? "" }));

  const current = currentEntries(surveyed);
  const planned = new Set(collections.entries.map(({ id }) => id));
  const leftovers = planLeftovers(
    {
      objects: otherEntries(surveyed, current, situation, variables.asides),
      collections: [
        ...collections.entries,
        ...layout.entries.filter(({ id }) => !planned.has(id)).map((entry) => ({ ...entry, orphan: true })),
      ],
      values: values.after,
      contents: styles.after,
      undecided: new Set([...renames.ambiguous.values()].flat()),
    },
    snapshot.document,
    identity,
    choices,
  );

  const rebind: Write[] = pairs.length > 0 ? [{ op: "rebindLayers", pairs }] : [];
  return {
    changes: [...collections.changes, ...objectChanges(works, identity, values.after), ...leftovers.changes],
    diagnostics: [surveyed, collections, variables, values, leftovers]
      .flatMap(({ diagnostics }) => diagnostics)
      .concat(replacements.map((work) => replacementNote(work, variables.asides))),
    overCap: brought.overCap,
    ambiguous: renames.ambiguous,
    movable,
    modeWrites: collections.modeWrites,
    writes: [
      collections.writes,
      styles.before,
      variables.writes,
      values.writes,
      imageWrites,
      styles.writes,
      rebind,
    ].flat(),
    removals: leftovers.removals,
    ledger: withoutLostModes(
      {
        settings,
        collections: leftovers.collections,
        objects: [...current, ...leftovers.objects],
        images: Object.fromEntries(images),
      },
      snapshot,
    ),
  };
}

export function settingsOf(stored: Settings, { limits, overCap, modes, prefix, remBase }: Choices): Settings {
  return {
    limits: limits ?? stored.limits,
    overCap: overCap ?? stored.overCap,
    modes: modes ?? stored.modes,
    prefix: prefix ?? stored.prefix,
    remBase: remBase ?? stored.remBase,
  };
}

function withAnswers(renames: Renames, answers: Choices["renames"]): Renames {
  if (!answers?.size) return renames;
  const tokens = new Map([...renames.tokens].filter(([, to]) => !answers.has(to)));
  for (const [to, from] of answers) if (from !== null) tokens.set(from, to);
  const open = [...renames.ambiguous]
    .filter(([id]) => !answers.has(id))
    .map(([id, rivals]) => [id, rivals.filter((rival) => !tokens.has(rival))] as const);
  return { ...renames, tokens, ambiguous: new Map(open.filter(([, rivals]) => rivals.length > 0)) };
}

const isMove = ({ replaces, wanted }: VariableWork): boolean => replaces?.actual.type === wanted.type;

function replacementNote(work: VariableWork, asides: ReadonlyMap<Ref, string>): Diagnostic {
  const { wanted, replaces } = work;
  const cause = isMove(work)
    ? `moves to "${wanted.shelf.name}"`
    : `changes from ${replaces?.actual.type} to ${wanted.type}`;
  const outcome = isMove(work)
    ? "What used it in this file is bound to the new one"
    : "What cannot take the new type stays bound to it";
  const message = `${wanted.token} ${cause}, which needs a new variable. The old one becomes "${asides.get(replaces?.actual.id ?? "")}". ${outcome}, and other files keep the old one.`;
  return diagnose("warning", "variable-replaced", message, undefined, wanted.token);
}

function currentEntries({ works }: Survey): ObjectEntry[] {
  return [...works.variables, ...works.styles]
    .filter((work) => exists(work) && (work.entry || !work.skipped))
    .map((work) => {
      const { token, role } = work.wanted;
      const helper = "part" in work && work.wanted.owner !== undefined;
      return {
        id: work.ref,
        kind: "part" in work ? "variable" : "style",
        token,
        role,
        helper: helper || undefined,
        written: work.merge.written,
        content: "content" in work && !work.skipped ? work.content : work.entry?.content,
      };
    });
}

/** The entries of the last import that no wanted object has taken over. */
function otherEntries(
  { identity, wanted, works, brought }: Survey,
  current: readonly ObjectEntry[],
  { resolution }: Situation,
  asides: ReadonlyMap<Ref, string>,
): ObjectEntry[] {
  const [ids, keys] = [new Set(current.map(({ id }) => id)), new Set(current.map(entryKey))];
  const waiting = new Set(
    [...works.variables, ...works.styles].filter(({ skipped }) => skipped).map((work) => work.wanted.token),
  );
  const isWaiting = (token: string): boolean =>
    waiting.has(token) ||
    wanted.heldBack.has(token) ||
    (resolution.tokens.has(token) && !brought.resolution.tokens.has(token));

  return [...identity.entries.values()].flatMap((entry) => {
    const superseded = keys.has(entryKey(entry));
    const stays = !superseded && !entry.orphan && isWaiting(entry.token);
    const alive = identity.variables.has(entry.id) || identity.styles.has(entry.id);
    if (ids.has(entry.id) || !(alive || stays)) return [];
    const name = asides.get(entry.id);
    const named = name === undefined ? entry : { ...entry, written: { ...entry.written, name } };
    return superseded ? retired(named) : { ...named, orphan: !stays || undefined };
  });
}

/** Forgets the values of modes that are gone, or about to be. */
function withoutLostModes(ledger: Ledger, { document }: Situation["snapshot"]): Ledger {
  const modes = ledger.collections.flatMap((entry) => entry.modes);
  const staying = new Set(
    [...document.collections.flatMap((collection) => collection.modes), ...modes].map(({ id }) => id),
  );
  for (const { id, removing } of modes) if (removing) staying.delete(id);
  const stays = (field: string): boolean => staying.has(modeOfField(field) ?? "") || modeOfField(field) === undefined;
  const objects = ledger.objects.map((entry) =>
    Object.keys(entry.written).every(stays)
      ? entry
      : { ...entry, written: Object.fromEntries(Object.entries(entry.written).filter(([field]) => stays(field))) },
  );
  return { ...ledger, objects };
}
