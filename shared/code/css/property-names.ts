import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Value } from "../../model/value.ts";
import { assignNames, type Claim } from "../../names/assign.ts";
import { CSS_NAMESPACE, cssNames } from "../../names/css.ts";
import { everyLeaf, leavesOf } from "../../resolve/by-mode.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import { isCssWide } from "../../values/css-text.ts";
import { leftOut } from "../left-out.ts";
import type { TargetOptions } from "../target.ts";
import { type Piece, piecesOf } from "./pieces.ts";

/** The custom properties of each token that has any: by token id, then by the suffix of the piece. */
export type PropertyNames = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function propertyNames(
  resolution: Resolution,
  { prefix, splitEffects = true }: TargetOptions,
  diagnostics: Diagnostic[],
): PropertyNames {
  const { names, diagnostics: clashes } = cssNames(resolution, prefix);
  for (const clash of clashes) diagnostics.push(clash);
  const properties = new Map<string, Map<string, string>>();
  const claims: (Claim & { readonly suffix: string })[] = [];
  const compositions: ResolvedToken[] = [];
  for (const [id, resolved] of resolution.tokens) {
    const name = names.get(id);
    if (resolved.type === "composition") compositions.push(resolved);
    if (name === undefined || resolved.type === "composition") continue;
    if (everyLeaf(resolved.values, isOnePiece)) {
      properties.set(id, new Map<string, string>().set("", name));
      continue;
    }
    const suffixes = suffixesOf(resolved, splitEffects, diagnostics);
    if (suffixes.size > 0) properties.set(id, new Map());
    for (const suffix of suffixes) {
      if (suffix === "") properties.get(id)?.set(suffix, name);
      else claims.push({ token: resolved.token, name: name + suffix, lossless: true, suffix });
    }
  }
  diagnostics.push(...leftOut(compositions, "not-in-css", "the CSS. The vue platform builds a composition."));
  const reserved = claims.length > 0 ? names.values() : [];
  const assigned = assignNames(claims, { ...CSS_NAMESPACE, reserved }, diagnostics);
  for (const claim of claims) properties.get(claim.token.id)?.set(claim.suffix, assigned.get(claim) ?? claim.name);
  return properties;
}

/** The most common values, which are one property each and lose nothing. */
const isOnePiece = (value: Value | Gap): boolean =>
  !isGap(value) && (value.type === "color" || value.type === "dimension" || value.type === "number");

const NO_TARGETS = (): readonly string[] => [];

/** The pieces that a token has in any mode. What they do not carry is reported, once for the token. */
function suffixesOf(
  { id, token, type, values }: ResolvedToken,
  split: boolean,
  diagnostics: Diagnostic[],
): Set<string> {
  const suffixes = new Set<string>();
  let loss: string | undefined;
  for (const value of leavesOf(values)) {
    if (isGap(value)) continue;
    const pieces = piecesOf(value, type, NO_TARGETS);
    const cutShort = value.type === "effects" && !split && pieces.length > 1;
    for (const { suffix } of cutShort ? pieces.slice(0, 1) : pieces) suffixes.add(suffix);
    loss ??= cutShort ? "has a blur, which is left out. Split effects to get it." : lossOf(pieces);
  }
  if (loss)
    diagnostics.push(diagnose(suffixes.size > 0 ? "info" : "warning", "not-in-css", `${id} ${loss}`, token.origin, id));
  return suffixes;
}

function lossOf(pieces: readonly Piece[]): string | undefined {
  if (pieces.length === 0)
    return "has a value that CSS has no form for, and is left out. Give it a type that Tessera knows.";
  const parts = pieces.flatMap(({ values }) => values);
  if (parts.some(({ type }) => type === "glass")) return "is glass, of which CSS can show only the blur.";
  return parts.some(isCssWide)
    ? 'has a word such as "inherit", which a custom property cannot hold. A property that uses it is unset.'
    : undefined;
}
