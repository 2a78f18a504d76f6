// The resolver module of DTCG 2025.10: a set is a collection with one mode, and a modifier is one with several.
import { asText, type Data, isList, isMap, listAt, mapAt, textAt } from "../../model/data.ts";
import { EXTENSION } from "../../model/token.ts";
import { type Format, ONLY_MODE, type OutlineCollection, pointerKey, UNNAMED_AXIS, UNNAMED_SET } from "../outline.ts";
import { folderOf, isMarkdown, stemOf } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { reportOtherResolvers } from "./first-of-kind.ts";
import { withInlineModes } from "./inline/inline-modes.ts";
import { type Entry, ResolverSources } from "./resolver-sources.ts";

function isResolver(file: SourceFile): boolean {
  const named = /(^|[./])resolver\.\w+$/i.test(file.path) && !isMarkdown(file.path);
  if (!named && !file.text.includes("resolutionOrder")) return false;
  const { data } = file;
  if (!isMap(data)) return named && data === undefined;
  return isList(data.get("resolutionOrder")) || (named && (isMap(data.get("sets")) || isMap(data.get("modifiers"))));
}

/** The shallowest. In its folder, one with a plain name goes before such as `resolver.example.json`. */
function mainResolver(files: readonly SourceFile[]): SourceFile | undefined {
  const [first] = files;
  const beside = files.filter(({ path }) => folderOf(path) === folderOf(first?.path ?? ""));
  return beside.find(({ path }) => /(^|\/)(tokens\.)?resolver\.\w+$/i.test(path)) ?? first;
}

export const resolver: Format = (sources) => {
  const found = sources.listed.filter(isResolver);
  const file = mainResolver(found);
  if (!file) return undefined;
  const others = found.filter((other) => other !== file);
  const reader = new ResolverReader(sources);
  const collections = reader.read(file);
  const unread = others.filter((other) => !sources.used.has(other));
  reportOtherResolvers(file, unread, sources);
  return {
    format: "dtcg-resolver",
    hasManifest: true,
    collections: withInlineModes(collections, sources),
    remBase: reader.remBase,
  };
};

class ResolverReader {
  /** Where our own export has noted it. */
  remBase: number | undefined;
  private readonly sources: Sources;
  private readonly parts: ResolverSources;

  constructor(sources: Sources) {
    this.sources = sources;
    this.parts = new ResolverSources(sources);
  }

  read(file: SourceFile): OutlineCollection[] {
    const root = this.sources.use(file);
    if (root === undefined) return [];
    this.checkVersion(textAt(root, "version"), spot(file, "version"));
    const order = listAt(root, "resolutionOrder") ?? [];
    const orderAt = spot(file, "resolutionOrder");
    if (order.length === 0) {
      this.parts.refuse('This resolver needs a "resolutionOrder" that lists its sets and modifiers.', orderAt);
    }

    const collections = new Map<string, OutlineCollection>();
    const inlineNames = new Set<string>();
    const listed = new Set<string>();
    for (const [index, item] of order.entries()) {
      const at = inside(orderAt, index);
      const entry = this.parts.entry(item, at, true);
      if (entry) listed.add(pointerKey(entry.target.source.path, entry.target.pointer));
      const collection = entry && this.collection(entry, item, at);
      if (!entry || !collection) continue;
      if (entry.target === at) {
        const { name } = collection;
        if (inlineNames.has(name))
          this.parts.refuse(`"${name}" is the name of two items in "resolutionOrder". Rename one.`, at);
        inlineNames.add(name);
      }
      // An item that is listed twice overrides its first self in everything, so only its last place counts.
      const { source, pointer } = isMap(item) && item.size > 1 ? at : entry.target;
      const key = pointerKey(source.path, pointer);
      collections.delete(key);
      collections.set(key, collection);
    }
    for (const name of mapAt(root, "modifiers")?.keys() ?? []) {
      if (listed.has(pointerKey(file.path, ["modifiers", name]))) continue;
      const message = `The modifier "${name}" is not read, because "resolutionOrder" does not list it. Add it there.`;
      this.sources.report("info", "unread-modes", message, spot(file, "modifiers", name));
    }
    return [...collections.values()];
  }

