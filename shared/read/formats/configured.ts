// `collections` in tessera.config.json states outright what is otherwise detected.
import { asText, type Data, type DataMap, dataAt, isList, isMap, textAt } from "../../model/data.ts";
import type { BinaryFile } from "../../model/file.ts";
import { nearest } from "../../model/nearest.ts";
import { globMatcher, isGlob } from "../glob.ts";
import { type Format, type Layer, type Outline, type OutlineCollection, singleMode } from "../outline.ts";
import { fileName, folderOf, isConfigFile, isSheet, normalizePath } from "../paths.ts";
import { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { hasTokens } from "../tree/shapes.ts";
import { absorbOverridden } from "./absorb.ts";
import { sheetLayer, withSheets } from "./css/format.ts";
import { withInlineModes } from "./inline/inline-modes.ts";
import { type FileShape, shapeOf } from "./loose/file-shapes.ts";
import { withoutEmpty } from "./loose/loose-files.ts";
import { withReferencedValues } from "./loose/referenced-values.ts";
import { layerOf } from "./set-states.ts";
import { readSet, setAt } from "./tokens-studio/format.ts";
import { asGroup, otherNamesAmong } from "./tokens-studio/set-names.ts";

const KEYS = ["name", "modes", "files", "default", "absorbs", "splitFrom"];
const ENTRY_KEYS = ["file", "set", "private", "group"];
const EXAMPLE = '{ "name": "theme", "modes": { "light": ["light.json"], "dark": ["dark.json"] } }';

function statesCollections(file: SourceFile): boolean {
  if (!isConfigFile(file) || !file.text.includes("collections")) return false;
  return file.data === undefined || dataAt(file.data, ["collections"]) !== undefined;
}

export const configured: Format = (sources) => {
  const config = sources.listed.find(statesCollections);
  return config && new ConfigReader(sources).read(config);
};

/**
 * Reads another version of the tokens that `config` describes, without the files and modes that this version lacks.
 * `homes` are the folders that it may be a copy of, by their paths from the config. It is tried as each in turn.
 */
export const versionOf =
  (config: BinaryFile, homes: readonly string[]): Format =>
  (sources) => {
    if (sources.listed.some(statesCollections)) return undefined;
    const file = new SourceFile({ path: fileName(config.path), bytes: config.bytes });
    for (const home of homes) {
      const outline = new ConfigReader(sources, home).read(file);
      if (outline.collections.length > 0) return outline;
    }
    return undefined;
  };

const hasFiles = ({ modes }: OutlineCollection): boolean => modes.some(({ layers }) => layers.length > 0);

class ConfigReader {
  private readonly sources: Sources;
  /** For another version of the tokens: the folder that it stands in for. */
  private readonly home: string | undefined;
  private readonly shape: FileShape;
  private readonly layers = new Map<SourceFile, Layer>();
  /** The files that are named and hold no token, whose layers wait for `withPlainValues`. */
  private readonly tokenless = new Set<SourceFile>();
  /** The layers of the entries that are objects, so that modes share them. */
  private readonly parts = new Map<string, Layer>();
  /** Where each set that is named lies in its file. */
  private readonly sets = new Map<string, Spot>();
  /** The names of the collections that take over the tokens which they override. */
  private readonly absorbing = new Set<string>();
  private readonly names = new Set<string>();

  constructor(sources: Sources, home?: string) {
    this.sources = sources;
    this.home = home;
    this.shape = shapeOf(sources);
  }

  read(config: SourceFile): Outline {
    const stated = this.collections(config).filter((collection) => this.home === undefined || hasFiles(collection));
    const arranged = this.withAbsorbed(this.withPlainValues(stated));
    const inline = withSheets(withInlineModes(arranged, this.sources), this.sources);
    const bySet = otherNamesAmong(this.sets.keys());
    this.skipExcluded(config);
    return {
      format: "config",
      collections: this.absorbing.size > 0 ? withoutEmpty(inline) : inline,
      hasManifest: true,
      arranged,
      setOf: ({ origin }) => setAt(this.sets, origin),
      otherNames: (name) => [...(this.shape.otherNames?.(name) ?? []), ...(this.sets.size > 0 ? bySet(name) : [])],
    };
  }

  private collections(config: SourceFile): OutlineCollection[] {
    const list = dataAt(this.home === undefined ? this.sources.use(config) : config.data, ["collections"]);
    const at = spot(config, "collections");
    if (list === undefined) return [];
    if (!isList(list) || list.length === 0) {
      this.refuse(`"collections" must be a list of collections, such as [${EXAMPLE}].`, at);
      return [];
    }
    return list.flatMap((item, index) => this.collection(item, inside(at, index)) ?? []);
  }

  /** References may lead to plain values in any file of the input. Those of a file that is not listed come first. */
  private withPlainValues(collections: readonly OutlineCollection[]): OutlineCollection[] {
    const trees = new Map([...this.layers].filter(([file]) => !this.tokenless.has(file)));
    const unlisted = this.sources.listed.filter(
      (file) => !this.layers.has(file) && !isConfigFile(file) && !hasTokens(file.data),
    );
    const whole = withReferencedValues(trees, [...this.layers.keys(), ...unlisted], this.sources);
    // A file that is named, and gives nothing, is walked for what is wrong with it.
    const layerOf = (file: SourceFile): Layer => whole.get(file) ?? this.shape.treeOf(file, this.sources);
    const completed = new Map(Array.from(this.layers, ([file, layer]) => [layer, layerOf(file)]));
    const found = unlisted.flatMap((file) => whole.get(file) ?? []);
    return collections.map((collection, index) => ({
      ...collection,
      modes: collection.modes.map(({ name, layers }) => ({
        name,
        layers: [...(index === 0 ? found : []), ...layers.map((layer) => completed.get(layer) ?? layer)],
      })),
    }));
  }

  private withAbsorbed(collections: readonly OutlineCollection[]): OutlineCollection[] {
    let all = [...collections];
    for (const [index, { name }] of collections.entries())
      if (this.absorbing.has(name)) all = absorbOverridden(all, index);
    return all;
  }

  private skipExcluded(config: SourceFile): void {
    const patterns = [dataAt(config.data, ["exclude"])].flat().filter((pattern) => typeof pattern === "string");
    const matchers = patterns.map((pattern) => globMatcher(normalizePath(folderOf(config.path) + pattern)));
    for (const file of this.sources.listed) {
      const isExcluded = !this.sources.used.has(file) && matchers.some((matches) => matches(file.path));
      if (isExcluded) this.sources.skip(file, "the config excludes it");
    }
  }

  private refuse(message: string, at: Spot): undefined {
    return this.sources.report("error", "invalid-config", message, at);
  }

  private collection(item: Data, at: Spot): OutlineCollection | undefined {
    if (!isMap(item)) return this.refuse(`A collection must be an object, such as ${EXAMPLE}.`, at);
    for (const key of item.keys()) {
      if (KEYS.includes(key)) continue;
      const near = nearest(key, KEYS);
      const hint = near ? `Did you mean "${near}"?` : `Its keys are ${KEYS.join(", ")}.`;
      this.refuse(`A collection has no key "${key}". ${hint}`, inside(at, key));
    }
    const name = textAt(item, "name")?.trim();
    if (!name) return this.refuse('This collection needs a "name".', inside(at, "name"));
    if (this.names.has(name)) this.refuse(`"${name}" is the name of two collections. Rename one.`, inside(at, "name"));
    this.names.add(name);

    const files = item.get("files");
    if (item.has("modes") === (files !== undefined))
      return this.refuse(`The collection "${name}" needs either "modes" or, for a single mode, "files".`, at);
    if (files === undefined) return this.axis(name, item, at);
    if (item.has("default"))
      this.refuse(`"${name}" has no "modes", so it has no "default". Remove it.`, inside(at, "default"));
    return singleMode(name, this.layersOf(files, inside(at, "files")));
  }

  private axis(name: string, item: DataMap, at: Spot): OutlineCollection | undefined {
    const lists = item.get("modes");
    if (!isMap(lists) || lists.size === 0)
      return this.refuse(`"modes" must give the files of each mode, as in ${EXAMPLE}.`, inside(at, "modes"));
    if (item.get("absorbs") === true) this.absorbing.add(name);
    const defaultMode = item.has("default") ? asText(item.get("default") ?? null) : undefined;
    if (defaultMode !== undefined && !lists.has(defaultMode)) {
      const message = `The default "${defaultMode}" of "${name}" is not one of its modes: ${[...lists.keys()].join(", ")}.`;
      this.refuse(message, inside(at, "default"));
    }
    const modes = [...lists].flatMap(([mode, list]) => {
      const layers = this.layersOf(list, inside(at, "modes", mode));
      const isLacking = this.home !== undefined && layers.length === 0 && !(isList(list) && list.length === 0);
      return isLacking ? [] : { name: mode, layers };
    });
    return { name, modes, defaultMode, splitFrom: textAt(item, "splitFrom") };
  }

  private layersOf(list: Data, at: Spot): Layer[] {
    if (!isList(list)) return this.layersAt(list, at);
    return list.flatMap((entry, index) => this.layersAt(entry, inside(at, index)));
  }

  /** An entry is a path, or an object with that as its `file`, which also says how it is taken. */
  private layersAt(entry: Data, at: Spot): Layer[] {
    if (!isMap(entry)) return this.filesOf(entry, at).map((file) => this.fileLayer(file));
    const unknown = [...entry.keys()].find((key) => !ENTRY_KEYS.includes(key));
    if (unknown !== undefined) {
      this.refuse(`An entry has no key "${unknown}". Its keys are ${ENTRY_KEYS.join(", ")}.`, inside(at, unknown));
    }
    const [set, group] = [textAt(entry, "set"), textAt(entry, "group")];
    return this.filesOf(entry.get("file") ?? null, inside(at, "file")).flatMap((file) => {
      const key = JSON.stringify([file.path, set, group]);
      const whole = this.parts.get(key) ?? this.partOf(file, set, group, at);
      if (!whole) return [];
      this.parts.set(key, whole);
      return layerOf({ layer: whole, source: entry.get("private") === true });
    });
  }

  private partOf(file: SourceFile, set: string | undefined, group: string | undefined, at: Spot): Layer | undefined {
    const data = this.sources.use(file);
    const pointer = set === undefined ? [] : [[set], ["values", set]].find((keys) => dataAt(data, keys) !== undefined);
    if (!pointer) {
      const isFault = data !== undefined && this.home === undefined;
      return isFault ? this.refuse(`${file.path} has no set "${set}".`, inside(at, "set")) : undefined;
    }
    const place = spot(file, ...pointer);
    if (set !== undefined) this.sets.set(set, place);
    const layer = set === undefined ? this.fileLayer(file) : readSet(place, this.sources);
    return group === undefined ? layer : asGroup(group, layer);
  }

  private fileLayer(file: SourceFile): Layer {
    if (isSheet(file)) return sheetLayer(file);
    const known = this.layers.get(file);
    if (known) return known;
    if (this.shape.choose([file], this.sources).length === 0) this.tokenless.add(file);
    const layer = this.tokenless.has(file) ? { drafts: [] } : this.shape.treeOf(file, this.sources);
    this.layers.set(file, layer);
    return layer;
  }

  private filesOf(entry: Data, at: Spot): SourceFile[] {
    if (typeof entry !== "string" || entry.trim() === "") {
      this.refuse('This must be a file, a folder or a pattern, such as "color/*.json".', at);
      return [];
    }
    const path = normalizePath(folderOf(at.source.path) + entry);
    const matches = globMatcher(isGlob(entry) ? path : normalizePath(`${path}/**/*`));
    const matched = this.shape.choose(
      this.sources.listed.filter((file) => matches(this.placeOf(file))),
      this.sources,
    );
    const sheets = this.sources.sheets.filter((file) => matches(this.placeOf(file)));
    if (matched.length + sheets.length > 0) return matched.length > 0 ? matched : sheets;
    if (this.home !== undefined)
      return [...this.sources.listed, ...this.sources.sheets].filter((file) => this.placeOf(file) === path);
    if (isGlob(entry)) {
      const message = `No token file matches "${entry}". A pattern is relative to this file, and stays inside the input.`;
      this.sources.report("error", "missing-file", message, at);
      return [];
    }
    const file = this.sources.follow(entry, at);
    if (file !== at.source) return file ? [file] : [];
    this.refuse("This file holds no tokens. Remove it from the list.", at);
    return [];
  }

  private placeOf({ path }: SourceFile): string {
    return this.home ? `${this.home}/${path}` : path;
  }
}
