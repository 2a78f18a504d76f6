// Tools that only join text let a whole shadow or border pass under the type of one of its parts, such as `color`,
// and a weight or an angle under `dimension`.

import { likewise } from "../../model/likewise.ts";
import { idOf } from "../../model/token.ts";
import { baseType, type TokenType } from "../../model/token-type.ts";
import { inferType } from "../../values/infer.ts";
import { BRACED } from "../../values/raw.ts";
import { typeNamed } from "../../values/type-names.ts";
import { asQuantity, isTimeUnit } from "../../values/units.ts";
import { guessType } from "../guess-type.ts";
import { type Draft, layersOf, mapLayers, type OutlineCollection } from "../outline.ts";
import type { Sources } from "../sources.ts";

const PARTS: ReadonlySet<string> = new Set(["color", "dimension"]);

/** Chains of references are seldom longer, and each level multiplies the text. */
const DEPTH = 6;
const LONGEST = 1000;

function spelledOut(text: string, find: (id: string) => Draft | undefined): string {
  let spelled = text;
  for (let depth = 0; depth < DEPTH && spelled.includes("{") && spelled.length < LONGEST; depth++) {
    spelled = spelled.replace(BRACED, (whole, name: string) => {
      const raw = find(name.trim().replace(/\.\$?value$/, ""))?.raw;
      return typeof raw === "string" || typeof raw === "number" ? String(raw).slice(0, LONGEST) : whole;
    });
  }
  return spelled;
}

function shorthandOf(draft: Draft, find: (id: string) => Draft | undefined): TokenType | undefined {
  const { raw, typeName, groupTypeName, dialect } = draft;
  if (dialect.spec || typeof raw !== "string" || !/[^,(\s] +[^\s*/+-]/.test(raw)) return undefined;
  const label = typeNamed(typeName ?? groupTypeName ?? "");
  const type = label && PARTS.has(baseType(label)) ? inferType(spelledOut(raw, find)) : undefined;
  return type === "shadow" || type === "border" ? type : undefined;
}

/** The numbers that are plainly no length, where a token's name says what else they are. */
const NO_LENGTH: ReadonlyMap<TokenType | undefined, (value: number) => boolean> = new Map([
  ["fontWeight", (value: number) => value >= 100 && value <= 1000],
  ["lineHeight", (value: number) => value > 0 && value < 4],
  ["opacity", (value: number) => value > 0 && value < 1],
  ["zIndex", () => true],
]);

function measureOf({ raw, path, typeName, groupTypeName, dialect, unit }: Draft): TokenType | undefined {
  if (dialect.spec || unit || typeNamed(typeName ?? groupTypeName ?? "") !== "dimension") return undefined;
  const quantity = asQuantity(raw);
  if (!quantity) return undefined;
  if (isTimeUnit(quantity.unit)) return "duration";
  if (/^(deg|g?rad|turn)$/.test(quantity.unit)) return "string";
  const named = quantity.unit === "" ? guessType(path, raw) : undefined;
  return NO_LENGTH.get(named)?.(quantity.value) ? named : undefined;
}

/** Tools that split a shadow into tokens type each by its field's name, and that `blur` is a length and no filter. */
function shadowFieldOf({ typeName, path }: Draft, find: (id: string) => Draft | undefined): TokenType | undefined {
  const has = (field: string): boolean => find(idOf([...path.slice(0, -1), field])) !== undefined;
  return typeName === "blur" && (has("spread") || has("y") || has("offsetY")) ? "dimension" : undefined;
}

function meaningOf({ typeName }: Draft): string {
  if (typeName === "shadow" || typeName === "border") return `a whole ${typeName}, and is read as one`;
  return `${typeName === "dimension" ? "a field of a shadow" : "no length"}, and is read with the type ${typeName}`;
}

export function withMeantTypes(
  collections: readonly OutlineCollection[],
  sources: Sources,
): readonly OutlineCollection[] {
  const layers = [...new Set(layersOf(collections))];
  let byId: ReadonlyMap<string, Draft> | undefined;
  const find = (id: string): Draft | undefined => {
    byId ??= new Map(layers.flatMap(({ drafts }) => drafts.map((draft) => [draft.id, draft] as const)));
    return byId.get(id);
  };
  const retyped = new Map<Draft, Draft>();
  for (const { drafts } of layers) {
    for (const draft of drafts) {
      const typeName = shorthandOf(draft, find) ?? measureOf(draft) ?? shadowFieldOf(draft, find);
      if (typeName) retyped.set(draft, { ...draft, typeName });
    }
  }
  const [[written, first] = []] = retyped;
  if (!written || !first) return collections;
  const others = likewise(Array.from(retyped.keys(), ({ id }) => id));
  const message = `${first.id} has the type ${written.typeName ?? written.groupTypeName}, but its value is ${meaningOf(first)}. Change the type.${others}`;
  sources.report("warning", "type-mismatch", message, first.origin, first.id);
  const changed = new Map(
    layers.map((layer) => [layer, { ...layer, drafts: layer.drafts.map((draft) => retyped.get(draft) ?? draft) }]),
  );
  return collections.map((collection) => mapLayers(collection, (layer) => changed.get(layer) ?? layer));
}
