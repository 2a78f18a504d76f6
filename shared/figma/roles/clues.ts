// What a document says of the purpose of each number variable: its name, its scopes and what is bound to it.
import { abridged } from "../../model/abridged.ts";
import { type FigmaDocument, type FigmaVariable, isVariableAlias } from "../../model/document.ts";
import { addToGroup, groupBy } from "../../model/group-by.ts";
import { wordsOf } from "../../names/words.ts";
import { isNumberRole, type NumberRole, suggestionsOf } from "../../read/figma/number-roles.ts";
import { typeOfScope } from "../../read/figma/variable-types.ts";
import { layersOf } from "../fields.ts";
import type { LayerBindings } from "../layers/layer.ts";

export interface Clue {
  readonly role: NumberRole;
  /** What says so: `its group "space"`. */
  readonly source: string;
}

/** The fields of layers, text, effects and grids, each with its name for users. */
const FIELDS: readonly (readonly [field: RegExp, role: NumberRole, name?: string])[] = [
  [/^(itemSpacing|counterAxisSpacing|grid(Row|Column)Gap)$/, "spacing", "gap"],
  [/^padding/, "spacing", "padding"],
  [/^(min|max)?(width|height)$/i, "sizing"],
  [/.Radius$/, "borderRadius", "corner radius"],
  [/^stroke\w*Weight$/, "borderWidth", "stroke weight"],
  [/^opacity$/, "opacity"],
  [/^fontSize$/, "fontSize"],
  [/^fontWeight$/, "fontWeight"],
  [/^lineHeight$/, "lineHeight"],
  [/^letterSpacing$/, "letterSpacing"],
  [/^paragraphSpacing$/, "paragraphSpacing"],
  [/^paragraphIndent$/, "paragraphIndent"],
  [/^radius$/, "dimension", "blur"],
  [/^(spread|offset[XY]?|sectionSize|gutterSize)$/, "dimension"],
  [/^count$/, "number", "grid count"],
  [/^characters$/, "number", "text"],
];

function meaningOf(field: string): { role: NumberRole; name: string } | undefined {
  const [, role, name = wordsOf(field).join(" ").toLowerCase()] = FIELDS.find(([pattern]) => pattern.test(field)) ?? [];
  return role && { role, name };
}

interface Binding {
  readonly field: string;
  /** The name of a style or a variable, or a count of layers. */
  readonly user: string | number;
}

/** The fields of styles, and the opacities of composed colours, by the variable that they are bound to. */
function bindingsIn({ styles, variables }: FigmaDocument): Map<string, Binding[]> {
  const bindings = new Map<string, Binding[]>();
  for (const { name: user, content } of styles) {
    for (const { boundVariables = {} } of content.kind === "TEXT" ? [content.text] : layersOf(content)) {
      for (const [field, { id }] of Object.entries(boundVariables)) addToGroup(bindings, id, { field, user });
    }
  }
  for (const { name: user, values } of variables) {
    for (const value of Object.values(values)) {
      const { opacity }: { opacity?: unknown } = Object(value);
      if (isVariableAlias(opacity)) addToGroup(bindings, opacity.id, { field: "opacity", user });
    }
  }
  return bindings;
}

/** One clue for each kind of field. A layer with four paddings counts once, so the largest count stands for all. */
function cluesOfBindings(bindings: readonly Binding[]): Clue[] {
  const byName = groupBy(bindings, ({ field }) => [meaningOf(field)?.name]);
  return [...byName.values()].flatMap((alike) => {
    const meaning = meaningOf(alike[0]?.field ?? "");
    if (!meaning) return [];
    const layers = Math.max(0, ...alike.flatMap(({ user }) => (typeof user === "number" ? user : [])));
    const names = [...new Set(alike.flatMap(({ user }) => (typeof user === "string" ? `"${user}"` : [])))];
    const users = [abridged(names, 2), layers > 0 && `${layers} ${layers === 1 ? "layer" : "layers"}`].filter(Boolean);
    return { role: meaning.role, source: `the ${meaning.name} of ${users.join(" and ")}` };
  });
}

/** A variable's own clues, without those of its aliases. */
export function clueFinder(document: FigmaDocument, layers: LayerBindings): (variable: FigmaVariable) => Clue[] {
  const collections = new Map(document.collections.map(({ id, name }) => [id, name]));
  const bindings = bindingsIn(document);
  return ({ id, name, collectionId, scopes }) => {
    const onLayers = Object.entries(layers[id] ?? {}).map(([field, user]) => ({ field, user }));
    const suggestions = suggestionsOf(name, collections.get(collectionId) ?? "");
    return [
      ...suggestions.map(({ role, source, text }) => ({
        role,
        source: source === "name" ? "its name" : `its ${source} "${text}"`,
      })),
      ...scopes.flatMap((scope) => {
        const role = scope === "TEXT_CONTENT" ? "number" : typeOfScope("FLOAT", scope);
        return isNumberRole(role) ? { role, source: `its scope ${scope}` } : [];
      }),
      ...cluesOfBindings([...(bindings.get(id) ?? []), ...onLayers]),
    ];
  };
}
