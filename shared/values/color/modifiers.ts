import type { ColorModifier, ModifierSpace, Raw } from "../../model/expression.ts";
import { readPlace } from "../fields.ts";
import { isRawList, isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { remarkOthers } from "../unused-fields.ts";

const OPERATIONS = ["lighten", "darken", "alpha", "mix", "color-mix"] as const;
const EXPECTED = `a colour modifier of type ${OPERATIONS.join(", ")}`;
const SPACE_NAMES = ["srgb", "srgb-linear", "display-p3", "hsl", "hwb", "lab", "lch", "oklab", "oklch"] as const;

export function modifierSpace(name: Raw): ModifierSpace | undefined {
  const lower = String(name).trim().toLowerCase();
  return lower === "p3" ? "display-p3" : SPACE_NAMES.find((space) => space === lower);
}

/** Reads the modifier, or the chain of them, that SXL and Tokens Studio keep in a token's extensions. */
export function readModifiers(raw: Raw, defaultSpace: ModifierSpace, reader: Reader): ColorModifier[] {
  if (isRawList(raw)) return raw.flatMap((item, index) => readModifiers(item, defaultSpace, reader.into(index)));
  if (!isRawMap(raw)) return reader.reject(raw, EXPECTED);
  // A conversion to DTCG's keys may have put a `$` before those of the modifier too.
  const keyOf = (key: string): string => (raw.has(`$${key}`) ? `$${key}` : key);
  const name = String(raw.get(keyOf("type")));
  const operation = OPERATIONS.find((known) => known === name.trim().toLowerCase()) ?? reader.reject(raw, EXPECTED);

  remarkOthers(raw, ["value", "amount", "space", "color", "format"], reader);
  const amountKey = raw.has(keyOf("value")) ? keyOf("value") : keyOf("amount");
  const given = raw.get(amountKey) ?? reader.fail(`has a ${operation} modifier without a "value" from 0 to 1.`);
  const amount = readPlace<ColorModifier["amount"]>(given, { type: "number" }, reader.into(amountKey));
  const spaceName = raw.get(keyOf("space")) || defaultSpace;
  const space = modifierSpace(spaceName) ?? reader.into("space").reject(spaceName, `one of ${SPACE_NAMES.join(", ")}`);
  if (!operation.endsWith("mix")) return [{ operation, amount, space }];
  const color = raw.get(keyOf("color")) ?? reader.fail(`has a mix modifier without the "color" to mix in.`);
  return [{ operation, amount, space, color: readPlace(color, { type: "color" }, reader.into("color")) }];
}
