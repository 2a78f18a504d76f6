// Creating styles, and setting their names and contents.
import type { FontName, StyleContent, TextProperties, VariableAlias } from "../../model/document.ts";
import { LAYERS, TEXT_FIELD_NAMES, TEXT_FIELDS, type TextField } from "../fields.ts";
import { mapRefs, type Ref, refsIn } from "../refs.ts";
import type { Write } from "../steps.ts";
import type { Identity } from "./identity.ts";
import { taken } from "./merge.ts";
import type { MergedStyle } from "./merged-objects.ts";

export interface StyleSteps {
  /** To be taken before any variable's value changes. */
  readonly before: readonly Write[];
  readonly writes: readonly Write[];
  /** Every style's content afterwards. */
  readonly after: ReadonlyMap<Ref, StyleContent>;
}

export interface StyleStepContext {
  readonly identity: Identity;
  /** The variables whose values change. */
  readonly changed: ReadonlySet<Ref>;
  /** From a replaced variable to a new one of the same type. */
  readonly moved: ReadonlyMap<Ref, Ref>;
  /** The fonts that the library's text styles take, in any mode. */
  readonly fonts: readonly FontName[];
}

export function styleSteps(
  merged: readonly MergedStyle[],
  { identity, changed, moved, fonts }: StyleStepContext,
): StyleSteps {
  const contents = repointedStyles(identity, moved);
  const before: Write[] = [];
  const writes: Write[] = [];

  for (const item of merged.filter(({ skipped }) => !skipped)) {
    const { ref, actual, wanted, merge } = item;
    if (!actual) writes.push({ op: "createStyle", ref, kind: item.content.kind, name: wanted.name });
    const present = contents.get(ref) ?? actual?.content;
    const content = mergedContent(item, present);
    if (content) contents.set(ref, content);
    // A family and a style change one after the other, and in between they may name a missing font (BND-13).
    if (actual?.content.kind === "TEXT" && present && fontChanges(actual.content.text, identity, changed)) {
      const unbound = {
        ...actual.content.text,
        // Small capitals can be put back only together with the font that has them (STY-17).
        textCase: (content?.kind === "TEXT" ? content : actual.content).text.textCase,
        boundVariables: bindingsOf(actual.content.text, (field) => field !== "fontName"),
      };
      // It takes the new font at once, since the old one may not be installed.
      before.push({ op: "setStyle", style: ref, content: withFontOf(item.content, { kind: "TEXT", text: unbound }) });
      contents.set(ref, content ?? withFontOf(item.content, present));
    }
    const name = actual && taken<string>(merge, "name");
    const description = taken<string>(merge, "description");
    if (name !== undefined || description !== undefined) writes.push({ op: "setStyle", style: ref, name, description });
  }
  for (const [style, content] of contents) writes.push({ op: "setStyle", style, content });

  const mayChangeFont = (ref: Ref): boolean => {
    const type = identity.variables.get(ref)?.type;
    return type === "STRING" || type === "FLOAT";
  };
  if (fonts.length > 0 && [...changed].some(mayChangeFont)) before.unshift({ op: "loadFonts", fonts });
  return {
    before,
    writes,
    after: new Map([...Array.from(identity.styles.values(), ({ id, content }) => [id, content] as const), ...contents]),
  };
}

/** The new content of each style that is bound to a variable which moves. */
function repointedStyles({ styles }: Identity, moved: ReadonlyMap<Ref, Ref>): Map<Ref, StyleContent> {
  const contents = new Map<Ref, StyleContent>();
  if (moved.size === 0) return contents;
  const follow = (ref: Ref): Ref => moved.get(ref) ?? ref;
  for (const { id, content } of styles.values()) {
    if (refsIn(content).some((ref) => moved.has(ref))) contents.set(id, mapRefs(content, follow));
  }
  return contents;
}

/** The content to write, if any. In a text style, the fields that were edited in Figma stay. */
function mergedContent({ content, merge }: MergedStyle, present: StyleContent | undefined): StyleContent | undefined {
  if (content.kind !== "TEXT" || present?.kind !== "TEXT") {
    return !present || taken(merge, LAYERS) ? content : undefined;
  }
  const isTaken = (field: TextField): boolean => taken(merge, field) !== undefined;
  if (!TEXT_FIELD_NAMES.some(isTaken)) return undefined;
  const fields = Object.fromEntries(TEXT_FIELD_NAMES.filter(isTaken).map((field) => [field, content.text[field]]));
  const boundVariables = {
    ...bindingsOf(present.text, (field) => !isTaken(field)),
    ...bindingsOf(content.text, isTaken),
  };
  return { kind: "TEXT", text: { ...present.text, ...fields, boundVariables } };
}

/** The present content, with the font that its bindings are about to give. */
function withFontOf(wanted: StyleContent, present: StyleContent): StyleContent {
  if (wanted.kind !== "TEXT" || present.kind !== "TEXT") return present;
  return { kind: "TEXT", text: { ...present.text, fontName: wanted.text.fontName } };
}

function bindingsOf(
  { boundVariables = {} }: TextProperties,
  test: (field: TextField) => boolean,
): Record<string, VariableAlias> {
  const names: readonly string[] = TEXT_FIELD_NAMES.filter(test).flatMap((field) => TEXT_FIELDS[field]);
  return Object.fromEntries(Object.entries(boundVariables).filter(([name]) => names.includes(name)));
}

function fontChanges(text: TextProperties, identity: Identity, changed: ReadonlySet<Ref>): boolean {
  const reached = new Set(refsIn(bindingsOf(text, (field) => field === "fontName")));
  for (const ref of reached) for (const next of refsIn(identity.variables.get(ref)?.values)) reached.add(next);
  return [...reached].some((ref) => changed.has(ref));
}
