import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Value } from "../../model/value.ts";
import { assignNames, type Claim } from "../../names/assign.ts";
import { CSS_NAMESPACE, cssNames } from "../../names/css.ts";
import { everyLeaf, leavesOf } from "../../resolve/by-mode.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import { isCssWide } from "../../values/css-text.ts";
import { extraFieldsOf, fieldNames } from "../extra-fields.ts";
import { leftOut } from "../left-out.ts";
import type { TargetOptions } from "../target.ts";
import { fontSetting } from "./font-settings.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { roleOf } from "./role-of.ts";

const MAIN_ONLY: readonly string[] = [""];

/** The name of a token that is one property, or the names of its pieces by suffix. */
type Own = string | ReadonlyMap<string, string> | undefined;

/** The custom properties of each token that has any. */
export class PropertyNames {
  private readonly tokens: Resolution["tokens"];
  private readonly byIndex: readonly Own[];

  constructor(tokens: Resolution["tokens"], byIndex: readonly Own[]) {
    this.tokens = tokens;
    this.byIndex = byIndex;
  }

  /** The name of a token that is one property. */
  sole({ index }: ResolvedToken): string | undefined {
    const own = this.byIndex[index];
    return typeof own === "string" ? own : undefined;
  }

  has({ index }: ResolvedToken): boolean {
    return this.byIndex[index] !== undefined;
  }

  of(id: string, suffix: string): string | undefined {
    const own = this.ownOf(id);
    if (typeof own !== "string") return own?.get(suffix);
    return suffix === "" ? own : undefined;
  }

  suffixesOf(id: string): readonly string[] {
    const own = this.ownOf(id);
    return typeof own === "string" ? MAIN_ONLY : [...(own?.keys() ?? [])];
  }

  /** All of a token's, by suffix. */
  get(id: string): ReadonlyMap<string, string> | undefined {
    const own = this.ownOf(id);
    return typeof own === "string" ? new Map([["", own]]) : own;
  }

  all(): string[] {
    return this.byIndex.flatMap((own) => (typeof own === "string" ? own : [...(own?.values() ?? [])]));
  }

  private ownOf(id: string): Own {
    return this.byIndex[this.tokens.get(id)?.index ?? -1];
  }
}

export function propertyNames(
  resolution: Resolution,
  { prefix, splitEffects = true }: TargetOptions,
  diagnostics: Diagnostic[],
): PropertyNames {
  const { names, isTaken, diagnostics: clashes } = cssNames(resolution, prefix);
  for (const clash of clashes) diagnostics.push(clash);
  const byIndex: Own[] = names.slice();
  const claims: (Claim & { readonly suffix: string; readonly pieces: Map<string, string> })[] = [];
  const compositions: ResolvedToken[] = [];
  resolution.tokens.forEach((resolved) => {
    const { index, token, type, values } = resolved;
    const name = names[index];
    if (type === "composition") compositions.push(resolved);
    if (name === undefined || everyLeaf(values, isOnePiece)) return;
    const suffixes = type === "composition" ? new Set<string>() : suffixesOf(resolved, splitEffects, diagnostics);
    if (suffixes.size === 1 && suffixes.has("")) return;
    const pieces = new Map<string, string>();
    byIndex[index] = suffixes.size > 0 ? pieces : undefined;
    for (const suffix of suffixes) {
      if (suffix === "") pieces.set(suffix, name);
      else claims.push({ token, name: name + suffix, lossless: true, suffix, pieces });
    }
  });
  diagnostics.push(...leftOut(compositions, "not-in-css", "the CSS. The vue platform builds a composition."));
  const assigned = assignNames(claims, { ...CSS_NAMESPACE, reserved: { has: isTaken } }, diagnostics);
  for (const claim of claims) claim.pieces.set(claim.suffix, assigned.get(claim) ?? claim.name);
  return new PropertyNames(resolution.tokens, byIndex);
}

/** The most common values, which are one property each and lose nothing. */
const isOnePiece = (value: Value | Gap): boolean =>
  !isGap(value) && (value.type === "color" || value.type === "dimension" || value.type === "number");

const NO_TARGETS = (): readonly string[] => [];

/** The pieces that a token has in any mode. What they do not carry is reported, once for the token. */
function suffixesOf(owner: ResolvedToken, split: boolean, diagnostics: Diagnostic[]): Set<string> {
  const { id, token, values } = owner;
  const suffixes = new Set<string>();
  let loss: string | undefined;
  for (const value of leavesOf(values)) {
    if (isGap(value)) continue;
    const pieces = piecesOf(value, roleOf(owner), NO_TARGETS);
    const cutShort = value.type === "effects" && !split && pieces.length > 1;
    for (const { suffix } of cutShort ? pieces.slice(0, 1) : pieces) suffixes.add(suffix);
    loss ??= cutShort
      ? "has a blur, which is left out. Split effects to get it."
      : (lossOf(pieces) ?? unwrittenFields(value));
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

function unwrittenFields(value: Value): string | undefined {
  const fields = extraFieldsOf(value).filter(([key, data]) => value.type !== "typography" || !fontSetting(key, data));
  const names = fieldNames(fields);
  return names && `is written without ${names}. Set the rest in your own CSS if it matters.`;
}
