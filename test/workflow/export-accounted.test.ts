// Whatever is done in Figma becomes an edit, or is named by a warning.
import { describe, expect, test } from "vitest";
import { findEdits } from "../../shared/figma/edits/edits.ts";
import { currentTokens } from "../../shared/workflow/current.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { aliasOf } from "../figma/fixtures.ts";
import { filesOf, load, resolverOf } from "../library.ts";
import { color, dimension, number, rgba, shadow, TestDocument, typography } from "./document.ts";

async function imported(...versions: object[]) {
  const document = new TestDocument({ plan: "enterprise" });
  for (const version of versions) await document.import(version);
  return toolsOf(document);
}

const lineOf = ({ code, token, message }) => `${code} ${token}: ${message}`;

function toolsOf(document: TestDocument) {
  const { figma } = document;
  const edit = (name: string) => document.edit(name);
  const style = (name: string) => figma.getStyleByIdAsync(document.now.style(name).id);

  async function exported(format?: string) {
    const { files, diagnostics } = exportTokens(await document.open(), { format });
    const { value, errors } = load(files);
    const warnings = diagnostics.filter(({ severity, code }) => severity !== "info" && code !== "formula-replaced");
    return {
      value,
      errors,
      changed: files.some(({ changed }) => changed),
      json: files.length === 1 ? JSON.parse(new TextDecoder().decode(files[0].bytes)) : undefined,
      warnings: warnings.map(lineOf),
    };
  }

  async function duplicate(name: string, as: string) {
    if (document.now.variable(name)) {
      const { variable, collection } = await edit(name);
      const copy = figma.variables.createVariable(as, collection, variable.resolvedType);
      for (const [mode, value] of Object.entries(variable.valuesByMode)) copy.setValueForMode(mode, value);
      return Object.assign(copy, { scopes: variable.scopes });
    }
    const original = await style(name);
    const { type } = original;
    if (type === "EFFECT") return Object.assign(figma.createEffectStyle(), { name: as, effects: original.effects });
    if (type === "PAINT") return Object.assign(figma.createPaintStyle(), { name: as, paints: original.paints });
    const { fontName, fontSize, lineHeight, letterSpacing, boundVariables } = original;
    await figma.loadFontAsync(fontName);
    const copy = Object.assign(figma.createTextStyle(), { name: as, fontName, fontSize, lineHeight, letterSpacing });
    for (const [field, { id }] of Object.entries(boundVariables)) {
      copy.setBoundVariable(field, await figma.variables.getVariableByIdAsync(id));
    }
    return copy;
  }
  const alias = async (name: string, target: string, mode?: string) =>
    (await edit(name)).set(aliasOf((await edit(target)).variable), mode);
  return { document, figma, edit, style, alias, duplicate, exported };
}

const named = (token: string | undefined, words: string) =>
  expect.stringMatching(new RegExp(`^edit-left-out ${token}: .*${words}`));
const text = (fontSize: string) =>
  typography({ fontFamily: "Inter", fontWeight: 400, fontSize, lineHeight: 1.5, letterSpacing: "0px" });
const fade = (from: string) => ({ $type: "gradient", $value: `linear-gradient(${from} 0%, #000000 100%)` });
const themed = (light: object, dark: object, base = {}) => resolverOf(base, { theme: { light, dark } });
const MODES = ["light", "dark"].flatMap((theme) => ["small", "large"].map((size) => ({ theme, size })));

