// Where definitions are written, worked out from their origins.
import { type Data, dataAt, isMap, type Pointer } from "../../model/data.ts";
import { ROOT_SEGMENT, type Token } from "../../model/token.ts";
import { modesKeyOf } from "../../read/formats/inline/path-modes.ts";
import { pointerKey } from "../../read/outline.ts";
import { legalName } from "../../read/own-extension.ts";
import { SourceFile } from "../../read/source-file.ts";
import { valueKeyOf } from "../../read/tree/shapes.ts";
import type { Dialect } from "./dialects/dialect.ts";

export interface Place {
  readonly file: string;
  readonly pointer: Pointer;
}

/** A tree of groups: a file, or a set inside one. The paths of its tokens start with `prefix`, which it does not write. */
export interface Home extends Place {
  readonly prefix: readonly string[];
}

/** The place of a token. For one that is inherited, that is where it would be. */
export interface Site extends Place {
  readonly home: Home;
  /** From the token to this definition's value. Empty where the token is nothing but its value. */
  readonly value: Pointer;
}

export const keyOfPlace = ({ file, pointer }: Place): string => pointerKey(file, pointer);

export const below = ({ file, pointer }: Place, ...keys: Pointer): Place => ({ file, pointer: [...pointer, ...keys] });

export const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((segment, index) => segment === path[index]);

export const isTokenNode = (data: Data | undefined): boolean => isMap(data) && valueKeyOf(data) !== undefined;

export class Sites {
  private readonly dialect: Dialect;
  private readonly sites = new Map<Token, Site>();
  private readonly homes = new Map<string, Home>();

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  /** Absent for a token that has no file. */
  of(definition: Token): Site | undefined {
    const { origin } = definition;
    if (!(origin?.source instanceof SourceFile)) return undefined;
    const site = this.sites.get(definition) ?? this.find(definition, origin.source, origin.pointer);
    this.sites.set(definition, site);
    return site;
  }

  /** The same object for the same home. */
  home(file: string, pointer: Pointer = [], prefix: readonly string[] = []): Home {
    const key = JSON.stringify([file, pointer, prefix]);
    const home = this.homes.get(key) ?? { file, pointer, prefix };
    this.homes.set(key, home);
    return home;
  }

  /** The place that a path has in a home, if it can have one. */
  placeIn(home: Home, path: readonly string[]): Place | undefined {
    if (path.length <= home.prefix.length || !startsWith(path, home.prefix)) return undefined;
    const keys = path.slice(home.prefix.length).map((segment) => this.keyOf(segment));
    return keys.length > 1 && this.dialect.homeOfGroup ? undefined : below(home, ...keys);
  }

  private keyOf(segment: string): string {
    return segment === ROOT_SEGMENT ? (this.dialect.rootKey ?? segment) : segment;
  }

  private spells(key: string | undefined, segment: string | undefined): boolean {
    return segment !== undefined && (key === this.keyOf(segment) || key === legalName(segment));
  }

  private find({ path, inherited }: Token, source: SourceFile, origin: Pointer): Site {
    if (inherited) {
      const group = origin.slice(0, -1);
      const length =
        path.findLastIndex((segment, index) => index < path.length - 1 && this.spells(group.at(-1), segment)) + 1;
      const home = this.homeOf(source.path, group, path.slice(0, length));
      return { file: source.path, pointer: [...group, ...path.slice(length)], home, value: [] };
    }
    const pointer = origin.slice(0, this.lengthOfToken(source.data, origin, path));
    return {
      file: source.path,
      pointer,
      home: this.homeOf(source.path, pointer, path),
      value: origin.slice(pointer.length),
    };
  }

  /** How many keys of an origin lead to its token. The rest lead into that. */
  private lengthOfToken(root: Data | undefined, origin: Pointer, path: readonly string[]): number {
    const around = origin.slice(0, -3);
    if (this.spells(around.at(-1), path.at(-1)) && modesKeyOf(dataAt(root, around))) return around.length;
    const inner = origin.findIndex((key) => key === "$value" || key === "$extensions");
    if (inner >= 0) return inner;
    const lengths = origin
      .map((_, length) => length)
      .filter((length) => isTokenNode(dataAt(root, origin.slice(0, length))));
    const named = lengths.findLast((length) => this.spells(origin[length - 1], path.at(-1)));
    return named ?? (this.dialect.bare ? undefined : lengths[0]) ?? origin.length;
  }

  private homeOf(file: string, pointer: Pointer, path: readonly string[]): Home {
    const most = this.dialect.homeOfGroup ? 1 : path.length;
    let shared = 0;
    while (shared < most && this.spells(pointer.at(-1 - shared), path.at(-1 - shared))) shared++;
    return this.home(file, pointer.slice(0, pointer.length - shared), path.slice(0, path.length - shared));
  }
}
