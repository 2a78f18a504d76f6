import type { Renames } from "../../resolve/versions.ts";
import { isPlaceholder, type Ref, refsIn } from "../refs.ts";
import type { Write } from "../steps.ts";
import type { Ledger, Settings } from "../stored/ledger.ts";
import { renameTrail } from "../stored/rename-trail.ts";
import { boundLayerNotes } from "./bound-layers.ts";
import { objectChanges } from "./changes.ts";
import { defaultModeNotes, planCollections } from "./collections.ts";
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
export function makePlan(input: PlanInput, choices: Choices = {}): Plan {
  const { resolution, unread } = input;
  const { document } = input.snapshot;
  const settings = settingsOf(input.ledger.settings, choices);
  const renames = withAnswers(input.renames, choices.renames);
  const surveyed = survey({ ...input, renames }, settings, choices);
  const { chosen, layout, identity, wanted, merged, movable } = surveyed;

  // The steps that bring what the library wants.
  const parts = partsToKeep(surveyed);
  const collections = planCollections(parts, choices.skip ?? new Set(), ({ collection }) =>
    libraryModesOf(collection, resolution),
  );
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
  const current = currentEntries(surveyed);
  const unwanted = layout.entries.filter(({ id }) => !parts.some(({ ref }) => ref === id));
  const afterWrites = {
    objects: otherEntries(surveyed, current, input, variables.asides),
    collections: [...collections.entries, ...unwanted.map((entry) => ({ ...entry, orphan: true }))],
    values: values.after,
    contents: styles.after,
    undecided: new Set([...renames.ambiguous.values()].flat()),
  };
  const removeOrphans = choices.removeOrphans && !unread;
  const orphans = planOrphans(afterWrites, document, identity, { ...choices, removeOrphans });

  const ledger: Ledger = {
    settings,
    collections: orphans.collections,
    objects: markUnread([...current, ...orphans.objects], unread),
    images: images.used,
    ...renameTrail(input.ledger, renames.tokens, input.resolution),
  };
  return {
    changes: [...collections.changes, ...objectChanges(merged, identity, values.after), ...orphans.changes],
    diagnostics: [
      ...[surveyed, collections, variables, values, orphans].flatMap(({ diagnostics }) => diagnostics),
      ...defaultModeNotes(parts, orphans.removals),
      ...replacements.map(({ note }) => note),
      ...kindChanges(merged, identity),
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

/** The renames that were found, overruled by the user's answers. */
function withAnswers(renames: Renames, answers: Choices["renames"]): Renames {
  if (!answers?.size) return renames;
  const tokens = new Map([...renames.tokens].filter(([, to]) => !answers.has(to)));
  for (const [to, from] of answers) if (from !== null) tokens.set(from, to);
  const open = [...renames.ambiguous]
    .filter(([id]) => !answers.has(id))
    .map(([id, rivals]) => [id, rivals.filter((rival) => !tokens.has(rival))] as const);
  return { ...renames, tokens, ambiguous: new Map(open.filter(([, rivals]) => rivals.length > 0)) };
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