describe("a duplicate has the value of every mode", () => {
  const kinds = [
    ["an effect style", (n: number) => shadow(`0 ${n}px 2px #00000${n}`)],
    ["a text style", (n: number) => text(`1${n}px`)],
    ["a paint style", (n: number) => fade(`#ff000${n}`)],
    ["a variable", (n: number) => number(n)],
  ] as const;
  const layouts = [
    ["one axis", (of) => ({ theme: { light: { a: of(1) }, dark: { a: of(2) } }, size: { small: {}, large: {} } })],
    [
      "two axes",
      (of) => ({ theme: { light: { a: of(1) }, dark: { a: of(2) } }, size: { small: {}, large: { a: of(3) } } }),
    ],
  ] as const;

  describe.each(layouts)("on %s", (_, layout) => {
    test.each(kinds)("%s", async (_, of) => {
      const source = resolverOf({}, layout(of));
      const { duplicate, exported } = await imported(source);
      await duplicate("a", "b");
      const expected = MODES.map((modes) => load({ "t.json": source }).value("a", modes));
      for (const format of ["source", "dtcg"]) {
        const { value, warnings } = await exported(format);
        expect([MODES.map((modes) => value("b", modes)), warnings]).toEqual([expected, []]);
      }
    });
  });

  const crossed = resolverOf(
    { m: number("{x} * {y}"), s: shadow({ color: "#000000", offsetX: 0, offsetY: "{x} * {y}", blur: 2, spread: 0 }) },
    {
      theme: { light: { x: number(2) }, dark: { x: number(3) } },
      size: { small: { y: number(5) }, large: { y: number(7) } },
    },
  );

  test("of a formula over two axes, with a field changed", async () => {
    const { duplicate, exported } = await imported(crossed);
    await duplicate("m", "n");
    const copy = await duplicate("s", "t");
    copy.effects = [{ ...copy.effects[0], radius: 9 }];
    const { value, warnings } = await exported();
    const shown = (modes) => [value("n", modes), JSON.stringify(value("t", modes)).match(/(?<="value":)[1-9]\d*/g)];
    expect([MODES.map(shown), warnings]).toEqual([[10, 14, 15, 21].map((n) => [n, [`${n}`, "9"]]), []]);
  });

  test("a variable elsewhere that aliases a helper has its modes, or names those that cannot be said", async () => {
    const { document, figma, edit, exported } = await imported(crossed);
    const collection = figma.variables.createVariableCollection("Mine");
    const helpers = ["_m", "_m/light"].filter((name) => document.now.variable(name));
    expect(helpers).toHaveLength(2);
    for (const [index, name] of helpers.entries()) {
      const variable = figma.variables.createVariable(`v${index}`, collection, "FLOAT");
      variable.setValueForMode(collection.defaultModeId, aliasOf((await edit(name)).variable));
    }
    const { value, warnings } = await exported();
    expect(MODES.map((modes) => value("v1", modes))).toEqual([10, 14, 10, 14]);
    expect(warnings).toContainEqual(named("v0", "size=large.*order of the collections"));
  });

  test("the new token's object is told", async () => {
    const { document, duplicate } = await imported({ a: number(1) });
    const { id } = await duplicate("a", "group/b");
    const { imported: version, stored, snapshot } = await document.open();
    expect([...findEdits(version.resolution, stored.ledger, snapshot.document).made]).toEqual([["group.b", id]]);
  });
});

describe("a colour list", () => {
  const list = { l: color(["#111111", "#222222", "#333333"]), a: color("#ff0000") };

  test("names an item that is described, renamed or deleted, and keeps the edit to another", async () => {
    const { edit, alias, exported } = await imported(list);
    await alias("l/1", "a");
    (await edit("l/1")).variable.description = "first";
    (await edit("l/2")).variable.name = "l/mid";
    (await edit("l/3")).variable.remove();
    expect(await exported()).toMatchObject({
      json: { ...list, l: color(["{a}", "#222222", "#333333"]) },
      warnings: [named("l", 'description of "l/1"'), named("l", 'name of "l/mid"'), named("l", 'deletion of "l/3"')],
    });
  });

  test("takes the name and the notes that all its items get", async () => {
    const { edit, exported } = await imported(list);
    for (const item of [1, 2, 3]) {
      Object.assign((await edit(`l/${item}`)).variable, { name: `greys/${item}`, description: "Dark" });
    }
    const { json, warnings } = await exported();
    expect([json, warnings]).toEqual([{ greys: { ...list.l, $description: "Dark" }, a: list.a }, []]);
  });

  test("gives its colour in each mode to a variable that aliases an item", async () => {
    const lists = themed(
      { l: color(["#ff0000", "#000000"]) },
      { l: color(["#0000ff", "#000000"]) },
      { a: color("#fff") },
    );
    const { alias, exported } = await imported(lists);
    await alias("a", "l/1");
    const { value, warnings } = await exported();
    expect(["light", "dark"].map((theme) => value("a", { theme }).components.join())).toEqual(["1,0,0", "0,0,1"]);
    expect(warnings).toEqual([named("a", 'link from "a" to "l/1"')]);
  });

  test("keeps its length in a mode in which it is shorter", async () => {
    const { edit, exported } = await imported(themed({ l: list.l }, { l: color(["#444444", "#555555"]) }));
    (await edit("l/1")).set(rgba(255, 0, 0), "dark");
    expect((await exported()).json).toEqual(themed({ l: list.l }, { l: color(["#ff0000", "#555555"]) }));
  });
});

