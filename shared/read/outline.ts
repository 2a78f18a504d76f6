// What a format hands over: its collections and modes, with definitions that are found but not yet read.
import type { Pointer } from "../model/data.ts";
import type { ModifierSpace, Raw } from "../model/expression.ts";
import type { GroupNotes } from "../model/library.ts";
import type { Dialect, Notes, Token } from "../model/token.ts";
import type { TokenType } from "../model/token-type.ts";
import type { SourceFile } from "./source-file.ts";
import type { Sources, Spot } from "./sources.ts";

export interface Draft {
  readonly id: string;
  readonly path: readonly string[];
  /** May hold `{aliases}`, `$ref` objects, and references that the format has linked itself. */
  readonly raw: Raw;
  /** @internal The format has read the value itself, and `raw` is only its text. */
  readonly read?: Pick<Token, "type" | "value" | "references">;
  /** The format has reported why there is no value, and `raw` is not read. */
  readonly broken?: boolean;
  /** Where the value is written. Absent for a token that comes from a Figma document. */
  readonly origin: Spot | undefined;
  /** The token's own type, in the file's words. */
  readonly typeName?: string;
  /** The type of the nearest group around it that has one, in its own file. */
  readonly groupTypeName?: string;
  /** The role that our own export has noted beside the type. */
  readonly role?: TokenType;
  /** The source's name for a type that Tessera does not know, where `typeName` is another. */
  readonly unknownType?: string;
  /** What its place suggests. It counts only without a type, and only if the value fits. */
  readonly guess?: TokenType;
  /** A tool has written it as Figma holds it, so its units and scales are no guess. */
  readonly inFigmaUnits?: boolean;
  readonly modifiers?: DraftModifiers;
  /** The unit that a key states for a number without one. It is the token's own key, or that of a group around it. */
  readonly unit?: { readonly name: string; readonly isOwn: boolean };
  /** An alias that `$extends` made. */
  readonly inherited?: boolean;
  readonly notes: Notes;
  readonly dialect: Dialect;
}

export interface DraftModifiers {
  /** One modifier, or a list of them. */
  readonly raw: Raw;
  readonly origin: Spot | undefined;
  /** For a modifier that names no space. */
  readonly space: ModifierSpace;
}

/** What a group says that reaches beyond its own file. */
export interface Group {
  readonly path: readonly string[];
  readonly typeName?: string;
  readonly notes: Notes;
  /** The id of the group that it extends. */
  readonly extends?: { readonly id: string; readonly origin: Spot };
  /** It holds no token and no group where it is written. */
  readonly isEmpty?: boolean;
  /** Where it is written, if it has a type and nothing in it. It may then be a token that lacks its value. */
  readonly emptyAt?: Spot;
}

/** The definitions in one file, or in one part of a file. Modes that share a file share its drafts. */
export interface Layer {
  readonly drafts: readonly Draft[];
  readonly groups?: readonly Group[];
  /** It stands for a style sheet, whose drafts come once all sheets are read together. */
  readonly sheet?: SourceFile;
  /** Its definitions were taken out of an earlier collection, because the modes of this one override them. */
  readonly isAbsorbed?: boolean;
  /** Its first definition before any were absorbed, which tells its file even when none is left. */
  readonly first?: Draft;
  /** The modes only refer to it, so its tokens are private. */
  readonly isPrivate?: boolean;
  /** The group that its tokens were put into, with a slash between the segments. */
  readonly group?: string;
}

export interface OutlineMode {
  readonly name: string;
  /** A later layer overrides an earlier one. */
  readonly layers: readonly Layer[];
}

export interface OutlineCollection {
  readonly name: string;
  readonly modes: readonly OutlineMode[];
  /** The name of the declared default. Without one it is the mode named `default` or `light`, else the first. */
  readonly defaultMode?: string;
  readonly splitFrom?: string;
  readonly hidden?: boolean;
  readonly notes?: GroupNotes;
}

export interface Outline {
  /** The format's name, as `tessera check --json` gives it. */
  readonly format: string;
  readonly collections: readonly OutlineCollection[];
  readonly remBase?: number;
  /** A file of the input lists the others, and says how they fit together. */
  readonly hasManifest?: boolean;
  /** The collections before any modes inside the tokens are added, where whole files or sets make them up. */
  readonly arranged?: readonly OutlineCollection[];
  /** The name of the set that a definition lies in, where one file holds several. */
  readonly setOf?: (draft: Draft) => string | undefined;
  /** Other ids that a reference may mean in this format, tried in order where no token has the name itself. */
  readonly otherNames?: (name: string) => readonly string[];
}

/** Reads an input if it is in this format. Otherwise it returns nothing, having used and reported nothing. */
export type Format = (sources: Sources) => Outline | undefined;

/** The name of the one mode of a collection that is no axis. */
export const ONLY_MODE = "default";

export const singleMode = (name: string, layers: readonly Layer[]): OutlineCollection => ({
  name,
  modes: [{ name: ONLY_MODE, layers }],
});

/** The name of an axis that the source does not name. Further ones are numbered. */
export const UNNAMED_AXIS = "theme";

/** The name of a collection with one mode that the source does not name. */
export const UNNAMED_SET = "Tokens";

export function defaultModeOf({
  modes,
  defaultMode,
}: {
  readonly modes: readonly { readonly name: string }[];
  readonly defaultMode?: string;
}): number {
  const names = modes.map(({ name }) => name);
  const lower = names.map((name) => name.trim().toLowerCase());
  const candidates = [
    defaultMode === undefined ? -1 : names.indexOf(defaultMode),
    lower.indexOf("default"),
    lower.indexOf("light"),
  ];
  return candidates.find((index) => index >= 0) ?? 0;
}

export const mapLayers = (collection: OutlineCollection, change: (layer: Layer) => Layer): OutlineCollection => ({
  ...collection,
  modes: collection.modes.map(({ name, layers }) => ({ name, layers: layers.map(change) })),
});

/** A layer is listed once for each mode that has it. */
export const layersOf = (collections: readonly OutlineCollection[]): Layer[] =>
  collections.flatMap(({ modes }) => modes.flatMap(({ layers }) => layers));

export const groupsIn = (layers: readonly Layer[]): Group[] => layers.flatMap(({ groups = [] }) => groups);

export const asPrivate = (draft: Draft): Draft => ({ ...draft, notes: { ...draft.notes, private: true } });

export const definesAny = ({ modes }: OutlineCollection, ids: ReadonlySet<string>): boolean =>
  modes.some(({ layers }) => layers.some(({ drafts }) => drafts.some(({ id }) => ids.has(id))));

export const pointerKey = (file: string, pointer: Pointer): string => JSON.stringify([file, ...pointer]);

/** A layer without the definitions that another collection has absorbed. */
export const withoutIds = (layer: Layer, ids: ReadonlySet<string>): Layer => ({
  ...layer,
  first: layer.first ?? layer.drafts[0],
  drafts: layer.drafts.filter(({ id }) => !ids.has(id)),
});
