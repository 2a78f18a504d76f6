import { mapValues } from "./map-values.ts";
import type { Notes, Token } from "./token.ts";

/** What a group or a collection says of itself, which only an export needs. */
export type GroupNotes = Pick<Notes, "description" | "extensions">;

export interface Mode {
  readonly name: string;
  /** By id, in source order. */
  readonly tokens: ReadonlyMap<string, Token>;
  /** @internal By the group's id. The top of the files has the empty one. */
  readonly groups?: ReadonlyMap<string, GroupNotes>;
  /** @internal The ids of groups that a file leaves empty. Another file may fill them. */
  readonly emptyGroups?: readonly string[];
}

/** With several modes, a collection is an axis. */
export interface Collection {
  readonly name: string;
  readonly modes: readonly Mode[];
  /** An index into `modes`. */
  readonly defaultMode: number;
  /** @internal The axis among whose files these modes lie. They can be chosen under its name too. */
  readonly splitFrom?: string;
  /** Hidden from publishing in Figma. */
  readonly hidden?: boolean;
  /** @internal */
  readonly notes?: GroupNotes;
}

/** Choose a mode in each collection, merge in order so that the last definition wins, then follow aliases. */
export interface Library {
  readonly collections: readonly Collection[];
  /** Pixels per rem, where the source says. */
  readonly remBase?: number;
}

export const DEFAULT_REM_BASE = 16;

/** The default mode of an axis that changes nothing until one of its other modes is chosen. */
export const OFF_MODE = "off";

export const isAxis = (collection: Collection): boolean => collection.modes.length > 1;

/** Each definition once, however many modes share it. */
export function allDefinitions(library: Library): Set<Token> {
  const definitions = new Set<Token>();
  for (const { modes } of library.collections) {
    for (const { tokens } of modes) for (const token of tokens.values()) definitions.add(token);
  }
  return definitions;
}

/** The library with each definition replaced. Modes that share a definition share its replacement. */
export function mapDefinitions(library: Library, replace: (definition: Token) => Token): Library {
  const replaced = new Map(Array.from(allDefinitions(library), (token) => [token, replace(token)]));
  const mapMode = (mode: Mode): Mode => ({
    ...mode,
    tokens: mapValues(mode.tokens, (token) => replaced.get(token) ?? token),
  });
  return { ...library, collections: library.collections.map((each) => ({ ...each, modes: each.modes.map(mapMode) })) };
}
