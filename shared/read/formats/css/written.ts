// What a declaration says on one page: its value without the halves, fallbacks and switches that do not count there.
import { groupBy } from "../../../model/group-by.ts";
import type { Cascade } from "../../sheet/cascade.ts";
import { asVariable, type Component, print, trimmed, variablesIn } from "../../sheet/components.ts";
import { computedValues, halfOf, isUnset } from "../../sheet/computed.ts";
import type { Page, Scheme } from "../../sheet/page.ts";
import { COLOR_SCHEME, isCustom } from "../../sheet/sheet.ts";
import type { FileDeclaration } from "../../sheet/sheets.ts";

export interface Written {
  readonly declaration: FileDeclaration;
  /** Each has its place in the file. A `var()` among them has no fallback. */
  readonly value: readonly Component[];
  readonly text: string;
}

/** A block of declarations is no value, and other text with these signs would end its declaration early elsewhere. */
const isPlainValue = (value: readonly Component[]): boolean =>
  value.every(
    ({ kind, text, children }) =>
      kind === "comment" || (kind !== "bad" && !/^[{}!;)\]\\<]$|^<!--$/.test(text) && isPlainValue(children)),
  );

export class Properties {
  readonly cascade: Cascade<FileDeclaration>;
  readonly byName: ReadonlyMap<string, readonly FileDeclaration[]>;
  /** The properties that are only ever empty or unset. Others read them to choose a value, and they are no tokens. */
  readonly switches = new Set<string>();

  constructor(cascade: Cascade<FileDeclaration>) {
    this.cascade = cascade;
    this.byName = groupBy(cascade.declarations.filter(isCustom), ({ name }) => [name]);
    const isSwitching = (declaration: FileDeclaration): boolean => {
      const [first, second] = declaration.value;
      const variable = first && !second ? asVariable(first) : undefined;
      return !first || isUnset(declaration) || (!!variable && !variable.fallback && this.switches.has(variable.name));
    };
    // The second round finds those that are set from others, as in `--dark: var(--on)`.
    for (const [name, declarations] of [...this.byName, ...this.byName])
      if (declarations.every(isSwitching)) this.switches.add(name);
  }

  /** The properties whose presence decides what these declarations say. */
  decidersOf(declarations: readonly FileDeclaration[]): string[] {
    const variables = declarations.flatMap(({ value }) => variablesIn(value));
    return variables.flatMap(({ name, fallback }) => (fallback || this.switches.has(name) ? name : []));
  }

  /** Gives what each of some properties says on a page. One without a value there is absent. */
  readerOf(names: ReadonlySet<string>): (page: Page) => Map<string, Written> {
    const deciders = new Set([...names].flatMap((name) => this.decidersOf(this.byName.get(name) ?? [])));
    const cascade = this.cascade.only(
      (name) => names.has(name) || deciders.has(name) || this.switches.has(name) || name === COLOR_SCHEME,
    );
    const known = new Map<FileDeclaration, { deciders: string[]; byState: Map<string, Written | undefined> }>();
    return (page) => {
      const { properties, scheme } = cascade.on(page);
      const ofSwitches = new Map([...properties].filter(([name]) => this.switches.has(name)));
      const states = computedValues({ properties: ofSwitches, scheme });
      const isSet = (name: string): boolean => {
        if (this.switches.has(name)) return states.has(name) && !states.get(name)?.lacks;
        const winner = properties.get(name);
        return winner !== undefined && !isUnset(winner);
      };
      const found = new Map<string, Written>();
      for (const [name, declaration] of properties) {
        if (!names.has(name)) continue;
        // A declaration says the same on most pages, and a sheet may have thousands of both.
        const own = known.get(declaration) ?? {
          deciders: [...new Set(this.decidersOf([declaration]))],
          byState: new Map(),
        };
        const state = scheme + own.deciders.map((decider) => Number(isSet(decider))).join("");
        if (!own.byState.has(state)) own.byState.set(state, this.written(declaration, scheme, isSet));
        known.set(declaration, own);
        const written = own.byState.get(state);
        if (written) found.set(name, written);
      }
      return found;
    };
  }

  private written(declaration: FileDeclaration, scheme: Scheme, isSet: (name: string) => boolean): Written | undefined {
    let isValid = !isUnset(declaration);
    const chosen = (components: readonly Component[]): Component[] =>
      components.flatMap((component): Component[] => {
        if (component.kind !== "brackets") return [component];
        const half = halfOf(component, scheme);
        if (half) return chosen(half);
        const variable = asVariable(component);
        if (!variable) return [{ ...component, children: chosen(component.children) }];
        const { name, word, fallback } = variable;
        if (fallback && !isSet(name)) return chosen(fallback);
        if (!this.switches.has(name)) return [{ ...component, children: [word] }];
        isValid &&= isSet(name);
        return [];
      });
    const value = trimmed(chosen(declaration.value));
    return isValid && value.length > 0 && isPlainValue(value) ? { declaration, value, text: print(value) } : undefined;
  }
}
