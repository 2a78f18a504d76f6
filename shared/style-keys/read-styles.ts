// A template's or a layer's styles, typed by their keys.
import type { DataMap } from "../model/data.ts";
import { type Diagnostic, diagnose, type Origin, within } from "../model/diagnostic.ts";
import { isAlias, type Reference, type Slot } from "../model/expression.ts";
import { nearest } from "../model/nearest.ts";
import type { Token } from "../model/token.ts";
import type { Keep, Resolution } from "../resolve/resolution.ts";
import { cssText } from "../values/css-text.ts";
import { Fault } from "../values/fault.ts";
import { rawToData } from "../values/raw.ts";
import type { KeyName } from "./keys.ts";
import { type Given, readStyle } from "./read-style.ts";
import { ALL_KEYS, type AnyKey, keyNamed } from "./shorthands.ts";
import { inStudioOrder, type LayerKind, needsStudioReading, studioKey } from "./studio-keys.ts";
import { addStyle, type Style, type Styles } from "./styles.ts";

export interface StylesReading {
  readonly styles: Styles;
  /** An error for each value that cannot be used, and a warning for each key that is not supported. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The token that holds the styles, and where in it they are. */
export type Owner = Pick<Token, "id" | "dialect" | "origin">;

/** `key` is given where the name does not mean what it usually does. */
type Entry = readonly [name: string, given: Given, key?: AnyKey];

/** Reads a map of styles as a file has it. */
export function readStyles(data: DataMap, owner: Owner, resolution: Resolution, keep?: Keep): StylesReading {
  const entries: Entry[] = [];
  for (const [name, raw] of data) if (raw !== null && raw !== "") entries.push([name, { raw }]);
  return readEntries(entries, owner, resolution, keep);
}

/** The styles of one definition of a template. An alias of another template is followed in the default modes. */
export function templateStyles(
  definition: Token,
  resolution: Resolution,
  keep?: Keep,
  layer?: LayerKind,
): StylesReading {
  let token = definition;
  const seen = new Set<Token>();
  while (token.value && isAlias(token.value) && !seen.has(token)) {
    seen.add(token);
    token = resolution.tokens.get(token.value.target)?.token ?? token;
  }
  const styles = token.value?.type === "template" ? token.value.styles : new Map<string, Slot>();
  const isStudio = needsStudioReading(token);
  const entries = (isStudio ? inStudioOrder(styles) : Array.from(styles)).map(
    ([name, slot]): Entry => [
      name,
      respell(name, slot, token.references),
      isStudio ? studioKey(name, layer) : undefined,
    ],
  );
  return readEntries(entries, token, resolution, keep);
}

/** A template is read before its keys are known, so what was taken for text or a bare number is read again. */
function respell(name: string, slot: Slot, references: readonly Reference[]): Given {
  switch (slot.type) {
    case "deferred":
      return { raw: rawToData(slot.raw) };
    case "other":
      return { raw: slot.data };
    case "string":
    case "number":
    case "boolean":
      return { raw: slot.value };
    case "dimension":
      return { raw: cssText(slot) ?? "" };
    case "colorList": {
      const only = slot.items.length === 1 ? slot.items[0] : undefined;
      return respell(name, only ?? { type: "fill", layers: slot.items }, references);
    }
    default:
      return { slot, references: references.filter(({ at }) => at[0] === name || at.length === 0) };
  }
}

function readEntries(
  entries: readonly Entry[],
  owner: Owner,
  resolution: Resolution,
  keep: Keep | undefined,
): StylesReading {
  const styles = new Map<KeyName, Style>();
  const diagnostics: Diagnostic[] = [];
  // The spec has no styles, so its rules for values do not reach them.
  const context = { resolution, keep, dialect: { ...owner.dialect, spec: false } };
  for (const [name, given, key = keyNamed(name)] of entries) {
    const origin: Origin | undefined = owner.origin && within(owner.origin, name);
    if (!key) {
      const slip = nearest(name, ALL_KEYS);
      const advice = slip ? ` Did you mean "${slip}"?` : "";
      const message = `${owner.id} has the style "${name}", which Tessera does not support. It stays in the file.${advice}`;
      diagnostics.push(diagnose("warning", "unsupported-key", message, origin, owner.id));
      continue;
    }
    const read = readStyle(key, name, given, context, origin);
    if (read instanceof Fault) {
      const at = origin && "raw" in given ? within(origin, ...read.at) : origin;
      diagnostics.push(diagnose("error", read.code, `The "${name}" of ${owner.id} ${read.message}`, at, owner.id));
    } else for (const style of read) addStyle(styles, style);
  }
  return { styles, diagnostics };
}
