// A measure or a colour that is written as several named ones, such as `{ "min": 0, "max": "400px" }`, is a group in all but its
// spelling. Each field becomes a token, and so has a property, a variable and a constant of its own.

import { abridged } from "../../model/abridged.ts";
import type { Raw, RawMap } from "../../model/expression.ts";
import { groupBy } from "../../model/group-by.ts";
import { likewise } from "../../model/likewise.ts";
import { idOf } from "../../model/token.ts";
import { baseType } from "../../model/token-type.ts";
import { inferType } from "../../values/infer.ts";
import { bracedName, isLinked, isRawMap } from "../../values/raw.ts";
import { readValue } from "../../values/read-value.ts";
import { typeNamed } from "../../values/type-names.ts";
import { type Draft, type Layer, layersOf, mapLayers, type OutlineCollection } from "../outline.ts";
import { inside, type Sources } from "../sources.ts";

const MEASURES: ReadonlySet<string> = new Set(["dimension", "number", "duration"]);

/** The keys of an object that is one measure, or an attempt at one. */
const OWN_KEY = /^(\$.*|value|units?)$/i;

/** The same for one colour. */
const COLOR_KEY = /^([rgbhsla]|hex|colou?r(space)?|components|channels|alpha|opacity|modify|url|src|stops)$/i;

const hasFields = (raw: Raw): raw is RawMap =>
  isRawMap(raw) && raw.size > 0 && inferType(raw) === undefined && ![...raw.keys()].some((key) => OWN_KEY.test(key));

type Field = readonly [keys: readonly string[], raw: Raw];

const fieldsIn = (raw: Raw, keys: readonly string[] = []): Field[] =>
  hasFields(raw) ? Array.from(raw).flatMap(([key, item]) => fieldsIn(item, [...keys, key])) : [[keys, raw]];

/** Nothing unless each field is a measure. Without a type, one of them has to show that by its unit. */
function measuresOf({ raw, origin, typeName, groupTypeName, dialect }: Draft): Field[] | undefined {
  if (!origin || !hasFields(raw)) return undefined;
  const name = typeName ?? groupTypeName;
  const fields = fieldsIn(raw);
  const shown = (): ReturnType<typeof inferType> =>
    fields.map(([, item]) => inferType(item)).find((type) => type === "dimension" || type === "duration");
  const type = name === undefined ? shown() : typeNamed(name);
  const isColors = type === "color" && ![...raw.keys()].some((key) => COLOR_KEY.test(key));
  if (!type || !(isColors || MEASURES.has(baseType(type)))) return undefined;
  const isMeasure = ([, item]: Field): boolean =>
    (isRawMap(item) && item.has("$ref")) || readValue(item, type, { dialect, link: (id) => id }).value !== undefined;
  return fields.every(isMeasure) ? fields : undefined;
}

function aliasedId({ raw }: Draft): string | undefined {
  if (isLinked(raw)) return raw.type === "reference" && !raw.field ? raw.target : undefined;
  return typeof raw === "string" ? bracedName(raw)?.replace(/\.\$?value$/, "") : undefined;
}

function fieldDraft(whole: Draft, keys: readonly string[], value: Pick<Draft, "raw" | "origin">): Draft {
  const path = [...whole.path, ...keys];
  // These name the one token, and cannot name each of several.
  const { stableId: _id, codeSyntax: _code, figmaName: _name, ...notes } = whole.notes;
  return { ...whole, ...value, id: idOf(path), path, notes };
}

export function splitFields(collections: readonly OutlineCollection[], sources: Sources): readonly OutlineCollection[] {
  const layers = [...new Set(layersOf(collections))];
  const split = new Map<Draft, Draft[]>();
  /** The keys of the fields that each token has in any mode, by their id. */
  const keysOf = new Map<string, Map<string, readonly string[]>>();
  for (const { drafts } of layers) {
    for (const draft of drafts) {
      const fields = measuresOf(draft);
      if (!fields) continue;
      const at = (keys: readonly string[]): Draft["origin"] => draft.origin && inside(draft.origin, ...keys);
      split.set(
        draft,
        fields.map(([keys, raw]) => fieldDraft(draft, keys, { raw, origin: at(keys) })),
      );
      const known = keysOf.get(draft.id) ?? new Map();
      for (const [keys] of fields) known.set(idOf(keys), keys);
      keysOf.set(draft.id, known);
    }
  }
  if (split.size === 0) return collections;
  report([...split], sources);

  // An alias of such a token has an alias for each field. The loop also visits the entries that it adds.
  const aliases = groupBy(
    layers.flatMap(({ drafts }) => drafts),
    (draft) => [aliasedId(draft) ?? []].flat(),
  );
  for (const [target, known] of keysOf) {
    for (const alias of aliases.get(target) ?? []) {
      const fields = Array.from(known, ([id, keys]) =>
        fieldDraft(alias, keys, { raw: `{${target}.${id}}`, origin: alias.origin }),
      );
      split.set(alias, fields);
      if (!keysOf.has(alias.id)) keysOf.set(alias.id, known);
    }
  }

  const splitLayer = (layer: Layer): Layer => ({
    ...layer,
    drafts: layer.drafts.flatMap((draft) => split.get(draft) ?? draft),
  });
  const changed = new Map(layers.map((layer) => [layer, splitLayer(layer)]));
  return collections.map((collection) => mapLayers(collection, (layer) => changed.get(layer) ?? layer));
}

function report(split: readonly (readonly [Draft, readonly Draft[]])[], sources: Sources): void {
  const [first] = split;
  if (!first) return;
  const [{ id, origin, dialect }, fields] = first;
  const names = abridged(
    fields.map((field) => field.id),
    4,
  );
  const others = likewise(split.map(([whole]) => whole.id));
  const message = `${id} has named fields in place of one value, so each is read as a token: ${names}.${others}`;
  sources.report(dialect.spec ? "warning" : "info", "split-value", message, origin, id);
}
