// Decides where each property is declared. `var()` is substituted on the element that declares a property, so every
// element that turns a dial must declare again all that depends on it.
import { axesOf, type ByMode, isFork, leafAt, leavesOf, mapLeaves } from "../../resolve/by-mode.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { isCssWide } from "../../values/css-text.ts";
import type { Dial, DialOf, Position } from "./dials.ts";
import type { Declaration, Property } from "./properties.ts";
import type { Scope } from "./scope.ts";
import type { Switches } from "./switches.ts";

export interface Entry {
  readonly property: Property;
  /** The value in each palette. */
  readonly texts: readonly string[];
}

export interface Sheet {
  readonly defaults: Entry[];
  readonly modes: Map<Dial, Map<Position, Entry[]>>;
  /** Properties that choose their value by switches, grouped by the dials that they depend on. */
  readonly switched: Map<string, { readonly dials: readonly Dial[]; readonly entries: Entry[] }>;
}

export interface Layout {
  readonly resolution: Resolution;
  readonly scope: Scope;
  readonly dialOf: DialOf;
  readonly switches: Switches;
  /** How many there are. */
  readonly palettes: number;
}

const NO_DIALS: readonly Dial[] = [];

/** Most tokens add nothing to what their targets depend on, and share their list. */
function union(a: readonly Dial[], b: readonly Dial[]): readonly Dial[] {
  if (a === b || b.every((dial) => a.includes(dial))) return a;
  return a.length === 0 ? b : [...new Set([...a, ...b])].sort((one, other) => one.axis - other.axis);
}

/** Gives the dials that decide a property's value, through its own declarations or through those that they use. */
function dependencies(
  properties: ReadonlyMap<string, Property[]>,
  { resolution, scope, dialOf }: Layout,
): (property: Property) => readonly Dial[] {
  const [ofProperty, ofToken] = [new Map<Property, readonly Dial[]>(), new Map<string, readonly Dial[]>()];
  function dialsIn<T>(tree: ByMode<T>, id: string): readonly Dial[] {
    if (!isFork(tree)) return NO_DIALS;
    return axesOf(tree)
      .filter((axis) => scope.fixed[axis] === undefined)
      .map((axis) => dialOf(axis, id));
  }
  const inOtherFile = (id: string): readonly Dial[] => dialsIn(resolution.tokens.get(id)?.values, id);

  for (const { id } of resolution.dependencyOrder) {
    const own = properties.get(id);
    if (!own?.length) continue;
    let all = NO_DIALS;
    for (const property of own) {
      let dials = dialsIn(property.declarations, id);
      for (const declaration of leavesOf(property.declarations)) {
        for (const target of declaration?.uses ?? []) dials = union(dials, ofToken.get(target) ?? inOtherFile(target));
      }
      if (own.length > 1) ofProperty.set(property, dials);
      all = union(all, dials);
    }
    ofToken.set(id, all);
  }
  return (property) => ofProperty.get(property) ?? ofToken.get(property.token.id) ?? NO_DIALS;
}

/** In a mode's block, `inherit` would take the token's value in the mode around it. */
const held = (declaration: Declaration | undefined): Declaration | undefined =>
  declaration?.piece.values.some(isCssWide) ? undefined : declaration;

export function layOut(properties: ReadonlyMap<string, Property[]>, layout: Layout): Sheet {
  const { scope, dialOf, switches, palettes } = layout;
  const sheet: Sheet = { defaults: [], modes: new Map(), switched: new Map() };
  const dialsOf = dependencies(properties, layout);
  const { defaults } = scope;
  const gap = Array.from({ length: palettes }, () => "initial");
  const blocksOf = (dial: Dial): Map<Position, Entry[]> => {
    const blocks = sheet.modes.get(dial) ?? new Map(dial.positions.map((position) => [position, []]));
    sheet.modes.set(dial, blocks);
    return blocks;
  };

  for (const property of [...properties.values()].flat()) {
    const { declarations, token } = property;
    const dials = dialsOf(property);
    const blocks = dials.map(blocksOf);
    if (isFork(declarations) && dials.length > 1) {
      const texts = gap.map((none, palette) => {
        const tree = mapLeaves(declarations, (declaration) => held(declaration)?.texts[palette]);
        return switches.choose(tree, (axis) => dialOf(axis, token.id)) ?? none;
      });
      const key = dials.map((dial) => dial.key).join();
      const group = sheet.switched.get(key) ?? { dials, entries: [] };
      sheet.switched.set(key, group);
      group.entries.push({ property, texts });
      continue;
    }
    const usual = { property, texts: leafAt(declarations, defaults)?.texts ?? gap };
    sheet.defaults.push(usual);
    for (const block of blocks) {
      for (const [{ mode }, entries] of block) {
        const declaration = isFork(declarations) ? leafAt(declarations.branches[mode], defaults) : declarations;
        const texts = held(declaration)?.texts ?? gap;
        entries.push(texts === usual.texts ? usual : { property, texts });
      }
    }
  }
  return sheet;
}
