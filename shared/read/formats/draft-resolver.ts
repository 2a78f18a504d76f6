// The resolver as it was drafted before 2025.10: lists of `sets` and `modifiers`, and later one list, `tokens`.
import { type Data, type DataMap, dataAt, isList, isMap, listAt, mapAt, textAt } from "../../model/data.ts";
import { followRef } from "../json-pointer.ts";
import {
  definesAny,
  type Format,
  type Layer,
  layersOf,
  type OutlineCollection,
  type OutlineMode,
  pointerKey,
  singleMode,
  UNNAMED_AXIS,
  UNNAMED_SET,
} from "../outline.ts";
import { stemOf } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { walkTree } from "../tree/walk.ts";
import { reportOtherResolvers } from "./first-of-kind.ts";
import { withInlineModes } from "./inline/inline-modes.ts";

const LISTS = ["sets", "modifiers", "tokens"];
const CONTENTS = ["values", "sources", "context", "contexts"];

const contentKeyOf = (item: Data | undefined): string | undefined =>
  isMap(item) ? CONTENTS.find((key) => isList(item.get(key)) || isMap(item.get(key))) : undefined;

function isDraftResolver(file: SourceFile): boolean {
  const named = /resolver/i.test(stemOf(file.path));
  if (!named && !/\bmodifiers?\b/.test(file.text)) return false;
  const { data } = file;
  if (!isMap(data) || data.has("resolutionOrder")) return false;
  const items = LISTS.flatMap((key) => listAt(data, key) ?? []);
  const isItem = (item: Data): boolean => typeof item === "string" || contentKeyOf(item) !== undefined;
  return named ? items.some(isItem) : items.every(isItem) && items.some(isMap) && /\.(json|ya?ml)/i.test(file.text);
}

export const draftResolver: Format = (sources) => {
  const [file, ...others] = sources.listed.filter(isDraftResolver);
  if (!file) return undefined;
  reportOtherResolvers(file, others, sources);
  return {
    format: "dtcg-draft-resolver",
    hasManifest: true,
    collections: withInlineModes(new DraftReader(sources).read(file), sources),
  };
};

class DraftReader {
  private readonly sources: Sources;
  private readonly collections: OutlineCollection[] = [];
  private readonly sets = new Map<string, readonly Layer[]>();
  private readonly layers = new Map<string, Layer>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  read(file: SourceFile): OutlineCollection[] {
    const root = this.sources.use(file);
    for (const list of LISTS) {
      for (const [index, item] of (listAt(root, list) ?? []).entries()) {
        const at = spot(file, list, String(index));
        const key = contentKeyOf(item);
        const isModifier = list === "modifiers" || textAt(item, "type") === "modifier" || key?.startsWith("context");
        if (typeof item === "string") this.addSet(stemOf(item), this.source(item, at));
        else if (!isMap(item) || key === undefined) this.refuse(at);
        else if (isModifier) this.addModifier(item, key, at);
        else this.addSet(textAt(item, "name"), this.list(inside(at, key)));
      }
    }
    return this.collections;
  }

  private refuse(at: Spot): void {
    const message = 'This must be a path, or an object that lists its files in "values", "sources" or "context".';
    this.sources.report("error", "invalid-resolver", message, at);
  }

  private addSet(name: string | undefined, layers: readonly Layer[]): void {
    if (name !== undefined) this.sets.set(name, layers);
    const file = layers[0]?.drafts[0]?.origin?.source.path;
    this.collections.push(singleMode(name ?? (file === undefined ? UNNAMED_SET : stemOf(file)), layers));
  }

  private addModifier(item: DataMap, key: string, at: Spot): void {
    const name = textAt(item, "name") ?? UNNAMED_AXIS;
    // With an alias, the modifier's tokens are referred to under that name.
    const alias = textAt(item, "meta", "alias");
    const modes: OutlineMode[] = [];
    for (const mode of mapAt(item, key)?.keys() ?? []) {
      modes.push({ name: mode, layers: this.list(inside(at, key, mode), alias) });
    }
    for (const [index, mode] of listAt(item, key)?.entries() ?? []) {
      const list = inside(at, key, index, contentKeyOf(mode) ?? "values");
      modes.push({ name: textAt(mode, "name") ?? String(index + 1), layers: this.list(list, alias) });
    }
    if (modes.length === 0) {
      this.refuse(at);
      return;
    }
    const defaultMode = textAt(item, "default") ?? textAt(item, "meta", "default");
    if (defaultMode !== undefined && !modes.some((mode) => mode.name === defaultMode)) {
      const message = `The default "${defaultMode}" of "${name}" is not one of its values: ${modes.map((mode) => mode.name).join(", ")}.`;
      this.sources.report("error", "invalid-resolver", message, at);
    }
    this.addAxis({ name, modes, defaultMode }, at);
  }

  /** A modifier may come twice. Its parts are one axis, unless something between them defines the later part's tokens. */
  private addAxis(axis: OutlineCollection, at: Spot): void {
    const index = this.collections.findLastIndex(({ name, modes }) => name === axis.name && modes.length > 1);
    const earlier = this.collections[index];
    const ids = new Set(layersOf([axis]).flatMap(({ drafts }) => drafts.map(({ id }) => id)));
    if (earlier && !this.collections.slice(index + 1).some((between) => definesAny(between, ids))) {
      const layers = new Map(earlier.modes.map((mode) => [mode.name, mode.layers]));
      for (const mode of axis.modes) layers.set(mode.name, [...(layers.get(mode.name) ?? []), ...mode.layers]);
      this.collections[index] = { ...earlier, modes: Array.from(layers, ([name, own]) => ({ name, layers: own })) };
      return;
    }
    if (earlier) {
      const message = `The modifier "${axis.name}" comes twice, around files that define its tokens, so it is read as two axes. Give both the same mode.`;
      this.sources.report("warning", "repeated-modifier", message, at);
    }
    this.collections.push(axis);
  }

  private list(at: Spot, alias?: string): readonly Layer[] {
    const list = dataAt(at.source.data, at.pointer);
    if (!isList(list)) return this.source(list, at, alias);
    return list.flatMap((item, index) => this.source(item, inside(at, index), alias));
  }

  /** A source is the name of a set, a path, a `$ref` or the tokens themselves. */
  private source(item: Data | undefined, at: Spot, alias?: string): readonly Layer[] {
    const uri = typeof item === "string" ? item : textAt(item, "$ref");
    const set = uri === undefined ? undefined : this.sets.get(uri);
    if (set) return set;
    if (uri === undefined && !isMap(item)) this.refuse(at);
    const target = uri === undefined ? isMap(item) && at : followRef(uri, at, this.sources)?.spot;
    if (!target) return [];
    const key = pointerKey(target.source.path, [...target.pointer, "#", alias ?? ""]);
    const layer = this.layers.get(key) ?? walkTree(target, this.sources, { prefix: alias ? [alias] : [] });
    this.layers.set(key, layer);
    return [layer];
  }
}
