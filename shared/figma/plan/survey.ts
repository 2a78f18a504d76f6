// The first half of planning: what the library wants, given what the document already has.
import type { FigmaVariable, Snapshot } from "../../model/document.ts";
import { cssNames } from "../../names/css.ts";
import { kotlinNames } from "../../names/kotlin.ts";
import { swiftNames } from "../../names/swift.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Renames } from "../../resolve/versions.ts";
import type { Ledger, Settings } from "../stored/ledger.ts";
import { buildWanted } from "../wanted/build.ts";
import { catalogOf, type VariableListing } from "../wanted/catalog.ts";
import { copiesOn } from "../wanted/copies.ts";
import { homeOf } from "../wanted/variable.ts";
import type { Shelf, Wanted } from "../wanted/wanted.ts";
import { type Brought, bringModes } from "./brought.ts";
import { Identity } from "./identity.ts";
import { Layout } from "./layout.ts";
import type { Choices, Plan } from "./plan.ts";
import { type Works, worksOf } from "./works.ts";

export interface Situation {
  readonly resolution: Resolution;
  readonly snapshot: Snapshot;
  readonly ledger: Ledger;
  /** From the version that the ledger describes. */
  readonly renames: Renames;
  /** An earlier import was cut short, and may have left objects that the ledger lacks. */
  readonly interrupted: boolean;
}

export interface Survey {
  readonly brought: Brought;
  readonly layout: Layout;
  readonly identity: Identity;
  readonly wanted: Wanted;
  readonly works: Works;
  readonly movable: Plan["movable"];
}

/** No id of Figma's starts like this. */
export const PLACEHOLDER = "new ";

export function survey(
  { resolution: full, snapshot, ledger, renames, interrupted }: Situation,
  settings: Settings,
  choices: Choices,
): Survey {
  const { document, fonts } = snapshot;
  let count = 0;
  const newRef = (): string => PLACEHOLDER + ++count;
  const layout = new Layout(document, ledger, renames, newRef);
  const brought = bringModes(full, layout, settings);
  const { resolution, shelves, modeShelves } = brought;
  const limits = settings.limits ?? {};
  for (const shelf of [...shelves, ...modeShelves])
    layout.add(shelf, libraryModesOf(shelf, full), limits.modes ?? Infinity);

  const measures = { colorProfile: document.colorProfile, remBase: full.remBase };
  const catalog = catalogOf(resolution, measures, limits);
  const identity = new Identity(document, ledger.objects, renames.tokens, layout);
  const homeShelf = ({ resolved }: VariableListing): Shelf => shelves[homeOf(resolved)] as Shelf;
  identity.matchCatalog(catalog, homeShelf, shelves);

  const [replaced, skipped] = [new Map<string, FigmaVariable | undefined>(), new Set<string>()];
  const [places, movable] = [new Map<VariableListing, Shelf>(), [] as Plan["movable"][number][]];
  const leftOut = (
    key: string,
    type: FigmaVariable["type"] | "TEXT" | "EFFECT" | "PAINT" | "GRID",
    shelf?: Shelf,
  ): boolean =>
    Boolean(
      choices.skip?.has(key) || choices.skipTypes?.has(type) || (shelf && choices.skipCollections?.has(shelf.name)),
    );
  for (const listing of catalog.variables) {
    const { key, holder, resolved } = listing;
    const [actual, home] = [identity.variableMatches.get(key)?.actual, homeShelf(listing)];
    const present = actual && layout.partOf(actual.collectionId)?.shelf;
    const moves = present !== home && choices.move?.has(resolved.id);
    const successor = interrupted ? identity.successor(listing, home) : undefined;
    if (actual && (actual.type !== holder.type || moves || successor)) replaced.set(key, successor);
    const shelf = replaced.has(key) ? home : (present ?? home);
    if (present && present !== home && actual.type === holder.type)
      movable.push({ token: resolved.id, from: present.name, to: home.name });
    if (leftOut(key, holder.type, shelf)) skipped.add(key);
    places.set(listing, shelf);
  }
  for (const { key, kind } of catalog.styles) if (leftOut(key, kind)) skipped.add(key);

  const isThere = (key: string): boolean =>
    !skipped.has(key) || (identity.variableMatches.has(key) && !replaced.has(key));
  const aliasable = new Map(
    catalog.variables
      .filter(({ key, role }) => role === "" && isThere(key))
      .map(({ resolved, holder }) => [resolved.id, holder]),
  );
  const setting = { ...measures, resolution, limits, shelves, aliasable };
  const built = buildWanted({
    ...setting,
    catalog,
    fonts,
    shelfOf: (listing) => places.get(listing) ?? homeShelf(listing),
    exists: (key) => identity.styleMatches.has(key),
    codeNames: codeNames(full, settings.prefix ?? ""),
  });

  const originals = new Map(
    modeShelves.length > 0
      ? built.variables.filter(({ key }) => !skipped.has(key)).map((variable) => [variable.key, variable])
      : [],
  );
  const copies = modeShelves.flatMap((shelf) => copiesOn(shelf, full, catalog, originals, setting));
  const wanted = { ...built, variables: [...built.variables, ...copies] };
  identity.matchExtras([...built.variables.filter(({ owner }) => owner !== undefined), ...copies], interrupted);

  const keepFigma = choices.keepFigma ?? new Set();
  const works = worksOf(wanted, {
    identity,
    layout,
    newRef,
    replaced,
    skipped,
    keepFigma,
    interrupted,
    knownImages: ledger.images,
  });
  return { brought, layout, identity, wanted, works, movable };
}

export function libraryModesOf(shelf: Shelf, { library }: Resolution): readonly string[] {
  return shelf.axis === undefined
    ? shelf.modes
    : (library.collections[shelf.axis]?.modes.map(({ name }) => name) ?? []);
}

/** The very names that the generated code has, so that Dev Mode shows names that exist. */
function codeNames(resolution: Resolution, prefix: string): (id: string) => FigmaVariable["codeSyntax"] {
  const [css, swift, kotlin] = [
    cssNames(resolution, prefix),
    swiftNames(resolution, prefix),
    kotlinNames(resolution, prefix),
  ];
  return (id) => {
    const property = css.names.get(id);
    return {
      WEB: property && `var(${property})`,
      iOS: swift.get(id)?.qualified,
      ANDROID: kotlin.get(id)?.qualified,
    };
  };
}
