import { unescape as decodeLeniently } from "node:querystring";
import { defaultPlatforms, generate, targetsWith } from "../../shared/code/generate.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import type { Output } from "../../shared/model/output.ts";
import { folderOf, normalizePath } from "../../shared/read/paths.ts";
import { type CodeOptions, type Config, platformsOf } from "../config/config.ts";
import { platformFault } from "../config/open.ts";
import type { DiskInput } from "../disk/input.ts";
import type { Loaded } from "../load.ts";
import { Refusal } from "../refusal.ts";
import { showProgress } from "../terminal/streams.ts";
import { emptyRules, fileRule } from "./file-rules.ts";
import type { BuildValues } from "./flags.ts";

/** The platforms that the flags name, else those of the config, if either does. */
export function chosenPlatforms(values: BuildValues, config: Config): string[] | undefined {
  if (!values.platform) return config.platforms && [...platformsOf(config).keys()];
  const names = values.platform.flatMap((list) => list.split(",")).map((name) => name.trim());
  const fault = names.map((name) => platformFault(name, config)).find(Boolean);
  if (fault) throw new Refusal(fault);
  return names;
}

/** A flag overrides the platform's own option, which overrides the config's general one. */
export const optionsFor = (platform: string, config: Config, flagged: CodeOptions): CodeOptions => ({
  ...withOurNames(config),
  ...withOurNames(platformsOf(config).get(platform) ?? {}),
  ...flagged,
});

/** Each platform's code. */
export function generateCode(
  loaded: Loaded,
  platforms: readonly string[] | undefined,
  flagged: CodeOptions,
  config: Config,
): Map<string, Output> {
  const { resolution, input } = loaded;
  const { targets } = config;
  const chosen = platforms ?? defaultPlatforms(resolution, targets);
  const outputs = new Map<string, Output>();
  for (const { name, label } of targetsWith(targets).values()) {
    if (!chosen.includes(name)) continue;
    showProgress(`Generating ${label}`);
    const own = platformsOf(config).get(name) ?? {};
    const options = optionsFor(name, config, flagged);
    const rules = own.fileMapping?.length ? own.fileMapping.map((mapping) => fileRule(mapping, loaded)) : undefined;
    const embed = options.embed ? embedder(input) : undefined;
    const { files, diagnostics } = generate(resolution, {
      ...options,
      platforms: [name],
      targets,
      files: rules,
      embed,
    });
    // A wrong option is wrong usage, and no fault of the tokens.
    const refused = diagnostics.find(({ severity, code }) => severity === "error" && code === "invalid-option");
    if (refused) throw new Refusal(refused.message);
    outputs.set(name, { files, diagnostics: emptyRules(rules ?? [], resolution).concat(diagnostics) });
  }
  return outputs;
}

/** `showDescriptions` is SXL's name for `descriptions`. */
const withOurNames = (options: CodeOptions): CodeOptions =>
  options.showDescriptions === undefined ? options : { descriptions: options.showDescriptions, ...options };

/** A link is relative to its token's file, and is held to the same folders as a `$ref`. A URL is never fetched. */
export function embedder({ open }: DiskInput): TargetOptions["embed"] {
  return (url, { origin }) => {
    if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return undefined;
    const path = decodeLeniently(url.replace(/[?#].*/s, ""));
    const found = open?.(normalizePath(folderOf(origin?.source.path ?? "") + path));
    return found === "outside" ? undefined : found;
  };
}
