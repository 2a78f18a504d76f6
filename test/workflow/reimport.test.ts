import { describe, expect, test } from "vitest";
import { currentTokens } from "../../shared/workflow/current.ts";
import { runImport } from "../../shared/workflow/import.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { previewImport } from "../../shared/workflow/preview.ts";
import { withTessera } from "../figma/tessera.ts";
import { filesOf, resolverOf } from "../library.ts";
import { color, dimension, number, readingOf, rgba, shadow, TestDocument, typography } from "./document.ts";

async function after(input: object, options = {}) {
  const document = new TestDocument(options);
  await document.import(input);
  return document;
}

const ids = (document: TestDocument) =>
  Object.fromEntries([...document.now.variables, ...document.now.styles].map(({ name, id }) => [name, id]));
const themed = (modes: Record<string, object>, base = {}) => resolverOf(base, { theme: modes });
const NOTHING = { created: 0, updated: 0, renamed: 0, removed: 0 };

test("the preview lists each change with its before and after, and writes nothing", async () => {
  const document = await after({ ink: color("#000000"), old: number(1), gone: dimension("3px") });
  const { writes } = document.simulator;
  const { changes } = await document.preview({ ink: color("#ff0000"), new: number(1), fresh: number(9) });
  expect(changes).toMatchObject([
    {
      action: "update",
      name: "ink",
      details: [
        { field: "value", before: { text: "#000000" }, after: { text: "#FF0000", color: { r: 1, g: 0, b: 0 } } },
      ],
    },
    { action: "rename", name: "new", previousName: "old" },
    { action: "create", name: "fresh", details: [{ after: { text: "9" } }] },
    { action: "remove", name: "gone", included: false },
  ]);
  expect(document.simulator.writes).toBe(writes);
});

describe("what the user leaves out", () => {
  const input = themed(
    { light: { b: number("{a}") }, dark: { b: number(2) } },
    { a: number(1), ink: color("#000000"), lift: shadow("0 1px 2px {ink}") },
  );

  test.each([
    [{ skipCollections: new Set(["theme"]) }, ["a", "ink", "lift"]],
    [{ skipCollections: new Set(["base"]) }, ["b", "lift"]],
    [{ skipTypes: new Set(["COLOR", "EFFECT"]) }, ["a", "b"]],
  ])("with %o is not written, and is offered again", async (choices, names) => {
    const document = new TestDocument();
    await document.import(input, choices);
    expect(Object.keys(ids(document))).toEqual(names);
    await document.import(input);
    expect([Object.keys(ids(document)).sort(), document.now.cells("b")]).toEqual([
      ["a", "b", "ink", "lift"],
      ["{a}", 2],
    ]);
  });

  test("a single change waits for the next import", async () => {
    const [document, next] = [await after({ a: number(1), b: number(2) }), { a: number(3), b: number(4) }];
    const [first] = (await document.preview(next)).changes;
    await document.import(next, { skip: new Set([first.key]) });
    expect([document.now.value("a"), document.now.value("b")]).toEqual([1, 4]);
    expect((await document.preview(next)).changes).toMatchObject([{ name: "a", details: [{ conflict: false }] }]);
  });
});

