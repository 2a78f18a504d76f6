// The `$type` and `$value` that a definition gets, and what must travel beside them to be read back whole.
import { type Data, type DataMap, dataMap } from "../../model/data.ts";
import { deepEqual } from "../../model/equal.ts";
import { isExpression, type Slot } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import { baseType, DTCG_TYPES, isRole, type TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, combine, leavesOf, mapLeaves, type Selection } from "../../resolve/by-mode.ts";
import { type Gap, isGap, type Linked, linkDefinition, type Resolution } from "../../resolve/resolution.ts";
import { convert } from "../../values/convert.ts";
import { cssText } from "../../values/css-text.ts";
import { hasReferences } from "../../values/raw.ts";
import { Conformer, keepFor } from "./conform.ts";
import type { Paths } from "./paths.ts";
import { spell } from "./spelling.ts";

export interface Form {
  readonly type: string;
  readonly value: Data;
  /** The keys of `$extensions.tessera` that restore the type and the value. */
  readonly own: DataMap;
  /** How other tools' value differs from ours. */
  readonly losses: readonly string[];
}

/** A definition's form by mode. It varies where a value is written in place of what it is computed from. */
export function formsOf(token: Token, when: Selection, resolution: Resolution, paths: Paths): ByMode<Form | Gap> {
  const { value: slot, references } = token;
  if (!slot) return "broken";
  const computed = linkDefinition(resolution, token, () => false, when) as ByMode<Value | Gap>;
  const values = leavesOf(computed).filter((leaf): leaf is Value => !isGap(leaf));
  const inherited = (token.inherited && leavesOf(computed).includes("absent")) || undefined;
  const source = spell(slot, paths);
  const sourceKeys = { ...sourceKeysOf(token, slot, values, resolution), inherited };

  const formOf = (linked: Linked, value: Value): Form => {
    const { losses, ...written } = writtenForm(linked, value, token, resolution.remBase, paths);
    const verbatim = value.type === "string" && references.length === 0 && hasReferences(value.value);
    const { type, strict, unitless, ...rest } = sourceKeys;
    const readsBack = type === undefined || baseType(type) === written.type;
    const own =
      readsBack && !verbatim && deepEqual(source, written.value) && isUnconverted(slot, linked)
        ? { type: isRole(type) ? type : undefined }
        : {
            type: type === written.type ? undefined : (type ?? "other"),
            value: verbatim ? value.value : source,
            verbatim: verbatim || undefined,
            strict,
            unitless,
          };
    const sourceType = token.unknownType === written.type && own.type === undefined ? undefined : token.unknownType;
    return { ...written, losses, own: dataMap({ ...own, sourceType, ...rest }) };
  };

  if (references.length === 0) return mapLeaves(computed, (value) => (isGap(value) ? value : formOf(value, value)));
  const inDtcgType = values.some(({ type }) => DTCG_TYPES.has(type));
  const linked = linkDefinition(resolution, token, keepFor(resolution.remBase, inDtcgType), when);
  return combine<Linked | Gap, Form | Gap>([linked, computed], ([part = "broken", value = "broken"]) => {
    if (isGap(part)) return part;
    return isGap(value) ? value : formOf(part, value as Value);
  });
}

/** An alias is spelled like its source only as long as it stays one. */
const isUnconverted = (slot: Slot, linked: Linked): boolean => isExpression(slot) || slot.type === linked.type;

function writtenForm(linked: Linked, value: Value, token: Token, remBase: number, paths: Paths): Omit<Form, "own"> {
  const conformer = new Conformer(remBase);
  const isAlias = linked.type === "reference";
  // An alias has the type that its target is written with, and the losses are its target's.
  const conformed = conformer.token(isAlias ? value : linked, value);
  if (conformed) {
    const losses = isAlias ? [] : [...conformer.losses];
    return { type: value.type, value: spell(isAlias ? linked : conformed, paths), losses };
  }
  // Under a type of DTCG's, a value that it does not allow would make the whole file invalid.
  const text = DTCG_TYPES.has(value.type) || value.type === "keyword" ? cssText(value) : undefined;
  const type = value.type === "other" ? (token.unknownType ?? value.type) : value.type;
  return {
    type: text === undefined ? type : "string",
    value: isAlias || text === undefined ? spell(linked, paths) : text,
    losses: [],
  };
}

interface SourceKeys {
  readonly type: TokenType | undefined;
  readonly strict: true | undefined;
  readonly unitless: "rem" | undefined;
}

/** The type and the dialect in which a definition's own spelling gives its values. */
function sourceKeysOf(token: Token, slot: Slot, values: readonly Value[], resolution: Resolution): SourceKeys {
  const { dialect } = token;
  // Only in DTCG 2025.10 is a line height of 4 or more a ratio.
  const hasLargeRatio = (value: Value): boolean => {
    const height = value.type === "typography" ? value.lineHeight : token.type === "lineHeight" && value;
    return typeof height === "object" && height.type === "number" && height.value >= 4;
  };
  return {
    type: sourceTypeOf(token, slot, values, resolution),
    strict: (dialect.spec && values.some(hasLargeRatio)) || undefined,
    unitless: dialect.unitless === "rem" && (token.references.length > 0 || isExpression(slot)) ? "rem" : undefined,
  };
}

function sourceTypeOf(
  token: Token,
  slot: Slot,
  values: readonly Value[],
  resolution: Resolution,
): TokenType | undefined {
  const measures = { dialect: token.dialect, remBase: resolution.remBase };
  const holds = (type: TokenType | undefined): boolean =>
    type !== undefined && values.every((value) => convert(value, type, measures) === value);
  if (isRole(token.type) && holds(token.type)) return token.type;
  if (!isExpression(slot)) return slot.type === "keyword" ? token.type : slot.type;
  if (token.type !== undefined && (!token.typeIsImplied || holds(token.type))) return token.type;
  // An alias without a type has its target's role, which a written `$type` would hide.
  const resolved = resolution.tokens.get(token.id)?.type;
  const isPlain = slot.type === "reference" || token.references.length === 0;
  return isPlain && resolved !== "keyword" && holds(resolved) ? resolved : undefined;
}
