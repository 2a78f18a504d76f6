import { describe, expect, test } from "vitest";
import { generate } from "../../shared/code/generate.ts";
import { packBlob, refTo } from "../../shared/figma/stored/blob.ts";
import { currentTokens } from "../../shared/workflow/current.ts";
import { submitForm } from "../../shared/workflow/editing/edit.ts";
import { previewEdits } from "../../shared/workflow/editing/review.ts";
import { UnsavedEdits } from "../../shared/workflow/editing/unsaved-edits.ts";
import { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { runImport } from "../../shared/workflow/import.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { answerRoles, countNumbers, readLayerBindings, roleRows } from "../../shared/workflow/roles.ts";
import { aliasOf } from "../figma/fixtures.ts";
import { withTessera } from "../figma/tessera.ts";
import { filesOf, resolverOf } from "../library.ts";
import { color, dimension, number, TestDocument } from "./document.ts";

/** Adds number variables with all scopes. Text is an alias to the variable of that name. */
async function add(document: TestDocument, numbers: Record<string, number | string>, collectionName = "Base") {
  const { variables } = document.figma;
  const collection =
    (await variables.getLocalVariableCollectionsAsync()).find(({ name }) => name === collectionName) ??
    variables.createVariableCollection(collectionName);
  for (const [name, value] of Object.entries(numbers)) {
    const cell = typeof value === "number" ? value : aliasOf(document.now.variable(value));
    variables.createVariable(name, collection, "FLOAT").setValueForMode(collection.defaultModeId, cell);
  }
  return document;
}

const fileWith = (numbers, collection?: string) => add(new TestDocument(), numbers, collection);

const rowsOf = (document: TestDocument) =>
  withTessera(document.simulator, async (ask) => {
    const file = await openFile(ask);
    const rows = roleRows(file, currentTokens(file), await readLayerBindings(ask, file));
    return Object.fromEntries(rows.map((row) => [row.name, row]));
  });

const proposed = async (document: TestDocument) =>
  Object.values(await rowsOf(document)).map(({ proposal }) => (proposal.isContested ? "contested" : proposal.role));

function answer(document: TestDocument, roles: object, overwrite?: boolean) {
  const answers = new Map(Object.entries(roles).map(([name, role]) => [document.now.variable(name).id, role]));
  return withTessera(document.simulator, (ask) => answerRoles(ask, answers, overwrite));
}

async function cssOf(document: TestDocument) {
  const { resolution, diagnostics } = currentTokens(await document.open());
  expect(diagnostics.filter(({ code }) => code !== "unitless-number")).toEqual([]);
  const [{ text }] = generate(resolution, { platforms: ["css"] }).files;
  return Object.fromEntries(Array.from(text.matchAll(/--([\w-]+): (.*);/g), ([, name, value]) => [name, value]));
}

async function counts(document: TestDocument) {
  const file = await document.open();
  return countNumbers(file, () => currentTokens(file));
}

describe("proposals", () => {
  test("come from the nearest telling word, and not where the value says otherwise", async () => {
    const expected = {
      "space/md": [16, "spacing"],
      "button/cornerRadius": [4, "borderRadius"],
      "border/thin": [1, "borderWidth"],
      "font/size/body": [16, "fontSize"],
      "font/weight/bold": [700, "fontWeight"],
      "icon/size": [24, "dimension"],
      "line-height/tight": [1.2, "lineHeight"],
      "opacity/1": [1, "opacity"],
      "opacity/80": [80, "opacity"],
      "z-index/modal": [100, "number"],
      "grid/columns": [12, "number"],
      "duration/fast": [200, undefined],
      mystery: [3, undefined],
      "alpha/half": [0.5, "contested"],
      "scrim/opacity": [300, "contested"],
      "leading/loose": [150, "contested"],
      "spacing/column": [24, "contested"],
    };
    const document = await fileWith(Object.fromEntries(Object.entries(expected).map(([name, [n]]) => [name, n])));
    expect(await proposed(document)).toEqual(Object.values(expected).map(([, role]) => role));
  });

  test.each([
    ["Radius", "sm", "borderRadius", 'Corner radius, by its collection "Radius".'],
    ["Radius", "gap/sm", "spacing", 'Spacing, by its group "gap".'],
    ["Typography", "size/sm", "fontSize", "Font size, by its name."],
    ["Spacing & Radius", "sm", "dimension", 'Spacing, by its collection "Spacing & Radius".'],
  ])("in the collection %s, %s is %s", async (collection, name, role, reason) => {
    const { proposal } = (await rowsOf(await fileWith({ [name]: 4 }, collection)))[name];
    expect([proposal.role, proposal.reasons[0]]).toEqual([role, reason]);
  });

  test("come from the layers of every page and from styles, and a contradiction is shown", async () => {
    const document = await fileWith({ a: 8, "space/x": 50, "space/y": 4, b: 6, c: 12 });
    const { figma } = document;
    const variable = async (name: string) => (await document.edit(name)).variable;
    const page = figma.createPage();
    for (const frame of [figma.createFrame(), figma.createFrame()]) {
      frame.layoutMode = "HORIZONTAL";
      frame.setBoundVariable("paddingLeft", await variable("a"));
      frame.setBoundVariable("paddingRight", await variable("a"));
      page.appendChild(frame);
    }
    const box = figma.createRectangle();
    box.setBoundVariable("opacity", await variable("space/x"));
    box.setBoundVariable("width", await variable("space/y"));
    const blur = { type: "LAYER_BLUR", blurType: "NORMAL", radius: 1, visible: true } as const;
    box.effects = [figma.variables.setBoundVariableForEffect(blur, "radius", await variable("b"))];
    const grid = { pattern: "COLUMNS", alignment: "STRETCH", count: 1, gutterSize: 0, offset: 0 } as const;
    Object.assign(figma.createGridStyle(), { name: "page" }).layoutGrids = [
      figma.variables.setBoundVariableForLayoutGrid(grid, "count", await variable("c")),
    ];

    expect(await proposed(document)).toEqual(["spacing", "contested", "dimension", "dimension", "number"]);
    expect(Object.values(await rowsOf(document)).map(({ proposal }) => proposal.reasons)).toEqual([
      ["Spacing, by the padding of 2 layers."],
      ['Spacing, by its group "space".', "Opacity, by the opacity of 1 layer."],
      ['Spacing, by its group "space".', "Size, by the width of 1 layer."],
      ["Length, by the blur of 1 layer."],
      ['Plain number, by the grid count of "page".'],
    ]);
  });

  test("come from aliases, and a scale with two kinds of user is left alone when one is accepted", async () => {
    const document = await fileWith({
      "n/8": 8,
      "n/40": 40,
      "space/sm": "n/8",
      "radius/md": "n/8",
      card: "radius/md",
      "space/lg": "n/40",
      "opacity/dim": "n/40",
    });
    expect(await proposed(document)).toEqual([
      ...["dimension", "contested", "spacing", "borderRadius", "borderRadius", "spacing", "opacity"],
    ]);
    await answer(document, { "n/8": "dimension", "space/lg": "spacing", "opacity/dim": "opacity" });
    expect(await cssOf(document)).toMatchObject({
      "n-8": "8px",
      "n-40": "40",
      "space-sm": "var(--n-8)",
      "space-lg": expect.stringMatching(/^(40px|calc\(var\(--n-40\) \* 1px\))$/),
      "opacity-dim": expect.stringMatching(/^(0\.4|calc\(var\(--n-40\) \/ 100\))$/),
    });
    expect((await rowsOf(document)).card).toMatchObject({ value: "8px", accepted: undefined, actual: "dimension" });
    expect(await counts(document)).toEqual({ open: 1, answered: 3 });
  });
});

const NUMBERS = { "space/md": 16, "fade/half": 50, columns: 12 };
const ROLES = { "space/md": "spacing", "fade/half": "opacity", columns: "number" };
const PLAIN = { "space-md": "16", "fade-half": "50", columns: "12" };
const ACCEPTED = { "space-md": "16px", "fade-half": "0.5", columns: "12" };

const variablesOf = ({ now }: TestDocument) =>
  Object.keys(NUMBERS).map((name) => [now.value(name), now.variable(name).scopes]);
const UNTOUCHED = Object.values(NUMBERS).map((value) => [value, ["ALL_SCOPES"]]);

describe("an answer", () => {
  test("alone changes the output, is one undo step, and can be taken back", async () => {
    const document = await fileWith(NUMBERS);
    const { simulator } = document;
    document.figma.commitUndo();
    const { writes, undoSteps } = simulator;
    await rowsOf(document);
    expect([await cssOf(document), await counts(document), simulator.writes]).toEqual([
      PLAIN,
      { open: 3, answered: 0 },
      writes,
    ]);

    await answer(document, ROLES);
    expect([await cssOf(document), await counts(document)]).toEqual([ACCEPTED, { open: 0, answered: 3 }]);
    expect([simulator.undoSteps, variablesOf(document)]).toEqual([undoSteps + 1, UNTOUCHED]);

    await answer(document, { "space/md": undefined });
    expect(await cssOf(document)).toEqual({ ...ACCEPTED, "space-md": "16" });
    await answer(document, { "fade/half": undefined, columns: undefined });
    expect((await document.open()).snapshot.data).toEqual({});
  });

  test("outlasts a rename, a duplicate of the file, and a variable that is made again", async () => {
    const document = await fileWith(NUMBERS);
    await answer(document, ROLES);
    (await document.edit("space/md")).variable.name = "gutter";
    (await document.edit("fade/half")).variable.remove();
    await add(document, { "fade/half": 20, "space/md": 1 });
    const duplicate = new TestDocument({ document: document.simulator.duplicate() });
    expect(await cssOf(duplicate)).toEqual({ gutter: "16px", "fade-half": "0.2", columns: "12", "space-md": "1" });
  });

  test("gives way to scopes that are set later", async () => {
    const document = await fileWith(NUMBERS);
    await answer(document, ROLES);
    (await document.edit("fade/half")).variable.scopes = ["GAP"];
    expect((await rowsOf(document))["fade/half"]).toMatchObject({
      accepted: "opacity",
      actual: "spacing",
      value: "50px",
    });
  });

  test("keeps a number plain among lengths that are imported later", async () => {
    const document = await fileWith({ "size/count": 3, "size/lg": 24 });
    await answer(document, { "size/count": "number" });
    await document.import({ size: { sm: dimension("4px") } });
    expect(await cssOf(document)).toEqual({ "size-sm": "4px", "size-count": "3", "size-lg": "24px" });
  });

  test("is refused with view-only access, and while edits are unsaved", async () => {
    const document = await fileWith(NUMBERS);
    await answer(document, { "space/md": "spacing" });
    const viewer = document.copy({ viewOnly: true });
    expect(await answer(viewer, ROLES)).toMatch(/read-only/);
    expect(await cssOf(viewer)).toEqual({ ...PLAIN, "space-md": "16px" });

    const copy = await edited(document);
    await withTessera(document.simulator, (ask) => new UnsavedEdits(ask).keep(copy));
    expect(await answer(document, ROLES)).toMatch(/unsaved edits/);
  });

  const blob = packBlob(filesOf({ "roles.json": [["id", "Base", "space/md", "constructor"]] }));
  test.each([
    ["damaged", "{"],
    ["damaged", '{"version":1,"variables":{"checksum":"x","chunks":1e9}}'],
    ["damaged", JSON.stringify({ version: 1, variables: refTo(blob) })],
    ["newer", '{"version":2}'],
  ])("overwrites data that is %s only on request: %s", async (state, text) => {
    const document = await fileWith(NUMBERS);
    const { root } = document.figma;
    root.setSharedPluginData("tessera", "roles", text);
    for (const [key, value] of blob.entries) root.setSharedPluginData("tessera", `roles.${key}`, value);
    expect(currentTokens(await document.open()).diagnostics).toMatchObject([
      { code: "stored-data", message: expect.stringContaining(state) },
    ]);
    expect([await answer(document, ROLES), root.getSharedPluginData("tessera", "roles")]).toEqual([
      expect.stringContaining(state),
      text,
    ]);
    await answer(document, ROLES, true);
    expect(await cssOf(document)).toEqual(ACCEPTED);
  });
});

/** With `columns` given a description in the form. */
async function edited(document: TestDocument) {
  const { copy } = submitForm(WorkingCopy.of(await document.open()), { token: "columns", description: "Of a page" });
  return copy;
}

const INK = { r: 0, g: 0, b: 0, a: 1 };
const SOURCES = {
  "no import": undefined,
  DTCG: { ink: color("#000000") },
  "Tokens Studio": {
    global: { ink: { type: "color", value: "#000000" } },
    $themes: [],
    $metadata: { tokenSetOrder: ["global"] },
  },
  "Figma's export": {
    ink: color({ colorSpace: "srgb", components: [0, 0, 0], alpha: 1 }),
    $extensions: { "com.figma.modeName": "Value" },
  },
  "a REST reply": {
    variableCollections: { c: { id: "c", name: "Base", modes: [{ modeId: "1", name: "Value" }], variableIds: ["v"] } },
    variables: {
      v: { id: "v", name: "ink", variableCollectionId: "c", resolvedType: "COLOR", valuesByMode: { 1: INK } },
    },
  },
};

describe.each(Object.entries(SOURCES))("in a file with %s, accepted roles outlast", (_, source) => {
  async function accepted() {
    const document = new TestDocument();
    if (source) await document.import(source);
    await add(document, { ...NUMBERS, card: "space/md" }, document.now.collections[0]?.name);
    expect(await cssOf(document)).toMatchObject(PLAIN);
    await answer(document, ROLES);
    return document;
  }

  async function expectKept(document: TestDocument) {
    const { resolution, edits } = currentTokens(await document.open());
    expect(await cssOf(document)).toMatchObject(ACCEPTED);
    expect([edits, variablesOf(document)]).toEqual([[], UNTOUCHED]);
    expect([resolution.tokens.get("space.md").type, document.now.variable("card").scopes]).toEqual([
      "spacing",
      ["ALL_SCOPES"],
    ]);
  }

  test("an import of other files, and one of the export", async () => {
    const document = await accepted();
    if (source) await document.import(source);
    expect(await cssOf(document)).toMatchObject(ACCEPTED);
    const { files, diagnostics } = exportTokens(await document.open());
    expect([diagnostics, (await document.import([...files])).codes]).toEqual([[], []]);
    await expectKept(document);
    expect((await document.import([...files])).writes).toBe(0);
  });

  test("a save", async () => {
    const document = await accepted();
    const copy = await edited(document);
    await withTessera(document.simulator, async (ask) => runImport(ask, previewEdits(await openFile(ask), copy)));
    expect(document.now.variable("columns").description).toBe("Of a page");
    await expectKept(document);
  });
});

test("files that give the variable another type win, with a warning", async () => {
  const document = await fileWith(NUMBERS, "base");
  await answer(document, ROLES);
  const { plan } = await document.import(resolverOf({ space: { md: number(16) } }));
  expect(plan.diagnostics).toMatchObject([{ code: "role-overruled", token: "space.md" }]);
  expect([await cssOf(document), await counts(document)]).toEqual([
    { ...ACCEPTED, "space-md": "16" },
    { open: 0, answered: 2 },
  ]);
});

test("an opacity that was made in Figma with its scope keeps its value through the export", async () => {
  const document = new TestDocument();
  await document.import(SOURCES.DTCG);
  await add(document, { dim: 40 }, document.now.collections[0].name);
  (await document.edit("dim")).variable.scopes = ["OPACITY"];
  await document.import([...exportTokens(await document.open()).files]);
  expect(document.now.value("dim")).toBe(40);
});
