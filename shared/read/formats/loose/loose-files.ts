// Token files without a manifest. Their names and their contents say how they fit together.
import { type Format, layersOf, type Outline, type OutlineCollection, UNNAMED_AXIS } from "../../outline.ts";
import { stemOf } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Sources } from "../../sources.ts";
import { withOverriddenModes } from "../inline/further-modes.ts";
import { withInlineModes } from "../inline/inline-modes.ts";
import { overriddenModes, variantsOf } from "../inline/token-keys.ts";
import { wordsIn } from "../mode-words.ts";
import { collectionFiles } from "./collection-files.ts";
import { isEmptyFile, reportEmptyFiles } from "./empty-files.ts";
import { shapeOf } from "./file-shapes.ts";
import { siblingModes } from "./sibling-modes.ts";
import { hasBareValue, isStyleDictionary3 } from "./style-dictionary.ts";
import { type TokenFile, tokenFilesOf } from "./token-files.ts";

export const looseFiles: Format = (sources) => readLooseFiles(sources.listed, sources);

export function readLooseFiles(candidates: readonly SourceFile[], sources: Sources): Outline | undefined {
  const shape = shapeOf(sources);
  const files = tokenFilesOf(sources, candidates, shape);
  if (files.length === 0) return undefined;
  const { format, collections } = arrange(files, sources);
  const inModes = layersOf(collections.filter(({ modes }) => modes.length > 1));
  const pathsOf = (some: readonly TokenFile[]): string[] => some.map(({ path }) => path);
  const modeFiles = files.filter(({ layer }) => inModes.includes(layer));
  reportEmptyFiles(candidates.filter(isEmptyFile), pathsOf(files), pathsOf(modeFiles), sources);
  return {
    format: shape.format ?? format,
    collections: withoutEmpty(withInlineModes(collections, sources)),
    arranged: collections,
    otherNames: shape.otherNames,
  };
}

function arrange(files: readonly TokenFile[], sources: Sources): Outline {
  const named = collectionFiles(files, sources);
  if (named) return { format: "collection-files", collections: named };
  const format = formatOf(files);
  const siblings = siblingModes(files, sources, format === "primer" ? namedByFiles : undefined);
  return { format, collections: withOverriddenModes(siblings) };
}

/** `size-fine.json` and `size-coarse.json` give `size`. */
function namedByFiles(files: readonly TokenFile[]): string {
  const [first, other] = new Set(files.map(({ path }) => wordsIn(stemOf(path))[0]));
  return first !== undefined && other === undefined ? first : UNNAMED_AXIS;
}

/** The name of the format that most of the tokens are written in. */
function formatOf(files: readonly TokenFile[]): string {
  const drafts = files.flatMap(({ layer }) => layer.drafts);
  if (drafts.some((draft) => overriddenModes(draft).length > 0)) return "primer";
  const bare = drafts.filter(hasBareValue);
  if (bare.length * 2 > drafts.length)
    return bare.filter(isStyleDictionary3).length * 2 > bare.length ? "style-dictionary" : "value-type";
  return drafts.some(variantsOf) ? "dtcg-inline-modes" : "dtcg";
}

/** Leaves out a base collection whose tokens have all gone to axes. What its groups say still counts. */
export function withoutEmpty(collections: readonly OutlineCollection[]): readonly OutlineCollection[] {
  const [base, next, ...rest] = collections;
  const layers = base?.modes.length === 1 ? base.modes[0]?.layers : undefined;
  const isEmpty = layers?.every(({ drafts, groups }) => drafts.length === 0 && !groups?.some((group) => group.extends));
  if (!layers || !isEmpty || !next) return collections;
  return [{ ...next, modes: next.modes.map((mode) => ({ ...mode, layers: [...layers, ...mode.layers] })) }, ...rest];
}