describe("an edit that would make the files fail is left out, and the others stay", () => {
  const lighter = { $extensions: { "studio.tokens": { modify: { type: "lighten", value: "0.2", space: "hsl" } } } };

  test.each([
    ["a cycle through a formula", { s: dimension("4px"), m: dimension("{s} * 2") }, "m", "alias cycle"],
    ["a cycle through a modifier", { s: color("#102030"), m: color("{s}", lighter) }, "m", "alias cycle"],
    ["a division by zero", { s: number(2), m: number("8 / {s}") }, 0, "zero"],
  ])("%s", async (_, tokens, to, cause) => {
    const { document, edit, alias, exported } = await imported({ ...tokens, k: number(1) });
    if (typeof to === "string") await alias("s", to);
    else (await edit("s")).set(to);
    (await edit("k")).set(7);
    const warnings = [named("s", cause)];
    expect(await exported()).toMatchObject({ json: { ...tokens, k: number(7) }, warnings });
    expect(await exported("dtcg")).toMatchObject({ errors: [], warnings });
    expect(currentTokens(await document.open()).resolution.diagnostics).toEqual([]);
  });

  test("in one mode alone", async () => {
    const source = (s: unknown) => themed({ s: number(s), m: number(5) }, { s: number(2), m: number("{s} * 2") });
    const { alias, exported } = await imported(source(1));
    for (const mode of ["light", "dark"]) await alias("s", "m", mode);
    expect(await exported()).toMatchObject({ json: source("{m}"), warnings: [named("s", "alias cycle")] });
  });

  test("an alias to a token that a mode lacks", async () => {
    const { alias, exported } = await imported(themed({ m: number(5) }, {}, { s: number(1) }));
    await alias("s", "m");
    expect(await exported()).toMatchObject({ changed: false, warnings: [named("s", "not defined with theme=dark")] });
  });

  test("a cycle through a new token, which stays, beside a formula that is turned round", async () => {
    const { edit, alias, duplicate, exported } = await imported({
      s: number(1),
      p: number(3),
      q: number("{p} * 2"),
      m: number("{s} + {p}"),
    });
    await duplicate("s", "n");
    await alias("n", "m");
    await alias("s", "n");
    await alias("p", "q");
    (await edit("q")).set(8);
    const { value, errors, warnings } = await exported();
    expect([["s", "p", "q", "n"].map((id) => value(id)), errors]).toEqual([[1, 8, 8, 9], []]);
    expect(warnings).toEqual([named("s", "alias cycle")]);
  });
});

describe("what is deleted and made again is the same", () => {
  const more = { $extensions: { "com.acme": { owner: "x" } } };
  const source = (dark: string) =>
    themed({ a: dimension("0.5rem", more) }, { a: dimension(dark, more) }, { b: dimension("{a}") });

  test("a variable keeps its type and its keys", async () => {
    const { figma, edit, exported } = await imported({ a: dimension("0.5rem", more) });
    const { variable, collection } = await edit("a");
    variable.remove();
    figma.variables.createVariable("a", collection, "FLOAT").setValueForMode(collection.defaultModeId, 16);
    expect(await exported()).toMatchObject({ json: { a: dimension("1rem", more) }, warnings: [] });
  });

  test("a collection, with its modes and variables", async () => {
    const { document, figma, edit, alias, exported } = await imported(source("1rem"));
    (await edit("a")).collection.remove();
    const collection = figma.variables.createVariableCollection("theme");
    collection.renameMode(collection.defaultModeId, "light");
    collection.addMode("dark");
    figma.variables.createVariable("a", collection, "FLOAT");
    const { set } = await edit("a");
    set(8, "light");
    set(32, "dark");
    await alias("b", "a");
    const { json, warnings } = await exported();
    expect([json, warnings]).toEqual([source("2rem"), []]);

    await document.import(source("1rem"));
    expect([document.now.names, document.now.cells("a")]).toEqual([
      ["base: b", "theme: a"],
      [8, 32],
    ]);
  });

  test("a collection without modes", async () => {
    const { figma, edit, exported } = await imported({ a: dimension("0.5rem", more) });
    (await edit("a")).collection.remove();
    figma.variables.createVariable("a", figma.variables.createVariableCollection("Tokens"), "FLOAT");
    (await edit("a")).set(8);
    expect(await exported()).toMatchObject({ changed: false, warnings: [] });
  });
});

