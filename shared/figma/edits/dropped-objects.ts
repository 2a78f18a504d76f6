// Goes through every field of every variable and style, and names each difference from the ledger that no edit carries.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaCollection, FigmaDocument, FigmaVariable } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { type Fields, modeField, modeOfField, objectFields, same } from "../fields.ts";
import { mapRefs, refsIn } from "../refs.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { unsaidProperties } from "../styles/unsaid.ts";
import {
  type EntryKind,
  type FigmaObject,
  type ImportedToken,
  isValueField,
  kindOfEntry,
  livingObjects,
} from "./imported-tokens.ts";
import { type About, leftOut, listed, type Reason, UNSAYABLE } from "./left-out.ts";
import { whyNoteIsLost } from "./notes.ts";
import type { States } from "./states.ts";
import type { CollectionLink } from "./structure.ts";

/** What the search for edits has made of a document. */
export interface Account {
  readonly source: Resolution;
  readonly ledger: Ledger;
  readonly document: FigmaDocument;
  /** By present and former id. */
  readonly entries: ReadonlyMap<string, ObjectEntry>;
  readonly imported: ReadonlyMap<string, ImportedToken>;
  readonly links: ReadonlyMap<string, CollectionLink>;
  /** It has read every cell that an edit may have come from. */
  readonly states: States;
  /** The new paths of renamed tokens. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** The id of each new token's variable or style. */
  readonly made: ReadonlyMap<string, string>;
}

const ORPHAN: Reason = {
  cause: "its token has left the files",
  wayOut: "Put the token back and import again, or duplicate it in Figma to export it as a new token.",
};

const UNREAD: Reason = {
  cause: "its token is not in the files that could be read",
  wayOut: "Repair the files and import again. The edit stays in Figma until then.",
};

const LOST_MODE: Reason = {
  cause: "the files do not have that mode",
  wayOut: "Make the change in a mode that they have, or put the mode back and import again.",
};

const UNREACHED: Reason = {
  cause: "the token's own variable or style does not lead to it",
  wayOut: "Change that one instead.",
};

/** Why the name, the notes or the deletion of an object that is not its token's own has no place. */
const SECONDARY: Readonly<Record<Exclude<EntryKind, "own">, Reason>> = {
  orphan: ORPHAN,
  helper: {
    cause: "it is a helper, of which only the values reach the files",
    wayOut: "Change the variable or style that it serves instead.",
  },
  copy: {
    cause: "it is the token's copy for one mode, of which only the value reaches the files",
    wayOut: "Change the token's own variable instead.",
  },
  item: {
    cause: "it is one colour of a list, which has its place there but no name or notes of its own",
    wayOut: "Change all the colours of the list alike, or change the list in the files.",
  },
};

const NO_TOKEN: Readonly<Partial<Record<EntryKind, string>>> = {
  orphan: "whose token has left the files",
  copy: "which is a copy for one mode",
  item: "which is one colour of a list",
};

const FIELD_NAMES: Readonly<Record<string, string>> = {
  name: "name",
  description: "description",
  scopes: "scopes",
  hidden: "hiding",
  WEB: "code syntax",
  iOS: "code syntax",
  ANDROID: "code syntax",
};

/** What Figma puts into the cells of a new variable (VAR-7). */
const INITIAL_CELLS: readonly unknown[] = [0, "String value", false, { r: 1, g: 1, b: 1, a: 1 }];

/** A part of an object that has changed in vain. */
interface Dropped {
  readonly part: string;
  readonly reason: Reason;
}

export function droppedFromObjects(account: Account): Diagnostic[] {
  const audit = new Audit(account);
  return [
    ...account.ledger.objects.flatMap((entry) => audit.ofEntry(entry)),
    ...Array.from(account.made).flatMap(([token, id]) => audit.ofAddition(token, id)),
  ];
}

class Audit {
  private readonly account: Account;
  private readonly objects: ReadonlyMap<string, FigmaObject>;
  private readonly collections: ReadonlyMap<string, FigmaCollection>;
  private readonly modeIds: ReadonlySet<string>;
  private readonly knownModeIds: ReadonlySet<string>;

  constructor(account: Account) {
    const { document, ledger } = account;
    this.account = account;
    this.objects = livingObjects(document);
    this.collections = new Map(document.collections.map((collection) => [collection.id, collection]));
    this.modeIds = new Set(document.collections.flatMap(({ modes }) => modes.map(({ id }) => id)));
    this.knownModeIds = new Set(ledger.collections.flatMap(({ modes }) => modes.map(({ id }) => id)));
  }

