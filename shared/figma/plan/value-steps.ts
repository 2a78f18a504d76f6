// Setting values, in an order in which no alias closes a cycle: Figma would ignore that alias without a word (VAR-9).
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaVariable, VariableValue } from "../../model/document.ts";
import { componentsOf } from "../../resolve/components.ts";
import { modeField, same } from "../fields.ts";
import { type Ref, refsIn, relink, type Write } from "../steps.ts";
import type { Identity } from "./identity.ts";
import { taken } from "./merge.ts";
import type { VariableWork } from "./works.ts";

export type Values = FigmaVariable["values"];

export interface ValueSteps {
  readonly writes: readonly Write[];
  /** Every local variable's values afterwards. */
  readonly after: ReadonlyMap<Ref, Values>;
  /** The variables whose values change. */
  readonly changed: ReadonlySet<Ref>;
  readonly diagnostics: readonly Diagnostic[];
}

/** `moved` leads from a replaced variable to a new one of the same type. */
export function valueSteps(
  works: readonly VariableWork[],
  identity: Identity,
  moved: ReadonlyMap<Ref, Ref>,
  modeCap: number,
): ValueSteps {
  const active = new Map(works.filter(({ skipped }) => !skipped).map((work) => [work.ref, work]));
  const updates = new Map<Ref, Record<string, VariableValue>>();
  const set = (variable: Ref, mode: Ref, value: VariableValue): unknown =>
    updates.set(variable, Object.assign(updates.get(variable) ?? {}, { [mode]: value }));

  for (const { id, values } of moved.size > 0 ? identity.variables.values() : []) {
    for (const [mode, value] of Object.entries(values)) {
      if (refsIn(value).some((ref) => moved.has(ref)))
        set(
          id,
          mode,
          relink(value, (ref) => moved.get(ref) ?? ref),
        );
    }
  }
  for (const { ref, part, actual, merge } of active.values()) {
    const values = part.modes.map((mode) => taken<VariableValue>(merge, modeField(mode.ref)));
    // A new variable would be white or 0 in the modes that the library does not have.
    for (const { id } of actual ? [] : (part.actual?.modes.slice(0, modeCap) ?? []))
      if (values[0] !== undefined) set(ref, id, values[0]);
    for (const [index, mode] of part.modes.entries()) {
      const value = values[index];
      if (value !== undefined) set(ref, mode.ref, value);
    }
  }

  const valuesOf = (ref: Ref): Values => ({ ...identity.variables.get(ref)?.values, ...updates.get(ref) });
  const order = (): Ref[][] => componentsOf(updates.keys(), (ref) => refsIn(valuesOf(ref)));
  const diagnostics: Diagnostic[] = [];
  let components = order();
  for (let cut = true; cut; components = cut ? order() : components) {
    cut = false;
    for (const members of components.filter(({ length }) => length > 1)) {
      const cycle = new Set(members);
      for (const { ref, part, wanted, merge } of members.flatMap((member) => active.get(member) ?? [])) {
        for (const [mode, value] of Object.entries(valuesOf(ref))) {
          // The files' own aliases have no cycle, so one that does runs through a value that was to be left alone.
          const own =
            merge.written[
              modeField(part.modes.some((known) => known.ref === mode) ? mode : (part.modes[0]?.ref ?? ""))
            ];
          if (own === undefined || same(own, value) || !refsIn(value).some((target) => cycle.has(target))) continue;
          set(ref, mode, own as VariableValue);
          cut = true;
          const message = `${wanted.token} has an alias in Figma that would form a cycle with the files' aliases. It gets the files' value instead.`;
          diagnostics.push(diagnose("warning", "alias-cycle", message, undefined, wanted.token));
        }
      }
    }
  }

  // Each variable is set after all that it will alias.
  const writes = components
    .flat()
    .flatMap((variable) =>
      Object.entries(updates.get(variable) ?? {}).map(
        ([mode, value]): Write => ({ op: "setValue", variable, mode, value }),
      ),
    );
  const refs = new Set([...identity.variables.keys(), ...active.keys()]);
  return {
    writes,
    after: new Map(Array.from(refs, (ref) => [ref, valuesOf(ref)])),
    changed: new Set(updates.keys()),
    diagnostics,
  };
}
