// The resolver module of DTCG 2025.10: a set is a collection with one mode, and a modifier is one with several.
import { type Data, type DataMap, isList, isMap, listAt, mapAt, textAt } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { nearest } from "../../model/nearest.ts";
import { EXTENSION } from "../../model/token.ts";
import { followRef, parseRef } from "../json-pointer.ts";
import { type Format, type Layer, type OutlineCollection, pointerKey, singleMode } from "../outline.ts";
import { stemOf } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { SPEC, walkTree } from "../tree/walk.ts";
import { withInlineModes } from "./inline/inline-modes.ts";

function isResolver(file: SourceFile): boolean {
  const named = /(^|[./])resolver\.\w+$/i.test(file.path) && !/\.md$/i.test(file.path);
  if (!named && !file.text.includes("resolutionOrder")) return false;
  const { data } = file;
  if (!isMap(data)) return named && data === undefined;
  return isList(data.get("resolutionOrder")) || (named && (isMap(data.get("sets")) || isMap(data.get("modifiers"))));
}

export const resolver: Format = (sources) => {
  const [file, ...others] = sources.listed.filter(isResolver);
  if (!file) return undefined;
  const reader = new ResolverReader(sources);
  const collections = reader.read(file);
  for (const other of others.filter((candidate) => !sources.used.has(candidate))) {
    const message = `This resolver is not read, because ${file.path} is. To read it, give it as the input by itself.`;
    sources.report("warning", "several-resolvers", message, spot(other));
  }
  return { format: "dtcg-resolver", collections: withInlineModes(collections, sources), remBase: reader.remBase };
};

/** An object, with the place of each of its keys: those beside a `$ref` replace the ones that it points to. */
interface Entry {
  readonly node: DataMap;
  readonly at: (key: string) => Spot;
  /** Where the last `$ref` led. */
  readonly target: Spot;
}

class ResolverReader {
  remBase: number | undefined;
  private readonly sources: Sources;
  private readonly layers = new Map<string, Layer>();
  private budget: number = LIMITS.definitions;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  read(file: SourceFile): OutlineCollection[] {
    const root = this.sources.use(file);
    if (root === undefined) return [];
    const version = textAt(root, "version");
    if (version !== "2025.10") {
      const found = version === undefined ? 'has no "version"' : `has the version "${version}"`;
      this.sources.report(
        "warning",
        "resolver-version",
        `This resolver ${found}. It is read as 2025.10.`,
        spot(file, "version"),
      );
    }
    const order = listAt(root, "resolutionOrder") ?? [];
    if (order.length === 0)
      this.refuse(
        'This resolver needs a "resolutionOrder" that lists its sets and modifiers.',
        spot(file, "resolutionOrder"),
      );

    // An item that is listed twice overrides its first self in everything, so only its last place counts.
    const collections = new Map<string, OutlineCollection>();
    const inlineNames = new Set<string>();
    for (const [index, item] of order.entries()) {
      const at = spot(file, "resolutionOrder", String(index));
      const entry = this.entry(item, at, true);
      const collection = entry && this.collection(entry, item, at);
      if (!entry || !collection) continue;
      if (textAt(item, "$ref") === undefined && inlineNames.size === inlineNames.add(collection.name).size) {
        this.refuse(`"${collection.name}" is the name of two items in "resolutionOrder". Rename one.`, at);
      }
      const key = pointerKey(
        entry.target.source.path,
        isMap(item) && item.size > 1 ? at.pointer : entry.target.pointer,
      );
      collections.delete(key);
      collections.set(key, this.restored(collection, mapAt(entry.node, "$extensions", EXTENSION)));
    }
    return [...collections.values()];
  }

  /** With what our own export says of it, where a resolver has no place for that. */
  private restored(collection: OutlineCollection, own: DataMap | undefined): OutlineCollection {
    const [name, remBase] = [textAt(own, "mode"), own?.get("remBase")];
    if (typeof remBase === "number" && remBase > 0) this.remBase = remBase;
    const [only, second] = collection.modes;
    const modes = only && !second && name !== undefined ? [{ ...only, name }] : collection.modes;
    return { ...collection, modes, hidden: own?.get("hidden") === true || undefined };
  }

  private refuse(message: string, at: Spot): undefined {
    return this.sources.report("error", "invalid-resolver", message, at);
  }