  private checkVersion(version: string | undefined, at: Spot): void {
    if (version === "2025.10") return;
    const found = version === undefined ? 'has no "version"' : `has the version "${version}"`;
    this.sources.report("warning", "resolver-version", `This resolver ${found}. It is read as 2025.10.`, at);
  }

  private collection(entry: Entry, item: Data, at: Spot): OutlineCollection | undefined {
    const { node, target } = entry;
    const inline = target === at;
    const name = textAt(node, "name") ?? (inline ? undefined : (target.pointer.at(-1) ?? stemOf(target.source.path)));
    if (inline && (name === undefined || !/^(set|modifier)$/.test(textAt(node, "type") ?? ""))) {
      const message = 'An item that is written in "resolutionOrder" needs a "name", and the "type" set or modifier.';
      this.sources.report("warning", "invalid-resolver", message, at);
    }
    const isModifier =
      textAt(node, "type") === "modifier" ||
      target.pointer[0] === "modifiers" ||
      (node.has("contexts") && !isList(node.get("sources")));
    const collection = isModifier
      ? this.modifier(entry, name ?? UNNAMED_AXIS)
      : this.set(entry, name ?? UNNAMED_SET, item, at);

    const own = mapAt(node, "$extensions", EXTENSION);
    const remBase = own?.get("remBase");
    if (typeof remBase === "number" && remBase > 0) this.remBase = remBase;
    // The top of a token file that stands in for a set is a group, with notes of its own.
    const isDeclared = isModifier || isList(node.get("sources"));
    const notes = { description: textAt(node, "description"), extensions: mapAt(node, "$extensions") };
    const hidden = own?.get("hidden") === true || undefined;
    return collection && { ...collection, hidden, notes: isDeclared ? notes : undefined };
  }

  /** A token file that is listed in place of a set is a set of its own. */
  private set(entry: Entry, name: string, item: Data, at: Spot): OutlineCollection | undefined {
    const { node, target } = entry;
    const list = listAt(node, "sources");
    if (!list && (target.pointer[0] === "sets" || textAt(node, "type") === "set")) {
      return this.parts.refuse(`The set "${name}" needs a list of "sources".`, target);
    }
    const layers = list ? this.parts.layersOf(list, entry.at("sources")) : this.parts.layersOf(item, at);
    return { name, modes: [{ name: textAt(node, "$extensions", EXTENSION, "mode") ?? ONLY_MODE, layers }] };
  }

  private modifier({ node, target, at }: Entry, name: string): OutlineCollection | undefined {
    // One of the spec's own examples says `context`.
    const key = node.has("contexts") ? "contexts" : "context";
    const contexts = mapAt(node, key);
    if (!contexts?.size) {
      return this.parts.refuse(`The modifier "${name}" needs "contexts", such as "light" and "dark".`, target);
    }
    if (contexts.size === 1) {
      const message = `The modifier "${name}" has only one context, so it is read as a set. Add another, or make it a set.`;
      this.sources.report("warning", "invalid-resolver", message, at(key));
    }
    const modes = Array.from(contexts, ([mode, list]) => ({
      name: mode,
      layers: this.parts.layersOf(list, inside(at(key), mode)),
    }));
    const defaultMode = node.has("default") ? asText(node.get("default") ?? null) : undefined;
    if (defaultMode !== undefined && !contexts.has(defaultMode)) {
      const known = [...contexts.keys()].join(", ");
      const message = `The default "${defaultMode}" of "${name}" is not one of its contexts: ${known}.`;
      this.parts.refuse(message, at("default"));
    }
    return { name, modes, defaultMode };
  }
}