describe("a rename keeps the id", () => {
  test.each([
    ["by $id, though the value changes", { a: number(1, { $id: "x" }) }, { b: number(2, { $id: "x" }) }, { a: "b" }],
    [
      "by $id, where two names swap",
      { a: number(1, { $id: "x" }), b: number(2, { $id: "y" }) },
      { b: number(1, { $id: "x" }), a: number(2, { $id: "y" }) },
      { a: "b", b: "a" },
    ],
    ["by a deprecation's replacement", { a: number(1, { $deprecated: "Use {b}" }) }, { b: number(2) }, { a: "b" }],
    ["by type and value", { a: number(1), c: color("#000000") }, { b: number(1), c: color("#000000") }, { a: "b" }],
    [
      "of a group with equal values",
      { g: { x: number(1), y: number(1) } },
      { h: { x: number(1), y: number(1) } },
      { "g/x": "h/x", "g/y": "h/y" },
    ],
    [
      "of a group in which a value changes",
      { g: { x: number(1), y: number(2) } },
      { h: { x: number(1), y: number(3) } },
      { "g/x": "h/x", "g/y": "h/y" },
    ],
    ["of a style", { a: shadow("0 1px 2px #000000") }, { b: shadow("0 1px 2px #000000") }, { a: "b" }],
  ])("%s", async (_, first, second, renames) => {
    const document = await after(first);
    const before = ids(document);
    expect((await document.import(second)).tally).toMatchObject({ created: 0, renamed: Object.keys(renames).length });
    for (const [from, to] of Object.entries(renames)) expect(ids(document)[to]).toBe(before[from]);
    expect((await document.import(second)).writes).toBe(0);
  });

  test("of a mode and a collection", async () => {
    const document = await after(themed({ day: { a: number(1) }, night: { a: number(2) } }));
    const [before] = document.now.collections;
    const { tally } = await document.import(
      resolverOf({}, { scheme: { light: { a: number(1) }, dark: { a: number(2) } } }),
    );
    const modes = before.modes.map(({ modeId }, index) => ({ modeId, name: ["light", "dark"][index] }));
    expect([document.now.collections, tally]).toMatchObject([[{ id: before.id, name: "scheme", modes }], NOTHING]);
  });

  test.each([
    ["comes", { light: { b: number(1) }, dark: { b: number(2) }, dim: { b: number(3) } }],
    ["goes", { light: { b: number(1) } }],
  ])("of a token, while a mode %s", async (_, modes) => {
    const document = await after(themed({ light: { a: number(1) }, dark: { a: number(2) } }));
    const { a } = ids(document);
    await document.import(themed(modes));
    expect(ids(document)).toEqual({ b: a });
  });

  test("of modes that are only spelled differently, whatever becomes of their values", async () => {
    const document = await after(themed({ light: { a: number(1) }, "high-contrast": { a: number(2) } }));
    await document.import(themed({ Light: { a: number(2) }, "High Contrast": { a: number(1) } }));
    expect([document.now.modes.theme, document.now.cells("a")]).toEqual([
      ["Light", "High Contrast"],
      [2, 1],
    ]);
  });

  test("unless it is ambiguous: then the old objects stay, and the user is asked", async () => {
    const [document, next] = [await after({ a: number(1), b: number(1) }), { c: number(1) }];
    const before = ids(document);
    const unasked = document.copy();
    const { plan } = await unasked.import(next, { removeOrphans: true });
    expect([Object.keys(ids(unasked)), [...plan.ambiguous]]).toEqual([["a", "b", "c"], [["c", ["a", "b"]]]]);
    await document.import(next, { renames: new Map([["c", "b"]]), removeOrphans: true });
    expect(ids(document)).toEqual({ c: before.b });
  });
});

describe("an existing variable stays where it is", () => {
  const overridden = themed({ light: {}, dark: { a: number(2) } }, { a: number(1) });

  test("when it gains its first override", async () => {
    const document = await after(resolverOf({ a: number(1) }));
    const before = ids(document);
    const { plan } = await document.import(overridden);
    expect([
      ids(document).a,
      document.now.names[0],
      document.now.value("a"),
      document.now.value("a", { theme: "dark" }),
    ]).toEqual([before.a, "base: a", 1, 2]);
    expect(plan.movable).toEqual([{ token: "a", from: "base", to: "theme" }]);
  });

  test("and loses its helpers with the override", async () => {
    const document = await after(resolverOf({ a: number(1) }));
    await document.import(overridden);
    await document.import(resolverOf({ a: number(1) }));
    expect([document.now.names, document.now.cells("a")]).toEqual([["base: a"], [1]]);
  });

  test("until the user moves it, and then aliases, styles and layers follow", async () => {
    const document = await after(resolverOf({ a: number(1) }));
    const { figma } = document;
    const { variable, collection } = await document.edit("a");
    const frame = figma.createFrame();
    frame.setBoundVariable("width", variable);
    figma.variables
      .createVariable("mine", collection, "FLOAT")
      .setValueForMode(collection.defaultModeId, figma.variables.createVariableAlias(variable));
    const blur = { type: "LAYER_BLUR", blurType: "NORMAL", visible: true, radius: 1 };
    Object.assign(figma.createEffectStyle(), {
      name: "haze",
      effects: [figma.variables.setBoundVariableForEffect(blur, "radius", variable)],
    });

    const { outcome, codes } = await document.import(overridden, { move: new Set(["a"]) });
    const { now } = document;
    expect(now.names).toEqual(expect.arrayContaining(["base: a (old)", "theme: a"]));
    expect([now.bindings(frame), now.cells("mine"), now.bindings(now.style("haze").effects[0])]).toEqual([
      { width: "a" },
      ["{a}"],
      { radius: "a" },
    ]);
    expect([outcome.layers, codes]).toEqual([{ rebound: 1, left: 0 }, ["variable-replaced"]]);
    expect((await document.import(overridden)).writes).toBe(0);
  });
});

