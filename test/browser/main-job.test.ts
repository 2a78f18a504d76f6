// The plugin's main job on public sets: drop, import, edit in Figma, export, and download the code.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { workspace } from "../cli/workspace.ts";
import { corpusPath, hasCorpus } from "../corpus.ts";
import { defaultFonts } from "../figma/document/fonts.ts";
import { Simulator } from "../figma/index.ts";
import { filesAt } from "../library.ts";
import { pluginSuite, setValue } from "./plugin-suite.ts";
import type { PluginWindow } from "./plugin-window.ts";

interface TokenSet {
  readonly name: string;
  /** What the window calls its format. */
  readonly format: string;
  /** Its typography and shadow tokens. */
  readonly styles: number;
  /** Its descriptions with a sign that Figma escapes. */
  readonly escaped: number;
  readonly edit: Parameters<typeof setValue> extends [Simulator, ...infer Edit] ? Edit : never;
  /** The file that the edit changes, the text that leads up to the value, and the value before and after. */
  readonly change: { readonly file: string; readonly lead: RegExp; readonly from: string; readonly to: string };
  readonly css: string;
}

const SETS: TokenSet[] = [
  {
    name: "dtcg-figma-sds",
    format: "DTCG with a resolver",
    styles: 19,
    escaped: 0,
    edit: ["size/depth/025", 3],
    change: { file: "figma-sds/size.tokens.json", lead: /"depth".*?"025".*?"value": /s, from: "0.0625", to: "0.1875" },
    css: "--size-depth-025: 0.1875rem;",
  },
  {
    name: "studio-bcgov",
    format: "Tokens Studio",
    styles: 37,
    escaped: 0,
    edit: ["theme/gold/10", { r: 0.2, g: 0.4, b: 0.8 }],
    change: { file: "tokens.json", lead: /"gold".*?"10".*?"value": "/s, from: "#FEF8E8", to: "#3366CC" },
    css: "--theme-gold-10: #3366CC;",
  },
  {
    name: "cobalt-github",
    format: "inline modes",
    styles: 11,
    escaped: 2,
    edit: ["base/size/128", 130],
    change: { file: "tokens.json", lead: /"128": \{\s*"\$value": "/, from: "128px", to: "130px" },
    css: "--base-size-128: 130px;",
  },
];

/** With the families that the sets name, so that each text style is made. */
const fonts = [
  ...defaultFonts,
  ...["BC Sans", "Segoe UI", "SFMono-Regular"].flatMap((family) =>
    ["Regular", "Italic", "Medium", "SemiBold", "Bold"].map((style) => ({ family, style })),
  ),
];

/** One character for each byte, so that equal texts are equal bytes. */
const textsOf = (files: Record<string, Uint8Array>) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, strFromU8(bytes, true)]));

function editedFiles({ name, change: { file, lead, from, to } }: TokenSet) {
  const texts = textsOf(Object.fromEntries(filesAt(corpusPath(name)).map(({ path, bytes }) => [path, bytes])));
  const text = texts[file] ?? "";
  const match = lead.exec(text);
  const at = match ? match.index + match[0].length : 0;
  expect(text.slice(at, at + from.length)).toBe(from);
  return { ...texts, [file]: text.slice(0, at) + to + text.slice(at + from.length) };
}

async function dropAndImport(window: PluginWindow, { name, format }: TokenSet): Promise<void> {
  await window.drop([corpusPath(name)]);
  await window.see(format);
  await window.finishImport();
}

async function editAndDownload(window: PluginWindow, simulator: Simulator, set: TokenSet): Promise<void> {
  await setValue(simulator, ...set.edit);
  await window.role("tab", "Export").click();
  await window.see(/^1 edit since the import/);
  const { name, bytes } = await window.download();
  const exported = name.endsWith(".zip") ? unzipSync(bytes) : { [name]: new Uint8Array(bytes) };
  expect(textsOf(exported)).toEqual(editedFiles(set));

  await window.role("tab", "Code").click();
  const code = textsOf(unzipSync((await window.download()).bytes));
  expect(code["css/tokens.css"]).toContain(set.css);
  const { at, run } = workspace(
    Object.fromEntries(Object.entries(exported).map(([path, each]) => [`in/${path}`, each])),
  );
  expect(run("build", "in", "--zip", "code.zip").status).toBe(0);
  expect(code).toEqual(textsOf(unzipSync(readFileSync(at("code.zip")))));
}

function objectsIn(simulator: Simulator) {
  const { variableCollections, variables, styles } = simulator.save();
  const named = ({ id, name }: { id: string; name: string }) => `${id} ${name}`;
  return [...Object.values(variableCollections), ...Object.values(variables), ...styles].map(named);
}

if (!hasCorpus) console.error("The main job needs TOKEN_CORPUS, so its tests are skipped.");

describe.skipIf(!hasCorpus)("the main job, on the sets in TOKEN_CORPUS", () => {
  const open = pluginSuite();

  test.each(SETS)("$name comes back with one edit, as files and as code", async (set) => {
    const simulator = new Simulator({ fonts, escapedDescriptions: false });
    const window = await open(simulator);
    await dropAndImport(window, set);
    expect(simulator.save().styles).toHaveLength(set.styles);
    await editAndDownload(window, simulator, set);
  });

  test.each(SETS)("$name does so in a duplicate with escaped descriptions, and gets no second copy", async (set) => {
    const original = new Simulator({ fonts, escapedDescriptions: true });
    await dropAndImport(await open(original), set);
    const simulator = new Simulator({ fonts, escapedDescriptions: true, document: original.duplicate() });
    const ids = new Set(original.save().styles.map(({ id }) => id));
    expect(simulator.save().styles.filter(({ id }) => !ids.has(id))).toHaveLength(set.styles);
    const variables = await simulator.figma.variables.getLocalVariablesAsync();
    expect(variables.filter(({ description }) => description.includes("&quot;"))).toHaveLength(set.escaped);

    const before = objectsIn(simulator);
    const window = await open(simulator);
    await editAndDownload(window, simulator, set);

    await window.role("tab", "Import").click();
    await dropAndImport(window, set);
    expect(objectsIn(simulator)).toEqual(before);
    // The import has kept the edit, and has made none of its own.
    await window.role("tab", "Export").click();
    await window.see(/^1 edit since the import/);
  });
});
