// A reference may have another inside its name: `{ink.{scheme}}`. Which token it means then depends on the modes.
import { deepEqual } from "../model/equal.ts";
import type { Deferred, Reference, Slot } from "../model/expression.ts";
import { LIMITS } from "../model/limits.ts";
import type { Token } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { cssText } from "../values/css-text.ts";
import { isLinked, rawToData } from "../values/raw.ts";
import { readValue } from "../values/read-value.ts";
import { mapReferences, referencesIn } from "./apply-edits.ts";
import { type ByMode, combine, leavesOf, OPEN, type Selection } from "./by-mode.ts";
import type { ResolvedToken } from "./resolution.ts";

type Tokens = ReadonlyMap<string, Pick<ResolvedToken, "values">>;

/** What a definition and a style of a template have in common. */
type Written = Pick<Token, "value" | "references" | "dialect">;

export const isNested = ({ references }: Written): boolean => references.some(({ inName }) => inName);

/**
 * A definition by mode, with the names of its references filled in. Where a part of a name has no value, it stays as
 * it is, and so has none either.
 */
export function withNamesFilled<T extends Written>(
  token: T,
  tokens: Tokens,
  when: Selection = OPEN,
  depth = 0,
): ByMode<T> {
  const { value: slot, references } = token;
  if (!slot || !isNested(token) || depth > LIMITS.nesting) return token;
  const parts = references.filter(({ inName }) => inName).map(({ target }) => target);
  const fill = (leaves: readonly (Value | string)[], modes: Selection): ByMode<T> => {
    if (leaves.some((leaf) => typeof leaf === "string")) return token;
    const values = new Map(parts.map((id, index) => [id, leaves[index] as Value]));
    const value = mapDeferred(slot, (deferred) => filled(deferred, values, token, tokens));
    return withNamesFilled({ ...token, value, references: referencesIn(value) }, tokens, modes, depth + 1);
  };
  const inputs = parts.map((id) => tokens.get(id)?.values ?? "broken");
  return combine<Value | string, T>(inputs, fill, when, (a, b) => deepEqual(a.value, b.value));
}

/** The references that filling in a definition's names gives, in any mode. */
export const filledReferences = (token: Token, tokens: Tokens): Reference[] =>
  isNested(token)
    ? leavesOf(withNamesFilled(token, tokens))
        .flatMap(({ references }) => references)
        .filter(({ target }) => !token.references.some((own) => own.target === target))
    : [];

function mapDeferred<T>(node: T, map: (deferred: Deferred) => Slot): T {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => mapDeferred(item, map)) as T;
  if (node instanceof Map) return new Map(Array.from(node, ([key, item]) => [key, mapDeferred(item, map)])) as T;
  if ("type" in node && node.type === "deferred") return map(node as unknown as Deferred) as T;
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, mapDeferred(item, map)])) as T;
}

/** A length in pixels is mostly written as a bare number, and so it is in a name. */
function inName(value: Value): string {
  if (value.type === "string") return value.value;
  if (value.type === "dimension" && value.unit === "px") return String(value.value);
  if (value.type === "fontFamily") return value.families[0];
  return (value.type === "fontWeight" ? value.styleName : undefined) ?? cssText(value) ?? value.type;
}

function filled(deferred: Deferred, values: ReadonlyMap<string, Value>, { dialect }: Written, tokens: Tokens): Slot {
  const pieces = isLinked(deferred.raw) && deferred.raw.type === "interpolation" ? deferred.raw.pieces : [];
  const part = pieces.find((piece): piece is Reference => typeof piece !== "string" && piece.inName === true);
  if (!part) return deferred;
  const text = pieces.map((piece) => {
    const value = typeof piece !== "string" && piece.inName ? values.get(piece.target) : undefined;
    return value ? inName(value) : rawToData(piece);
  });
  const link = (name: string): string | undefined =>
    [name, name.replace(/\.\$?value$/, "")].find((id) => tokens.has(id));
  const written = text.join("");
  // Text that is no value of its type stays as text, for which computing it names the fault.
  const slot: Slot = readValue(written, deferred.as, { dialect, link }).value ?? { type: "deferred", raw: written };
  return mapReferences(slot, (reference) => ({ ...reference, at: part.at }));
}
