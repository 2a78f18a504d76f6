// Tokens that are written once for each mode, with the mode as a part of the path: `sea.sets.dark`, `theme.dark.link`.
import { type Data, dataAt, isMap, mapAt, textAt } from "../../../model/data.ts";
import { groupBy } from "../../../model/group-by.ts";
import { idOf, type Notes } from "../../../model/token.ts";
import type { Draft, Layer } from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import { readNotes, unknownKeysOf } from "../../tree/notes.ts";
import { valueKeyOf } from "../../tree/shapes.ts";
import { PLUGIN_EXTENSION } from "../loose/design-tokens-plugin.ts";
import { referencedNames } from "../loose/referenced-values.ts";
import { axesNamedBy, isDefaultName, readAsModes, wordsIn } from "../mode-words.ts";
import type { Variants } from "./token-keys.ts";

/** What a draft is, once the mode is taken out of its path. */
interface InMode {
  readonly path: readonly string[];
  readonly mode: string;
  readonly collection?: string;
  /** What is written around all of the token's modes. */
  readonly notes?: Notes;
}

type Found = Map<Draft, InMode>;

/** The ids that values refer to. */
type Targets = () => ReadonlySet<string>;

/** A token that refers to one mode of another needs that mode as a token of its own. */
const namesAMode = (found: Found, targets: Targets): boolean => [...found.keys()].some(({ id }) => targets().has(id));

const isReferredTo = (found: Found, targets: Targets): boolean =>
  [...found.values()].some(({ path }) => targets().has(idOf(path)));

const MODE_KEYS = ["sets", "modes", "themes", "values"];

/** The key under which a node holds a token for each mode, if it holds nothing else but notes. */
export function modesKeyOf(node: Data | undefined): string | undefined {
  const children = [...(mapAt(node) ?? [])].filter(([key, child]) => isMap(child) && !/^\$|^extensions$/.test(key));
  const [[key = "", modes] = [], other] = children;
  if (other || !MODE_KEYS.includes(key) || !isMap(modes) || modes.size === 0) return undefined;
  return [...modes.values()].every((mode) => isMap(mode) && valueKeyOf(mode)) ? key : undefined;
}

/** `{ "sea": { "sets": { "light": { "value": … } } } }`. Under the other keys, only a reference to `sea` shows that it is a token. */
function underKey(key: string, drafts: readonly Draft[], targets: Targets): Found {
  const found: Found = new Map();
  const candidates = drafts.filter(({ path }) => path.length > 2 && path.at(-2) === key);
  const tokenOf = ({ origin, path }: Draft): string => `${origin?.source.path}\n${idOf(path.slice(0, -2))}`;
  for (const sets of groupBy(candidates, (draft) => [tokenOf(draft)]).values()) {
    const { origin } = sets[0] ?? {};
    const node = origin && dataAt(origin.source.data, origin.pointer.slice(0, -3));
    if (!isMap(node) || modesKeyOf(node) !== key) continue;
    const notes = { ...readNotes(node, {}, true), unknownKeys: unknownKeysOf(node, (name) => name === key) };
    for (const draft of sets) found.set(draft, { path: draft.path.slice(0, -2), mode: draft.path.at(-1) ?? "", notes });
  }
  if (found.size === 0 || namesAMode(found, targets)) return new Map();
  const modes = new Set(Array.from(found.values(), ({ mode }) => mode));
  return (key === "sets" && readAsModes([...modes])) || isReferredTo(found, targets) ? found : new Map();
}

const sameName = (a: string, b: string): boolean => wordsIn(a).join("") === wordsIn(b).join("");

