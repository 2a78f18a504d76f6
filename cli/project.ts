import { basename, dirname, resolve } from "node:path";
import { versionOf } from "../shared/read/formats/configured.ts";
import type { Format } from "../shared/read/outline.ts";
import { mayHoldTokens, normalizePath } from "../shared/read/paths.ts";
import type { Values } from "./arguments.ts";
import { CONFIG_NAME, type Config, platformsOf } from "./config/config.ts";
import { manifestOf } from "./config/manifest.ts";
import { type ConfigFile, openConfig } from "./config/open.ts";
import { anyOf } from "./config/patterns.ts";
import { scriptSelector } from "./config/scripts.ts";
import { DiskInput, type Manifest } from "./disk/input.ts";
import { pathFrom } from "./disk/paths.ts";
import type { WatchedPaths } from "./disk/watched-paths.ts";
import { type INPUT_FLAGS, parseModes, parseRemBase, type RESULT_FLAGS } from "./flags.ts";
import { type Loaded, load } from "./load.ts";
import { Refusal } from "./refusal.ts";

export interface Project {
  readonly config: Config;
  readonly file: ConfigFile | undefined;
  /** A path in the config, made absolute. */
  absolute(path: string): string;
  readonly verbose: boolean;
  /** Without one, `load` refuses. */
  readonly hasInput: boolean;
  /** Reads and resolves the input, without searching `outputs` or the config's own output folders. */
  load(outputs?: readonly string[]): Loaded;
  /** Reads an input as a version of the config's own, which may lie elsewhere and lack some of its files. */
  loadVersion(path: string): Loaded;
}

interface ProjectOptions {
  readonly watched?: WatchedPaths;
  /** Each operand is one version of the same tokens. */
  readonly areVersions?: boolean;
}

export async function openProject(
  operands: readonly string[],
  values: Values<typeof INPUT_FLAGS & typeof RESULT_FLAGS>,
  { watched, areVersions }: ProjectOptions = {},
): Promise<Project> {
  const modes = parseModes(values.mode);
  const remBase = parseRemBase(values["rem-base"]);
  const file = await openConfig(values.config, watched);
  const config = file?.config ?? {};
  const { settings, formats, transform } = config;
  const absolute = (path: string): string => resolve(file ? dirname(file.path) : ".", path);

  const own = inputsOf(config).map(absolute);
  const inputs = operands.length > 0 ? operands.map((path) => resolve(path)) : own;

  // A config that merely lies in the working directory says nothing about the layout of other tokens than its own.
  const isOwn = (paths: readonly string[]): boolean => paths.join("\n") === own.join("\n");
  const hasOwn = areVersions ? inputs.some((path) => isOwn([path])) : isOwn(inputs);
  const configApplies = values.config !== undefined || own.length === 0 || hasOwn;
  const layout: Config = configApplies ? config : {};
  const selects = selectorOf(layout);
  // A format of the config's own may read any kind of file that the patterns name.
  const anyKind = formats !== undefined && (layout.include ?? layout.source?.include) !== undefined;

  const namesScript = scriptSelector(layout);
  /** The folders that another version of the tokens may be a copy of, by their paths from the config. */
  const homes = [...own.map((input) => pathFrom(absolute("."), input)), ""];
  const runs = (fromBase: string, path: string): boolean => {
    const asVersion = areVersions ? homes.map((home) => normalizePath(`${home}/${fromBase}`)) : [];
    return namesScript(fromBase, [pathFrom(absolute("."), path), ...asVersion]);
  };

  function loadFrom(
    paths: readonly string[],
    outputs: readonly string[],
    manifest?: Manifest,
    version?: Format,
  ): Loaded {
    const input = new DiskInput(paths, {
      allow: config.allow?.map(absolute),
      outputs: [...outputs, ...outputsOf(config).map(absolute)],
      takes: selects && ((path) => (anyKind || mayHoldTokens(basename(path))) && selects(path)),
      selects,
      runs,
      manifest,
      watched,
    });
    return load(input, {
      modes: [...Object.entries(layout.modes ?? {}), ...modes],
      remBase: remBase ?? config.remBase ?? settings?.remBase,
      selects,
      formats,
      layout: version,
      transform,
    });
  }

  return {
    config,
    file,
    absolute,
    verbose: values.verbose ?? settings?.verbose ?? false,
    hasInput: inputs.length > 0,
    load(outputs = []) {
      if (inputs.length === 0)
        throw new Refusal(`There is no input. Name a token file, a folder or a zip, or set "input" in ${CONFIG_NAME}.`);
      return loadFrom(inputs, outputs, configApplies && file ? manifestOf(file, inputs, watched) : undefined);
    },
    loadVersion(path) {
      const given = [resolve(path)];
      if (!configApplies || !file || !config.collections) return loadFrom(given, []);
      if (isOwn(given)) return loadFrom(given, [], file.json);
      return loadFrom(given, [], undefined, versionOf({ path: file.json.name, bytes: file.json.bytes }, homes));
    },
  };
}

/** A config that describes files without naming an input means its own folder. */
function inputsOf({ input, source, collections }: Config): string[] {
  const named = input ?? source?.tokenDir;
  if (named !== undefined) return [named].flat();
  return collections || source ? ["."] : [];
}

/** The folders that the config has code written to. */
function outputsOf(config: Config): string[] {
  const ofPlatforms = Array.from(platformsOf(config).values(), ({ outputDir }) => outputDir);
  return [config.out, ...ofPlatforms].filter((folder) => folder !== undefined);
}

/** Whether the config's patterns take a path. Nothing where it has none. */
function selectorOf(config: Config): ((path: string) => boolean) | undefined {
  const { source, include = source?.include, exclude = source?.exclude } = config;
  if (!include && !exclude) return undefined;
  const included = anyOf(include?.length ? include : ["**"]);
  const excluded = anyOf(exclude ?? []);
  return (path: string): boolean => included(path) && !excluded(path);
}
