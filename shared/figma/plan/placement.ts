// Where each token's variable goes, which ones are made anew, and what the user has left out.
import type { FigmaVariable, StyleKind, VariableType } from "../../model/document.ts";
import type { Catalog, StyleListing, VariableListing } from "../wanted/catalog.ts";
import type { WantedCollection } from "../wanted/wanted.ts";
import { isUnticked } from "./collections.ts";
import type { Identity } from "./identity.ts";
import type { CollectionLayout } from "./layout.ts";
import type { Choices, Plan } from "./plan.ts";

export interface Placement {
  /** By key. */
  readonly collections: ReadonlyMap<string, WantedCollection>;
  /** The keys of the variables that are made anew, each with the new one if an interrupted import has made it. */
  readonly replaced: ReadonlyMap<string, FigmaVariable | undefined>;
  /** The keys of the variables and styles that are left out. */
  readonly skipped: ReadonlySet<string>;
  readonly movable: Plan["movable"];
}

interface PlacementContext {
  readonly identity: Identity;
  readonly layout: CollectionLayout;
  /** Where a variable is created. */
  readonly homeOf: (listing: VariableListing) => WantedCollection;
  readonly interrupted: boolean;
  /** Set where a file cannot be read. */
  readonly unread: ReadonlySet<string> | undefined;
}

/** An existing variable stays where it is, unless its type changes, the user moves it, or its place was provisional. */
export function place(
  catalog: Catalog,
  { identity, layout, homeOf, interrupted, unread }: PlacementContext,
  choices: Choices,
): Placement {
  const collections = new Map<string, WantedCollection>();
  const replaced = new Map<string, FigmaVariable | undefined>();
  const skipped = new Set<string>();
  const movable: Plan["movable"][number][] = [];
  const isLeftOut = ({ key, resolved }: VariableListing | StyleListing, type: VariableType | StyleKind): boolean =>
    Boolean(choices.skip?.has(key) || choices.skipTypes?.has(type)) ||
    Boolean(unread?.has(resolved.id) || choices.refused?.has(resolved.id));

  function collectionOf(listing: VariableListing): WantedCollection {
    const { key, holder, resolved } = listing;
    const home = homeOf(listing);
    const { actual, entry } = identity.variableMatches.get(key) ?? {};
    if (!actual) return home;

    const present = layout.partOf(actual.collectionId)?.collection ?? home;
    const keepsType = actual.type === holder.type;
    const settles = entry?.provisional && !unread;
    if (present !== home && keepsType && !settles)
      movable.push({ token: resolved.id, from: present.name, to: home.name });
    const moves = present !== home && (settles || choices.move?.has(resolved.id));
    const successor = interrupted ? identity.successor(listing, home) : undefined;
    if (keepsType && !moves && !successor) return present;
    replaced.set(key, successor);
    return home;
  }

  for (const listing of catalog.variables) {
    const collection = collectionOf(listing);
    collections.set(listing.key, collection);
    const hasNoCollection = isUnticked(
      { collection, index: 0, actual: layout.partsOf(collection)[0]?.actual },
      choices,
    );
    if (isLeftOut(listing, listing.holder.type) || hasNoCollection || choices.skipCollections?.has(collection.name)) {
      skipped.add(listing.key);
    }
  }
  for (const style of catalog.styles) if (isLeftOut(style, style.kind)) skipped.add(style.key);
  return { collections, replaced, skipped, movable };
}