test("after a change to a smaller plan, a move leaves the aliases in the read-only modes", async () => {
  const users = { light: { user: number("{a}") }, dark: { user: number("{a}") } };
  const document = (await after(themed(users, { a: number(1) }))).copy({ plan: "starter" });
  await document.import(themed({ ...users, light: { ...users.light, a: number(2) } }), { move: new Set(["a"]) });
  expect(document.now.cells("user")).toEqual(["{a}", "{a (old)}"]);
});

test("a change of type makes a new variable, and tells the user", async () => {
  const document = await after({ a: number(1), b: { $value: "{a}" } });
  const frame = document.figma.createFrame();
  frame.setBoundVariable("width", (await document.edit("a")).variable);
  const next = { a: color("#ff0000"), b: { $value: "{a}" } };
  const { outcome, codes } = await document.import(next);
  const { now } = document;
  expect([now.value("b"), now.value("b (old)"), now.bindings(frame)]).toEqual([
    rgba(255, 0, 0),
    1,
    { width: "a (old)" },
  ]);
  expect([outcome.layers, codes]).toEqual([{ rebound: 0, left: 1 }, ["variable-replaced", "variable-replaced"]]);
  expect((await document.import(next)).writes).toBe(0);
});

test("a token that turns from a variable into a style says so, once", async () => {
  const document = await after({ a: color("#000000") });
  const next = { a: shadow("0 1px 2px #000000") };
  expect((await document.import(next)).plan.diagnostics).toMatchObject([
    { code: "kind-changed", token: "a", message: expect.stringContaining("from a variable to an effect style") },
  ]);
  expect((await document.import(next)).codes).toEqual([]);
});

test("a new mode whose name a designer has taken is numbered, and says so", async () => {
  const modes = { light: { a: number(1) }, dark: { a: number(2) } };
  const document = await after(themed(modes));
  const { collection } = await document.edit("a");
  collection.renameMode(collection.modes[1].modeId, "dim");
  const { codes } = await document.import(themed({ ...modes, dim: { a: number(3) } }));
  expect([document.now.modes.theme, codes]).toEqual([["light", "dim", "dim 2"], ["name-clash"]]);
});

test("an alias can be reversed", async () => {
  const document = await after({ a: number(1), b: number("{a}") });
  await document.import({ a: number("{b}"), b: number(2) });
  expect([document.now.cells("a"), document.now.cells("b")]).toEqual([["{b}"], [2]]);
});

