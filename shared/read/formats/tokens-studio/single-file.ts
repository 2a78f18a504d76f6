// One file whose top-level keys are sets.
import { type DataMap, dataAt, isList, isMap, listAt, mapAt } from "../../../model/data.ts";
import { isMarkdown, stemOf } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, type Spot, spot } from "../../sources.ts";
import { hasTokens, isChildKey, valueKeyOf } from "../../tree/shapes.ts";
import { firstOfKind } from "../first-of-kind.ts";
import { withoutCopies } from "../loose/copies.ts";
import { brandsAmong } from "./brand-files.ts";
import { type Project, readOrder, readThemes, reportStaleSets } from "./project.ts";

/** The file that holds the project, or one for each brand. Without a manifest, a lone one must be the only token file. */
export function projectFiles(sources: Sources): readonly SourceFile[] {
  const declared = sources.listed.filter(declaresSets);
  if (declared.length > 0) {
    const files = withoutCopies(declared, sources);
    const brands = brandsAmong(files);
    firstOfKind(
      [...brands.slice(0, 1), ...files.filter((file) => !brands.includes(file))],
      "Tokens Studio file",
      sources,
    );
    return brands;
  }
  const candidates = sources.listed.filter(({ path, text }) => !isMarkdown(path) && /value"\s*:/.test(text));
  if (!candidates.some(impliesSets)) return [];
  const files = withoutCopies(candidates, sources);
  const implied = files.filter(impliesSets);
  const brands = brandsAmong(implied);
  return brands.length === implied.length && (brands.length > 1 || files.length === 1) ? brands : [];
}

export function readSingleFile(file: SourceFile, sources: Sources): Project {
  const root = sources.use(file);
  const themes = readThemes(dataAt(root, ["$themes"]), spot(file, "$themes"), sources);
  const order = readOrder(dataAt(root, ["$metadata"]));
  const named = [...(order ?? []), ...themes.flatMap((theme) => [...theme.sets.keys()])];
  const sets = isMap(root) ? setsOf(file, root, named) : new Map<string, Spot>();
  // With no order of its own, the file's is the one that Tokens Studio shows.
  const project = { sets, themes, order: order ?? [...sets.keys()] };
  reportStaleSets(project, () => false, sources);
  return project;
}

function setsOf(file: SourceFile, root: DataMap, named: readonly string[]): Map<string, Spot> {
  const pointer = isStore(root) ? ["values"] : [];
  const holder = mapAt(root, ...pointer) ?? root;
  const entries = Array.from(holder).filter(([key, set]) => isChildKey(key) && (isMap(set) || isList(set)));
  // A generated file may carry the manifest's keys and still hold its groups and tokens at the top.
  const isFlat =
    (named.length > 0 && !named.some((name) => holder.has(name))) ||
    entries.some(([, set]) => isMap(set) && valueKeyOf(set) !== undefined);
  if (isFlat) return new Map([[named[0] ?? stemOf(file.path), spot(file, ...pointer)]]);
  return new Map(entries.map(([name]) => [name, spot(file, ...pointer, name)]));
}

/** The plugin's own storage, which its first versions also synced. */
const isStore = (root: DataMap): boolean =>
  isMap(root.get("values")) && (root.has("updatedAt") || root.has("usedTokenSet"));

function declaresSets(file: SourceFile): boolean {
  if (isMarkdown(file.path) || !/\$themes|tokenSetOrder|"(updatedAt|usedTokenSet)"/.test(file.text)) return false;
  const { data } = file;
  if (!isMap(data)) return false;
  if (isStore(data)) return /"\$?value"/.test(file.text);
  return (isList(data.get("$themes")) || listAt(data, "$metadata", "tokenSetOrder") !== undefined) && hasTokens(data);
}

/** What only Tokens Studio writes: keys without `$`, its extension, its plural types, its first set. */
const STUDIO_HABITS = /"type"\s*:|"studio\.tokens"|"(boxShadow|fontSizes|fontFamilies|lineHeights)"|^\s*\{\s*"global"/;
const REFERENCE = /\{([^{}"\n]+)\}|"\$([\w-]+\.[\w.-]+)/g;
const SAMPLE = 200;

/** Without a manifest, sets show in the references, which leave out the first key of every path. */
function impliesSets(file: SourceFile): boolean {
  if (!STUDIO_HABITS.test(file.text) || !isMap(file.data)) return false;
  const root = file.data;
  const sets = Array.from(root, ([key, set]) => (isChildKey(key) ? set : null)).filter(isMap);
  if (sets.some((set) => valueKeyOf(set) !== undefined)) return false;

  let fromRoot = 0;
  let fromSets = 0;
  const isToken = (tree: DataMap, path: readonly string[]): boolean => {
    const node = mapAt(tree, ...path);
    return node !== undefined && valueKeyOf(node) !== undefined;
  };
  for (const [, braced, dollared = ""] of file.text.matchAll(REFERENCE)) {
    const path = (braced ?? dollared).replace(/\.value$/, "").split(".");
    if (isToken(root, path)) fromRoot++;
    else if (sets.some((set) => isToken(set, path))) fromSets++;
    if (fromRoot + fromSets === SAMPLE) break;
  }
  return fromSets > fromRoot;
}
