import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { OFF_MODE } from "../../model/library.ts";
import { type CssAxis, cssAxes } from "../../names/css.ts";
import { kebabCase, wordsOf } from "../../names/words.ts";
import { globMatcher } from "../../read/glob.ts";
import { type AxisPart, type AxisParts, axisParts } from "../../resolve/axis-parts.ts";
import type { ModeSelector } from "../target.ts";
import type { Build } from "./properties.ts";
import type { Scope } from "./scope.ts";

/** Where a rule applies. */
export interface Place {
  readonly atRule?: string;
  readonly selectors: readonly string[];
}

export interface Position {
  readonly mode: number;
  readonly name: string;
  readonly places: readonly Place[];
}

/**
 * An axis together with the selectors that set it. An axis has one dial, and more where some of its tokens have
 * selectors of their own.
 */
export interface Dial {
  readonly key: string;
  readonly axis: number;
  readonly name: string;
  /** The default comes first. */
  readonly positions: readonly Position[];
  /** Matches each element below the root that sets the dial. */
  readonly anyPosition: readonly string[];
  /** The dials of the brand and of the scheme, where the modes of the axis are each brand in each scheme. */
  readonly parts?: readonly PartDial[];
}

/** Its positions are the options of a part, by their index. */
export interface PartDial extends Dial {
  /** The position that each mode of the whole axis stands for. */
  readonly positionOf: readonly (Position | undefined)[];
}

export const NO_DIALS: readonly Dial[] = [];

export type DialOf = (axis: number, tokenId: string) => Dial;

export const isAtRule = (selector: string): boolean => selector.trimStart().startsWith("@");

/** A `ModeSelector` with the mode that it names. */
interface Choice {
  readonly mode: number;
  readonly selectors: readonly string[];
  readonly appliesTo: (tokenId: string) => boolean;
}

/** An id counts as one name, so `color.*` reaches every depth. */
function tokenMatcher({ tokens }: ModeSelector): Choice["appliesTo"] {
  const matchers = tokens?.map((glob) => globMatcher(glob.replaceAll("/", ".")));
  return (id) => matchers?.some((matches) => matches(id.replaceAll("/", "."))) ?? true;
}

/** The user's selectors, by collection index. */
export type Choices = ReadonlyMap<number, readonly Choice[]>;

const sameName = (a: string, b: string): boolean => kebabCase(wordsOf(a)) === kebabCase(wordsOf(b));

export function readChoices({ resolution: { library }, options }: Build, diagnostics: Diagnostic[]): Choices {
  const choices = new Map<number, Choice[]>();
  const axes = cssAxes(library);
  for (const given of options.modeSelectors ?? []) {
    const { axis, mode: modeName, selectors } = given;
    let found = false;
    for (const [index, { name, modes }] of axes) {
      const exact = library.collections[index]?.modes.findIndex((mode) => mode.name === modeName) ?? -1;
      const mode = exact >= 0 ? exact : modes.findIndex((known) => sameName(known, modeName));
      if (mode < 0 || (axis !== undefined && !sameName(axis, name))) continue;
      choices.set(index, [...(choices.get(index) ?? []), { mode, selectors, appliesTo: tokenMatcher(given) }]);
      found = true;
    }
    if (found) continue;
    const known = Array.from(axes.values(), ({ name, modes }) => `${name} (${modes.join(", ")})`).join(", ") || "none";
    const message = `There is no mode "${modeName}"${axis ? ` in "${axis}"` : ""} to give selectors to. The axes are: ${known}.`;
    diagnostics.push(diagnose("warning", "unknown-mode", message));
  }
  return choices;
}

/** The mode that is named for a scheme: `dark`, else one such as `dark-mode`. */
function schemeMode({ modes }: CssAxis, scheme: string): number {
  const exact = modes.indexOf(scheme);
  return exact >= 0 ? exact : modes.findIndex((name) => name.split("-").includes(scheme));
}

/** The colour scheme that each mode of an axis stands for. A default with a dark twin is the light one. */
function schemesOf(axis: CssAxis, defaultMode: number, parts?: AxisParts): Map<number, string> {
  if (parts) {
    const { brand, scheme } = parts;
    return new Map([...scheme.optionOf.entries()].filter(([mode]) => brand.optionOf[mode] === brand.options[0]));
  }
  const [light, dark] = [schemeMode(axis, "light"), schemeMode(axis, "dark")];
  // An axis that is off is a brand that nobody has chosen, and the system must not switch it on.
  if (axis.modes[defaultMode] === OFF_MODE && light >= 0) return new Map();
  if (dark < 0 || (light < 0 && dark === defaultMode)) return new Map();
  return new Map([
    [light < 0 ? defaultMode : light, "light"],
    [dark, "dark"],
  ]);
}

