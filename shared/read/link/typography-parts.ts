// Some files give the type `typography` to each part of one: a weight such as "medium", or a size for each device.
import type { Raw } from "../../model/expression.ts";
import { likewise } from "../../model/likewise.ts";
import type { TokenType } from "../../model/token-type.ts";
import { hasReferences, isRawMap } from "../../values/raw.ts";
import { readValue } from "../../values/read-value.ts";
import { typeNamed } from "../../values/type-names.ts";
import { axesNamedBy } from "../formats/mode-words.ts";
import { guessType } from "../guess-type.ts";
import { type Draft, layersOf, mapLayers, type OutlineCollection } from "../outline.ts";
import type { Sources } from "../sources.ts";

/** The type that the path gives a value which is no typography, if the value fits that. */
function partOf({ raw, path, typeName, groupTypeName, dialect }: Draft): TokenType | undefined {
  const label = typeName ?? groupTypeName;
  if (dialect.spec || label === undefined || typeNamed(label) !== "typography" || hasReferences(raw)) return undefined;
  const fits = (value: Raw, type: TokenType): boolean =>
    readValue(value, type, { dialect, link: (id) => id }).value !== undefined;
  const isByMode = isRawMap(raw) && [...raw.keys()].every((key) => axesNamedBy(key).length > 0);
  if (!isByMode && fits(raw, "typography")) return undefined;
  const values = isByMode ? [...raw.values()] : [raw];
  const type = guessType(["typography", ...path], values[0] ?? null);
  return type && values.every((value) => fits(value, type)) ? type : undefined;
}

export function withTypographyParts(
  collections: readonly OutlineCollection[],
  sources: Sources,
): readonly OutlineCollection[] {
  const parts = new Map<Draft, Draft>();
  for (const { drafts } of new Set(layersOf(collections))) {
    for (const draft of drafts) {
      const typeName = partOf(draft);
      if (typeName) parts.set(draft, { ...draft, typeName });
    }
  }
  const [first] = parts.values();
  if (!first) return collections;
  const others = likewise([...new Set(Array.from(parts.keys(), ({ id }) => id))]);
  const message = `${first.id} has the type typography, but holds only one part of it. By its name it is read as a ${first.typeName}. State the type of the part.${others}`;
  sources.report("warning", "type-mismatch", message, first.origin, first.id);
  return collections.map((collection) =>
    mapLayers(collection, (layer) => ({ ...layer, drafts: layer.drafts.map((draft) => parts.get(draft) ?? draft) })),
  );
}
