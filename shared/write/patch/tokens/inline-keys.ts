// Where a token holds its values by mode, if it does.
import { isMap, mapAt, type Pointer } from "../../../model/data.ts";
import type { Token } from "../../../model/token.ts";
import { modesKeyOf } from "../../../read/formats/inline/path-modes.ts";
import { DARK_KEYS, MODE_EXTENSIONS, PRIMER_OVERRIDES } from "../../../read/formats/inline/token-keys.ts";
import { ONLY_MODE } from "../../../read/outline.ts";
import { valueKeyOf } from "../../../read/tree/shapes.ts";
import type { Job } from "../job.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import { below, keyOfPlace, type Place } from "../sites.ts";
import { extensionsKey, removeInside } from "./value.ts";

/** An extension with values by mode, the value itself, one key beside it that is for the dark mode, or a key with a token for each mode. */
export type InlineStyle =
  | { readonly extension: string }
  | { readonly inValue: true }
  | { readonly darkKey: string }
  | { readonly modesKey: string };

/** Whether a token has a value of its own, beside those of its modes. */
export const hasOwnValue = (style: InlineStyle): boolean => "extension" in style || "darkKey" in style;

export const MODE_EXTENSION: InlineStyle = { extension: "mode" };
export const BY_FAMILY: InlineStyle = { extension: PRIMER_OVERRIDES };

export const isByFamily = (style: InlineStyle): boolean => "extension" in style && style.extension === PRIMER_OVERRIDES;

/** The way in which a token holds modes now. */
export function inlineStyleOf(job: Job, token: Place): InlineStyle | undefined {
  const { bare, inline } = job.project.dialect;
  const node = job.get(token);
  const valueKey = isMap(node) && !bare ? valueKeyOf(node) : undefined;
  const modesKey = valueKey === undefined ? modesKeyOf(node) : undefined;
  if (modesKey !== undefined) return { modesKey };
  if (!isMap(node) || !valueKey) return undefined;
  const extension = MODE_EXTENSIONS.find((name) => mapAt(node, extensionsKey(job, token), name)?.size);
  if (extension !== undefined) return { extension };
  const value = mapAt(node, valueKey);
  if (value && ((inline && "inValue" in inline) || (value.size === 2 && value.has("light") && value.has("dark"))))
    return { inValue: true };
  const darkKey = DARK_KEYS.find(
    (key) => typeof node.get(key) === typeof node.get(valueKey) && !mapAt(node, key)?.has(valueKey),
  );
  return darkKey === undefined ? undefined : { darkKey };
}

export const valueKeyAt = (job: Job, token: Place): string =>
  job.get(token, "value") !== undefined && job.get(token, "$value") === undefined ? "value" : "$value";

/** From a token to its entry for a mode, as that is written or else as it would be. */
export function entryFor(job: Job, token: Place, style: InlineStyle, mode: string): Pointer | undefined {
  if ("darkKey" in style) return mode.toLowerCase() === "dark" ? [style.darkKey] : undefined;
  const holder =
    "extension" in style
      ? [extensionsKey(job, token), style.extension]
      : ["modesKey" in style ? style.modesKey : valueKeyAt(job, token)];
  const entries = mapAt(job.get(token, ...holder));
  const means = (key: string): boolean =>
    (key === "." ? ONLY_MODE : key.trim().normalize("NFC")).toLowerCase() === mode.toLowerCase();
  return [...holder, entries?.has(mode) ? mode : ([...(entries?.keys() ?? [])].find(means) ?? mode)];
}

/** The tokens that a mode has an entry in, among some definitions. */
function entriesOf(job: Job, mode: ModeLayout, definitions: Iterable<Token>): { token: Place; entry: Pointer }[] {
  const tokens = new Map<string, Place>();
  for (const definition of definitions) {
    const site = job.siteOf(definition, mode);
    if (site) tokens.set(keyOfPlace(site), site);
  }
  return [...tokens.values()].flatMap((token) => {
    const style = inlineStyleOf(job, token);
    const entry = style && entryFor(job, token, style, mode.was);
    return entry && job.get(token, ...entry) !== undefined ? [{ token, entry }] : [];
  });
}

export function dropInlineMode(job: Job, mode: ModeLayout): void {
  for (const { token, entry } of entriesOf(job, mode, mode.had.values())) removeInside(job, token, entry);
}

/** The entries that are added on the way have the new name from the start. */
export function renameInlineMode(job: Job, mode: ModeLayout): void {
  for (const { token, entry } of entriesOf(job, mode, mode.had.values())) {
    const { file, pointer } = below(token, ...entry);
    if (entry.length > 1) job.files.renameKey(file, pointer, mode.name);
  }
}

export interface InlineHabit {
  /** Absent where no token of the collection holds modes. */
  readonly style?: InlineStyle;
  /** A token names every mode, also those that its own value would serve. */
  readonly listsAll: boolean;
}

/** How a collection's tokens hold their modes, going by the first that does. */
export function inlineHabitOf(job: Job, { formerDefault, modes }: CollectionLayout): InlineHabit {
  if (!formerDefault) return { listsAll: modes.length > 1 };
  for (const definition of formerDefault.had.values()) {
    const site = job.siteOf(definition);
    const style = site && inlineStyleOf(job, site);
    if (!site || !style) continue;
    const entry = entryFor(job, site, style, formerDefault.was);
    const listsAll = entry !== undefined && job.get(site, ...entry) !== undefined;
    // A pair of light and dark has no room for a third mode, so other tokens take the format's usual way.
    return { style: hasOwnValue(style) ? style : job.project.dialect.inline, listsAll };
  }
  return { listsAll: false };
}
