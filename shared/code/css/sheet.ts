// Decides where each property is declared. `var()` is substituted on the element that declares a property, so every
// element that turns a dial must declare again all that depends on it.
import { isFork, leafAt, mapLeaves } from "../../resolve/by-mode.ts";
import { isCssWide } from "../../values/css-text.ts";
import { type Declaration, type Spelled, spelled, textIn } from "./declaration.ts";
import type { Dial, DialOf, Position } from "./dials.ts";
import type { Properties, Property } from "./properties.ts";
import type { Scope } from "./scope.ts";
import type { Switches } from "./switches.ts";

export interface Entry {
  readonly property: Property;
  readonly value: Spelled;
}

export interface Sheet {
  readonly defaults: Entry[];
  readonly modes: Map<Dial, Map<Position, Entry[]>>;
  /** Properties that choose their value by switches, grouped by the dials that they depend on. */
  readonly switched: Map<string, { readonly dials: readonly Dial[]; readonly entries: Entry[] }>;
  /** Properties that have blocks in `modes`, and choose by switches where a brand or a scheme is set by itself. */
  readonly inParts: Sheet["switched"];
}

export interface Layout {
  readonly scope: Scope;
  readonly dialOf: DialOf;
  readonly switches: Switches;
  /** How many there are. */
  readonly palettes: number;
}

/** What a property is where it has no declaration. */
const GAP: Spelled = { text: "initial", texts: undefined };

/** In a mode's block, `inherit` would take the token's value in the mode around it. */
const held = (declaration: Declaration | undefined): Declaration | undefined =>
  isCssWide(declaration?.value) ? undefined : declaration;

export function layOut(properties: Properties, layout: Layout): Sheet {
  const { scope, dialOf, switches, palettes } = layout;
  const sheet: Sheet = { defaults: [], modes: new Map(), switched: new Map(), inParts: new Map() };

  function blocksOf(dial: Dial): Map<Position, Entry[]> {
    if (!sheet.modes.has(dial)) sheet.modes.set(dial, new Map(dial.positions.map((position) => [position, []])));
    return sheet.modes.get(dial) as Map<Position, Entry[]>;
  }

  /** Declares a property on the elements that set one of `dials`. */
  function placeSwitched(property: Property, dials: readonly Dial[], groups: Sheet["switched"]): void {
    const { declarations, token } = property;
    const texts = Array.from({ length: palettes }, (_, palette) => {
      const tree = mapLeaves(declarations, (leaf) => leaf && held(leaf) && textIn(leaf, palette));
      return switches.choose(tree, (axis) => dialOf(axis, token.id)) ?? GAP.text;
    });
    const key = dials.map((dial) => dial.key).join();
    const group = groups.get(key) ?? { dials, entries: [] };
    groups.set(key, group);
    group.entries.push({ property, value: spelled(texts) });
  }

  function placeInModes(usual: Entry, dial: Dial): void {
    const { property } = usual;
    const { declarations } = property;
    blocksOf(dial).forEach((entries, { mode }) => {
      const declaration = isFork(declarations) ? leafAt(declarations.branches[mode], scope.defaults) : declarations;
      const value = held(declaration) ?? GAP;
      entries.push(value === usual.value ? usual : { property, value });
    });
  }

  function place(property: Property): void {
    const { declarations, dials } = property;
    if (isFork(declarations) && dials.length > 1) {
      for (const dial of dials) blocksOf(dial);
      placeSwitched(property, dials, sheet.switched);
      return;
    }
    const usual = { property, value: leafAt(declarations, scope.defaults) ?? GAP };
    sheet.defaults.push(usual);
    for (const dial of dials) placeInModes(usual, dial);
    const parts = dials.flatMap((dial) => dial.parts ?? []);
    if (parts.length > 0) placeSwitched(property, parts, sheet.inParts);
  }

  for (const own of properties) own?.forEach(place);
  return sheet;
}
