// Sequences of imports and edits, each of which once lost an edit or gave a variable to the wrong token.
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { currentTokens } from "../../shared/workflow/current.ts";
import { submitForm } from "../../shared/workflow/editing/edit.ts";
import { previewEdits } from "../../shared/workflow/editing/review.ts";
import { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { storedOffer } from "../../shared/workflow/preview.ts";
import { filesOf, load, resolverOf } from "../library.ts";
import { color, dimension, number, rgba, shadow, TestDocument } from "./document.ts";

async function after(inputs: object[], options = {}) {
  const document = new TestDocument(options);
  for (const input of inputs) await document.import(input);
  return document;
}

const NOTHING = { created: 0, updated: 0, renamed: 0, removed: 0 };
const BROKEN = '{ "a": <<<<<<< HEAD';
const RED = rgba(255, 0, 0);
const LIGHT = { bg: color("#ffffff"), fg: color("#111111") };
const DARK = { bg: color("#000000"), fg: color("#eeeeee") };
const set = (light: unknown = LIGHT, dark: unknown = DARK, more = {}) =>
  filesOf({ "light.json": light, "dark.json": dark, ...more });

const ids = ({ now }: TestDocument) => Object.fromEntries(now.variables.map(({ name, id }) => [name, id]));

/** All that a designer sees of the variables. */
const shape = ({ now }: TestDocument) => ({
  modes: now.modes,
  names: now.names.toSorted(),
  cells: Object.fromEntries(now.variables.map(({ name }) => [name, now.cells(name)])),
});

async function exported(document: TestDocument) {
  const result = exportTokens(await document.open());
  const texts = Object.fromEntries(result.files.map(({ path, bytes }) => [path, new TextDecoder().decode(bytes)]));
  return { ...result, texts, json: (path = "tokens.json") => JSON.parse(texts[path]) };
}

describe("identity", () => {
  test.each([
    ["an unrelated name", { space: { sm: number(8) } }, { radius: { md: number(8) } }, "radius.md", "space.sm"],
    ["another role", { space: { sm: number(8) } }, { radius: { sm: number(8) } }, "radius.sm", "space.sm"],
    ["another state", { hover: { bg: number(8) } }, { invalid: { bg: number(8) } }, "invalid.bg", "hover.bg"],
    ["another role in its group", { bg: color("#000000") }, { border: color("#000000") }, "border", "bg"],
  ])("an equal value under %s is only a question", async (_, first, second, fresh, gone) => {
    const document = await after([first]);
    const { tally, plan } = await document.import(second);
    expect([tally, [...plan.ambiguous]]).toEqual([{ ...NOTHING, created: 1 }, [[fresh, [gone]]]]);
  });

  test("a token whose neighbours have moved together is not one that only ends like it", async () => {
    const rest = { rest: { bg: number(1), fg: number(2) } };
    const document = await after([{ tab: { ...rest, focus: { bg: number(3) } } }]);
    const { tally, plan } = await document.import({ pill: rest, side: { panel: { focus: { bg: number(3) } } } });
    expect([tally.renamed, [...plan.ambiguous]]).toEqual([2, [["side.panel.focus.bg", ["tab.focus.bg"]]]]);
  });

  test.each([
    [
      "an alias whose target changes",
      { blue: color("#0000ff"), primary: color("{blue}") },
      { blue: color("#0000aa"), brand: color("{blue}") },
      { primary: "brand" },
    ],
    [
      "a token that its users follow, whatever its value",
      { g: { a: number(1) }, user: number("{g.a}") },
      { h: { b: number(2) }, user: number("{h.b}") },
      { "g/a": "h/b" },
    ],
    [
      "an alias of a renamed token",
      { a: number(1), g: { x: number("{a} * 2") } },
      { b: number(1), g: { y: number("{b} * 2") } },
      { a: "b", "g/x": "g/y" },
    ],
    [
      "a segment in the middle, among equal values",
      { p: { old: { x: number(0) } }, q: { old: { x: number(0) } } },
      { p: { new: { x: number(0) } }, q: { new: { x: number(0) } } },
      { "p/old/x": "p/new/x", "q/old/x": "q/new/x" },
    ],
  ])("%s is renamed", async (_, first, second, renames) => {
    const document = await after([first]);
    const before = ids(document);
    expect((await document.import(second)).tally.created).toBe(0);
    for (const [from, to] of Object.entries(renames)) expect(ids(document)[to]).toBe(before[from]);
  });

  test.each([
    ["an alias and a literal", { a: number(1), b: number("{a}") }, { a: number(1), c: number(1) }],
    [
      "users that go different ways",
      { a: number(1), u: number("{a}"), v: number("{a}") },
      { b: number(2), c: number(3), u: number("{b}"), v: number("{c}") },
    ],
  ])("%s are no evidence", async (_, first, second) => {
    expect((await (await after([first])).import(second)).tally.renamed).toBe(0);
  });

  test("a token that returns is its orphan, and no other token's new name", async () => {
    const document = await after([{ a: number(1), b: number(2) }, { b: number(2) }]);
    const before = ids(document);
    await document.import({ a: number(2) });
    expect(ids(document)).toEqual(before);
  });

  test("the user can refuse a rename, and pair a new token with any orphan", async () => {
    const document = await after([{ a: number(1), old: number(7) }, { a: number(1) }]);
    const before = ids(document);
    const renames = new Map([
      ["b", null],
      ["other", "old"],
    ]);
    await document.import({ b: number(1), other: number(9) }, { renames });
    expect(ids(document)).toEqual({ a: before.a, other: before.old, b: expect.any(String) });
  });

  test.each([
    ["a rename with a change", { a: "b" }],
    ["a swap of names", { a: "spare", z: "a", spare: "z" }],
  ])("the download of %s in Figma changes nothing", async (_, renames) => {
    const document = await after([{ a: number(1), z: number(2) }]);
    (await document.edit("a")).set(5);
    for (const [from, to] of Object.entries(renames)) (await document.edit(from)).variable.name = to;
    const [before, download] = [[ids(document), shape(document)], await exported(document)];
    expect((await document.import(download.files)).tally).toEqual(NOTHING);
    expect([ids(document), shape(document)]).toEqual(before);
    expect((await exported(document)).changes).toEqual([]);
  });

  test("the download of a renamed and recoloured mode, and of a new collection, makes nothing twice", async () => {
    const document = await after([resolverOf({}, { theme: { light: LIGHT, dark: DARK } })]);
    for (const name of ["bg", "fg"]) (await document.edit(name)).set(RED, "dark");
    const { collection } = await document.edit("bg");
    collection.renameMode(collection.modes[1].modeId, "night");
    const { variables } = document.figma;
    variables.createVariable("mine", variables.createVariableCollection("Own"), "FLOAT");
    const before = shape(document);
    await document.import((await exported(document)).files);
    expect(shape(document)).toEqual(before);
  });

  test("different names in Figma and in the files are a conflict", async () => {
    const document = await after([{ a: number(1) }]);
    (await document.edit("a")).variable.name = "mine";
    const { edits } = await document.copy().import({ theirs: number(1) });
    expect(edits).toMatchObject([
      { field: "name", conflict: true, ours: { text: "mine" }, theirs: { text: "theirs" } },
    ]);
    const { plan, tally } = await document.import({ theirs: number(1) }, { keepFigma: new Set([edits[0].key]) });
    expect([plan.changes, tally]).toMatchObject([
      [{ action: "update", name: "mine", previousName: undefined }],
      NOTHING,
    ]);
    expect([document.now.names, Object.keys((await exported(document)).json())]).toEqual([["Tokens: mine"], ["mine"]]);
  });
});

describe("after a broken file is repaired, the document equals one that never saw it", () => {
  const two = (a: unknown, c: unknown) => filesOf({ "a.json": a, "c.json": c });
  const brands = (acme: unknown) =>
    filesOf({ "acme.json": acme, "zed.json": DARK, "base.json": { link: color("{fg}") } });

  test.each([
    [
      "where another file gains its value",
      [two({ k: number(1) }, { x: number(8) })],
      two({ k: number(1), y: number(8) }, BROKEN),
      two({ k: number(1), y: number(8) }, { x: number(8) }),
    ],
    [
      "where a token is renamed inside it",
      [two({ k: number(1) }, { x: number(8) })],
      two({ k: number(2) }, BROKEN),
      two({ k: number(2) }, { y: number(8) }),
    ],
    [
      "where a token has moved into it under another name",
      [two({ k: number(1), x: number(8) }, { z: number(3) })],
      two({ k: number(1) }, BROKEN),
      two({ k: number(1) }, { z: number(3), y: number(8) }),
    ],
    [
      "where a token is renamed in both modes",
      [set()],
      set(BROKEN, { paper: DARK.bg, fg: DARK.fg }),
      set({ paper: LIGHT.bg, fg: LIGHT.fg }, { paper: DARK.bg, fg: DARK.fg }),
    ],
    ["in a first import of modes", [], set(LIGHT, BROKEN), set()],
    ["in a first import without the default mode", [], set(BROKEN, DARK), set()],
    ["in a first import of modes that no name reveals", [], brands(BROKEN), brands(LIGHT)],
    [
      "in a first import of overrides",
      [],
      filesOf({ "base.json": { ...LIGHT, gap: number(4) }, "dark.json": BROKEN }),
      filesOf({ "base.json": { ...LIGHT, gap: number(4) }, "dark.json": DARK }),
    ],
  ])("%s", async (_, earlier, broken, repaired) => {
    const document = await after([...earlier, broken, broken, repaired]);
    expect(shape(document)).toEqual(shape(await after([...earlier, repaired])));
    expect((await document.import(repaired)).writes).toBe(0);
  });

  test("and meanwhile its collection, its modes and an edit stay, and the rest is imported", async () => {
    const document = await after([set()]);
    (await document.edit("bg")).set(RED, "light");
    const before = shape(document);
    const broken = set(BROKEN, { ...DARK, fg: color("#dddddd") });
    const { plan } = await document.import(broken);
    expect(plan.changes).toMatchObject([{ name: "fg", details: [{ mode: "dark" }] }]);
    expect(shape(document).modes).toEqual(before.modes);

    const { texts, diagnostics } = await exported(document);
    expect(texts["light.json"]).toBe(BROKEN);
    expect(diagnostics).toMatchObject([{ code: "edit-left-out", token: "bg" }]);
    await document.import(set());
    expect([shape(document), (await exported(document)).json("light.json").bg.$value]).toEqual([before, "#ff0000"]);
  });

  test("a provisional variable takes its layers and its edits along", async () => {
    const files = (dark: unknown) => filesOf({ "base.json": { gap: number(4), k: number(1) }, "dark.json": dark });
    const document = await after([files(BROKEN)]);
    const { variable, set } = await document.edit("gap");
    const frame = document.figma.createFrame();
    frame.setBoundVariable("width", variable);
    variable.description = "Mine";
    set(6);
    await document.import(files({ gap: number(8) }));
    const { now } = document;
    expect([now.bindings(frame), now.variable("gap").description, now.value("gap")]).toEqual([
      { width: "gap" },
      "Mine",
      6,
    ]);
    expect(now.names.filter((name) => name.includes("old"))).toEqual([]);
  });

  test.each(["main.resolver.json", "$themes.json"])("a broken %s stops the import", async (manifest) => {
    const document = new TestDocument();
    const { outcome, writes, diagnostics } = await document.import(set(LIGHT, DARK, { [manifest]: BROKEN }));
    expect(diagnostics.map(({ code, file }) => [code, file])).toEqual([["syntax", manifest]]);
    expect([outcome, writes]).toMatchObject([{ status: "failed", message: expect.stringContaining(manifest) }, 0]);
  });
});

describe("every mode that the document has gets the values of a fresh import", () => {
  const sizes = (h1: number) => ({ size: { h1: dimension(`${h1}px`) } });
  const base = { k: dimension("1px") };
  const both = filesOf({ "base.json": base, "desktop.json": sizes(32), "mobile.json": sizes(24) });

  test("when an axis goes, and when the value changes after that", async () => {
    const document = await after([both]);
    for (const h1 of [40, 44]) {
      await document.import(filesOf({ "base.json": { ...base, ...sizes(h1) } }));
      expect(document.now.cells("size/h1")).toEqual([h1, h1]);
    }
    expect((await exported(document)).changes).toEqual([]);
    await document.import(both);
    expect(document.now.cells("size/h1").sort()).toEqual([24, 32]);
  });

  test("and a token of that axis is not renamed to one of its default value", async () => {
    const next = filesOf({ "base.json": { ...base, radius: { xl: dimension("32px") } } });
    expect((await (await after([both])).import(next)).tally).toEqual({ ...NOTHING, created: 1 });
  });

  test("but for an edit in a mode that has left the files", async () => {
    const modes = { light: { a: number(1) }, dim: { a: number(2) }, dark: { a: number(3) } };
    const document = await after([resolverOf({}, { theme: modes })]);
    (await document.edit("a")).set(9, "dim");
    await document.import(resolverOf({}, { theme: { light: { a: number(5) }, dark: modes.dark } }));
    expect(document.now.cells("a")).toEqual([5, 9, 3]);
  });
});

describe("an edit belongs to its token and mode", () => {
  const pick = (mode: string, overCap = "pick") => ({ modes: [["theme", [mode]]], overCap });
  const inFiles = async (document: TestDocument) => {
    const { json } = await exported(document);
    return [json("light.json").bg.$value, json("dark.json").bg.$value];
  };
  async function editedOnStarter() {
    const document = await after([set()], { plan: "starter" });
    (await document.edit("bg")).set(RED);
    return document;
  }

  test("while Starter shows another mode, and returns with its own", async () => {
    const document = await editedOnStarter();
    const { edits, plan } = await document.import(set(), pick("dark"));
    expect(edits).toMatchObject([{ name: "bg", mode: "light", conflict: false, kept: true }]);
    expect(plan.changes[0]).toMatchObject({ kind: "mode", action: "replace", name: "dark", previousName: "light" });
    expect([document.now.value("bg"), await inFiles(document)]).toEqual([rgba(0, 0, 0), ["#ff0000", "#000000"]]);
    expect((await exported(document)).changes).toMatchObject([{ name: "bg", mode: "light", file: "light.json" }]);
    expect((await document.import(set())).writes).toBe(0);

    await document.take((file) => storedOffer(file, "source"), pick("light"));
    await document.import(set());
    expect([document.now.value("bg"), await inFiles(document)]).toEqual([RED, ["#ff0000", "#000000"]]);
  });

  test("and is a conflict when the files change it meanwhile, or is given up by name", async () => {
    const document = await editedOnStarter();
    const [{ key }] = (await document.import(set(), pick("dark"))).edits;
    const changed = set({ ...LIGHT, bg: color("#fafafa") });
    const [won, kept] = [document.copy({ plan: "starter" }), document.copy({ plan: "starter" })];
    expect((await won.import(changed)).edits).toMatchObject([{ key, conflict: true, kept: false }]);
    await kept.import(changed, { keepFigma: new Set([key]) });
    await document.import(set(), { takeFiles: new Set([key]) });
    expect([(await inFiles(won))[0], (await inFiles(kept))[0], (await inFiles(document))[0]]).toEqual([
      "#fafafa",
      "#ff0000",
      "#ffffff",
    ]);
  });

  test("between picking modes and a collection for each", async () => {
    const document = await editedOnStarter();
    await document.import(set(), pick("dark", "split"));
    const copy = document.now.variables.findLast(({ name }) => name === "bg");
    expect(Object.values(copy.valuesByMode)).toEqual([RED]);
    const variable = await document.figma.variables.getVariableByIdAsync(copy.id);
    variable.setValueForMode(Object.keys(copy.valuesByMode)[0], rgba(0, 255, 0));
    const { plan } = await document.import(set(), { ...pick("light"), removeOrphans: true });
    expect(plan.changes.filter(({ action }) => action === "remove").map(({ name }) => name)).toEqual([
      "bg (copy in theme/light)",
      "fg (copy in theme/light)",
      "theme/light",
    ]);
    expect([document.now.cells("bg"), await inFiles(document)]).toEqual([[rgba(0, 255, 0)], ["#00ff00", "#000000"]]);
  });

  test("in a style too, and after a change of plan", async () => {
    const lifted = (blur: number) => ({ bg: color(`#00000${blur}`), lift: shadow(`0 1px ${blur}px #000000`) });
    const files = set(lifted(2), lifted(4));
    const document = await after([files], { plan: "starter" });
    const [style] = await document.figma.getLocalEffectStylesAsync();
    style.effects = [{ ...style.effects[0], radius: 9 }];
    const upgraded = document.copy();
    await document.import(files, pick("dark"));
    await upgraded.import(files);
    for (const each of [document, upgraded]) {
      const { json } = await exported(each);
      expect([json("light.json").lift.$value, json("dark.json").lift.$value]).toEqual([
        "0 1px 9px #000000",
        "0 1px 4px #000000",
      ]);
    }
    expect([document.now.style("lift").effects[0].radius, upgraded.now.style("lift").effects[0].radius]).toEqual([
      4, 9,
    ]);
  });

  test("when the helper that holds it goes", async () => {
    const document = await after([resolverOf({ a: number(1) }, { theme: { light: {}, dark: { a: number(2) } } })]);
    (await document.edit("_a")).set(7);
    await document.import(resolverOf({ a: number(1) }, { theme: { light: { b: number(0) }, dark: { b: number(3) } } }));
    expect(["light", "dark"].map((theme) => document.now.value("a", { theme }))).toEqual([7, 1]);
  });

  test("when only what its formula refers to changes", async () => {
    const scale = (s: number) => ({ s: number(s), m: number("{s} * 2") });
    const document = await after([scale(4)]);
    (await document.edit("m")).set(9);
    await document.import(scale(5));
    expect([document.now.value("m"), (await exported(document)).json().m.$value]).toEqual([9, 9]);
  });

  test("that the files have not changed is listed, and the user can take the file's value", async () => {
    const document = await after([{ a: number(1) }]);
    (await document.edit("a")).set(9);
    const { edits, writes } = await document.import({ a: number(1) });
    expect([edits, writes]).toMatchObject([[{ name: "a", ours: { text: "9" }, theirs: { text: "1" }, kept: true }], 0]);
    await document.import({ a: number(1) }, { takeFiles: new Set([edits[0].key]) });
    expect(document.now.value("a")).toBe(1);
  });

  test("that was saved in the plugin outlasts the next version of the files", async () => {
    const document = await after([{ a: number(1), b: number(2), c: number(3) }]);
    (await document.edit("a")).set(9);
    await document.take((file) => {
      const { copy } = submitForm(WorkingCopy.of(file), { token: "b", name: "mine" });
      return previewEdits(file, copy).offer;
    });
    await document.import({ a: number(1), b: number(2), c: number(4), user: number("{b}") });
    const { files, changes } = await exported(document);
    expect(load(files).tokens()).toMatchObject({ a: { $value: 9 }, mine: { $value: 2 }, c: { $value: 4 } });
    expect([document.now.value("a"), document.now.cells("user")]).toEqual([9, ["{mine}"]]);
    expect(changes.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual(["renamed b", "value a"]);
  });
});

describe("a paste", () => {
  const tokensOf = async (document: TestDocument) => [...currentTokens(await document.open()).resolution.tokens.keys()];

  test("can use the names that were given in Figma", async () => {
    const document = await after([{ a: number(1), b: number(2) }]);
    const before = ids(document);
    const { variable, collection } = await document.edit("a");
    variable.name = "mine";
    document.figma.variables.createVariable("made", collection, "FLOAT").setValueForMode(collection.defaultModeId, 7);
    await document.paste({ x: number("{mine}"), y: number("{made}") });
    (await document.edit("b")).variable.name = "yours";
    await document.paste({ yours: number(3) });
    expect(shape(document).cells).toEqual({ mine: [1], yours: [3], made: [7], x: ["{mine}"], y: ["{made}"] });
    expect(ids(document)).toMatchObject({ mine: before.a, yours: before.b });
    expect((await tokensOf(document)).sort()).toEqual(["made", "mine", "x", "y", "yours"]);
  });

  test("adds, and can refer to what is there", async () => {
    const document = new TestDocument();
    await document.paste({ red: color("#ff0000") });
    await document.paste({ gap: number(8) });
    await document.paste({ danger: color("{red}"), gap: number(12) });
    expect([(await tokensOf(document)).sort(), document.now.cells("danger"), document.now.value("gap")]).toEqual([
      ["danger", "gap", "red"],
      ["{red}"],
      12,
    ]);
    expect(Object.keys(load((await exported(document)).files).tokens()).sort()).toEqual(["danger", "gap", "red"]);
  });

  test("adds to files that a manifest lists", async () => {
    const document = await after([resolverOf({ k: number(1) }, { theme: { light: LIGHT, dark: DARK } })]);
    await document.paste({ card: color("{bg}") });
    expect(document.now.value("card", { theme: "dark" })).toEqual(rgba(0, 0, 0));
  });

  test("of tokens that differ by mode asks for the mode", async () => {
    const document = await after([set()]);
    const text = { bg: color("#ff0000") };
    const { outcome, offer } = await document.paste(text);
    expect([outcome.status, [...offer.candidates]]).toEqual([
      "failed",
      [["tokens.json", ["theme: dark", "theme: light"]]],
    ]);
    await document.paste(text, { places: new Map([["tokens.json", "theme: dark"]]) });
    expect(document.now.cells("bg")).toEqual([rgba(255, 255, 255), RED]);
  });
});

describe("part of a set", () => {
  const changed = { ...DARK, bg: color("#ff0000") };
  const folders = filesOf({ "base.json": { k: number(1) }, "light/colors.json": LIGHT, "dark/colors.json": DARK });

  test.each([
    ["a file", set(), filesOf({ "dark.json": changed }), {}],
    ["a folder that has only that file", set(), filesOf({ "dark.json": changed }), { folder: "tokens" }],
    ["a folder inside the set", folders, filesOf({ "colors.json": changed }), { folder: "dark" }],
    [
      "a file whose place the user gives",
      folders,
      filesOf({ "colors.json": changed }),
      { places: new Map([["colors.json", "dark/colors.json"]]) },
    ],
    [
      "a zip that the user adds",
      set(),
      [{ path: "a.zip", bytes: zipSync({ "dark.json": set(LIGHT, changed)[1].bytes }) }],
      { add: true },
    ],
  ])("as %s updates that part", async (_, whole, part, choices) => {
    const document = await after([whole]);
    await document.drop(part, choices);
    const { files, changes } = await exported(document);
    expect([document.now.cells("bg"), files.length, changes]).toEqual([[rgba(255, 255, 255), RED], whole.length, []]);
  });

  test("that could be one of several files is not imported until the user says which", async () => {
    const document = await after([folders]);
    const { outcome, offer, writes } = await document.drop(filesOf({ "colors.json": changed }));
    expect([outcome.status, writes, offer.candidates.get("colors.json").toSorted()]).toEqual([
      "failed",
      0,
      ["dark/colors.json", "light/colors.json"],
    ]);
  });

  test("is not what a folder is that has lost a file, and Replace knows what it discards", async () => {
    const document = await after([set(LIGHT, DARK, { "base.json": { k: number(1) } })]);
    const { offer } = await document.drop(set(), { folder: "tokens" });
    expect([offer.add, offer.others]).toEqual([false, ["base.json"]]);
  });

  test.each([
    ["uses.json", { link: number("{sea}"), twice: number("{sea} * 2"), bare: { $value: "{sea}" } }, 5],
    ["core.json", { sea: number(6) }, 6],
  ])("follows a rename that was saved in the plugin: %s", async (path, tokens, value) => {
    const document = await after([
      filesOf({ "core.json": { sea: number(5) }, "uses.json": { link: number("{sea}") } }),
    ]);
    await document.take((file) => {
      const { copy } = submitForm(WorkingCopy.of(file), { token: "sea", name: "ocean" });
      return previewEdits(file, copy).offer;
    });
    const { diagnostics } = await document.drop(filesOf({ [path]: tokens }));
    expect([diagnostics, document.now.cells("link"), document.now.value("link")]).toEqual([[], ["{ocean}"], value]);
    expect(Object.values((await exported(document)).texts).join()).not.toContain("sea");
  });

  test("that another file outranks says so", async () => {
    const document = await after([filesOf({ "z.json": { a: number(1) } })]);
    const { diagnostics } = await document.drop(filesOf({ "backup.json": { a: number(2) } }), { add: true });
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: "outranked-file", file: "backup.json" }));
  });
});

