// Figma refuses any write after which a text would have a font that is not there (STY-1, BND-13). One such write
// would stop the whole import, so it is held back instead.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FontName, TextProperties, VariableValue } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { modeField, same, styleFields, TEXT_FIELD_NAMES } from "../fields.ts";
import { type Ref, refsIn } from "../refs.ts";
import type { Identity } from "./identity.ts";
import { writtenModes } from "./layout.ts";
import { taken } from "./merge.ts";
import type { MergedObjects, MergedStyle, MergedVariable } from "./merged-objects.ts";

/** The keys of the variables and styles that have to wait for a font, each with the reason. */
export function fontHolds(
  merged: MergedObjects,
  identity: Identity,
  fonts: readonly FontName[],
): Map<string, Diagnostic> {
  const installed = groupBy(fonts, ({ family }) => [family]);
  const variables = new Map(merged.variables.map((item) => [item.ref, item]));
  const styles = new Map(merged.styles.map((item) => [item.ref, item]));
  const holds = new Map<string, Diagnostic>();
  const hold = (key: string, token: string, reason: string): void => {
    const message = `${token} ${reason}, which Figma does not have here. It is left as it is until the font is installed.`;
    holds.set(key, diagnose("warning", "missing-font", message, undefined, token));
  };

  function valuesAfter(ref: Ref): VariableValue[] {
    const item = variables.get(ref);
    return Object.values({ ...identity.variables.get(ref)?.values, ...(item && newValues(item)) });
  }

  /** The variables that some bindings lead through after the import. */
  function reachedFrom(bindings: unknown): Ref[] {
    const reached = new Set(refsIn(bindings));
    for (const ref of reached) for (const next of refsIn(valuesAfter(ref))) reached.add(next);
    return [...reached];
  }

  function missingFont({ fontName, boundVariables: bound = {} }: TextProperties): string | undefined {
    const textsOf = (binding: unknown): string[] =>
      reachedFrom(binding)
        .flatMap(valuesAfter)
        .filter((value) => typeof value === "string");
    const families = bound.fontFamily ? textsOf(bound.fontFamily) : [fontName.family];
    const family = families.find((name) => !installed.has(name));
    // A bound weight snaps to a style that the family has (BND-8).
    if (family !== undefined || bound.fontWeight || families.length === 0) return family;
    const available = families.flatMap((name) => installed.get(name) ?? []).map(({ style }) => style);
    const style = (bound.fontStyle ? textsOf(bound.fontStyle) : [fontName.style]).find(
      (name) => !available.includes(name),
    );
    return style === undefined ? undefined : `${families[0]} ${style}`;
  }

  for (const { id, name, content } of identity.styles.values()) {
    const item = styles.get(id);
    if (content.kind !== "TEXT" || (item && getsOurFont(item))) continue;
    const font = missingFont(content.text);
    if (font === undefined) continue;
    if (item && TEXT_FIELD_NAMES.some((field) => taken(item.merge, field) !== undefined)) {
      hold(item.wanted.key, item.wanted.token, `has been given the font "${font}" in Figma`);
    }

    const { fontFamily, fontStyle, fontWeight } = content.text.boundVariables ?? {};
    for (const cause of reachedFrom([fontFamily, fontStyle, fontWeight]).flatMap((ref) => variables.get(ref) ?? [])) {
      const { key, owner, token } = cause.wanted;
      if (cause.actual && Object.keys(newValues(cause)).length > 0) {
        hold(owner ?? key, token, `would change the font of the style "${name}", and that needs "${font}"`);
      }
    }
  }
  return holds;
}

/** The values that are to be written, by mode. */
function newValues({ part, merge }: MergedVariable): Record<Ref, VariableValue> {
  const values: Record<Ref, VariableValue> = {};
  for (const { ref } of writtenModes(part)) {
    const value = taken<VariableValue>(merge, modeField(ref));
    if (value !== undefined) values[ref] = value;
  }
  return values;
}

/** The files' own fonts have been found already. */
function getsOurFont({ wanted, content, actual, merge, skipped }: MergedStyle): boolean {
  if (skipped || !actual) return false;
  const isUntouched = same(styleFields(actual).fontName, styleFields({ ...wanted, content }).fontName);
  return isUntouched || taken(merge, "fontName") !== undefined;
}
