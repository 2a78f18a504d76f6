// The scripts that a config names. No other is ever run.
import { globMatcher } from "../../shared/read/glob.ts";
import { fileName, normalizePath } from "../../shared/read/paths.ts";
import { isScript } from "../../shared/read/scripts.ts";
import type { Config } from "./config.ts";
import { CONFIG_NAMES } from "./open.ts";

/** A folder or `**` would take in whatever script comes to lie there, so an entry must spell out the extension. */
const namesScripts = (entry: string): boolean => /[.{,][cm]?[jt]s[,}]|\.[cm]?[jt]s$/i.test(fileName(entry));

function anyScriptOf(entries: readonly string[]): (path: string) => boolean {
  const matchers = entries.map(normalizePath).filter(namesScripts).map(globMatcher);
  return (path) => matchers.some((matches) => matches(path.normalize()));
}

/** Every text in the lists of a collection, which the config's schema has checked. */
function entriesIn(data: unknown): string[] {
  if (typeof data === "string") return [data];
  return typeof data === "object" && data !== null ? Object.values(data).flatMap(entriesIn) : [];
}

/** Whether a config has a file run, by its path from the input's base and the paths that it may have from the config. */
export function scriptSelector(config: Config): (fromBase: string, fromConfig: readonly string[]) => boolean {
  const { input = [], source, include = source?.include ?? [], collections = [], formats = [] } = config;
  const isIncluded = anyScriptOf(include);
  const isListed = anyScriptOf([...[input].flat(), ...entriesIn(collections)]);
  // A format of the config's own is given its files as text.
  const parsed = formats.map(({ files }) => globMatcher(files));
  return (fromBase, fromConfig) =>
    isScript(fromBase) &&
    !CONFIG_NAMES.includes(fileName(fromBase)) &&
    !parsed.some((matches) => matches(fromBase)) &&
    (isIncluded(fromBase) || fromConfig.some(isListed));
}