describe("the rows of collections and modes", () => {
  test("can be left out, and the file remembers which tokens are behind", async () => {
    const first = resolverOf({}, { theme: { light: LIGHT, dark: DARK } });
    const second = resolverOf(
      {},
      { theme: { light: LIGHT, dark: DARK, dim: DARK }, size: { s: { a: number(1) }, l: { a: number(2) } } },
    );
    const document = await after([first]);
    const rows = (await document.preview(second)).changes.filter(({ name }) => name === "dim" || name === "size");
    const { plan } = await document.import(second, { skip: new Set(rows.map(({ key }) => key)) });
    expect(
      plan.changes
        .filter(({ included }) => !included)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(["a", "dim", "size"]);
    expect([document.now.modes, (await document.open()).stored.ledger.behind]).toEqual([
      { theme: ["light", "dark"] },
      ["a"],
    ]);
  });

  test("a changed value names its mode where Figma has only one", async () => {
    const document = await after([set()], { plan: "starter" });
    const { changes } = await document.preview(set({ ...LIGHT, bg: color("#fafafa") }));
    expect(changes).toMatchObject([{ name: "bg", details: [{ mode: "light" }] }]);
  });
});

describe("an edit reaches as far in the document as in the export", () => {
  const SPLIT = { overCap: "split" } as const;
  const themed = (base: object, light: object, dark: object) =>
    resolverOf(base, { theme: { light: { t: number(1), ...light }, dark: { t: number(2), ...dark } } });
  const inDark = ({ now }: TestDocument, name: string) =>
    now.simulator.resolve(now.variables[now.names.indexOf(`theme/dark: ${name}`)].id);
  const valuesOf = async (document: TestDocument, name: string) => {
    const { value } = load((await exported(document)).files);
    return ["light", "dark"].map((theme) => value(name, { theme }));
  };

  test("a copy in a mode's collection follows a token that stops varying", async () => {
    const document = new TestDocument({ plan: "starter" });
    await document.import(themed({ a: number(3) }, {}, { a: number(4) }), SPLIT);
    await document.import(themed({ a: number(5) }, {}, {}), SPLIT);
    expect(inDark(document, "a")).toBe(5);
  });

  test("and an edit to the token's own variable", async () => {
    const [document, input] = [new TestDocument({ plan: "starter" }), themed({ a: number("{t}") }, {}, {})];
    await document.import(input, SPLIT);
    (await document.edit("a")).set(9);
    await document.import(input, SPLIT);
    expect([inDark(document, "a"), await valuesOf(document, "a")]).toEqual([9, [9, 9]]);
  });

  test("another formula with the same result is a conflict", async () => {
    const input = (formula: string) => ({ k: number(2), a: number(formula) });
    const document = await after([input("{k} * 2")]);
    (await document.edit("a")).set(9);
    expect((await document.import(input("{k} + 2"))).edits).toMatchObject([{ token: "a", conflict: true }]);
  });

  test.each([
    ["overrule", 4, [9, 4]],
    ["adopt", 9, [9, 9]],
  ])("where the files %s it in the mode that is shown, it stays in the others", async (_, dark, values) => {
    const document = new TestDocument({ plan: "starter" });
    await document.import(themed({ a: number(3) }, {}, {}), { modes: [["theme", ["dark"]]] });
    (await document.edit("a")).set(9);
    await document.import(themed({ a: number(3) }, {}, { a: number(dark) }));
    expect(await valuesOf(document, "a")).toEqual(values);
  });

  test("an edit to a style does not overwrite what the files give it in a mode that is not shown", async () => {
    const lift = (blur: number) => ({ lift: shadow(`0 1px ${blur}px #000000`) });
    const document = (await after([themed(lift(2), {}, {})])).copy({ plan: "starter" });
    const [style] = await document.figma.getLocalEffectStylesAsync();
    style.effects = [{ ...style.effects[0], radius: 9 }];
    await document.import(themed({}, lift(2), lift(4)));
    expect((await valuesOf(document, "lift")).map(({ blur }) => blur.value)).toEqual([9, 4]);
  });

  test("an edit to a formula stays when an edit to its input is carried into the files", async () => {
    const document = new TestDocument({ plan: "starter" });
    const input = (dark: object) => themed({ a: number(3), twice: number("{a} * 2") }, {}, dark);
    await document.import(input({}));
    (await document.edit("a")).set(5);
    (await document.edit("twice")).set(9);
    await document.import(input({ a: number(4) }));
    expect([document.now.value("twice"), await valuesOf(document, "a")]).toEqual([9, [5, 4]]);
  });

  test("an edit holds in each mode of a token that starts to vary, shown or not", async () => {
    const document = new TestDocument({ plan: "starter" });
    await document.import(themed({ a: number(3) }, {}, {}));
    (await document.edit("a")).set(9);
    await document.import(themed({}, { a: number(3) }, { a: number(3) }));
    expect(await valuesOf(document, "a")).toEqual([9, 9]);
  });

  test("an edit stays in its mode when its token stops varying, although Figma shows no other", async () => {
    const document = new TestDocument({ plan: "starter" });
    await document.import(themed({ k: number(1) }, { a: number(3) }, { k: number(2), a: number(4) }));
    (await document.edit("a")).set(9);
    await document.import(themed({ k: number(1), a: number(3) }, {}, { k: number(2) }));
    expect(await valuesOf(document, "a")).toEqual([9, 3]);
  });

  test("an edit to one mode of a token that varies does not reach a hidden mode with the same definition", async () => {
    const document = new TestDocument({ plan: "starter" });
    const contexts = { light: [], dim: [], dark: [{ a: number(4) }] };
    await document.import({
      version: "2025.10",
      sets: { base: { sources: [{ a: number(3) }] } },
      modifiers: { theme: { contexts, default: "light" } },
      resolutionOrder: [{ $ref: "#/sets/base" }, { $ref: "#/modifiers/theme" }],
    });
    (await document.edit("a")).set(9);
    const { tokens } = load((await exported(document)).files);
    expect(Object.keys(contexts).map((theme) => tokens({ theme }).a.$value)).toEqual([9, 3, 4]);
  });

  test("an edit stays when its token goes into the modes' files while one of them is broken", async () => {
    const [k, base] = [{ k: number(7) }, { k: number(7), a: number(3) }];
    const document = await after([set(LIGHT, DARK, { "base.json": base })]);
    (await document.edit("a")).set(9);
    for (const dark of [BROKEN, { ...DARK, a: number(3) }])
      await document.import(set({ ...LIGHT, a: number(5) }, dark, { "base.json": k }));
    expect(await valuesOf(document, "a")).toEqual([5, 9]);
  });

  test("an override without the $id of its token does not hide a rename", async () => {
    const document = await after([themed({ a: number(3, { $id: "x" }) }, {}, {})]);
    const { a } = ids(document);
    await document.import(themed({ b: number(4, { $id: "x" }) }, { b: number(5) }, {}));
    expect(ids(document).b).toBe(a);
  });

  test("each mode of an axis that goes keeps its edit", async () => {
    const document = await after([themed({ a: number(3) }, {}, { a: number(4) })]);
    const { set } = await document.edit("a");
    set(8, "light");
    set(9, "dark");
    await document.import(resolverOf({ a: number(3), t: number(1) }));
    expect([document.now.cells("a"), load((await exported(document)).files).value("a")]).toEqual([[8, 9], 8]);
  });

  test("the edit to the default mode of an axis that goes is exported, wherever Figma has that mode", async () => {
    const [small, input] = [new TestDocument({ plan: "starter" }), themed({ k: number(0) }, {}, {})];
    await small.import(input, { modes: [["theme", ["dark"]]] });
    const document = small.copy();
    await document.import(input);
    (await document.edit("t")).set(9, "light");
    await document.import(resolverOf({ k: number(0), t: number(1) }));
    expect(load((await exported(document)).files).value("t")).toBe(9);
  });
});

describe("a file that does not arrive costs nothing", () => {
  test.each([
    ["is broken", (document: TestDocument) => document.import(set(BROKEN))],
    ["is not among those dropped", (document: TestDocument) => document.drop(filesOf({ "dark.json": DARK }))],
  ])("an edit on top of one that was carried into a stored file that %s", async (_, next) => {
    const document = await after([set()], { plan: "starter" });
    (await document.edit("bg")).set(rgba(0, 0, 255));
    await document.import(set(), { overCap: "split" });
    (await document.edit("bg")).set(RED);
    await next(document);
    expect(document.now.value("bg")).toEqual(RED);
  });

  test("a rename in it, of which only the references in another file tell", async () => {
    const files = (a: unknown, target: string) => filesOf({ "a.json": a, "c.json": { user: number(target) } });
    const document = await after([files({ x: number(1) }, "{x}")]);
    const { x, user } = ids(document);
    for (const a of [BROKEN, { y: number(2) }]) await document.import(files(a, "{y}"));
    expect(ids(document)).toEqual({ y: x, user });
  });

  test("a rename out of it", async () => {
    const files = (a: unknown, b: object) => filesOf({ "a.json": a, "b.json": { m: number(2), ...b } });
    const document = await after([files({ k: number(1), x: number(8) }, {})]);
    const { x, ...others } = ids(document);
    for (const a of [BROKEN, { k: number(1) }]) await document.import(files(a, { y: number(8) }));
    expect(ids(document)).toEqual({ ...others, y: x });
  });

  test("a rename into a file that is readable", async () => {
    const files = (a: object, b: object, c: unknown) => filesOf({ "a.json": a, "b.json": b, "c.json": c });
    const [k, m, z] = [{ k: number(1) }, { m: number(2) }, { z: number(3) }];
    const document = await after([files({ ...k, x: number(8) }, m, z)]);
    const { x, ...others } = ids(document);
    for (const c of [BROKEN, z]) await document.import(files(k, { ...m, y: number(8) }, c));
    expect(ids(document)).toEqual({ ...others, y: x });
  });

  test("an edit to a token that moves into modes, of which one is broken", async () => {
    const document = await after([filesOf({ "base.json": { ...LIGHT, gap: number(4) } })]);
    (await document.edit("bg")).set(RED);
    for (const light of [BROKEN, LIGHT]) await document.import(set(light, DARK, { "base.json": { gap: number(4) } }));
    expect(document.now.value("bg", { theme: "light" })).toEqual(RED);
  });
});
