import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { toJson } from "../shared/model/data.ts";
import { mayHoldTokens } from "../shared/read/paths.ts";
import { type Reading, read } from "../shared/read/read.ts";
import { fixModes } from "../shared/resolve/modes.ts";
import { resolve } from "../shared/resolve/resolve.ts";
import { snapshot } from "../shared/resolve/snapshot.ts";

/** Files by path. Text and bytes are taken as they are, and anything else is written as indented JSON. */
export const filesOf = (files: Record<string, unknown>) =>
  Object.entries(files).map(([path, content]) => ({
    path,
    bytes:
      content instanceof Uint8Array
        ? content
        : new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content, null, 2)),
  }));

/** One file, or the token files in a folder. */
export function filesAt(path: string) {
  if (statSync(path).isFile()) return [{ path: basename(path), bytes: new Uint8Array(readFileSync(path)) }];
  return (readdirSync(path, { recursive: true }) as string[])
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => mayHoldTokens(name) && statSync(join(path, name)).isFile())
    .map((name) => ({ path: name, bytes: new Uint8Array(readFileSync(join(path, name))) }));
}

/** Reads and resolves files by path, or a list of them. */
export function load(files: Record<string, unknown> | ReturnType<typeof filesOf>) {
  return inspect(read({ files: Array.isArray(files) ? files : filesOf(files) }));
}

/** Resolves a reading, and offers what tests ask of it. */
export function inspect(reading: Reading) {
  const resolution = resolve(reading.library);
  const diagnostics = [...reading.diagnostics, ...resolution.diagnostics];

  /** What `tessera resolve` prints for some modes. */
  function tokens(modes: Record<string, string> = {}) {
    const library = fixModes(reading.library, Object.entries(modes));
    if (typeof library === "string") throw new Error(library);
    return JSON.parse(toJson(snapshot(resolve(library))));
  }

  return {
    ...reading,
    resolution,
    diagnostics,
    errors: diagnostics.filter(({ severity }) => severity === "error"),
    codes: diagnostics.map(({ code }) => code),
    modes: Object.fromEntries(
      reading.library.collections.map(({ name, modes }) => [name, modes.map((mode) => mode.name)]),
    ),
    tokens,
    value: (id: string, modes?: Record<string, string>) => tokens(modes)[id]?.$value,
  };
}

/** Reads and resolves one file of tokens. */
export const loadTokens = (tokens: unknown) => load({ "tokens.json": tokens });

/** A resolver with a base set and then modifiers, whose first context is the default. All sources are inline. */
export const resolverOf = (base: object, modifiers: Record<string, Record<string, object>> = {}) => ({
  version: "2025.10",
  sets: { base: { sources: [base] } },
  modifiers: Object.fromEntries(
    Object.entries(modifiers).map(([name, contexts]) => [
      name,
      {
        default: Object.keys(contexts)[0],
        contexts: Object.fromEntries(Object.entries(contexts).map(([mode, tokens]) => [mode, [tokens]])),
      },
    ]),
  ),
  resolutionOrder: [
    { $ref: "#/sets/base" },
    ...Object.keys(modifiers).map((name) => ({ $ref: `#/modifiers/${name}` })),
  ],
});
