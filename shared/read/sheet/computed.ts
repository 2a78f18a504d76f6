// The value that each property has on a page, once `var()` and `light-dark()` are replaced.
import { LIMITS } from "../../model/limits.ts";
import type { Winners } from "./cascade.ts";
import { asVariable, type Component, functionName, print, splitAtCommas, variablesIn } from "./components.ts";
import type { Scheme } from "./page.ts";
import type { Declaration } from "./sheet.ts";

export interface Computed {
  /** A `var()` that leads nowhere stays as it is written. */
  readonly text: string;
  /** The property that such a `var()` names. */
  readonly lacks?: string;
}

/** The half of a `light-dark()` that counts. Nothing for any other component. */
export function halfOf(component: Component, scheme: Scheme): Component[] | undefined {
  const halves = functionName(component) === "light-dark" ? splitAtCommas(component.children) : [];
  return halves.length === 2 ? halves[scheme === "dark" ? 1 : 0] : undefined;
}

export const hasLightDark = (components: readonly Component[]): boolean =>
  components.some((component) => functionName(component) === "light-dark" || hasLightDark(component.children));

export const usesLightDark = (declarations: readonly Declaration[]): boolean =>
  declarations.some(({ value }) => hasLightDark(value));

/** These words leave a property of the root without a value. */
export const isUnset = ({ value }: Declaration): boolean =>
  value.length === 1 && /^(initial|inherit|unset|revert(-layer)?)$/i.test(value[0]?.text ?? "");

export function computedValues({ properties, scheme }: Winners<Declaration>): Map<string, Computed> {
  const values = new Map<string, Computed>();

  function substitute(value: readonly Component[]): Computed {
    let lacks: string | undefined;
    let room: number = LIMITS.text;
    const isSound = (name: string): boolean => values.has(name) && values.get(name)?.lacks === undefined;
    const replace = (component: Component): string | undefined => {
      const variable = asVariable(component);
      const instead = variable && !isSound(variable.name) ? variable.fallback : halfOf(component, scheme);
      if (instead) return print(instead, replace);
      if (!variable) return undefined;
      const known = values.get(variable.name);
      room -= known?.text.length ?? 0;
      if (!known || known.lacks !== undefined || room < 0) lacks ??= known?.lacks ?? variable.name;
      // What replaces a `var()` never joins the word after it: `var(--n)px` is no length.
      return room < 0 ? undefined : known && known.text + (touching.has(component) ? " " : "");
    };
    const touching = touchingWords(value);
    return { text: print(value, replace).trim(), lacks };
  }

  // Chains of aliases may be longer than the call stack is deep.
  const entered = new Set<string>();
  const pending = [...properties.keys()].reverse();
  for (let name = pending.at(-1); name !== undefined; name = pending.at(-1)) {
    const declaration = properties.get(name);
    if (!declaration || values.has(name) || isUnset(declaration)) pending.pop();
    else if (entered.has(name)) values.set(name, substitute(declaration.value));
    else {
      entered.add(name);
      for (const used of variablesIn(declaration.value)) if (!entered.has(used.name)) pending.push(used.name);
    }
  }
  return new Map(Array.from(properties.keys()).flatMap((name) => entryOf(values, name)));
}

function entryOf(values: ReadonlyMap<string, Computed>, name: string): [string, Computed][] {
  const value = values.get(name);
  return value ? [[name, value]] : [];
}

/** The functions that have a word, a number or another function right after them. */
function touchingWords(components: readonly Component[], found = new Set<Component>()): Set<Component> {
  for (const [index, component] of components.entries()) {
    if (component.kind !== "brackets") continue;
    if (/^[\w%.-]/.test(components[index + 1]?.text ?? "")) found.add(component);
    touchingWords(component.children, found);
  }
  return found;
}
