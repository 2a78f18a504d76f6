import { withAnswers } from "../../resolve/versions.ts";
import { isPlaceholder, type Ref, refsIn } from "../refs.ts";
import { overruledRoles } from "../roles/accepted.ts";
import type { Write } from "../steps.ts";
import type { Ledger, Settings } from "../stored/ledger.ts";
import { renameTrail } from "../stored/rename-trail.ts";
import { boundLayerNotes } from "./bound-layers.ts";
import { objectChanges } from "./changes.ts";
import { defaultModeNotes, planCollections, untickedCollections } from "./collections.ts";
import { displacedEdits } from "./displaced.ts";
import type { Part } from "./layout.ts";
import { currentEntries, markUnread, otherEntries, withoutLostModes } from "./next-ledger.ts";
import { planOrphans } from "./orphans.ts";
import type { Choices, Plan } from "./plan.ts";
import { refusalNotes } from "./refusals.ts";
import { kindChanges, replacementsIn } from "./replacements.ts";
import { type StyleSteps, styleSteps } from "./style-steps.ts";
import { libraryModesOf, type PlanInput, type Survey, survey } from "./survey.ts";
import { unreadNotes } from "./unread.ts";
import { valueSteps } from "./value-steps.ts";
import { variableSteps } from "./variable-steps.ts";

/** Works out everything that an import would do. Nothing is decided later, in the sandbox. */
export function makePlan(given: PlanInput, asked: Choices = {}): Plan {
  const input = { ...given, renames: withAnswers(given.renames, asked.renames) };
  const { resolution, unread, renames } = input;
  const { document } = input.snapshot;
  const incomplete = unread !== undefined;
  const choices = incomplete ? { ...asked, removeOrphans: false } : asked;
  const settings = settingsOf(input.ledger.settings, choices);
  const surveyed = survey(input, settings, choices);
  const { chosen, layout, identity, wanted, merged, movable } = surveyed;

  // The steps that bring what the library wants.
  const parts = partsToKeep(surveyed);
  const collections = planCollections(parts, {
    choices,
    incomplete,
    libraryModes: ({ collection }) => libraryModesOf(collection, resolution),
  });
  const variables = variableSteps(merged.variables, identity);
  const replacements = replacementsIn(merged, variables.asides);
  const moved = new Map(replacements.filter(({ isMove }) => isMove).map(({ from, to }) => [from, to]));
  const pastCap = document.collections.flatMap(({ modes }) => modes.slice(settings.limits?.modes ?? Infinity));
  const values = valueSteps(merged.variables, identity, moved, new Set(pastCap.map(({ id }) => id)));
  const styles = styleSteps(merged.styles, { identity, changed: values.changed, moved, fonts: wanted.fonts });
  const images = imageSteps(surveyed, styles);
  const pairs = replacements.map(({ from, to }) => [from, to] as const);
  const rebind: Write[] = pairs.length > 0 ? [{ op: "rebindLayers", pairs }] : [];

  // What it no longer wants.
  const current = currentEntries(surveyed, input);
  const unwanted = layout.entries.filter(({ id }) => !parts.some(({ ref }) => ref === id));
  const afterWrites = {
    objects: otherEntries(surveyed, current, input, variables.asides, moved),
    collections: [...collections.entries, ...unwanted.map((entry) => ({ ...entry, orphan: true }))],
    values: values.after,
    contents: styles.after,
    undecided: new Set([...renames.ambiguous.values()].flat()),
  };
  const orphans = planOrphans(afterWrites, document, identity, choices, incomplete);

  const objects = objectChanges(merged, identity, values.after, resolution.library);
  const unmade = untickedCollections(
    layout.parts.filter((part) => !parts.includes(part)),
    choices,
  );
  const behind = new Set(objects.changes.flatMap(({ token, included }) => (included ? [] : (token ?? []))));
  const structure = [...collections.changes, ...unmade, ...chosen.changes];
  const behindStructure = structure
    .filter(({ included }) => !included)
    .map(({ kind, name, collection = name }) => (kind === "mode" ? { collection, mode: name } : { collection }));
  const ledger: Ledger = {
    settings,
    collections: orphans.collections,
    objects: markUnread([...current, ...orphans.objects], unread),
    images: images.used,
    ...renameTrail(input.ledger, renames.tokens, input.resolution),
    ...(behind.size > 0 && { behind: [...behind] }),
    ...(behindStructure.length > 0 && { behindStructure }),
  };
  return {
    changes: [structure, objects.changes, orphans.changes].flat(),
    edits: [...collections.edits, ...objects.edits],
    displaced: displacedEdits(input, surveyed, settings),
    diagnostics: [
      ...[surveyed, collections, variables, values, orphans].flatMap(({ diagnostics }) => diagnostics),
      ...defaultModeNotes(parts, orphans.removals),
      ...replacements.map(({ note }) => note),
      ...kindChanges(merged, identity),
      ...overruledRoles(merged.variables, input.roles, resolution),
      ...boundLayerNotes(ledger, identity, choices),
      ...unreadNotes(unread),
      ...refusalNotes(choices, resolution),
    ],
    overCap: chosen.overCap,
    ambiguous: renames.ambiguous,
    movable,
    modeWrites: collections.modeWrites,
    writes: [
      collections.writes,
      styles.before,
      variables.writes,
      values.writes,
      images.writes,
      styles.writes,
      rebind,
    ].flat(),
    removals: orphans.removals,
    ledger: withoutLostModes(ledger, document),
  };
}

function settingsOf(stored: Settings, { limits, overCap, modes, prefix, remBase }: Choices): Settings {
  return {
    limits: limits ?? stored.limits,
    overCap: overCap ?? stored.overCap,
    modes: modes ?? stored.modes,
    prefix: prefix ?? stored.prefix,
    remBase: remBase ?? stored.remBase,
  };
}

/** Those that get a variable, and those made earlier for a collection that still has tokens or several modes. */
function partsToKeep({ layout, merged, chosen }: Survey): Part[] {
  const inUse = new Set(merged.variables.filter(({ skipped }) => !skipped).map(({ part }) => part));
  const isEmptySet = ({ collection: { axis, modes } }: Part): boolean =>
    modes.length === 1 && chosen.resolution.library.collections[axis ?? -1]?.modes[0]?.tokens.size === 0;
  return layout.parts.filter((part) => !part.foreign && (inUse.has(part) || (part.entry && !isEmptySet(part))));
}

/** `used` has the images that a style shows afterwards, by checksum. */
function imageSteps({ merged, wanted }: Survey, styles: StyleSteps): { used: Record<string, Ref>; writes: Write[] } {
  const shown = new Set(merged.images.size > 0 ? refsIn([...styles.after.values()]) : []);
  const used = [...merged.images].filter(([, ref]) => shown.has(ref));
  const writes = used
    .filter(([, ref]) => isPlaceholder(ref))
    .map(([checksum, ref]): Write => ({ op: "createImage", ref, base64: wanted.images.get(checksum) ?? "" }));
  return { used: Object.fromEntries(used), writes };
}
