// From files into the simulator, through a designer's hands, and back into the files.
import { describe, expect, test } from "vitest";
import { type ExportOptions, exportTokens } from "../../shared/workflow/export.ts";
import { aliasOf } from "../figma/fixtures.ts";
import type { SimulatorOptions } from "../figma/index.ts";
import { filesOf, load, resolverOf } from "../library.ts";
import { color, dimension, number, rgba, shadow, TestDocument, typography } from "./document.ts";

async function imported(tokens: object, options?: SimulatorOptions, choices?: object) {
  const document = new TestDocument(options);
  await document.import(tokens, choices);
  async function exported(exportOptions?: ExportOptions) {
    const result = exportTokens(await document.open(), exportOptions);
    const json = JSON.parse(new TextDecoder().decode(result.files[0].bytes));
    return { ...result, json, codes: result.diagnostics.map(({ code }) => code) };
  }
  const create = async (name: string, beside: string, type: string, value: unknown) => {
    const { collection } = await document.edit(beside);
    const variable = document.figma.variables.createVariable(name, collection, type);
    for (const { modeId } of collection.modes) variable.setValueForMode(modeId, value);
    return variable;
  };
  return { document, figma: document.figma, edit: (name: string) => document.edit(name), create, exported };
}

const px = (value: number) => ({ value, unit: "px" });
const contexts = (json, axis = "theme") =>
  Object.fromEntries(Object.entries(json.modifiers[axis].contexts).map(([mode, [tokens]]) => [mode, tokens]));

describe("a value keeps its unit and its colour space", () => {
  test.each([
    ["rem", dimension("0.75rem"), 20, "1.25rem"],
    ["rem in an object", dimension({ value: 0.75, unit: "rem" }), 14, { value: 0.875, unit: "rem" }],
    ["px", dimension(px(12)), 22.4, px(22.4)],
    ["a number without the noise of 32 bits", number(1.15), -0.0125, -0.0125],
    ["an opacity", { $type: "opacity", $value: 0.4 }, 55, 0.55],
    ["hsl(), for a grey", color("hsl(210, 50%, 40%)"), rgba(51, 51, 51), "hsl(210, 0%, 20%)"],
    ["hex", color("#102030"), rgba(51, 102, 153), "#336699"],
    [
      "oklch()",
      color("oklch(0.5 0.1 200)"),
      rgba(255, 0, 0),
      expect.stringMatching(/^oklch\(0\.62[78]\d* 0\.257\d* 29\.23\d*\)$/),
    ],
    [
      "an alpha of 0.0375",
      color({ colorSpace: "srgb", components: [0.2, 0.4, 0.6], alpha: 0.0375, hex: "#336699" }),
      rgba(51, 102, 204, 0.0375),
      { colorSpace: "srgb", components: [0.2, 0.4, 0.8], alpha: 0.0375, hex: "#3366cc" },
    ],
    ["a font stack", { $type: "fontFamily", $value: ["Inter", "sans-serif"] }, "Roboto", ["Roboto", "sans-serif"]],
  ])("%s", async (_, a, value, expected) => {
    const { edit, exported } = await imported({ a, b: number(22.4) });
    expect(await exported()).toMatchObject({ format: "source", changes: [], files: [{ changed: false }] });
    (await edit("a")).set(value);
    expect((await exported()).json).toEqual({ a: { ...a, $value: expected }, b: number(22.4) });
  });
});

test("a description comes back as it was typed", async () => {
  const text = "one\ntwo */ --leak: 1; /* see img/*.png\r</style></script>";
  const { edit, exported } = await imported({ a: number(1, { $description: text }), b: number(2) });
  (await edit("b")).variable.description = text;
  expect((await exported()).json).toEqual({
    a: number(1, { $description: text }),
    b: number(2, { $description: text }),
  });
});

test("a computed token loses its formula, with a warning, and its inputs leave it alone", async () => {
  const { edit, exported } = await imported({ a: number(2), b: number("{a} * 2"), c: number("{a} * 3") });
  (await edit("a")).set(5);
  (await edit("b")).set(7);
  expect(await exported()).toMatchObject({
    json: { a: number(5), b: number(7), c: number("{a} * 3") },
    codes: ["formula-replaced"],
    changes: [{ name: "a" }, { name: "b", before: { text: "{a} * 2" }, after: { text: "7" }, replacesFormula: true }],
  });
});