describe("the three-way merge", () => {
  const version = (light: number, dark: number) => themed({ light: { a: number(light) }, dark: { a: number(dark) } });

  test.each([
    ["an edit survives an import of the same files", version(1, 2), [1, 9]],
    ["an edit survives a change to another mode", version(5, 2), [5, 9]],
    ["where both changed, the file wins by default", version(1, 5), [1, 5]],
  ])("%s", async (_, next, cells) => {
    const document = await after(version(1, 2));
    (await document.edit("a")).set(9, "dark");
    await document.import(next);
    expect(document.now.cells("a")).toEqual(cells);
  });

  test("the user can keep Figma's side of a conflict, and is not asked again", async () => {
    const document = await after(version(1, 2));
    (await document.edit("a")).set(9, "dark");
    const [{ details }] = (await document.preview(version(1, 5))).changes;
    expect(details).toMatchObject([{ mode: "dark", conflict: true, before: { text: "9" }, after: { text: "5" } }]);
    await document.import(version(1, 5), { keepFigma: new Set([details[0].key]) });
    expect([document.now.cells("a"), (await document.preview(version(1, 5))).changes]).toEqual([[1, 9], []]);
  });

  test("a name, a description and one field of a text style survive a change to the value", async () => {
    const input = (size: number) => ({ a: number(size), body: typography({ fontFamily: "Inter", fontSize: size }) });
    const document = await after(input(12));
    Object.assign((await document.edit("a")).variable, { name: "mine", description: "Ours" });
    await document.figma.loadFontAsync({ family: "Inter", style: "Regular" });
    (await document.figma.getLocalTextStylesAsync())[0].textCase = "UPPER";
    await document.import(input(14));
    const { now } = document;
    expect([now.value("mine"), now.variable("mine").description, now.style("body")]).toMatchObject([
      14,
      "Ours",
      { fontSize: 14, textCase: "UPPER" },
    ]);
  });

  test("an edit that the files have taken over follows the files again", async () => {
    const input = (base: number) => themed({ light: {}, dark: { a: number(2) } }, { a: number(base) });
    const document = await after(input(1));
    (await document.edit("a")).set(7, "light");
    await document.import(input(7));
    await document.import(input(8));
    expect(document.now.value("a")).toBe(8);
  });

  test("an alias made in Figma gives way where it would close a cycle", async () => {
    const document = await after({ a: number(1), b: number(2) });
    (await document.edit("b")).set({ type: "VARIABLE_ALIAS", id: ids(document).a });
    const { codes } = await document.import({ a: number("{b}"), b: number(2) });
    expect([document.now.cells("a"), document.now.cells("b"), codes]).toEqual([["{b}"], [2], ["alias-cycle"]]);
  });

  test("a variable that was deleted in Figma is offered again", async () => {
    const document = await after({ a: number(1) });
    (await document.edit("a")).variable.remove();
    expect((await document.preview({ a: number(1) })).changes).toMatchObject([{ action: "restore", name: "a" }]);
  });

  test("what came from a file that cannot be read stays as it is, until it can", async () => {
    const project = (dark: unknown, other: number) =>
      filesOf({
        "main.resolver.json": themed({ light: {}, dark: { $ref: "dark.json" } }, { $ref: "base.json" }),
        "base.json": { a: number(1), twice: number("{a} * 2"), other: number(other) },
        "dark.json": dark,
      });
    const document = await after(project({ a: number(2), only: number(5) }, 7));
    const inDark = () => ["a", "twice", "only", "other"].map((name) => document.now.value(name, { theme: "dark" }));

    for (const other of [8, 9]) {
      const { diagnostics } = await document.import(project("<<<<<<< HEAD\n{}", other), { removeOrphans: true });
      const codes = diagnostics.filter(({ code }) => code !== "missing-in-mode").map(({ code }) => code);
      expect([inDark(), codes]).toEqual([
        [2, 4, 5, other],
        ["syntax", "unread-file"],
      ]);
    }
    await document.import(project({ a: number(3), only: number(6) }, 9));
    expect(inDark()).toEqual([3, 6, 6, 9]);
  });

  test("a broken token keeps what the document has", async () => {
    const document = await after(
      themed({ light: { a: number(1) }, dark: { a: number(2) } }, { b: number(3), lift: shadow("0 1px 2px #000000") }),
    );
    const broken = themed(
      { light: { a: number(5) }, dark: { a: number("{nowhere}") } },
      { b: number("three"), lift: shadow("{nowhere}") },
    );
    await document.import(broken, { removeOrphans: true });
    expect([document.now.cells("a"), document.now.value("b"), document.now.styles.length]).toEqual([[5, 2], 3, 1]);
  });
});