describe("what the files cannot take is named", () => {
  test("an edit to an orphan", async () => {
    const { edit, exported } = await imported({ a: number(1), b: color("#000000") }, { a: number(1) });
    const { variable, set } = await edit("b");
    set(rgba(1, 2, 3));
    variable.description = "Mine";
    const warnings = [named("b", 'description and value of "b".*has left the files')];
    expect(await exported()).toMatchObject({ changed: false, warnings });
  });

  test("an edit to a token that the source lacks, and an alias to it", async () => {
    const { document, edit, alias } = await imported({ a: number(1), b: number(2) });
    (await edit("b")).set(3);
    await alias("a", "b");
    const { stored, snapshot } = await document.open();
    const { resolution } = load({ "tokens.json": { a: number(1) } });
    const { edits, diagnostics } = findEdits(resolution, stored.ledger, snapshot.document);
    expect([edits, diagnostics.map(lineOf)]).toEqual([[], [named("a", "{b}"), named("b", "could be read")]]);
  });

  test("a further mode of an orphaned collection, whose live variable gets no false edit", async () => {
    const flat = (a: number) => resolverOf({ k: number(9), a: number(a) });
    const { edit, duplicate, exported } = await imported(
      themed({ a: number(1) }, { a: number(2) }, { k: number(9) }),
      flat(1),
    );
    expect(await exported()).toMatchObject({ changed: false, warnings: [] });
    (await edit("a")).set(5, "dark");
    const warnings = [named("a", 'in the mode "dark".*do not have that mode')];
    expect(await exported()).toMatchObject({ changed: false, warnings });
    (await edit("a")).set(4, "light");
    expect(await exported()).toMatchObject({ json: flat(4), warnings });

    await duplicate("a", "b");
    const { value } = await exported("dtcg");
    expect(["a", "b"].map((id) => value(id, { theme: "dark" }))).toEqual([4, 5]);
  });

  test("a property of a style that no token has, beside one that arrives", async () => {
    const { style, exported } = await imported({ s: shadow("0 1px 2px #000000") });
    const effect = await style("s");
    effect.effects = [{ ...effect.effects[0], radius: 9, blendMode: "MULTIPLY", showShadowBehindNode: true }];
    expect(await exported()).toMatchObject({
      json: { s: shadow("0 1px 9px #000000") },
      warnings: [named("s", "MULTIPLY"), named("s", "Show behind")],
    });
  });

  test("a helper that nothing leads to, while a deleted one does not hide an edit", async () => {
    const { edit, exported } = await imported(themed({}, { a: number(2) }, { a: number(1) }));
    (await edit("a")).set(3, "light");
    (await edit("_a")).set(4);
    expect((await exported()).warnings).toEqual([named("a", '"_a".*does not lead to it')]);
    (await edit("_a")).variable.remove();
    const { value, warnings } = await exported();
    expect([value("a"), warnings]).toEqual([3, [named("a", 'deletion of "_a"')]]);
  });

  test("a value in an extended collection, an empty collection and an empty style", async () => {
    const { figma, edit, exported } = await imported({ a: number(1) });
    const { variable, collection } = await edit("a");
    variable.setValueForMode(collection.extend("Brand").modes[0].modeId, 2);
    figma.variables.createVariableCollection("Empty");
    Object.assign(figma.createPaintStyle(), { name: "blank", paints: [] });
    expect((await exported()).warnings).toEqual([
      named("blank", "nothing that a token can hold"),
      named("a", '"Brand"'),
      named(undefined, '"Empty"'),
    ]);
  });
});

