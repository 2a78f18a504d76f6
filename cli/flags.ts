// The flags that several commands share.
import type { Flags } from "./arguments.ts";
import { Refusal } from "./refusal.ts";

export const INPUT_FLAGS = {
  "rem-base": { value: "N", help: "Pixels per rem (default: 16)" },
  config: { value: "FILE", help: "The config (default: tessera.config.json, if it is there)" },
  verbose: { help: "List every diagnostic, with none folded" },
} as const satisfies Flags;

export const RESULT_FLAGS = {
  mode: { value: "axis=mode", repeats: true, help: "Fix an axis to one mode; once for each axis" },
  "keep-going": { help: "After errors, still give every sound token" },
} as const satisfies Flags;

export function parseModes(choices: readonly string[] = []): [axis: string, mode: string][] {
  return choices.map((choice) => {
    const at = choice.indexOf("=");
    if (at < 1) throw new Refusal(`--mode takes an axis and a mode, such as theme=dark, not "${choice}".`);
    return [choice.slice(0, at), choice.slice(at + 1)];
  });
}

export function parseRemBase(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const pixels = Number(text.replace(/px$/i, ""));
  if (pixels > 0 && Number.isFinite(pixels)) return pixels;
  throw new Refusal(`--rem-base takes a number of pixels above 0, such as 16, not "${text}".`);
}
