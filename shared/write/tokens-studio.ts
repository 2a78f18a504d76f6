// A folder as Tokens Studio syncs it: a collection is a group of themes, and each of its modes a theme with one set.
import { dataMap } from "../model/data.ts";
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { DEFAULT_REM_BASE, type Library } from "../model/library.ts";
import type { Output } from "../model/output.ts";
import { ROOT_SEGMENT } from "../model/token.ts";
import { UniqueNames } from "../model/unique.ts";
import { legalName } from "../read/own-extension.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { TYPOGRAPHY_FIELDS } from "../values/types/typography.ts";
import { FIGMA_KEYS } from "./figma-keys.ts";
import { jsonFile, modeStems } from "./json-files.ts";
import type { WriteOptions } from "./options.ts";
import { asPercent, type StringFormat, sameNames } from "./strings/format.ts";
import { stringNotation } from "./strings/notation.ts";
import { compositionOf } from "./studio/composition.ts";
import { computable } from "./studio/math.ts";
import { coverEarlierFields, dropNulls } from "./studio/objects.ts";
import { setOf, type TokenSet } from "./studio/sets.ts";
import { sourcesOf } from "./studio/sources.ts";
import { defaultFirst, lostDefaults } from "./tree/default-first.ts";
import type { Notation } from "./tree/notation.ts";
import { treeOf, writeTrees } from "./tree/trees.ts";

const format: StringFormat = {
  label: "Tokens Studio",
  root: legalName(ROOT_SEGMENT),
  figmaKeys: { ...FIGMA_KEYS, exclusive: true },
  isDesignTool: true,
  quotesScalars: true,
  dollarReferences: /\$[^\s,]+\w/,
  typeNames: {
    ...sameNames("color", "dimension", "spacing", "sizing", "borderRadius", "borderWidth", "opacity", "number"),
    ...sameNames("letterSpacing", "paragraphSpacing", "paragraphIndent", "textCase", "textDecoration"),
    ...sameNames("typography", "border", "text", "boolean"),
    fontFamily: "fontFamilies",
    fontWeight: "fontWeights",
    fontSize: "fontSizes",
    lineHeight: "lineHeights",
    shadow: "boxShadow",
    string: "text",
    gradient: "color",
    dimensionList: "spacing",
    image: "asset",
    link: "asset",
    template: "composition",
    strokeStyle: "other",
    other: "other",
  },
  otherType: "other",
  typography: Object.keys(TYPOGRAPHY_FIELDS).filter((field) => field !== "fontStyle"),
  // It gives Figma a bare line height as pixels, and an em as a rem.
  restate(value, as) {
    if (as === "lineHeight" && value.type === "number") return asPercent(value.value);
    const isRelative =
      (as === "lineHeight" || as === "letterSpacing") && value.type === "dimension" && value.unit === "em";
    return isRelative ? asPercent(value.value) : value;
  },
  computes: {
    functions: ["floor", "ceil", "trunc", "abs", "sqrt", "pow", "min", "max"],
    roundToDigits: "roundTo",
    adapt: computable,
    spaces: { srgb: "srgb", hsl: "hsl", lch: "lch", "display-p3": "p3" },
    modifiersAt: ["studio.tokens", "modify"],
    chains: false,
    amount: String,
  },
};

const strings = stringNotation(format);

const notation: Notation = {
  ...strings,
  uncomputed: (subject) => (subject.token.value?.type === "template" ? undefined : strings.uncomputed?.(subject)),
  computed: (linked, value, subject) =>
    linked.type === "template" && value.type === "template"
      ? compositionOf(linked, value, subject, format)
      : strings.computed(linked, value, subject),
};

export function writeTokensStudio(resolution: Resolution, options: WriteOptions = {}): Output {
  const { library, remBase } = resolution;
  const { contents, diagnostics } = writeTrees(resolution, notation, options);
  const stems = modeStems(library.collections, "/");
  const groups = library.collections.map((collection, index) =>
    defaultFirst(collection).map((mode) => setOf(stems[index]?.[mode] ?? "", contents[index]?.[mode] ?? [])),
  );
  groups.flat().forEach(dropNulls);

  const names = new UniqueNames();
  for (const stem of stems.flat()) names.take(stem);
  const fallbacks = setOf(names.take("fallbacks"), []);
  const sources = sourcesOf(groups, fallbacks);
  const ordered = fallbacks.tokens.size > 0 ? [[fallbacks], ...groups] : groups;
  const merged = coverEarlierFields(ordered, new Set([...sources.values()].flatMap((sets) => [...sets])));

  const sets = ordered.flat();
  const themes = library.collections.flatMap((collection, index) =>
    defaultFirst(collection).map((mode, place) => {
      const own = groups[index]?.[place] as TokenSet;
      const listed = sets.filter((set) => set === own || sources.get(own)?.has(set));
      const selectedTokenSets = new Map(listed.map((set) => [set.name, set === own ? "enabled" : "source"]));
      return dataMap({ id: own.name, name: collection.modes[mode]?.name, group: collection.name, selectedTokenSets });
    }),
  );
  return {
    files: [
      jsonFile("$themes.json", themes),
      jsonFile("$metadata.json", dataMap({ tokenSetOrder: sets.map(({ name }) => name) })),
      ...sets.map(({ name, tokens }) => jsonFile(`${name}.json`, treeOf([...tokens.values()]))),
    ],
    diagnostics: [...diagnostics, ...merged, ...lostDefaults(library, format.label), ...lostSettings(library, remBase)],
  };
}

function lostSettings({ collections }: Library, remBase: number): Diagnostic[] {
  const hidden = collections.filter((collection) => collection.hidden);
  const messages = hidden.map(({ name }) => `"${name}" is hidden from publishing, which Tokens Studio cannot say.`);
  if (remBase !== DEFAULT_REM_BASE)
    messages.push(`A rem is ${remBase}px, which Tokens Studio's files cannot say. Set its base font size to that.`);
  return messages.map((message) => diagnose("info", "lost-setting", message));
}
