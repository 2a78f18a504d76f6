// SXL Studio's `config.json`. Its `ref` lists only say what depends on what, so they never limit a reference.
import { type Data, dataAt, isMap, listAt, mapAt, textAt } from "../../model/data.ts";
import { type Format, type Layer, ONLY_MODE, type OutlineCollection, UNNAMED_AXIS } from "../outline.ts";
import { fileName, folderOf, isMarkdown } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { walkTree } from "../tree/walk.ts";
import { firstOfKind } from "./first-of-kind.ts";
import { assignSets, type ListedSet, type Listing, layerOf } from "./set-states.ts";

const SCHEMA = /"\$schema"\s*:\s*"sxl-studio\/config/;

function isConfig(file: SourceFile): boolean {
  if (isMarkdown(file.path)) return false;
  if (SCHEMA.test(file.text)) return true;
  if (fileName(file.path).toLowerCase() !== "config.json") return false;
  const collections = listAt(file.data, "collections") ?? [];
  return collections.some((collection) => isMap(dataAt(collection, ["modes", "0", "files"])));
}

export const sxlStudio: Format = (sources) => {
  const file = firstOfKind(sources.listed.filter(isConfig), "SXL project", sources);
  if (!file) return undefined;
  const config = new ConfigReader(sources, file);
  return { format: "sxl", hasManifest: true, collections: config.collections(), remBase: config.remBase() };
};

const isEnabled = (entry: Data): boolean => String(dataAt(entry, ["enabled"])) !== "false";

class ConfigReader {
  private readonly sources: Sources;
  private readonly file: SourceFile;
  private readonly root: Data | undefined;
  private readonly layers = new Map<SourceFile, Layer>();
  private readonly disabled = new Set<string>();

  constructor(sources: Sources, file: SourceFile) {
    this.sources = sources;
    this.file = file;
    this.root = sources.use(file);
  }

  remBase(): number | undefined {
    const given = dataAt(this.root, ["settings", "remBase"]) ?? undefined;
    if (given === undefined) return undefined;
    if (Number(given) > 0) return Number(given);
    const at = spot(this.file, "settings", "remBase");
    return this.warn('"remBase" is not a number above 0, so a rem is 16 pixels. Correct it.', at);
  }

  collections(): OutlineCollection[] {
    const listed = (listAt(this.root, "collections") ?? []).flatMap(
      (entry, index) => this.collection(entry, spot(this.file, "collections", String(index))) ?? [],
    );
    const compositions = this.sets(spot(this.file, "compositions"), true);
    if (compositions.length > 0)
      listed.push({ name: "Compositions", modes: [{ name: ONLY_MODE, sets: compositions }] });
    this.reportDisabled();
    return assignSets(listed).map(({ name, hidden, modes }) => ({
      name,
      hidden,
      modes: modes.map((mode) => ({ name: mode.name, layers: mode.sets.map(layerOf) })),
    }));
  }

  private collection(entry: Data, at: Spot): Listing | undefined {
    const name = textAt(entry, "name") || UNNAMED_AXIS;
    const given = listAt(entry, "modes");
    if (!given) return this.warn(`The collection "${name}" has no list of "modes", so it is skipped. Add one.`, at);
    const names = new Set<string>();
    const modes = given.flatMap((mode, index) => {
      const enabled = isEnabled(entry) && isEnabled(mode);
      const modeAt = inside(at, "modes", index);
      const sets = this.sets(modeAt, enabled);
      if (!enabled) return [];
      const modeName = textAt(mode, "name") || ONLY_MODE;
      if (names.has(modeName)) {
        const message = `"${name}" has several modes named "${modeName}", so this one gets a number. Rename it.`;
        this.sources.report("warning", "duplicate-mode", message, inside(modeAt, "name"));
      }
      names.add(modeName);
      return [{ name: modeName, sets }];
    });
    const hidden = dataAt(entry, ["hiddenFromPublishing"]) === true || undefined;
    return modes.length > 0 ? { name, modes, hidden } : undefined;
  }

  /** The files that the entry at `at` lists, in its order. */
  private sets(at: Spot, enabled: boolean): ListedSet[] {
    const sets: ListedSet[] = [];
    for (const [path, given] of mapAt(this.root, ...at.pointer, "files") ?? []) {
      const state = String(given).trim().toLowerCase();
      const fileAt = inside(at, "files", path);
      if (!enabled || state === "disabled" || given === false) {
        this.disabled.add(folderOf(this.file.path) + path);
        continue;
      }
      if (state !== "enabled" && state !== "source" && given !== true)
        this.warn(`The state of "${path}" is read as "enabled". Write "enabled", "source" or "disabled".`, fileAt);
      const file = this.sources.follow(path, fileAt);
      if (!file) continue;
      const layer = this.layers.get(file) ?? walkTree(spot(file), this.sources);
      this.layers.set(file, layer);
      sets.push({ layer, source: state === "source" });
    }
    return sets;
  }

  private reportDisabled(): void {
    for (const path of this.disabled) {
      const file = this.sources.find(path);
      const message = `This file is disabled in ${this.file.path}, so it is not read.`;
      if (file && !this.layers.has(file)) this.sources.report("info", "unread-file", message, spot(file));
    }
  }

  private warn(message: string, at: Spot): undefined {
    return this.sources.report("warning", "invalid-manifest", message, at);
  }
}
