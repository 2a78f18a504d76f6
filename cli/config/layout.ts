// The layout that was detected for an input, as the keys of a config in the working directory.
import { existsSync } from "node:fs";
import { type Data, dataMap, toJson } from "../../shared/model/data.ts";
import { layoutData, sameLibrary } from "../../shared/read/layout.ts";
import { read } from "../../shared/read/read.ts";
import { DEFAULT_OUT } from "../code/destination.ts";
import { DiskInput } from "../disk/input.ts";
import { CONFIG_NAME } from "./config.ts";

interface Written {
  readonly layout?: { readonly collections: Data; readonly exclude?: Data };
  /** Nothing, or a sentence and a space. */
  readonly note: string;
}

/** A layout is written only if it was a guess, and only if reading with it gives the very same tokens. */
export function layoutFor(inputs: readonly string[]): Written {
  if (inputs.length === 0 || !inputs.every(existsSync)) return { note: "" };
  const withConfig = (data: Data): DiskInput => {
    const manifest = { folder: process.cwd(), name: CONFIG_NAME, shown: CONFIG_NAME, bytes: Buffer.from(toJson(data)) };
    return new DiskInput(inputs, { outputs: [DEFAULT_OUT], manifest });
  };
  const input = new DiskInput(inputs, { outputs: [DEFAULT_OUT] });
  const detected = read(input);
  if (!detected.layout?.length || detected.hasManifest) return { note: "" };

  const collections = layoutData(detected.layout, (path) => input.fromFolder(process.cwd(), path));
  const stated = read(withConfig(dataMap({ collections })));
  if (!sameLibrary(detected.library, stated.library)) {
    return {
      note: 'It has no "collections", since they cannot say how these files are read. "tessera check" shows that. ',
    };
  }
  const unlisted = stated.diagnostics.flatMap(({ code, file }) => (code === "unread-file" && file) || []);
  const base = withConfig(dataMap({}));
  const exclude = unlisted.length > 0 ? unlisted.map((path) => base.fromBase(path)) : undefined;
  return {
    layout: { collections, exclude },
    note: 'Its "collections" say how your files were read, so correct them if that is wrong. ',
  };
}
