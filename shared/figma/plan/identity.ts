// Which variable or style of the document is which token's.
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import type { ObjectEntry } from "../stored/ledger.ts";
import type { StyleListing, VariableListing } from "../wanted/catalog.ts";
import { keyOf, type WantedCollection, type WantedVariable } from "../wanted/wanted.ts";
import type { CollectionLayout } from "./layout.ts";

export interface Match<T> {
  readonly actual: T;
  /** Absent for an object that is being adopted. */
  readonly entry?: ObjectEntry;
}

export const entryKey = ({ kind, token, role }: ObjectEntry): string => keyOf(kind, token, role);

/** An entry that no token can claim again. */
export const retired = (entry: ObjectEntry): ObjectEntry => ({ ...entry, role: `retired ${entry.id}`, orphan: true });

export const isRetired = (entry: ObjectEntry): boolean => Boolean(entry.role?.startsWith("retired "));

export class Identity {
  readonly variables: ReadonlyMap<string, FigmaVariable>;
  readonly styles: ReadonlyMap<string, FigmaStyle>;
  /** The ledger's objects by key, under their tokens' present ids. Some may have been deleted in Figma. */
  readonly entries = new Map<string, ObjectEntry>();
  /** The id that each renamed token has in the ledger, by its present one. */
  readonly formerIds: ReadonlyMap<string, string>;
  readonly variableMatches = new Map<string, Match<FigmaVariable>>();
  readonly styleMatches = new Map<string, Match<FigmaStyle>>();
  private readonly entryById = new Map<string, ObjectEntry>();
  private readonly claimed = new Set<string>();
  private readonly byName: ReadonlyMap<string, readonly FigmaVariable[]>;
  private readonly layout: CollectionLayout;

  constructor(
    document: FigmaDocument,
    objects: readonly ObjectEntry[],
    renames: ReadonlyMap<string, string>,
    layout: CollectionLayout,
  ) {
    this.layout = layout;
    this.formerIds = new Map(Array.from(renames, ([from, to]) => [to, from]));
    const local = document.variables.filter(({ remote, deleted }) => !remote && !deleted);
    this.variables = new Map(local.map((variable) => [variable.id, variable]));
    this.styles = new Map(document.styles.map((style) => [style.id, style]));
    this.byName = groupBy(local, ({ name }) => [name]);

    // A renamed token takes its new key from any orphan that had it.
    const isRenamed = ({ token }: ObjectEntry): boolean => renames.has(token);
    const ordered = [...objects.filter(isRenamed), ...objects.filter((entry) => !isRenamed(entry))];
    const keyed = new Map<ObjectEntry, ObjectEntry>();
    const keys = new Set<string>();
    for (const old of ordered) {
      const entry = { ...old, token: renames.get(old.token) ?? old.token };
      keyed.set(old, keys.has(entryKey(entry)) ? retired(entry) : entry);
      keys.add(entryKey(entry));
    }
    for (const entry of objects.map((old) => keyed.get(old) ?? old)) {
      this.entries.set(entryKey(entry), entry);
      this.entryById.set(entry.id, entry);
    }
  }

  objectOf(id: string): FigmaVariable | FigmaStyle | undefined {
    return this.variables.get(id) ?? this.styles.get(id);
  }

  entryOf(id: string): ObjectEntry | undefined {
    return this.entryById.get(id);
  }

  isClaimed(id: string): boolean {
    return this.claimed.has(id);
  }

  named(collectionId: string, name: string): FigmaVariable | undefined {
    return this.byName.get(name)?.findLast((variable) => variable.collectionId === collectionId);
  }