  ofEntry(entry: ObjectEntry): Diagnostic[] {
    const object = this.objects.get(entry.id);
    const imported = entry.orphan ? undefined : this.account.imported.get(entry.token);
    const about = imported?.resolved.token ?? { id: entry.token };
    const kind = kindOfEntry(entry);
    const lostToken = imported
      ? undefined
      : entry.orphan && kind !== "helper"
        ? ORPHAN
        : entry.orphan
          ? UNREACHED
          : UNREAD;
    if (!object) {
      const reason = lostToken ?? (kind === "own" ? undefined : SECONDARY[kind]);
      if (!reason || entry.orphan || entry.removing || imported?.deleted || this.wentWithCollection(entry)) return [];
      return [leftOut(`The deletion of "${entry.written.name}"`, reason, about)];
    }

    const actual = objectFields(object);
    const changed = Object.keys(entry.written).filter(
      (field) => modeOfField(field) === undefined && !this.isSame(entry.written[field], actual[field]),
    );
    const dropped = [
      ...changed.flatMap((field) => {
        const reason = lostToken ?? (imported && this.reasonForField(field, object, actual, entry, imported));
        return reason ? [{ part: FIELD_NAMES[field] ?? "value", reason }] : [];
      }),
      ...("content" in object
        ? []
        : this.unreadCells(object, (mode) => this.isChangedCell(entry, object, mode), lostToken)),
    ];
    // A style that was adopted may always have had such a property, so the warning speaks of no change.
    const unsaid = ("content" in object ? unsaidProperties(entry.content, object.content) : []).map((property) =>
      leftOut(`The ${property} of "${object.name}"`, UNSAYABLE, about),
    );
    return [
      ...warningsOf(dropped, object, about),
      ...unsaid,
      ...(imported ? this.lostLinks(object, entry.written, about) : []),
    ];
  }

  ofAddition(token: string, id: string): Diagnostic[] {
    const object = this.objects.get(id);
    if (!object) return [];
    const links = this.lostLinks(object, {}, { id: token });
    if ("content" in object) return links;
    const { values } = object;
    const read = Object.keys(values).filter((mode) => this.account.states.hasRead(id, mode));
    const said = [...INITIAL_CELLS, ...read.map((mode) => values[mode])];
    const dropped = this.unreadCells(object, (mode) => !said.some((value) => same(value, values[mode])));
    return [...warningsOf(dropped, object, { id: token }), ...links];
  }

  /** Why a changed field other than a cell is in no edit, if it is in none. */
  private reasonForField(
    field: string,
    object: FigmaObject,
    actual: Fields,
    entry: ObjectEntry,
    { resolved, fields }: ImportedToken,
  ): Reason | undefined {
    if (isValueField(object, field)) return undefined;
    const kind = kindOfEntry(entry);
    const isTokens =
      kind === "item" ? field in fields.written : kind !== "helper" && same(actual[field], fields.actual[field]);
    if (!isTokens && kind !== "own") return SECONDARY[kind];
    if (field !== "name") return whyNoteIsLost(field, resolved.token.notes, actual);
    if (this.account.paths.has(resolved.id)) return undefined;
    return {
      cause: `as a path it is still ${resolved.id}`,
      wayOut: "Choose a name without dots, braces or a leading $.",
    };
  }

  /** A mode that was made in Figma starts as a copy of another. */
  private isChangedCell({ written }: ObjectEntry, { values }: FigmaVariable, mode: string): boolean {
    const own = written[modeField(mode)];
    if (own !== undefined) return !this.isSame(own, values[mode]);
    const others = Object.keys(values).filter((other) => modeField(other) in written);
    return !this.knownModeIds.has(mode) && !others.some((other) => same(values[other], values[mode]));
  }

  private unreadCells(variable: FigmaVariable, isChanged: (mode: string) => boolean, lostToken?: Reason): Dropped[] {
    const { states, links } = this.account;
    const { modes = [], defaultModeId } = this.collections.get(variable.collectionId) ?? {};
    const link = links.get(variable.collectionId);
    return modes
      .filter(({ id }) => isChanged(id) && !states.hasRead(variable.id, id))
      .map(({ id, name }) => {
        const isLinked = link && !link.isNew ? link.modes.some((mode) => mode.id === id) : id === defaultModeId;
        const part = modes.length > 1 ? `value in the mode "${name}"` : "value";
        return { part, reason: lostToken ?? (isLinked ? UNREACHED : LOST_MODE) };
      });
  }

  /** The new aliases to variables that are no tokens, whose values the files get instead. */
  private lostLinks(object: FigmaObject, written: Fields, about: About): Diagnostic[] {
    const { entries, states } = this.account;
    const isStyle = "content" in object;
    return [...new Set(refsIn(isStyle ? object.content : object.values))].flatMap((id) => {
      const target = entries.get(id);
      const what = target && NO_TOKEN[kindOfEntry(target)];
      if (!what || !states.isSeenThrough(id, isStyle ? undefined : object.collectionId)) return [];
      if (refsIn(written).includes(id)) return [];
      const name = this.objects.get(id)?.name ?? target.written.name;
      const cause = `the files cannot refer to "${name}", ${what}`;
      const wayOut = "They get its value instead. To keep a link, alias a variable that is a token.";
      return [leftOut(`The link from "${object.name}" to "${name}"`, { cause, wayOut }, about)];
    });
  }

  /** The deletion of a collection is named once, and not for each variable. */
  private wentWithCollection({ kind, written }: ObjectEntry): boolean {
    return kind === "variable" && !Object.keys(written).some((field) => this.modeIds.has(modeOfField(field) ?? ""));
  }

  private isSame(written: unknown, actual: unknown): boolean {
    const presentId = (id: string): string => this.account.entries.get(id)?.id ?? id;
    return same(written, actual) || same(mapRefs(written, presentId), mapRefs(actual, presentId));
  }
}

/** One warning for each cause. */
function warningsOf(dropped: readonly Dropped[], { name }: FigmaObject, about: About): Diagnostic[] {
  if (dropped.length === 0) return [];
  return Array.from(groupBy(dropped, ({ reason }) => [reason.cause]).values()).flatMap((group) => {
    const parts = listed([...new Set(group.map(({ part }) => part))]);
    return group[0] ? [leftOut(`The change to the ${parts} of "${name}"`, group[0].reason, about)] : [];
  });
}
