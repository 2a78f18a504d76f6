// The `$type` and `$value` that a definition gets, and what must travel beside them to be read back whole.
import { type Data, type DataMap, dataMap } from "../../model/data.ts";
import { deepEqual } from "../../model/equal.ts";
import { isExpression, type Slot } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import { baseType, isRole, type TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, combine, leavesOf, mapLeaves, type Selection } from "../../resolve/by-mode.ts";
import {
  computeDefinition,
  type Gap,
  isGap,
  type Linked,
  linkDefinition,
  type Resolution,
} from "../../resolve/resolution.ts";
import { needsStudioReading } from "../../style-keys/studio-keys.ts";
import { convert } from "../../values/convert.ts";
import { hasReferences, withNames } from "../../values/raw.ts";
import { typeNamed } from "../../values/type-names.ts";
import { spell } from "../dtcg/spelling.ts";
import type { Notation, Written } from "./notation.ts";
import type { Paths } from "./paths.ts";

export interface Form extends Omit<Written, "reads"> {
  /** The keys of `$extensions.tessera` that restore the type and the value. */
  readonly own: DataMap;
}

/** A definition's form by mode. It varies where a value is written in place of what it is computed from. */
export function formsOf(
  token: Token,
  when: Selection,
  resolution: Resolution,
  paths: Paths,
  notation: Notation,
): ByMode<Form | Gap> {
  const { value: slot, references } = token;
  if (!slot) return "broken";
  const computed = computeDefinition(resolution, token, when);
  const values = leavesOf(computed).filter((leaf): leaf is Value => !isGap(leaf));
  const inherited = (token.inherited && leavesOf(computed).includes("absent")) || undefined;
  const source = spell(slot, paths);
  const named = (data: Data): Data =>
    slot.type === "composition" ? withNames(data, (id) => paths.get(id)?.join(".")) : data;
  const sourceKeys = { ...sourceKeysOf(token, slot, values, resolution), inherited };
  const subject = { token, type: sourceKeys.type, values, resolution, paths };

  const formOf = ({ reads, ...written }: Written, linked: Linked, value: Value): Form => {
    const verbatim = value.type === "string" && references.length === 0 && hasReferences(value.value);
    const { type, strict, unitless, ...rest } = sourceKeys;
    const isPaint = type === "fill" && reads?.type === "color";
    const readsBack = type === undefined || baseType(type) === reads?.type || isPaint;
    const isExact = readsBack && !verbatim && deepEqual(source, reads?.value) && isUnconverted(slot, linked);
    // An exact value needs at most the role that the format has no name for. Any other travels whole.
    const lacksRole = (isRole(type) || isPaint) && type !== typeNamed(written.type);
    const exactKeys = { type: lacksRole ? type : undefined };
    const restoringKeys = () => ({
      type: type === written.type ? undefined : (type ?? "other"),
      value: verbatim ? value.value : named(source),
      verbatim: verbatim || undefined,
      strict,
      unitless,
    });
    const own = isExact ? exactKeys : restoringKeys();
    const sourceType = token.unknownType === written.type && own.type === undefined ? undefined : token.unknownType;
    return { ...written, value: named(written.value), own: dataMap({ ...own, sourceType, ...rest }) };
  };

  const computedForm = (linked: Linked, value: Value): Form =>
    formOf(notation.computed(linked, value, subject), linked, value);

  const uncomputed = notation.uncomputed?.(subject);
  if (uncomputed) return mapLeaves(computed, (value) => (isGap(value) ? value : formOf(uncomputed, value, value)));
  if (references.length === 0)
    return mapLeaves(computed, (value) => (isGap(value) ? value : computedForm(value, value)));
  const linked = linkDefinition(resolution, token, notation.keep(subject), when);
  return combine<Linked | Gap, Form | Gap>([linked, computed], ([part = "broken", value = "broken"]) => {
    if (isGap(part)) return part;
    return isGap(value) ? value : computedForm(part, value as Value);
  });
}

/** An alias is spelled like its source only as long as it stays one. */
const isUnconverted = (slot: Slot, linked: Linked): boolean => isExpression(slot) || slot.type === linked.type;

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
  // A fill of one colour is a paint style in Figma, where a colour is a variable.
  if (token.type === "fill" && slot.type === "color") return token.type;
  if (needsStudioReading(token)) return token.type;
  if (!isExpression(slot)) return slot.type === "keyword" ? token.type : slot.type;
  const hasGivenWay = token.typeIsImplied || resolution.mislabelled.has(token);
  if (token.type !== undefined && (!hasGivenWay || holds(token.type))) return token.type;
  // An alias without a type has its target's role, which a written `$type` would hide.
  const resolved = resolution.tokens.get(token.id)?.type;
  const isPlain = slot.type === "reference" || token.references.length === 0;
  return isPlain && resolved !== "keyword" && holds(resolved) ? resolved : undefined;
}