describe("one random change to a document with a history is an edit or a warning", () => {
  const inMode = (n: number) => ({
    bg: color(`#11111${n}`),
    card: shadow(`0 ${n}px 2px #00000033${n === 1 ? ", 0 8px 9px #00000044" : ""}`),
    ramp: color([`#22222${n}`, "#333333", "#444444"].slice(0, 4 - Math.min(n, 2))),
    body: text(`1${n}px`),
  });
  const base = {
    gap: dimension("4px", { $description: "Old", $deprecated: "Use none." }),
    wide: dimension("{gap} * {scale}"),
    ink: color("{bg}"),
    wash: fade("{ink}"),
    haze: { $type: "blur", $value: "4px" },
  };
  const theme = { light: inMode(1), dark: inMode(2) };
  const size = { small: { scale: number(2) }, large: { scale: number(3), gap: dimension("8px") } };
  const filesWith = (sets: object, axes: object, far: unknown) => {
    const resolver = resolverOf({ ...base, ...sets }, axes);
    resolver.sets.base.sources.push({ $ref: "far.json" });
    return filesOf({ "t.resolver.json": resolver, "far.json": far });
  };
  const far = { far: number(41), glow: shadow("0 0 5px #ff0000") };
  const first = filesWith(
    { old: color("#abcdef"), oldText: text("31px") },
    {
      theme: { ...theme, dim: inMode(3) },
      size,
      pace: { slow: { beat: number(11), lag: number(13) }, fast: { beat: number(12), lag: number(14) } },
    },
    far,
  );
  const history = [first, filesWith({ beat: number(11) }, { theme, size }, far)];
  const broken = [...history, filesWith({ beat: number(11) }, { theme, size }, "{")];

  /** Each change that could be made, with the names that a warning about it may have. */
  async function changesTo({ figma }: TestDocument) {
    const changes = [];
    const offer = (object, what: string, change: () => unknown) =>
      changes.push({ name: object.name, label: `${what} ${object.name}`, change });
    const collections = await figma.variables.getLocalVariableCollectionsAsync();
    const variables = await figma.variables.getLocalVariablesAsync();
    const [texts, effects, paints] = await Promise.all([
      figma.getLocalTextStylesAsync(),
      figma.getLocalEffectStylesAsync(),
      figma.getLocalPaintStylesAsync(),
    ]);
    const set = (object, key: string, value: unknown) =>
      offer(object, key, () => Object.assign(object, { [key]: value }));

    for (const object of [...variables, ...texts, ...effects, ...paints]) {
      set(object, "name", `${object.name}x`);
      set(object, "description", "Mine");
    }
    for (const variable of variables) {
      const { resolvedType: type, valuesByMode } = variable;
      set(variable, "hiddenFromPublishing", !variable.hiddenFromPublishing);
      set(variable, "scopes", [type === "COLOR" ? "STROKE_COLOR" : "PARAGRAPH_INDENT"]);
      offer(variable, "code", () => variable.setVariableCodeSyntax("WEB", "--mine"));
      const target = variables.find(({ name }) => name === (type === "COLOR" ? "old" : "far"));
      for (const mode of Object.keys(valuesByMode)) {
        offer(variable, mode, () => variable.setValueForMode(mode, type === "COLOR" ? rgba(9, 99, 199) : 77));
        if (target !== variable)
          offer(variable, `alias ${mode}`, () => variable.setValueForMode(mode, aliasOf(target)));
      }
    }
    for (const style of texts) {
      await figma.loadFontAsync(style.fontName);
      set(style, "textCase", "UPPER");
      set(style, "paragraphIndent", 3);
    }
    for (const style of effects) {
      const [top, ...rest] = style.effects;
      const edits = top.color ? [{ blendMode: "MULTIPLY" }, { showShadowBehindNode: true }] : [{ radius: 77 }];
      for (const edit of [...edits, { visible: false }]) set(style, "effects", [{ ...top, ...edit }, ...rest]);
    }
    for (const style of paints) {
      const edits = [{ blendMode: "MULTIPLY" }, { type: "GRADIENT_DIAMOND" }, { opacity: 0.5 }, { visible: false }];
      for (const edit of edits) set(style, "paints", [{ ...style.paints[0], ...edit }]);
    }
    for (const collection of collections) {
      set(collection, "name", `${collection.name}x`);
      set(collection, "hiddenFromPublishing", true);
      for (const { modeId } of collection.modes) offer(collection, modeId, () => collection.renameMode(modeId, "Mine"));
    }
    return changes;
  }

  test.each([
    ["orphans", "enterprise", history, undefined],
    ["a broken file", "enterprise", broken, undefined],
    ["a collection for each mode", "starter", history, { overCap: "split" }],
  ])("%s", async (_, plan, versions, choices) => {
    const original = new TestDocument({ plan });
    for (const version of versions) await original.import(version, choices);
    const { resolution } = load(versions.at(-1));
    async function found(document: TestDocument) {
      const { stored, snapshot } = await document.open();
      return findEdits(resolution, stored.ledger, snapshot.document);
    }
    expect(await found(original)).toMatchObject({ edits: [], diagnostics: [] });

    const count = (await changesTo(original)).length;
    const silent = [];
    for (let round = 0, seed = 16; round < (process.env.EXHAUSTIVE ? count : 25); round++) {
      seed = (seed * 48271) % 2147483647;
      const document = original.copy({ plan });
      const { name, label, change } = (await changesTo(document))[process.env.EXHAUSTIVE ? round : seed % count];
      change();
      const { edits, diagnostics } = await found(document);
      const isNamed = diagnostics.some(({ code, token, message }) => {
        const words = name.replace(/^_/, "").split("/");
        return code === "edit-left-out" && (token === undefined ? message.includes(name) : token === words[0]);
      });
      if (edits.length === 0 && !isNamed) silent.push(label);
    }
    expect(silent).toEqual([]);
  });
});
