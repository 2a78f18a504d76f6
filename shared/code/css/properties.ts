import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Token } from "../../model/token.ts";
import { type ByMode, leavesOf, mapLeaves } from "../../resolve/by-mode.ts";
import { isGap, type Linked, linkDefinition, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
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

  function declare(value: Linked, { type }: ResolvedToken, definition: Token): Map<string, Declaration> {
    const declarations = new Map<string, Declaration>();
    for (const piece of piecesOf(value, type, suffixesOf)) {
      const uses: string[] = [];
      const reference = (target: string, suffix: string): string => {
        uses.push(target);
        return `var(${names.get(target)?.get(suffix)})`;
      };
      const url = (given: string): string => urls(given, definition);
      const texts = palettes.map((palette) => pieceText(piece, { palette, remBase, url, reference }));
      declarations.set(piece.suffix, { piece, texts, uses });
    }
    return declarations;
  }

  const properties = new Map<string, Property[]>();
  for (const [id, token] of resolution.tokens) {
    const [own, definitions] = [names.get(id), scope.definitionsOf(token)];
    if (!own || !definitions) continue;
    const keep = keepAsVar(token, isWritten);
    const byMode = mapLeaves(
      definitions,
      (definition, when) => {
        if (!definition) return undefined;
        const linked = linkDefinition(resolution, definition.token, keep, when);
        return mapLeaves(
          linked,
          (value) => (isGap(value) ? undefined : declare(value, token, definition.token)),
          when,
          neverEqual,
        );
      },
      scope.fixed,
      neverEqual,
    );
    const declared = Array.from(own, ([suffix, name]): Property => {
      const declarations = mapLeaves(byMode, (all) => all?.get(suffix), [], sameDeclaration);
      return { name, suffix, token, declarations };
    });
    properties.set(
      id,
      declared.filter(({ declarations }) => leavesOf(declarations).some(Boolean)),
    );
  }
  return properties;
}
