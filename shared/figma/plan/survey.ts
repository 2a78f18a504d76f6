// The first half of planning: what the library wants, given what the document already has.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaVariable, Snapshot } from "../../model/document.ts";
import { cssNames } from "../../names/css.ts";
import { kotlinNames } from "../../names/kotlin.ts";
import { swiftNames } from "../../names/swift.ts";
import type { AcceptedRoles } from "../../read/figma/number-roles.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Renames } from "../../resolve/versions.ts";
import { PLACEHOLDER } from "../refs.ts";
import { withFollowers } from "../roles/accepted.ts";
import type { Ledger, Settings } from "../stored/ledger.ts";
import { buildWanted } from "../wanted/build.ts";
import { catalogOf, type VariableListing } from "../wanted/catalog.ts";
import { copiesOn } from "../wanted/copies.ts";
import { homeOf } from "../wanted/variable.ts";
import type { Wanted, WantedCollection } from "../wanted/wanted.ts";
import { type ChosenModes, chooseModes } from "./chosen-modes.ts";
import { fontHolds } from "./font-holds.ts";
import { Identity } from "./identity.ts";
import { CollectionLayout } from "./layout.ts";
import { type MergedObjects, mergeObjects } from "./merged-objects.ts";
import { goesAsOrphan } from "./orphans.ts";
import { place } from "./placement.ts";
import type { Choices, Plan } from "./plan.ts";
import { findRemote } from "./remote.ts";

export interface PlanInput {
  readonly resolution: Resolution;
  readonly snapshot: Snapshot;
  readonly ledger: Ledger;
  /** From the version that the ledger describes. */
  readonly renames: Renames;
  /** The tokens whose values were edited in Figma, by their ids in the ledger. */
  readonly edited: ReadonlySet<string>;
  /** The id of each variable that was made in Figma, by the id that an export gives its token. */
  readonly made: ReadonlyMap<string, string>;
  readonly roles: AcceptedRoles;
  /** An earlier import was cut short, and may have left objects that the ledger lacks. */
  readonly interrupted: boolean;
  /** Set where a file cannot be read: the tokens that wait for it. Nothing is removed then. */
  readonly unread?: ReadonlySet<string>;
}

export interface Survey {
  readonly chosen: ChosenModes;
  readonly layout: CollectionLayout;
  readonly identity: Identity;
  readonly wanted: Wanted;
  readonly merged: MergedObjects;
  readonly movable: Plan["movable"];
  readonly diagnostics: readonly Diagnostic[];
}

/** Surveys again without whatever has to wait for a font, until nothing more has to. */
export function survey(input: PlanInput, settings: Settings, choices: Choices): Survey {
  const surveyed = surveyOnce(input, settings, choices);
  const holds = fontHolds(surveyed.merged, surveyed.identity, input.snapshot.fonts);
  if (holds.size === 0) return surveyed;
  const rest = survey(input, settings, { ...choices, skip: new Set([...(choices.skip ?? []), ...holds.keys()]) });
  return { ...rest, diagnostics: [...rest.diagnostics, ...holds.values()] };
}

function surveyOnce(input: PlanInput, settings: Settings, choices: Choices): Survey {
  const { resolution: full, snapshot, ledger, renames, interrupted, unread } = input;
  const { document, fonts } = snapshot;
  const limits = settings.limits ?? {};
  let count = 0;
  const newRef = (): string => PLACEHOLDER + ++count;

  // Collections and modes.
  const layout = new CollectionLayout(document, ledger, renames, {
    newRef,
    cap: limits.modes ?? Infinity,
    isRemoved: (mode) => goesAsOrphan(mode, choices, unread !== undefined),
    settles: !unread,
  });
  const chosen = chooseModes(full, layout, settings, choices.skip);
  const { resolution, collections, modeCollections } = chosen;
  for (const collection of [...collections, ...modeCollections]) {
    layout.add(collection, libraryModesOf(collection, full));
  }

  // Each token's own variable or style. These come before any value, since a cell depends on where its variable is.
  const measures = { colorProfile: document.colorProfile, remBase: full.remBase };
  const homeCollection = ({ resolved }: VariableListing): WantedCollection =>
    collections[homeOf(resolved)] as WantedCollection;
  const identity = new Identity(document, ledger.objects, renames.tokens, layout);
  const remote = findRemote(catalogOf(resolution, measures, limits), document, identity, homeCollection);
  const catalog = remote.own;
  identity.matchVariables(catalog.variables, homeCollection, collections, input.made);
  identity.matchStyles(catalog.styles);
  const placement = place(catalog, { identity, layout, homeOf: homeCollection, interrupted, unread }, choices);
  const { replaced, skipped, movable } = placement;

  // Their values, and the helpers and copies that those need.
  const willExist = ({ key, role }: VariableListing): boolean =>
    role === "" && (!skipped.has(key) || (identity.variableMatches.has(key) && !replaced.has(key)));
  const targets = [...catalog.variables.filter(willExist), ...remote.ids.keys()];
  const aliasable = new Map(targets.map(({ resolved, holder }) => [resolved.id, holder]));
  const context = { ...measures, resolution, limits, collections, aliasable };
  const built = buildWanted({
    ...context,
    catalog,
    fonts,
    collectionOf: (listing) => placement.collections.get(listing.key) ?? homeCollection(listing),
    exists: (key) => identity.styleMatches.has(key),
    codeNames: codeNames(full, settings.prefix ?? ""),
  });
  const toCopy = modeCollections.length > 0 ? built.variables.filter(({ key }) => !skipped.has(key)) : [];
  const originals = new Map(toCopy.map((variable) => [variable.key, variable]));
  const copies = modeCollections.flatMap((collection) =>
    copiesOn(collection, full, catalog, originals, identity.tokensIn(collection), context),
  );
  const wanted = { ...built, variables: [...built.variables, ...copies] };
  identity.matchExtras([...built.variables.filter(({ owner }) => owner !== undefined), ...copies], interrupted);

  const merged = mergeObjects(wanted, {
    identity,
    layout,
    newRef,
    replaced,
    skipped,
    interrupted,
    choices,
    remote: new Map(Array.from(remote.ids, ([{ key }, id]) => [key, id])),
    roles: withFollowers(input.roles, document),
    limits,
    knownImages: ledger.images,
  });
  const diagnostics = [chosen, remote, wanted]
    .flatMap((stage) => stage.diagnostics)
    .concat(merged.styles.flatMap(({ note }) => note ?? []));
  return { chosen, layout, identity, wanted, merged, movable, diagnostics };
}

export function libraryModesOf(collection: WantedCollection, { library }: Resolution): readonly string[] {
  if (collection.axis === undefined) return collection.modes;
  return library.collections[collection.axis]?.modes.map(({ name }) => name) ?? [];
}

/** The very names that the generated code has, so that Dev Mode shows names that exist. */
function codeNames(resolution: Resolution, prefix: string): (id: string) => FigmaVariable["codeSyntax"] {
  const css = cssNames(resolution, prefix);
  const swift = swiftNames(resolution, prefix);
  const kotlin = kotlinNames(resolution, prefix);
  return (id) => {
    const property = css.names[resolution.tokens.get(id)?.index ?? -1];
    return {
      WEB: property && `var(${property})`,
      iOS: swift.get(id)?.qualified,
      ANDROID: kotlin.get(id)?.qualified,
    };
  };
}
