import { defaultPlatforms, type GenerateOptions, generate, ZIP_NAME } from "../../shared/code/generate.ts";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { BinaryFile, TextFile } from "../../shared/model/file.ts";
import { decode } from "../../shared/read/syntax/decode.ts";
import type { Resolution } from "../../shared/resolve/resolution.ts";
import { kindOfToken, type Subset, type TokenKind } from "../../shared/resolve/subset.ts";
import { type Export, type ExportOptions, exportTokens, SOURCE_FORMAT } from "../../shared/workflow/export.ts";
import { embedderOf } from "../../shared/workflow/linked-files.ts";
import { countNumbers, type NumberCounts } from "../../shared/workflow/roles.ts";
import { bytesOf, zip } from "../../shared/write/zip.ts";
import type { Workspace } from "./workspace.ts";

export type OutputKind = "export" | "code";

/** The files stay in the engine, and the window asks for the one that it shows. */
export interface OutputView {
  readonly paths: readonly string[];
  /** The file to show until the user picks one, if that is not the first. */
  readonly first?: string;
  /** The name of the download. */
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly numbers: NumberCounts;
}

export interface CodeView extends OutputView {
  readonly platforms: readonly string[];
}

export interface ExportRequest extends Omit<ExportOptions, keyof Subset> {
  readonly onlyChanged: boolean;
  readonly skipCollections?: readonly string[];
  readonly skipKinds?: readonly TokenKind[];
}

export interface ExportView extends OutputView, Omit<Export, "files"> {
  /** What there is to choose from. The source files come whole. */
  readonly choosable: Required<Subset>;
}

function contentsOf({ library, tokens }: Resolution): Required<Subset> {
  return {
    collections: library.collections.map(({ name }) => name),
    kinds: [...new Set(Array.from(tokens.values(), kindOfToken))],
  };
}

/** Nothing where all are taken. */
function without<T>(all: readonly T[], skipped: readonly T[] = []): T[] | undefined {
  const taken = all.filter((each) => !skipped.includes(each));
  return taken.length < all.length ? taken : undefined;
}

type Files = readonly (TextFile | BinaryFile)[];

export function outputOperations(workspace: Workspace) {
  const made: Record<OutputKind, Files> = { export: [], code: [] };
  let linked: readonly BinaryFile[] = [];

  /** A download can keep a file's folder only in a zip. */
  function soleFile(kind: OutputKind): Files[number] | undefined {
    const [first, second] = made[kind];
    return second || first?.path.includes("/") ? undefined : first;
  }

  function keep(kind: OutputKind, files: Files, zipName: string): Pick<OutputView, "paths" | "name"> {
    made[kind] = files;
    return { paths: files.map(({ path }) => path), name: soleFile(kind)?.path ?? zipName };
  }

  const numbersOf = (remBase: number | undefined): NumberCounts =>
    countNumbers(workspace.file, () => workspace.current(remBase));

  return {
    takeLinkedFiles(files: readonly BinaryFile[]): void {
      linked = files;
    },

    generate(
      { embedLinks, ...options }: GenerateOptions & { readonly embedLinks: boolean },
      remBase: number | undefined,
    ): CodeView {
      const { resolution, diagnostics } = workspace.current(remBase);
      const platforms = options.platforms ?? defaultPlatforms(resolution);
      const output = generate(resolution, {
        ...options,
        platforms,
        embed: embedLinks ? embedderOf(linked) : undefined,
      });
      return {
        ...keep("code", output.files, ZIP_NAME),
        platforms,
        numbers: numbersOf(remBase),
        diagnostics: diagnostics.concat(output.diagnostics),
      };
    },

    exportTokens({ onlyChanged, skipCollections, skipKinds, ...options }: ExportRequest): ExportView {
      const { file } = workspace;
      const isSource = file.imported && (options.format ?? SOURCE_FORMAT) === SOURCE_FORMAT;
      const choosable = isSource
        ? { collections: [], kinds: [] }
        : contentsOf(workspace.current(options.remBase).resolution);
      const { files, ...rest } = exportTokens(file, {
        ...options,
        collections: without(choosable.collections, skipCollections),
        kinds: without(choosable.kinds, skipKinds),
      });
      const wanted = files.filter(({ changed }) => changed || !onlyChanged);
      return {
        ...rest,
        ...keep("export", wanted, "tokens.zip"),
        first: wanted.find(({ changed }) => changed)?.path,
        choosable,
        numbers: numbersOf(options.remBase),
      };
    },

    textOf(kind: OutputKind, path: string): string {
      const file = made[kind].find((each) => each.path === path);
      if (!file) throw new Error(`There is no file "${path}".`);
      return "text" in file ? file.text : decode(file.bytes).text;
    },

    pack(kind: OutputKind): Uint8Array {
      const sole = soleFile(kind);
      return sole ? bytesOf(sole) : zip(made[kind]);
    },
  };
}