describe("names", () => {
  test("a variable that is named like a group becomes its root", async () => {
    const { create, exported } = await imported({ fade: number(0.5), same: number("{fade}") });
    await create("fade/low", "fade", "FLOAT", 0.2);
    const { json } = await exported();
    expect(json).toEqual({ fade: { $root: number(0.5), low: number(0.2) }, same: number("{fade.$root}") });
    expect((await imported(json)).document.now.names).toEqual(["Tokens: fade", "Tokens: fade/low", "Tokens: same"]);
  });

  test("styles that share a name each keep a path", async () => {
    const { figma, exported } = await imported({ note: color("#000000") });
    Object.assign(figma.createPaintStyle(), { name: "note", paints: [{ type: "SOLID", color: { r: 1, g: 0, b: 0 } }] });
    figma.createTextStyle().name = "note";
    const { tokens } = load({ "t.json": (await exported()).json });
    expect(
      Object.values(tokens())
        .map(({ $type }) => $type)
        .sort(),
    ).toEqual(["color", "color", "typography"]);
  });

  test("a variable that is deleted and made again is the same token", async () => {
    const { edit, create, exported } = await imported({ a: number(1), b: number("{a} * 2") });
    (await edit("a")).variable.remove();
    await create("a", "b", "FLOAT", 3);
    expect((await exported()).json).toEqual({ a: number(3), b: number("{a} * 2") });
  });

  test("a deleted token stays while a token that Figma does not hold refers to it", async () => {
    const edge = { $type: "border", $value: "1px solid {ink}" };
    const { edit, exported } = await imported({ ink: color("#000000"), pen: color("#111111"), edge });
    for (const name of ["ink", "pen"]) (await edit(name)).variable.remove();
    const { json, codes } = await exported();
    expect([json, codes]).toEqual([{ ink: color("#000000"), edge }, ["deleted-but-used"]]);
  });

  test("a new number among lengths is a length in their unit", async () => {
    const { create, exported } = await imported({ space: { $type: "dimension", sm: { $value: "0.5rem" } } });
    await create("space/lg", "space/sm", "FLOAT", 24);
    expect((await exported()).json.space).toEqual({
      $type: "dimension",
      sm: { $value: "0.5rem" },
      lg: { $value: "1.5rem" },
    });
  });
});

describe("styles", () => {
  const ui = { fontFamily: "Inter", fontWeight: 400, fontSize: "{md}", lineHeight: 1.5, letterSpacing: "{track}" };
  const tokens = { md: dimension(px(14)), track: dimension(px(0.5)), ui: typography(ui), tab: typography("{ui}") };

  test.each(["ui", "tab"])("the bound fields of %s stay references", async (name) => {
    const { figma, exported } = await imported(tokens);
    const style = (await figma.getLocalTextStylesAsync()).find((each) => each.name === name);
    await figma.loadFontAsync(style.fontName);
    style.lineHeight = { unit: "PERCENT", value: 120 };
    expect((await exported()).json).toEqual({ ...tokens, [name]: typography({ ...ui, lineHeight: 1.2 }) });
  });

  test("the layers of a shadow keep their order", async () => {
    const { figma, exported } = await imported({ s: shadow("0 1px 2px #00000033, 0 4px 8px #00000066") });
    const [style] = await figma.getLocalEffectStylesAsync();
    style.effects = style.effects.map((effect, index) => (index === 0 ? { ...effect, radius: 12 } : effect));
    expect((await exported()).json.s.$value).toBe("0 1px 2px #00000033, 0 4px 12px #00000066");
  });

  test("an edit to the helper of a field is one to that mode's definition", async () => {
    const { document, edit, exported } = await imported(
      resolverOf(
        {},
        { theme: { light: { s: shadow("0 1px 2px #000000") }, dark: { s: shadow("0 1px 2px #ffffff") } } },
      ),
    );
    (await edit(document.now.bindings(document.now.style("s").effects[0]).color)).set(rgba(255, 0, 0), "dark");
    expect(contexts((await exported()).json)).toEqual({
      light: { s: shadow("0 1px 2px #000000") },
      dark: { s: shadow("0 1px 2px #ff0000") },
    });
  });
});

