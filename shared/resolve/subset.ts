// A part of a library that stands on its own.
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { Collection } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { baseType } from "../model/token-type.ts";
import type { ValueType } from "../model/value.ts";
import { withValue } from "./apply-edits.ts";
import { axesOf, restrict } from "./by-mode.ts";
import { filledReferences } from "./nested.ts";
import { firstDefined, linkDefinition, type Resolution, type ResolvedToken } from "./resolution.ts";
import { resolve } from "./resolve.ts";

/** The kinds that a person chooses between. The last one takes the types that no other has. */
export const TOKEN_KINDS = [
  { name: "color", label: "Colours", types: ["color", "colorList"] },
  { name: "number", label: "Numbers", types: ["dimension", "dimensionList", "number", "fontWeight"] },
  { name: "string", label: "Strings", types: ["string", "fontFamily", "keyword", "link"] },
  { name: "boolean", label: "Booleans", types: ["boolean"] },
  { name: "motion", label: "Motion", types: ["duration", "cubicBezier", "spring", "transition"] },
  { name: "typography", label: "Text styles", types: ["typography"] },
  { name: "effect", label: "Effects", types: ["shadow", "blur", "backdropBlur", "glass", "effects"] },
  { name: "paint", label: "Gradients and fills", types: ["gradient", "fill", "image"] },
  { name: "grid", label: "Grids", types: ["grid"] },
  { name: "other", label: "Others", types: [] },
] as const satisfies readonly { name: string; label: string; types: readonly ValueType[] }[];

export type TokenKind = (typeof TOKEN_KINDS)[number]["name"];

export const kindOfToken = ({ type = "other" }: ResolvedToken): TokenKind =>
  TOKEN_KINDS.find(({ types }) => types.some((held) => held === baseType(type)))?.name ?? "other";

/** Without a list, all are taken. */
export interface Subset {
  readonly collections?: readonly string[];
  readonly kinds?: readonly TokenKind[];
}

/** The chosen tokens. A reference to one that is left out becomes its value. */
export function subsetOf(whole: Resolution, subset: Subset): { resolution: Resolution; diagnostics: Diagnostic[] } {
  const { library, tokens, defaults, remBase } = whole;
  if (!subset.collections && !subset.kinds) return { resolution: whole, diagnostics: [] };
  const isChosen = ({ name }: Collection): boolean => subset.collections?.includes(name) ?? true;
  const defined = library.collections
    .filter(isChosen)
    .flatMap(({ modes }) => modes.flatMap((mode) => [...mode.tokens.keys()]));
  const ofKind = (token: ResolvedToken | undefined): boolean =>
    !token || (subset.kinds?.includes(kindOfToken(token)) ?? true);
  const kept = new Set(defined.filter((id) => ofKind(tokens.get(id))));
  const diagnostics = new Map<string, Diagnostic>();

  function standalone(token: Token, axis: number, mode: number): Token {
    const references = [...token.references, ...filledReferences(token, tokens)];
    if (references.every(({ target }) => kept.has(target))) return token;
    const when = defaults.map((_, index) => (index === axis ? mode : undefined));
    const tree = restrict(
      linkDefinition(whole, token, ({ id }) => kept.has(id), when),
      when,
    );
    const names = axesOf(tree).map((other) => `"${library.collections[other]?.name}"`);
    const message = `${token.id} refers to tokens that are left out and that vary with ${names.join(", ")}, so it has their default values. Export them too to keep its modes.`;
    if (names.length > 0)
      diagnostics.set(token.id, diagnose("warning", "inlined-reference", message, token.origin, token.id));
    const value = firstDefined(tree, defaults);
    return value ? withValue(token, value) : token;
  }

  const collections = library.collections.flatMap((collection, axis) => {
    const modes = (isChosen(collection) ? collection.modes : []).map(({ name, tokens: held }, mode) => {
      const staying = [...held.values()].filter(({ id }) => kept.has(id));
      return { name, tokens: new Map(staying.map((token) => [token.id, standalone(token, axis, mode)])) };
    });
    return modes.some((mode) => mode.tokens.size > 0) ? [{ ...collection, modes }] : [];
  });
  return { resolution: resolve({ ...library, collections }, { remBase }), diagnostics: [...diagnostics.values()] };
}