  private entry(item: Data, at: Spot, mayBeModifier: boolean, trail: readonly DataMap[] = []): Entry | undefined {
    const node = typeof item === "string" ? new Map([["$ref", item]]) : item;
    if (!isMap(node)) return this.refuse('This must be an object, such as { "$ref": "base.tokens.json" }.', at);
    const uri = textAt(node, "$ref");
    if (uri === undefined) return { node, at: (key) => inside(at, key), target: at };

    const refAt = inside(at, "$ref");
    const [section, name = ""] = parseRef(uri).pointer;
    if (section === "resolutionOrder")
      return this.refuse(`"${uri}" points into "resolutionOrder". Point to a set instead.`, refAt);
    if (section === "modifiers" && !mayBeModifier)
      return this.refuse(`"${uri}" is a modifier, which only "resolutionOrder" may name.`, refAt);
    if (trail.includes(node) || trail.length > LIMITS.nesting)
      return this.refuse(`"${uri}" leads back to itself.`, refAt);
    const target = followRef(uri, refAt, this.sources);
    if (!target) return undefined;
    if (target.data === undefined) {
      const near = nearest(name, mapAt(target.spot.source.data, section ?? "")?.keys() ?? []);
      const hint = near ? `Did you mean "#/${section}/${near}"?` : "Correct the pointer.";
      return this.sources.report("error", "missing-target", `There is nothing at "${uri}". ${hint}`, refAt);
    }
    // A token file whose top is a `$ref` is the tree walk's to follow.
    const content = target.data ?? new Map<string, Data>();
    const isFile = target.spot.pointer.length === 0 && isMap(content);
    const base = isFile
      ? { node: content, at: (key: string) => inside(target.spot, key), target: target.spot }
      : this.entry(content, target.spot, mayBeModifier, [...trail, node]);
    if (!base) return undefined;
    const merged = new Map([...base.node, ...Array.from(node).filter(([key]) => key !== "$ref")]);
    return { ...base, node: merged, at: (key) => (key !== "$ref" && node.has(key) ? inside(at, key) : base.at(key)) };
  }

  private collection(entry: Entry, item: Data, at: Spot): OutlineCollection | undefined {
    const { node, target } = entry;
    const inline = target === at;
    const name = textAt(node, "name") ?? (inline ? undefined : (target.pointer.at(-1) ?? stemOf(target.source.path)));
    const isModifier =
      textAt(node, "type") === "modifier" ||
      target.pointer[0] === "modifiers" ||
      (node.has("contexts") && !isList(node.get("sources")));
    if (inline && (name === undefined || !node.has("type"))) {
      this.sources.report(
        "warning",
        "invalid-resolver",
        'An item that is written in "resolutionOrder" needs a "name" and a "type".',
        at,
      );
    }
    if (!isModifier) {
      const isSet = isList(node.get("sources"));
      if (!isSet && (target.pointer[0] === "sets" || textAt(node, "type") === "set"))
        return this.refuse(`The set "${name}" needs a list of "sources".`, target);
      return singleMode(
        name ?? "Tokens",
        isSet ? this.list(node.get("sources"), entry.at("sources"), []) : this.source(item, at, []),
      );
    }

    // One of the spec's own examples says `context`.
    const key = node.has("contexts") ? "contexts" : "context";
    const contexts = mapAt(node, key);
    if (!contexts?.size)
      return this.refuse(`The modifier "${name}" needs "contexts", such as "light" and "dark".`, target);
    const modes = Array.from(contexts, ([mode, list]) => ({
      name: mode,
      layers: this.list(list, inside(entry.at(key), mode), []),
    }));
    const defaultMode = node.has("default") ? String(node.get("default")) : undefined;
    if (defaultMode !== undefined && !contexts.has(defaultMode)) {
      this.refuse(
        `The default "${defaultMode}" of "${name}" is not one of its contexts: ${[...contexts.keys()].join(", ")}.`,
        entry.at("default"),
      );
    }
    return { name: name ?? "theme", modes, defaultMode };
  }

  private list(list: Data | undefined, at: Spot, trail: readonly Data[]): Layer[] {
    if (!isList(list)) return this.source(list ?? null, at, trail);
    if (trail.includes(list) || trail.length > LIMITS.nesting)
      return this.refuse("This set includes itself.", at) ?? [];
    return list.flatMap((item, index) => this.source(item, inside(at, index), [...trail, list]));
  }

  private source(item: Data, at: Spot, trail: readonly Data[]): Layer[] {
    if (this.budget < 0) return [];
    const entry = this.entry(item, at, false);
    const isSet = isList(entry?.node.get("sources"));
    const overrides = new Set(
      entry && entry.target !== at && isMap(item) ? [...item.keys()].filter((key) => key !== "$ref") : [],
    );
    const layers = entry && !isSet ? [this.layer(entry.target, overrides)] : [];
    if (layers.length > 0 && overrides.size > 0) layers.push(this.layer(at, new Set(["$ref"])));
    this.budget -= layers.reduce((sum, { drafts }) => sum + drafts.length, 1);
    if (this.budget < 0)
      this.sources.report(
        "error",
        "limit",
        `This resolver expands to more than ${LIMITS.definitions} definitions, which is the limit.`,
        at,
      );
    return entry && isSet ? this.list(entry.node.get("sources"), entry.at("sources"), trail) : layers;
  }

  private layer(at: Spot, skip: ReadonlySet<string>): Layer {
    const key = pointerKey(at.source.path, [...at.pointer, "#", ...skip]);
    const layer =
      this.layers.get(key) ?? walkTree(at, this.sources, { dialect: SPEC, skip: skip.size > 0 ? skip : undefined });
    this.layers.set(key, layer);
    return layer;
  }
}
