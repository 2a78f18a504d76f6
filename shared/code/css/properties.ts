import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Reference } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import { type ByMode, type Equal, everyLeaf, mapLeaves, OPEN, type Selection } from "../../resolve/by-mode.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { isGap, type Linked, linkDefinition, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import type { TargetOptions } from "../target.ts";
import { type Declaration, sameDeclaration, spelled } from "./declaration.ts";
import { type Dial, NO_DIALS } from "./dials.ts";
import { embeddedUrls, type Urls } from "./embed.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { type PropertyNames, propertyNames } from "./property-names.ts";
import { keepAsVar } from "./references.ts";
import { roleOf } from "./role-of.ts";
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

/** One custom property. It has no declaration in the modes where its token, or its piece of it, is missing. */
export interface Property {
  readonly name: string;
  readonly suffix: string;
  readonly token: ResolvedToken;
  readonly declarations: ByMode<Declaration | undefined>;
  /** What decides its value, through its own declarations or through those that they use. `findDials` fills it in. */
  dials: readonly Dial[];
}

/** Leaves are merged later, piece by piece and by their text. */
const neverEqual = (): boolean => false;

const isDeclared = ({ declarations }: Property): boolean => !everyLeaf(declarations, isMissing);
const isMissing = (declaration: Declaration | undefined): boolean => !declaration;

const NO_USES: Declaration["uses"] = [];

export interface Style {
  readonly palettes: readonly Palette[];
  readonly resolveAliases: boolean;
}

/** The properties of each token, by its index. One that is in another file has none. */
export type Properties = readonly (readonly Property[] | undefined)[];

export function propertiesOf(build: Build, scope: Scope, { palettes, resolveAliases }: Style): Properties {
  const { resolution, options, names, urls } = build;
  const remBase = options.pxToRem ? resolution.remBase : undefined;
  const suffixesOf = (target: string): readonly string[] => names.suffixesOf(target);
  const isWritten = (target: ResolvedToken): boolean =>
    !resolveAliases && names.has(target) && scope.isDeclared(target);

  function declare(piece: Piece, definition: Token): Declaration {
    const uses: ResolvedToken[] = [];
    const reference = (target: string, suffix: string): string => {
      uses.push(resolution.tokens.get(target) as ResolvedToken);
      return `var(${names.of(target, suffix)})`;
    };
    const url = (given: string): string => urls(given, definition);
    const { text, texts } = spelled(palettes.map((palette) => pieceText(piece, { palette, remBase, url, reference })));
    return { text, texts, value: piece.values[0], uses: uses.length === 0 ? NO_USES : uses.slice() };
  }

  function declareMain(value: Linked, owner: ResolvedToken, definition: Token): Declaration | undefined {
    const main = piecesOf(value, roleOf(owner), suffixesOf).findLast(({ suffix }) => suffix === "");
    return main && declare(main, definition);
  }

  const declareAll = (value: Linked, owner: ResolvedToken, definition: Token): Map<string, Declaration> =>
    new Map(piecesOf(value, roleOf(owner), suffixesOf).map((piece) => [piece.suffix, declare(piece, definition)]));

  /** What `take` makes of a definition's value, by mode. */
  function byMode<T>(
    owner: ResolvedToken,
    { token }: Definition,
    when: Selection,
    take: (value: Linked, owner: ResolvedToken, definition: Token) => T | undefined,
    equal: Equal<T | undefined>,
  ): ByMode<T | undefined> {
    const linked = linkDefinition(resolution, token, keepAsVar(owner, isWritten), when);
    return mapLeaves(linked, (value) => (isGap(value) ? undefined : take(value, owner, token)), when, equal);
  }

  const aliases = new Array<Declaration | undefined>(resolution.tokens.size);

  /** Most definitions are plain aliases, which share one declaration for each target and need no look at its values. */
  function asAlias({ token, aliased }: Definition, owner: ResolvedToken): Declaration | undefined {
    const name = aliased && aliased.type === owner.type && isWritten(aliased) ? names.sole(aliased) : undefined;
    if (!aliased || name === undefined) return undefined;
    aliases[aliased.index] ??= {
      text: `var(${name})`,
      texts: undefined,
      value: token.value as Reference,
      uses: [aliased],
    };
    return aliases[aliased.index];
  }

  function propertiesOfToken(
    token: ResolvedToken,
    definitions: ByMode<Definition | undefined>,
  ): Property[] | undefined {
    const name = names.sole(token);
    if (name !== undefined) {
      const inDefinition = (definition: Definition | undefined, when: Selection): ByMode<Declaration | undefined> =>
        definition && (asAlias(definition, token) ?? byMode(token, definition, when, declareMain, sameDeclaration));
      const declarations = mapLeaves(definitions, inDefinition, scope.fixed, sameDeclaration);
      return [{ name, suffix: "", token, declarations, dials: NO_DIALS }];
    }
    const own = names.get(token.id);
    if (!own) return undefined;
    const all = mapLeaves(
      definitions,
      (definition, when) => definition && byMode(token, definition, when, declareAll, neverEqual),
      scope.fixed,
      neverEqual,
    );
    return Array.from(own, ([suffix, name]) => {
      const declarations = mapLeaves(all, (pieces) => pieces?.get(suffix), OPEN, sameDeclaration);
      return { name, suffix, token, declarations, dials: NO_DIALS };
    });
  }

  const properties = new Array<readonly Property[] | undefined>(resolution.tokens.size);
  resolution.tokens.forEach((token) => {
    const definitions = scope.definitionsOf(token);
    const own = definitions && propertiesOfToken(token, definitions);
    properties[token.index] = own?.every(isDeclared) ? own : own?.filter(isDeclared);
  });
  return properties;
}