describe("modes", () => {
  const source = resolverOf({ a: number(1), k: number(9) }, { theme: { light: {}, dark: { a: number(2) }, dim: {} } });
  const base = (json) => json.sets.base.sources[0];

  test("a helper stands for the base value, and never shows", async () => {
    const { document, edit, exported } = await imported(source);
    (await edit(document.now.cells("a")[0].slice(1, -1))).set(5);
    expect((await exported()).json).toEqual({
      ...source,
      sets: { base: { sources: [{ a: number(5), k: number(9) }] } },
    });
  });

  test("one of the modes that share a definition gets an override", async () => {
    const { edit, exported } = await imported(source);
    (await edit("a")).set(aliasOf((await edit("k")).variable), "dim");
    const { json, files } = await exported();
    const { value } = load(files);
    expect(base(json)).toEqual(base(source));
    expect(["light", "dark", "dim"].map((theme) => value("a", { theme }))).toEqual([1, 2, 9]);
  });

  test("a filler is not exported until it is edited", async () => {
    const gappy = resolverOf({}, { theme: { light: { a: number(1), b: number(2) }, dark: { a: number(3) } } });
    const { edit, exported } = await imported(gappy);
    (await edit("b")).set(4, "light");
    expect(contexts((await exported()).json).dark).toEqual({ a: number(3) });
    (await edit("b")).set(5, "dark");
    expect(contexts((await exported()).json).dark).toEqual({ a: number(3), b: number(5) });
  });

  test("a mode that is deleted and made again is the same mode", async () => {
    const { edit, exported } = await imported(source);
    const { collection, set } = await edit("a");
    collection.removeMode(collection.modes[1].modeId);
    collection.addMode("dark");
    set(7, "dark");
    const { json, changes } = await exported();
    expect([contexts(json).dark, changes.length]).toEqual([{ a: number(7) }, 1]);
  });

  const themed = resolverOf(
    {},
    { theme: { light: { a: number(1), b: number(2) }, dark: { a: number(3), b: number(4) } } },
  );

  test("on the Starter plan, the modes that never reached Figma stay", async () => {
    const { edit, create, exported } = await imported(themed, { plan: "starter" });
    (await edit("a")).set(5);
    (await edit("b")).variable.name = "c";
    await create("d", "a", "FLOAT", 6);
    expect(contexts((await exported()).json)).toEqual({
      light: { a: number(5), c: number(2), d: number(6) },
      dark: { a: number(3), c: number(4), d: number(6) },
    });
  });

  test("a mode that became a collection of its own goes back into its file", async () => {
    const { figma, exported } = await imported(themed, { plan: "starter" }, { overCap: "split" });
    const copy = (await figma.variables.getLocalVariablesAsync()).findLast(({ name }) => name === "a");
    copy.setValueForMode(Object.keys(copy.valuesByMode)[0], 7);
    const { json, files } = await exported();
    expect([contexts(json), files.length]).toEqual([{ ...contexts(themed), dark: { a: number(7), b: number(4) } }, 1]);
  });
});

test("an orphan is not exported", async () => {
  const { document, edit, exported } = await imported({ a: number(1), b: number(2) });
  await document.import({ a: number(1) });
  (await edit("b")).set(3);
  expect(await exported()).toMatchObject({ changes: [], files: [{ changed: false }] });
});

test("an edit that the files cannot hold is in the export as DTCG", async () => {
  const document = new TestDocument();
  await document.import(filesOf({ "DESIGN.md": '---\ncolors:\n  ink: "#111111"\n---\n' }));
  const { collection, set } = await document.edit("colors/ink");
  collection.addMode("Dark");
  set(rgba(255, 255, 255), "Dark");
  const file = await document.open();
  expect(exportTokens(file)).toMatchObject({ complete: false, files: [{ changed: false }] });
  expect(load(exportTokens(file, { format: "dtcg" }).files).value("colors.ink", { Tokens: "Dark" }).components).toEqual(
    [1, 1, 1],
  );
});

test("our own DTCG export can be imported, edited and exported again", async () => {
  const first = await imported(
    resolverOf(
      { big: number("{a} * 2"), k: number("{big} + 1") },
      { theme: { light: { a: number(1) }, dark: { a: number(2) } } },
    ),
  );
  const document = new TestDocument();
  await document.import((await first.exported({ format: "dtcg" })).files);
  (await document.edit("a")).variable.name = "unit";
  (await document.edit("k")).set(10);
  const { files, complete } = exportTokens(await document.open());
  const { value } = load(files);
  expect([complete, ...["unit", "big", "k"].map((id) => value(id, { theme: "dark" }))]).toEqual([true, 2, 4, 10]);
});

describe("a choice of collections and kinds", () => {
  const source = resolverOf(
    { ink: color("#ff0000"), gap: dimension("4px") },
    {
      theme: {
        light: { text: color("{ink}"), s: shadow("0 {gap} 0 0 {text}") },
        dark: { text: color("#0000ff"), s: shadow("none") },
      },
    },
  );

  test.each([
    [{ collections: ["theme"] }, ["text", "s"], []],
    [{ kinds: ["color"] }, ["ink", "text"], ["ink"]],
    [{ kinds: ["effect", "number"] }, ["gap", "s"], ["gap"]],
  ])("%j inlines what it leaves out", async (choice, ids, targets) => {
    const { exported } = await imported(source);
    const { tokens, errors, resolution } = load((await exported({ format: "dtcg", ...choice })).files);
    const whole = load({ "t.json": source }).tokens();
    expect([tokens(), errors]).toEqual([Object.fromEntries(ids.map((id) => [id, whole[id]])), []]);
    expect(
      [...resolution.tokens.values()]
        .flatMap(({ token }) => token.references.map(({ target }) => target))
        .filter((id) => id !== "text"),
    ).toEqual(targets);
  });
});
