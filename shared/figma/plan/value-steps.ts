// Setting values, in an order in which no alias closes a cycle: Figma would ignore that alias without a word (VAR-9).
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaVariable, VariableValue } from "../../model/document.ts";
import { componentsOf } from "../../resolve/components.ts";
import { modeField, same } from "../fields.ts";
import { mapRefs, type Ref, refsIn } from "../refs.ts";
import type { Write } from "../steps.ts";
import type { Identity } from "./identity.ts";
import { writtenModes } from "./layout.ts";
import { taken } from "./merge.ts";
import type { MergedVariable } from "./merged-objects.ts";

export type Values = FigmaVariable["values"];

export interface ValueSteps {
  readonly writes: readonly Write[];
  /** Every local variable's values afterwards. */
  readonly after: ReadonlyMap<Ref, Values>;
  /** The variables whose values change. */
  readonly changed: ReadonlySet<Ref>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The values that are to be written, over those that the document has. */
class Updates {
  readonly byVariable = new Map<Ref, Record<Ref, VariableValue>>();
  private readonly identity: Identity;
  private readonly readOnlyModes: ReadonlySet<Ref>;

  constructor(identity: Identity, readOnlyModes: ReadonlySet<Ref>) {
    this.identity = identity;
    this.readOnlyModes = readOnlyModes;
  }

  /** Whether the mode takes the value. */
  set(variable: Ref, mode: Ref, value: VariableValue): boolean {
    if (this.readOnlyModes.has(mode)) return false;
    this.byVariable.set(variable, Object.assign(this.byVariable.get(variable) ?? {}, { [mode]: value }));
    return true;
  }

  /** Points the aliases of each variable that moves at its new one. */
  repoint(moved: ReadonlyMap<Ref, Ref>): void {
    for (const { id, values } of this.identity.variables.values()) {
      for (const [mode, value] of Object.entries(values)) {
        const repointed = mapRefs(value, (ref) => moved.get(ref) ?? ref);
        if (!same(repointed, value)) this.set(id, mode, repointed);
      }
    }
  }

  after(variable: Ref): Values {
    return { ...this.identity.variables.get(variable)?.values, ...this.byVariable.get(variable) };
  }

  /** Each variable comes after all that it will alias. A group of several is a cycle. */
  ordered(): Ref[][] {
    return componentsOf(this.byVariable.keys(), (ref) => refsIn(this.after(ref)));
  }
}

/**
 * `moved` leads from a replaced variable to a new one of the same type. `readOnlyModes` are those past the cap, after a
 * change to a smaller plan (VAR-5).
 */
export function valueSteps(
  merged: readonly MergedVariable[],
  identity: Identity,
  moved: ReadonlyMap<Ref, Ref>,
  readOnlyModes: ReadonlySet<Ref>,
): ValueSteps {
  const active = new Map(merged.filter(({ skipped }) => !skipped).map((item) => [item.ref, item]));
  const updates = new Updates(identity, readOnlyModes);

  if (moved.size > 0) updates.repoint(moved);
  for (const { ref, part, actual, merge } of active.values()) {
    const modes = writtenModes(part);
    const values = modes.map((mode) => taken<VariableValue>(merge, modeField(mode.ref)));
    // A new variable would be white or 0 in the modes that the library does not have.
    if (!actual && values[0] !== undefined) {
      for (const { id } of part.actual?.modes ?? []) updates.set(ref, id, values[0]);
    }
    for (const [index, mode] of modes.entries()) {
      const value = values[index];
      if (value !== undefined) updates.set(ref, mode.ref, value);
    }
  }

  const diagnostics: Diagnostic[] = [];
  let groups: Ref[][];
  let cuts: Diagnostic[];
  do {
    groups = updates.ordered();
    cuts = groups.filter(({ length }) => length > 1).flatMap((cycle) => breakCycle(new Set(cycle), active, updates));
    for (const note of cuts) diagnostics.push(note);
  } while (cuts.length > 0);

  const writesOf = (variable: Ref): Write[] =>
    Object.entries(updates.byVariable.get(variable) ?? {}).map(([mode, value]) => ({
      op: "setValue",
      variable,
      mode,
      value,
    }));
  const refs = new Set([...identity.variables.keys(), ...active.keys()]);
  return {
    writes: groups.flat().flatMap(writesOf),
    after: new Map(Array.from(refs, (ref) => [ref, updates.after(ref)])),
    changed: new Set(updates.byVariable.keys()),
    diagnostics,
  };
}

/** The files' own aliases have no cycle, so one runs through values that were to be left alone. Those give way. */
function breakCycle(cycle: ReadonlySet<Ref>, merged: ReadonlyMap<Ref, MergedVariable>, updates: Updates): Diagnostic[] {
  const notes: Diagnostic[] = [];
  for (const { ref, part, wanted, merge } of [...cycle].flatMap((member) => merged.get(member) ?? [])) {
    for (const [mode, value] of Object.entries(updates.after(ref))) {
      const ourMode = part.modes.find((known) => known.ref === mode) ?? part.modes[0];
      const own = merge.written[modeField(ourMode?.ref ?? "")] as VariableValue | undefined;
      if (own === undefined || same(own, value) || !refsIn(value).some((target) => cycle.has(target))) continue;
      if (!updates.set(ref, mode, own)) continue;
      const message = `${wanted.token} has an alias in Figma that would form a cycle with the files' aliases. It gets the files' value instead.`;
      notes.push(diagnose("warning", "alias-cycle", message, undefined, wanted.token));
    }
  }
  return notes;
}
