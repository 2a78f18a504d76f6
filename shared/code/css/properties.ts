import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Token } from "../../model/token.ts";
import { type ByMode, type Equal, everyLeaf, mapLeaves, type Selection } from "../../resolve/by-mode.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { isGap, linkDefinition, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import type { TargetOptions } from "../target.ts";
import { embeddedUrls, type Urls } from "./embed.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { type PropertyNames, propertyNames } from "./property-names.ts";
import { keepAsVar } from "./references.ts";
import type { Scope } from "./scope.ts";
import { type Palette, pieceText } from "./spelling.ts";

/** What all files of one web target share. */
export interface Build {
  readonly resolution: Resolution;
  readonly options: TargetOptions;
  readonly names: PropertyNames;
  readonly urls: Urls;
  readonly diagnostics: Diagnostic[];
}

export function startBuild(resolution: Resolution, options: TargetOptions): Build {
  const diagnostics: Diagnostic[] = [];
  const names = propertyNames(resolution, options, diagnostics);
  return { resolution, options, names, urls: embeddedUrls(resolution.library, options, diagnostics), diagnostics };
}

export interface Declaration {
  readonly piece: Piece;
  /** The value in each palette. */
  readonly texts: readonly string[];
  /** The tokens that it has a `var()` for. */
  readonly uses: readonly string[];
}

/** One custom property. It has no declaration in the modes where its token, or its piece of it, is missing. */
export interface Property {
  readonly name: string;
  readonly suffix: string;
  readonly token: ResolvedToken;
  readonly declarations: ByMode<Declaration | undefined>;
}

const sameDeclaration = (a: Declaration | undefined, b: Declaration | undefined): boolean =>
  a && b ? a.texts.every((text, palette) => text === b.texts[palette]) : a === b;

/** Leaves are merged later, piece by piece and by their text. */
const neverEqual = (): boolean => false;

const isDeclared = ({ declarations }: Property): boolean => !everyLeaf(declarations, (declaration) => !declaration);

const NO_USES: readonly string[] = [];

export interface Style {
  readonly palettes: readonly Palette[];
  readonly resolveAliases: boolean;
}

/** The properties of each token in a file, by id and in source order. */
export function propertiesOf(build: Build, scope: Scope, { palettes, resolveAliases }: Style): Map<string, Property[]> {
  const { resolution, options, names, urls } = build;
  const remBase = options.pxToRem ? resolution.remBase : undefined;
  const suffixesOf = (target: string): string[] => [...(names.get(target)?.keys() ?? [])];
  const isWritten = (target: ResolvedToken): boolean =>
    !resolveAliases && names.has(target.id) && scope.isDeclared(target);

  function declare(piece: Piece, definition: Token): Declaration {
    let uses = NO_USES;
    const reference = (target: string, suffix: string): string => {
      uses = uses.concat(target);
      return `var(${names.get(target)?.get(suffix)})`;
    };
    const url = (given: string): string => urls(given, definition);
    const texts = palettes.map((palette) => pieceText(piece, { palette, remBase, url, reference }));
    return { piece, texts, uses };
  }

  /** What `take` makes of a token's pieces, by mode. */
  function byMode<T>(
    token: ResolvedToken,
    take: (pieces: Piece[], definition: Token) => T | undefined,
    equal: Equal<T | undefined>,
  ): ByMode<T | undefined> {
    const keep = keepAsVar(token, isWritten);
    const inDefinition = (definition: Definition | undefined, when: Selection): ByMode<T | undefined> => {
      if (!definition) return undefined;
      const linked = linkDefinition(resolution, definition.token, keep, when);
      return mapLeaves(
        linked,
        (value) => (isGap(value) ? undefined : take(piecesOf(value, token.type, suffixesOf), definition.token)),
        when,
        equal,
      );
    };
    return mapLeaves(scope.definitionsOf(token), inDefinition, scope.fixed, equal);
  }

  const declareMain = (pieces: Piece[], definition: Token): Declaration | undefined => {
    const main = pieces.findLast(({ suffix }) => suffix === "");
    return main && declare(main, definition);
  };
  const declareAll = (pieces: Piece[], definition: Token): Map<string, Declaration> =>
    new Map(pieces.map((piece) => [piece.suffix, declare(piece, definition)]));

  function propertiesOfToken(token: ResolvedToken, own: ReadonlyMap<string, string>): Property[] {
    const name = own.size === 1 ? own.get("") : undefined;
    if (name !== undefined)
      return [{ name, suffix: "", token, declarations: byMode(token, declareMain, sameDeclaration) }];
    const all = byMode(token, declareAll, neverEqual);
    return Array.from(own, ([suffix, name]) => ({
      name,
      suffix,
      token,
      declarations: mapLeaves(all, (pieces) => pieces?.get(suffix), [], sameDeclaration),
    }));
  }

  const properties = new Map<string, Property[]>();
  for (const token of resolution.tokens.values()) {
    const own = names.get(token.id);
    if (!own || !scope.definitionsOf(token)) continue;
    const declared = propertiesOfToken(token, own);
    properties.set(token.id, declared.every(isDeclared) ? declared : declared.filter(isDeclared));
  }
  return properties;
}
