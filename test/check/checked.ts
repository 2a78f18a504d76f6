import { check } from "../../shared/check/check.ts";
import { readSettings } from "../../shared/check/config/read.ts";
import { filesOf, load } from "../library.ts";

export const color = ($value: unknown, more = {}) => ({ $type: "color", $value, ...more });
export const typed = ($type: string, $value: unknown, more = {}) => ({ $type, $value, ...more });

export const readConfig = (config: unknown) =>
  readSettings(filesOf({ "tessera.config.json": config })[0] ?? { path: "", bytes: new Uint8Array() });

export function settingsOf(config: object) {
  const { settings, diagnostics } = readConfig(config);
  if (!settings) throw new Error(diagnostics[0]?.message);
  return settings;
}

/** Tokens, a resolver, or the text of a DESIGN.md. */
export function loadOne(content: object | string) {
  if (typeof content === "string") return load({ "DESIGN.md": content });
  return load({ ["resolutionOrder" in content ? "a.resolver.json" : "tokens.json"]: content });
}

export function checked(content: object | string, config: object = {}) {
  const { resolution, diagnostics: earlier } = loadOne(content);
  const { diagnostics, contrast } = check(resolution, { settings: settingsOf(config), diagnostics: earlier });
  const of = (code: string) => diagnostics.filter((diagnostic) => diagnostic.code === code);
  return { diagnostics, contrast, of, messages: (code: string) => of(code).map(({ message }) => message) };
}