const attributeOf = (axis: string, mode: string | undefined): string => `[data-${axis}="${mode}"]`;

/** `wholes` select the modes of the whole axis, each of which settles the scheme. */
function partDials(parts: AxisParts, axis: number, wholes: readonly string[], followsSystem: boolean): PartDial[] {
  return [parts.brand, parts.scheme].map((part: AxisPart) => {
    const { name, optionOf } = part;
    const options = part.options.map((option) => kebabCase(wordsOf(option)));
    const positions = options.map((option, mode): Position => {
      const root = `:root:not(${[attributeOf(name, options[0]), ...wholes].join(", ")})`;
      const bySystem = { atRule: `@media (prefers-color-scheme: ${option})`, selectors: [root] };
      const places = followsSystem && part === parts.scheme && mode > 0 ? [bySystem] : [];
      return { mode, name: option, places: [...places, { selectors: [attributeOf(name, option)] }] };
    });
    const positionOf = optionOf.map((option) => positions[part.options.indexOf(option)]);
    return { key: `${axis} ${name}`, axis, name, positions, anyPosition: [`[data-${name}]`], positionOf };
  });
}

export function dialsOf({ resolution, options }: Build, scope: Scope, choices: Choices): DialOf {
  const axes = cssAxes(resolution.library);
  const partsByAxis = axisParts(resolution.library);

  /** The selectors that a mode has under the name of the axis that its own was split from. */
  function formerSelectors(axis: number, mode: number): string[] {
    const { collections } = resolution.library;
    const { splitFrom, defaultMode } = collections[axis] ?? {};
    const index = collections.findIndex(({ name }) => name === splitFrom);
    const [first, names] = [axes.get(index), axes.get(axis)?.modes ?? []];
    if (!first) return [];
    if (mode !== defaultMode) return [attributeOf(first.name, names[mode])];
    const around = names.filter((_, other) => other !== mode).map((name) => attributeOf(first.name, name));
    return [
      `:where(${around.join(", ")}) ${attributeOf(first.name, first.modes[collections[index]?.defaultMode ?? 0])}`,
    ];
  }

  function makeDial(key: string, axis: number, chosen: readonly Choice[]): Dial {
    const names = axes.get(axis) ?? { name: "", modes: [] };
    const modes = scope.modes[axis] ?? [];
    const attribute = (mode: number): string => attributeOf(names.name, names.modes[mode]);
    const selectorsOf = (mode: number): string[] => {
      const own = chosen.filter((choice) => choice.mode === mode);
      return own.length > 0
        ? [...new Set(own.flatMap(({ selectors }) => selectors))]
        : [attribute(mode), ...formerSelectors(axis, mode)];
    };
    const plainOf = (mode: number): string[] => selectorsOf(mode).filter((selector) => !isAtRule(selector));
    // The user's own selectors, and a file that holds only some modes, leave no room for the parts.
    const isWhole = chosen.length === 0 && modes.length === names.modes.length && !scope.selector;
    const found = isWhole ? partsByAxis.get(axis) : undefined;
    const parts = found && partDials(found, axis, modes.map(attribute), options.prefersColorScheme ?? false);
    const schemes = options.prefersColorScheme ? schemesOf(names, modes[0] ?? 0, found) : undefined;
    const anyPart = parts?.flatMap(({ anyPosition }) => anyPosition) ?? [];

    const positions = modes.map((mode, index): Position => {
      const places: Place[] = selectorsOf(mode)
        .filter(isAtRule)
        .map((atRule) => ({ atRule, selectors: [":root"] }));
      const scheme = index > 0 && schemes?.get(mode);
      if (scheme) {
        const others = [...modes.filter((other) => other !== mode).flatMap(plainOf), ...anyPart];
        const root = others.length > 0 ? `:root:not(${others.join(", ")})` : ":root";
        places.push({ atRule: `@media (prefers-color-scheme: ${scheme})`, selectors: [root] });
      }
      if (plainOf(mode).length > 0) places.push({ selectors: plainOf(mode) });
      return { mode, name: names.modes[mode] ?? "", places };
    });
    const anyPosition = modes.flatMap((mode) =>
      plainOf(mode).map((selector) => (selector === attribute(mode) ? `[data-${names.name}]` : selector)),
    );
    return { key, axis, name: names.name, positions, anyPosition: [...new Set([...anyPosition, ...anyPart])], parts };
  }

  const dials = new Map<string | number, Dial>();
  return (axis, tokenId) => {
    const all = choices.get(axis);
    const applies = all?.map(({ appliesTo }) => appliesTo(tokenId));
    const key = applies ? `${axis} ${applies}` : axis;
    if (!dials.has(key)) dials.set(key, makeDial(String(key), axis, all?.filter((_, index) => applies?.[index]) ?? []));
    return dials.get(key) as Dial;
  };
}