/** The Design Tokens plugin puts a variable's mode after its collection, and names both in its extension. */
function afterCollection(drafts: readonly Draft[], targets: Targets): Found {
  const groups = new Map<string, Omit<InMode, "path">>();
  for (const { path, notes } of drafts) {
    const mode = textAt(notes.extensions, PLUGIN_EXTENSION, "mode");
    const collection = textAt(notes.extensions, PLUGIN_EXTENSION, "collection");
    if (mode === undefined || collection === undefined) continue;
    const at = path
      .slice(0, -1)
      .findIndex(
        (segment, index) => index > 0 && sameName(segment, mode) && sameName(path[index - 1] ?? "", collection),
      );
    if (at > 0) groups.set(idOf(path.slice(0, at + 1)), { mode, collection });
  }
  const found: Found = new Map();
  // A token that was added to a mode's group later has no extension, and belongs to that mode too.
  for (const draft of groups.size > 0 ? drafts : []) {
    const { path } = draft;
    const at = path.slice(0, -1).findIndex((_, index) => groups.has(idOf(path.slice(0, index + 1))));
    const group = groups.get(idOf(path.slice(0, at + 1)));
    if (group) found.set(draft, { ...group, path: path.toSpliced(at, 1) });
  }
  if (found.size === 0 || namesAMode(found, targets)) return new Map();
  const collections = new Set(Array.from(groups.values(), ({ collection }) => collection));
  return collections.size < groups.size || isReferredTo(found, targets) ? found : new Map();
}

function over(outer: Notes | undefined, own: Notes): Notes {
  if (!outer) return own;
  const unknownKeys = new Map([...(outer.unknownKeys ?? []), ...(own.unknownKeys ?? [])]);
  const stated = Object.entries(own).filter(([, note]) => note !== undefined);
  return { ...outer, ...Object.fromEntries(stated), unknownKeys: unknownKeys.size > 0 ? unknownKeys : undefined };
}

/** Gives the drafts of a layer, with one entry for all the modes of a token, in the place of the first. */
export function pathModes(layers: readonly Layer[], sources: Sources): (layer: Layer) => readonly (Draft | Variants)[] {
  const drafts = [...new Set(layers)].flatMap((layer) => layer.drafts);
  let referred: Set<string> | undefined;
  const targets: Targets = () => {
    referred ??= new Set(drafts.flatMap(referencedNames));
    return referred;
  };
  const all = [afterCollection(drafts, targets), ...MODE_KEYS.map((key) => underKey(key, drafts, targets))];
  const found: Found = new Map(all.flatMap((some) => [...some]));
  if (found.size === 0) return (layer) => layer.drafts;

  // The keys beside the modes, such as `uuid`, were taken for members of a group.
  const ids = new Set(Array.from(found.values(), ({ path }) => idOf(path)));
  sources.withdraw(({ code, token = "" }) => code === "not-a-token" && ids.has(token.replace(/\.[^.]*$/, "")));
  const modes = [...new Set(Array.from(found.values(), ({ mode }) => mode))];
  const rank = (mode: string): number => (isDefaultName(mode) ? -1 : modes.indexOf(mode));

  function joined(written: readonly Draft[]): Draft | Variants | undefined {
    const byMode = new Map<string, Draft>();
    let collection: string | undefined;
    for (const draft of written) {
      const { path = [], mode = "", notes, collection: own } = found.get(draft) ?? {};
      byMode.set(mode, { ...draft, id: idOf(path), path, notes: over(notes, draft.notes) });
      collection = own;
    }
    const names = [...byMode.keys()].sort((a, b) => rank(a) - rank(b));
    const fallback = byMode.get(names[0] ?? "");
    if (!fallback || (collection !== undefined && modeCounts.get(collection)?.size === 1)) return fallback;
    return { fallback, byMode, byFamily: false, collection, axis: names.flatMap(axesNamedBy)[0] };
  }

  const modeCounts = new Map<string | undefined, Set<string>>();
  for (const { collection, mode } of found.values())
    modeCounts.set(collection, (modeCounts.get(collection) ?? new Set<string>()).add(mode));

  return (layer) => {
    const tokens = groupBy(layer.drafts, (draft) => {
      const path = found.get(draft)?.path;
      return [path ? idOf(path) : draft];
    });
    return [...tokens].flatMap(([key, written]) => (typeof key === "string" ? joined(written) : key) ?? []);
  };
}
