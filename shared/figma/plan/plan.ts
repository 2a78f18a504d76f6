// What goes into planning an import, and what comes out.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Rgba, StyleKind, VariableType } from "../../model/document.ts";
import type { Removal, Write } from "../steps.ts";
import type { Ledger, Settings } from "../stored/ledger.ts";

/** What the user has decided in the preview. Settings that are left out stay as in the last import. */
export interface Choices extends Settings {
  /** The keys of changes to leave out. */
  readonly skip?: ReadonlySet<string>;
  /** The names of collections whose variables are left out. */
  readonly skipCollections?: ReadonlySet<string>;
  readonly skipTypes?: ReadonlySet<VariableType | StyleKind>;
  /** The keys of the conflicts in which Figma's value stays. */
  readonly keepFigma?: ReadonlySet<string>;
  /** The keys of the edits that the user gives up, although the files have not changed there. */
  readonly takeFiles?: ReadonlySet<string>;
  /** Removes what Tessera made for tokens that have left the files. */
  readonly removeOrphans?: boolean;
  /** For a new token, the vanished one that it is, or `null` to say that it is new after all. */
  readonly renames?: ReadonlyMap<string, string | null>;
  /** Tokens whose variable is made anew in the collection that now defines them. */
  readonly move?: ReadonlySet<string>;
  /** Learnt from an attempt: the tokens for which Figma has refused a write, with its words. */
  readonly refused?: ReadonlyMap<string, string>;
  /** Learnt likewise: by id, how many layers use each variable and style that is to be removed. */
  readonly boundLayers?: ReadonlyMap<string, number>;
}

export interface Shown {
  readonly text: string;
  readonly color?: Rgba;
}

/** One field that differs. */
export interface Detail {
  readonly key: string;
  /** `value`, `description`, `scopes`, `font size`… */
  readonly field: string;
  readonly mode?: string;
  readonly before?: Shown;
  readonly after: Shown;
  /** Both the file and Figma have changed it since the last import. */
  readonly conflict: boolean;
  readonly included: boolean;
}

export interface Displaced {
  /** The number of its values in conflict. Infinite where an edit would lose its place with no conflict to show it. */
  readonly conflicts: number;
  /** Its value is merged as one. The fields of a style usually merge each by itself. */
  readonly isWhole: boolean;
}

export interface Change {
  readonly key: string;
  /**
   * `replace` makes a new variable and renames the old one aside, or makes a mode stand for another. `restore` makes again what was deleted in Figma.
   * `remove` is included only when orphans are to be removed.
   */
  readonly action: "create" | "update" | "rename" | "replace" | "restore" | "remove";
  readonly kind: "collection" | "mode" | "variable" | "style";
  readonly name: string;
  readonly previousName?: string;
  readonly token?: string;
  /** The token's id at the last import, where that was another. */
  readonly formerToken?: string;
  /** Of a variable or a mode, by its name in the library. */
  readonly collection?: string;
  readonly type?: VariableType | StyleKind;
  /** It was in the document before Tessera knew it. */
  readonly adopted?: boolean;
  readonly details: readonly Detail[];
  readonly included: boolean;
  /** It follows from other choices, and cannot be left out by itself. */
  readonly fixed?: boolean;
}

/** An edit that was made in Figma or in the plugin, and that the files do not have. */
export interface OwnEdit extends Pick<Detail, "key" | "field" | "mode" | "conflict"> {
  /** Of the variable, style, mode or collection. */
  readonly name: string;
  readonly token?: string;
  readonly ours: Shown;
  /** Absent where the files have nothing in its place. */
  readonly theirs?: Shown;
  readonly kept: boolean;
}

/** In a conflict the files win unless the user keeps the edit. Any other edit stays unless the user gives it up. */
export const isKept = (key: string, conflict: boolean, { keepFigma, takeFiles }: Choices): boolean =>
  conflict ? Boolean(keepFigma?.has(key)) : !takeFiles?.has(key);

export const detailKey = (key: string, field: string): string => `${key}\n${field}`;
export const collectionKey = (name: string): string => `collection\n${name}`;
export const modeKey = (collection: string, mode: string): string => `mode\n${collection}\n${mode}`;

/** A collection with more modes than the plan allows. */
export interface OverCap {
  readonly collection: string;
  readonly modes: readonly string[];
  readonly chosen: readonly string[];
  readonly room: number;
}

/** Everything that an import would do, as plain data. */
export interface Plan {
  readonly changes: readonly Change[];
  readonly edits: readonly OwnEdit[];
  /** The edited tokens whose edits this plan may misjudge, by their ids in the ledger. */
  readonly displaced: ReadonlyMap<string, Displaced>;
  readonly diagnostics: readonly Diagnostic[];
  readonly overCap: readonly OverCap[];
  /** New tokens that may be one of several vanished ones. Without an answer they are created, and the old ones stay. */
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
  /** Tokens whose variable stays in another collection than the one that now defines them. */
  readonly movable: readonly { readonly token: string; readonly from: string; readonly to: string }[];
  /** Changes to the modes of existing collections. They come first, since only trying them shows the cap on modes. */
  readonly modeWrites: readonly Write[];
  readonly writes: readonly Write[];
  readonly removals: readonly Removal[];
  /** The ledger after the import, with placeholders for the ids that do not exist yet. */
  readonly ledger: Ledger;
}

export interface Tally {
  readonly created: number;
  readonly updated: number;
  readonly renamed: number;
  readonly removed: number;
}

/** Each field of the change is a conflict in which Figma's side stays, so it writes nothing. */
export const isAllKept = ({ action, included, details }: Change): boolean =>
  action === "update" && included && details.every((detail) => !detail.included);

/** One that is renamed is also updated if more than its names change. */
function isUpdate({ action, details, formerToken }: Change): boolean {
  if (action !== "update" && action !== "rename") return false;
  const fields = details.filter(({ included }) => included).map(({ field }) => field);
  const isRenamed = action === "rename" || formerToken !== undefined;
  return fields.some((field) => !(isRenamed && field.endsWith("code name")));
}

/** Counts variables and styles, without helpers. */
export function tally({ changes }: Plan): Tally {
  const objects = changes.filter(({ kind, included }) => included && (kind === "variable" || kind === "style"));
  const count = (test: (change: Change) => boolean): number => objects.filter(test).length;
  return {
    created: count(({ action }) => action === "create" || action === "replace" || action === "restore"),
    updated: count(isUpdate),
    renamed: count(({ action }) => action === "rename"),
    removed: count(({ action }) => action === "remove"),
  };
}