describe("what is already in the document", () => {
  function handMade() {
    const document = new TestDocument();
    const { variables } = document.figma;
    const collection = variables.createVariableCollection("Tokens");
    Object.assign(variables.createVariable("a", collection, "FLOAT"), { description: "By hand", scopes: ["GAP"] });
    variables.createVariable("mine", collection, "FLOAT");
    document.figma.createEffectStyle().name = "lift";
    return document;
  }

  test("is adopted by name, and keeps what the token does not state", async () => {
    const document = handMade();
    const before = ids(document);
    const { tally, plan } = await document.import({ a: number(4), lift: shadow("0 1px 2px #000000") });
    expect([ids(document), tally, plan.changes.map(({ adopted }) => adopted)]).toEqual([
      before,
      { ...NOTHING, updated: 2 },
      [true, true],
    ]);
    expect([document.now.value("a"), document.now.variable("a"), document.now.modes]).toMatchObject([
      4,
      { description: "By hand", scopes: ["GAP"] },
      { Tokens: ["Mode 1"] },
    ]);
  });

  test("lends its modes, though it spells them differently", async () => {
    const document = new TestDocument();
    const collection = document.figma.variables.createVariableCollection("theme");
    collection.renameMode(collection.defaultModeId, "Light");
    collection.addMode("Dark");
    await document.import(themed({ light: { a: number(1) }, dark: { a: number(2) } }));
    expect([document.now.modes.theme, document.now.cells("a")]).toEqual([
      ["light", "dark"],
      [1, 2],
    ]);
  });

  test("stays linked to the other libraries that it aliases", async () => {
    const collection = (id: string, remote: boolean, variableIds: string[]) => [
      id,
      {
        id,
        name: id,
        key: id,
        remote,
        variableIds,
        defaultModeId: `${id}:0`,
        modes: [{ modeId: `${id}:0`, name: "Value" }],
      },
    ];
    const variable = (id: string, home: string, value: unknown) => [
      id,
      {
        id,
        name: id,
        key: id,
        remote: home === "theirs",
        variableCollectionId: home,
        resolvedType: "FLOAT",
        valuesByMode: { [`${home}:0`]: value },
      },
    ];
    const meta = {
      variableCollections: Object.fromEntries([
        collection("ours", false, ["gap"]),
        collection("theirs", true, ["unit", "unused"]),
      ]),
      variables: Object.fromEntries([
        variable("gap", "ours", { type: "VARIABLE_ALIAS", id: "unit" }),
        variable("unit", "theirs", 4),
        variable("unused", "theirs", 8),
      ]),
    };
    const document = new TestDocument({ document: { meta } });
    const { tally, codes } = await document.import({ meta });
    expect([tally, codes]).toMatchObject([{ created: 0 }, ["remote-collection"]]);
    expect(document.now.variable("gap").valuesByMode).toEqual({ "ours:0": { type: "VARIABLE_ALIAS", id: "unit" } });
    expect((await document.import({ meta })).writes).toBe(0);
    expect(currentTokens(await document.open()).edits).toEqual([]);
  });

  test("is never removed as an orphan", async () => {
    const document = handMade();
    await document.import({ b: number(1) });
    await document.import({ c: color("#000000") }, { removeOrphans: true });
    expect(Object.keys(ids(document))).toEqual(["a", "mine", "c", "lift"]);
  });
});

