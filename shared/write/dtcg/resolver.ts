import { type Data, type DataMap, dataMap } from "../../model/data.ts";
import { type Collection, DEFAULT_REM_BASE, isAxis } from "../../model/library.ts";
import { EXTENSION } from "../../model/token.ts";
import { UniqueNames } from "../../model/unique.ts";
import { kebabCase, wordsOf } from "../../names/words.ts";
import { formatPointer } from "../../read/json-pointer.ts";
import { ONLY_MODE } from "../../read/outline.ts";

export const RESOLVER_FILE = "tokens.resolver.json";

/** Two names of this many characters, in any script, stay within the 255 bytes that file systems allow. */
const LONGEST_NAME = 28;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)\d)$/;

const safeName = (name: string): string =>
  [...kebabCase(wordsOf(name))].slice(0, LONGEST_NAME).join("").replace(WINDOWS_DEVICE, "$&-tokens") || "tokens";

/** The file of each mode of each collection. They lie side by side, so that they can be picked together. */
export function fileNames(collections: readonly Collection[]): string[][] {
  const names = new UniqueNames();
  return collections.map((collection) =>
    collection.modes.map((mode) => {
      const parts = isAxis(collection) ? [collection.name, mode.name] : [collection.name];
      return `${names.take(parts.map(safeName).join("."))}.tokens.json`;
    }),
  );
}

export function resolverData(collections: readonly Collection[], files: readonly string[][], remBase: number): DataMap {
  const sections = { sets: new Map<string, Data>(), modifiers: new Map<string, Data>() };
  const resolutionOrder = collections.map((collection, index) => {
    const { name, modes, defaultMode, hidden } = collection;
    const sources = (mode: number): Data => [dataMap({ $ref: encodeURIComponent(files[index]?.[mode] ?? "") })];
    const own = dataMap({
      mode: isAxis(collection) || modes[0]?.name === ONLY_MODE ? undefined : modes[0]?.name,
      hidden: hidden || undefined,
      remBase: index === 0 && remBase !== DEFAULT_REM_BASE ? remBase : undefined,
    });
    const content = isAxis(collection)
      ? { contexts: new Map(modes.map((mode, at) => [mode.name, sources(at)])), default: modes[defaultMode]?.name }
      : { sources: sources(0) };
    const section = isAxis(collection) ? "modifiers" : "sets";
    const $extensions = own.size > 0 ? dataMap({ [EXTENSION]: own }) : undefined;
    sections[section].set(name, dataMap({ ...content, $extensions }));
    return dataMap({ $ref: formatPointer([section, name]) });
  });
  return dataMap({
    $schema: "https://www.designtokens.org/schemas/2025.10/resolver.json",
    version: "2025.10",
    sets: sections.sets.size > 0 ? sections.sets : undefined,
    modifiers: sections.modifiers.size > 0 ? sections.modifiers : undefined,
    resolutionOrder,
  });
}
