// One token as an object of a DTCG file.
import { type Data, type DataMap, dataMap, isMap, type Pointer } from "../../model/data.ts";
import { deepEqual } from "../../model/equal.ts";
import type { Library } from "../../model/library.ts";
import { EXTENSION, type Notes } from "../../model/token.ts";
import { checksumOf } from "../../read/own-extension.ts";
import { CODE_SYNTAX, MODIFIERS, NO_NOTES, readNotes, SCOPES, STABLE_ID } from "../../read/tree/notes.ts";
import type { Entry } from "./placement.ts";

/** What to write of what Figma knows about a token. Each is written unless it is `false`. */
export interface DtcgOptions {
  readonly ids?: boolean;
  readonly scopes?: boolean;
  readonly codeSyntax?: boolean;
}

/** Extensions whose content the output already holds as modes, aliases and values. A reader would apply them twice. */
const APPLIED: readonly Pointer[] = [
  [EXTENSION],
  ["mode"],
  ["org.primer.overrides"],
  ["com.figma.aliasData"],
  ...MODIFIERS.map(({ place }) => place),
];

export function tokenData(entry: Entry, path: readonly string[], library: Library, options: DtcgOptions): DataMap {
  const { token, form, from } = entry;
  const { notes } = token;
  const foreign = foreignExtensions(notes, options);
  const own = dataMap({
    path: deepEqual(path, token.path) ? undefined : token.path,
    ...Object.fromEntries(form.own),
    private: notes.private || undefined,
    id: options.ids === false || notesIn(foreign).stableId === notes.stableId ? undefined : notes.stableId,
    replacement: notes.deprecated?.replacement,
    keys: notes.unknownKeys,
    copy: from && true,
    from: from?.length
      ? from.map(({ collection, mode }) => {
          const { name, modes } = library.collections[collection] ?? {};
          return dataMap({ collection: name, mode: modes?.[mode]?.name });
        })
      : undefined,
    checksum: from || form.own.has("value") ? checksumOf(form.type, form.value) : undefined,
  });
  const extensions = own.size > 0 ? new Map([...foreign, [EXTENSION, own]]) : foreign;
  return dataMap({
    $type: form.type,
    $value: form.value,
    $description: notes.description,
    $deprecated: notes.deprecated && (notes.deprecated.message ?? true),
    $extensions: extensions.size > 0 ? extensions : undefined,
  });
}

const notesIn = (extensions: DataMap): Notes =>
  extensions.size > 0 ? readNotes(dataMap({ $extensions: extensions }), NO_NOTES, false) : NO_NOTES;

/** The source's extensions, with Figma's own keys for what they do not say yet. */
function foreignExtensions(notes: Notes, { ids = true, scopes = true, codeSyntax = true }: DtcgOptions): DataMap {
  const unwanted = [APPLIED, ids ? [] : STABLE_ID, scopes ? [] : SCOPES, codeSyntax ? [] : CODE_SYNTAX].flat();
  const kept = unwanted.reduce<DataMap>(without, notes.extensions ?? new Map());
  const said = notesIn(kept);
  const names = codeSyntax && !said.codeSyntax ? notes.codeSyntax : undefined;
  const added = dataMap({
    "com.figma.scopes": scopes && !said.scopes ? notes.scopes : undefined,
    "com.figma.codeSyntax": names && dataMap({ WEB: names.web, ANDROID: names.android, iOS: names.ios }),
    "com.figma.hiddenFromPublishing": (notes.hidden && !said.hidden) || undefined,
  });
  return new Map([...kept, ...added]);
}

function without(data: DataMap, [key = "", ...rest]: Pointer): DataMap {
  const child = data.get(key);
  if (child === undefined || (rest.length > 0 && !isMap(child))) return data;
  const left = rest.length > 0 && isMap(child) ? without(child, rest) : undefined;
  if (left === child) return data;
  const copy = new Map<string, Data>(data);
  if (left?.size) copy.set(key, left);
  else copy.delete(key);
  return copy;
}