describe("orphans", () => {
  const full = themed(
    { light: { a: number(1) }, dim: { a: number(2) }, dark: { a: number(3) } },
    { b: color("#000000"), lift: shadow("0 1px 2px {b}") },
  );
  const less = themed({ light: { a: number(1) }, dark: { a: number(3) } });

  test("stay by default, and come back to life with their ids", async () => {
    const document = await after(full);
    const before = ids(document);
    await document.import(less);
    expect([ids(document), (await document.import(less)).writes]).toEqual([before, 0]);
    expect(document.now.cells("a")).toEqual([1, 1, 3]);
    await document.import(full);
    expect([document.now.cells("a"), ids(document)]).toEqual([[1, 2, 3], before]);
  });

  test("go when asked, with their modes and collections", async () => {
    const document = await after(full);
    expect((await document.import(less, { removeOrphans: true })).tally).toEqual({ ...NOTHING, removed: 2 });
    expect([Object.keys(ids(document)), document.now.modes, (await document.import(less)).writes]).toEqual([
      ["a"],
      { theme: ["light", "dark"] },
      0,
    ]);
  });

  test("that layers use on any page lead back to the preview, which says so, before anything is written", async () => {
    const document = await after({ a: number(1), free: number(2), lift: shadow("0 1px 2px #000") });
    const { figma, simulator } = document;
    const frames = [figma.createFrame(), figma.createFrame()];
    for (const frame of frames) frame.setBoundVariable("cornerRadius", (await document.edit("a")).variable);
    await frames[0].setEffectStyleIdAsync(document.now.style("lift").id);
    figma.createPage().appendChild(frames[1]);

    const { writes } = simulator;
    await withTessera(simulator, async (ask) => {
      const first = previewImport(await openFile(ask), readingOf({ b: color("#000000") }), { removeOrphans: true });
      const { status, preview } = await runImport(ask, first);
      expect([status, simulator.writes]).toEqual(["bound-layers", writes]);
      expect(preview.plan.diagnostics.map(({ message }) => message.split(",")[0]).sort()).toEqual([
        '1 layer in this file is bound to "lift"',
        '2 layers in this file are bound to "a"',
      ]);
      expect(await runImport(ask, preview)).toMatchObject({ status: "done", tally: { removed: 3 } });
    });
  });

  test("stay where someone's own variable aliases them", async () => {
    const document = await after({ a: number(1), b: color("#000000") });
    const { variable, collection } = await document.edit("a");
    document.figma.variables
      .createVariable("mine", collection, "FLOAT")
      .setValueForMode(collection.defaultModeId, { type: "VARIABLE_ALIAS", id: variable.id });
    const { codes } = await document.import({ b: color("#000000") }, { removeOrphans: true });
    expect([document.now.value("mine"), codes]).toEqual([1, ["orphan-in-use"]]);
  });

  test("do not include a token whose new value Figma cannot hold", async () => {
    const document = await after({ a: dimension("4px") });
    await document.import({ a: dimension("50vw") }, { removeOrphans: true });
    expect(document.now.value("a")).toBe(4);
  });

  test("leave the default to the next mode, which needs no warning if it is the files' own", async () => {
    const document = await after(full);
    const { codes } = await document.import(themed({ dim: { a: number(2) }, dark: { a: number(3) } }), {
      removeOrphans: true,
    });
    expect([document.now.modes.theme, codes]).toEqual([["dim", "dark"], []]);
  });

  test("at the cap, a mode that is going away is reused", async () => {
    const modes = (last: string, value: number) =>
      themed(
        Object.fromEntries(
          [..."abcdefghi", last].map((name, index) => [name, { x: number(name === last ? value : index) }]),
        ),
      );
    const document = await after(modes("old", 20), { plan: "professional" });
    await document.import(modes("new", 30));
    expect([document.now.modes.theme.join(""), document.now.value("x", { theme: "new" })]).toEqual([
      "abcdefghinew",
      30,
    ]);
  });
});

test("the swatch of an alias is its target's colour in the same mode", async () => {
  const mode = (paper: string) => ({ paper: color(paper), card: color("{paper}") });
  const { changes } = await new TestDocument().preview(
    resolverOf({}, { theme: { light: mode("#ffffff"), dark: mode("#000000") } }),
  );
  const { details } = changes.find(({ name }) => name === "card");
  expect(details.map(({ mode, after }) => [mode, after.color.r])).toEqual([
    ["light", 1],
    ["dark", 0],
  ]);
});