  /**
   * Matches by the ledger, then by Figma's own id, then by name: in the token's own collection before any other. Last
   * come the variables that were `made` in Figma, by the ids that an export gives their tokens.
   */
  matchVariables(
    listings: readonly VariableListing[],
    homeOf: (listing: VariableListing) => WantedCollection,
    collections: readonly WantedCollection[],
    made: ReadonlyMap<string, string>,
  ): void {
    if (this.variables.size === 0) return;
    const unknown = (variable: FigmaVariable | undefined): FigmaVariable | undefined =>
      variable && !this.entryById.has(variable.id) ? variable : undefined;
    const inCollections = (name: string, among: readonly WantedCollection[]): FigmaVariable | undefined =>
      (this.byName.has(name) ? among : [])
        .flatMap((collection) => this.layout.partsOf(collection))
        .flatMap(({ ref }) => unknown(this.named(ref, name)) ?? [])
        .find(({ id }) => !this.claimed.has(id));
    // Ids repeat from file to file, so one counts only where the name or the collection agrees too.
    const byFigmaId = (listing: VariableListing): FigmaVariable | undefined => {
      const variable = unknown(this.variables.get(listing.resolved.token.notes.stableId ?? ""));
      if (listing.role !== "" || variable?.type !== listing.holder.type) return undefined;
      if (variable.name === listing.name) return variable;
      const home = homeOf(listing);
      return this.isIn(home, variable) && !inCollections(listing.name, [home]) ? variable : undefined;
    };
    const finders: readonly ((listing: VariableListing) => FigmaVariable | undefined)[] = [
      ({ key }) => this.variables.get(this.entries.get(key)?.id ?? ""),
      byFigmaId,
      (listing) => inCollections(listing.name, [homeOf(listing)]),
      ({ name }) => inCollections(name, collections),
      ({ resolved, role, holder }) => {
        const variable = unknown(this.variables.get(made.get(resolved.id) ?? ""));
        return role === "" && variable?.type === holder.type ? variable : undefined;
      },
    ];
    for (const find of finders) {
      for (const listing of listings) {
        if (!this.variableMatches.has(listing.key)) this.claim(this.variableMatches, listing.key, find(listing));
      }
    }
  }

  /** Matches by the ledger, then by kind and name. */
  matchStyles(listings: readonly StyleListing[]): void {
    const untracked = [...this.styles.values()].filter(({ id }) => !this.entryById.has(id)).reverse();
    const byName = new Map(untracked.map((style) => [`${style.content.kind}\n${style.name}`, style]));
    for (const { key, kind, name } of listings) {
      const ours = this.styles.get(this.entries.get(key)?.id ?? "");
      this.claim(this.styleMatches, key, ours?.content.kind === kind ? ours : byName.get(`${kind}\n${name}`));
    }
  }

  /**
   * Matches helpers and copies, which can only be used where they are. One that has lost its entry, or whose key has
   * changed with the name of a mode, is found by its name.
   */
  matchExtras(extras: readonly WantedVariable[], interrupted: boolean): void {
    const ifUsable = (wanted: WantedVariable, variable: FigmaVariable | undefined): FigmaVariable | undefined =>
      variable?.type === wanted.type && this.isIn(wanted.collection, variable) ? variable : undefined;
    for (const wanted of extras) {
      const recorded = this.variables.get(this.entries.get(wanted.key)?.id ?? "");
      this.claim(this.variableMatches, wanted.key, ifUsable(wanted, recorded));
    }
    for (const wanted of extras.filter(({ key }) => !this.variableMatches.has(key))) {
      for (const { ref } of this.layout.partsOf(wanted.collection)) {
        const variable = ifUsable(wanted, this.named(ref, wanted.name));
        const entry = variable && this.entryById.get(variable.id);
        const isOurs = entry
          ? entry.token === wanted.token && entry.role !== ""
          : interrupted || variable?.hidden || wanted.owner === undefined;
        if (isOurs && !this.variableMatches.has(wanted.key)) this.claim(this.variableMatches, wanted.key, variable);
      }
    }
  }

  /** The variable that an interrupted import made to take the place of a token's own. */
  successor({ key, name, holder }: VariableListing, home: WantedCollection): FigmaVariable | undefined {
    const found = this.layout.partsOf(home).map(({ ref }) => this.named(ref, name));
    const isSuccessor = (variable: FigmaVariable | undefined): boolean =>
      variable?.type === holder.type && !this.entryById.has(variable.id) && !this.claimed.has(variable.id);
    const variable = this.variableMatches.has(key) ? found.find(isSuccessor) : undefined;
    if (variable) this.claimed.add(variable.id);
    return variable;
  }

  /** The tokens for which Tessera has made a variable in a collection. */
  tokensIn(collection: WantedCollection): Set<string> {
    const isThere = ({ id }: ObjectEntry): boolean => {
      const variable = this.variables.get(id);
      return variable !== undefined && this.isIn(collection, variable);
    };
    return new Set([...this.entries.values()].filter(isThere).map(({ token }) => token));
  }

  private isIn(collection: WantedCollection, { collectionId }: FigmaVariable): boolean {
    return this.layout.partsOf(collection).some(({ ref }) => ref === collectionId);
  }

  private claim<T extends { readonly id: string }>(
    matches: Map<string, Match<T>>,
    key: string,
    actual: T | undefined,
  ): void {
    if (!actual || this.claimed.has(actual.id)) return;
    this.claimed.add(actual.id);
    matches.set(key, { actual, entry: this.entryById.get(actual.id) });
  }
}
