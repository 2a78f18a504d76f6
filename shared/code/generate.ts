import type { Output } from "../model/output.ts";
import type { Resolution } from "../resolve/resolution.ts";
import type { TargetOptions } from "./target.ts";
import { DEFAULT_PLATFORMS, TARGETS } from "./targets.ts";

export const ZIP_NAME = "tokens-transformed.zip";

export interface GenerateOptions extends TargetOptions {
  /** Names of targets. The order does not matter. */
  readonly platforms?: readonly string[];
}

/** The code for each platform, in a folder of its name. */
export function generate(resolution: Resolution, options: GenerateOptions = {}): Output {
  const platforms = options.platforms ?? DEFAULT_PLATFORMS;
  const outputs = TARGETS.filter(({ name }) => platforms.includes(name)).map((target) => {
    const { files, diagnostics } = target.generate(resolution, options);
    return { files: files.map(({ path, text }) => ({ path: `${target.name}/${path}`, text })), diagnostics };
  });
  return {
    files: outputs.flatMap(({ files }) => files),
    diagnostics: outputs.flatMap(({ diagnostics }) => diagnostics),
  };
}
