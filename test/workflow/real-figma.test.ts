// What other people have recorded of Figma, and its typings do not say.
import { describe, expect, test } from "vitest";
import { compositionOfSelection, generateComponent } from "../../shared/workflow/compositions.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { applyToken, reapplyTokens } from "../../shared/workflow/layers.ts";
import { aliasOf } from "../figma/fixtures.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { canvasWith, of } from "../layers/canvas.ts";
import { filesAt, filesOf, resolverOf } from "../library.ts";
import { color, dimension, number, readingOf, shadow, TestDocument, typography } from "./document.ts";

async function after(input: object, options = {}) {
  const document = new TestDocument(options);
  await document.import(input);
  return document;
}

async function exported(document: TestDocument) {
  const { files, changes, diagnostics } = exportTokens(await document.open());
  return { changes, diagnostics, json: JSON.parse(new TextDecoder().decode(files[0].bytes)) };
}

const duplicateOf = ({ simulator }: TestDocument) => new TestDocument({ document: simulator.duplicate() });

describe.each([true, false])("VAR-24: with descriptions escaped: %s", (escapedDescriptions) => {
  const TEXTS = ["Don't", "a &amp; b", `<b class="x"> & more`, "&amp;amp; &#39;"];
  const described = ($description: string) => ({
    gap: number(1, { $description }),
    lift: shadow("0 1px 2px #000000", { $description }),
  });

  test.each(TEXTS)("%s is no edit, and is not written again", async (text) => {
    const document = await after(described(text), { escapedDescriptions });
    expect([document.now.variable("gap").description, document.now.style("lift").description]).toEqual([text, text]);
    expect((await exported(document)).changes).toEqual([]);
    expect((await document.import(described(text))).writes).toBe(0);
    const { plan } = await document.import(described("Next"));
    expect(plan.changes.flatMap(({ details }) => details)).toMatchObject([{ conflict: false }, { conflict: false }]);
  });

  test.each(TEXTS)("%s comes out as a designer typed it", async (text) => {
    const document = await after(described("It's here"), { escapedDescriptions });
    (await document.edit("gap")).variable.description = text;
    expect((await exported(document)).json.gap.$description).toBe(text);
  });

  test("a file without an import gives plain text", async () => {
    const document = new TestDocument({ escapedDescriptions });
    const { variables } = document.figma;
    variables.createVariable("gap", variables.createVariableCollection("Base"), "FLOAT").description = "R&D's";
    const { files } = exportTokens(await document.open());
    expect(files.map(({ bytes }) => new TextDecoder().decode(bytes)).join()).toContain(`"$description": "R&D's"`);
  });

  test.each(TEXTS)("%s is put back by an import that is cancelled", async (text) => {
    const document = await after(described(text), { escapedDescriptions });
    const before = document.simulator.save();
    let batches = 0;
    await document.import(described("Next"), {}, { onProgress: () => batches++, isCancelled: () => batches > 0 });
    expect([batches, document.simulator.save()]).toEqual([1, before]);
  });

  test("a component's is written once, and read as plain text", async () => {
    const Card = {
      $type: "composition",
      $description: "Don't",
      name: "Card",
      structure: { tag: "FRAME", class: "card" },
    };
    const canvas = await canvasWith({ Card }, { escapedDescriptions });
    const { layer } = await canvas.run(generateComponent, "Card");
    expect((await canvas.run(generateComponent, "Card")).writes).toBe(0);
    canvas.select(await canvas.figma.getNodeByIdAsync(layer));
    expect(JSON.parse((await canvas.run(compositionOfSelection)).file.text).$description).toBe("Don't");
  });
});

describe("STY-18: in a duplicate of a file", () => {
  const two = { lift: shadow("0 1px 2px #000000", { $description: "Cards" }), drop: shadow("0 4px 8px #000000") };

  test("the example has no edit, and the next import makes no second copy", async () => {
    const example = filesAt("examples/mosaic");
    const original = await after(example);
    const copy = duplicateOf(original);
    expect(exportTokens(await copy.open())).toMatchObject({ changes: [], diagnostics: [] });
    expect((await copy.import(example)).plan.changes).toEqual([]);
    expect(copy.now.styles).toHaveLength(original.now.styles.length);
    expect((await copy.import(example)).writes).toBe(0);
  });

  test("edits to styles are those that were made, and outlast an import", async () => {
    const original = await after(two);
    const [lift, drop] = await original.figma.getLocalEffectStylesAsync();
    lift.effects = [{ ...lift.effects[0], radius: 9 }];
    drop.name = "sink";
    const copy = duplicateOf(original);
    const wanted = { lift: { ...two.lift, $value: "0 1px 9px #000000" }, sink: two.drop };
    expect((await exported(copy)).json).toEqual(wanted);
    await copy.import(two);
    expect([(await exported(copy)).json, copy.now.styles.length]).toEqual([wanted, 2]);
  });

  test("a token that the files rename keeps its style", async () => {
    const copy = duplicateOf(await after(two));
    const { id } = copy.now.style("drop");
    await copy.import({ lift: two.lift, sink: two.drop });
    expect([copy.now.style("sink").id, copy.now.styles.length]).toEqual([id, 2]);
  });

  test("a layer still knows a style's token that was renamed before", async () => {
    const canvas = await canvasWith(two);
    canvas.add("Frame");
    await canvas.run(applyToken, "drop");
    await canvas.import({ lift: two.lift, sink: two.drop });
    const copy = await canvasWith(undefined, { document: canvas.simulator.duplicate() });
    expect((await copy.run(reapplyTokens, "page")).skips).toEqual([]);
  });
});

describe("a variable that is deleted and made again", () => {
  const tokens = {
    s: dimension("4px"),
    a: dimension("{s} * 2", { $description: "Twice", $extensions: { "com.acme": { owner: "x" } } }),
    user: dimension("{a}"),
  };
  async function remade(value: unknown, type = "FLOAT") {
    const document = await after(tokens);
    const { variable, collection } = await document.edit("a");
    variable.remove();
    document.figma.variables.createVariable("a", collection, type).setValueForMode(collection.defaultModeId, value);
    return document;
  }

  test("with its value is no edit, and the next import points its aliases at it", async () => {
    const document = await remade(8);
    expect((await exported(document)).changes).toEqual([]);
    await document.import(tokens);
    const { id, description } = document.now.variable("a");
    expect([Object.values(document.now.variable("user").valuesByMode), description]).toEqual([
      [aliasOf({ id })],
      "Twice",
    ]);
  });

  test("with another value keeps the token's type and other keys", async () => {
    expect((await exported(await remade(10))).json).toEqual({ ...tokens, a: { ...tokens.a, $value: "10px" } });
  });

  test("with another type is not taken for it", async () => {
    expect((await exported(await remade("Hi", "STRING"))).json.a).toEqual(tokens.a);
  });
});

describe("STY-17: small capitals", () => {
  const caps = (fontFamily: string) => typography({ fontFamily, fontSize: "20px", textCase: "small-caps" });
  const tokens = { label: caps("Inter"), title: caps("Roboto"), gap: number(4) };

  test("that a font lacks cost a style only its text case, and are not tried again", async () => {
    const document = new TestDocument();
    const { tally, plan } = await document.import(tokens);
    expect(tally.created).toBe(3);
    expect(document.now.styles).toMatchObject([
      { name: "label", fontSize: 20, textCase: "ORIGINAL" },
      { name: "title", textCase: "SMALL_CAPS" },
    ]);
    expect(plan.diagnostics).toMatchObject([{ token: "label", message: expect.stringMatching(/small-caps.*Inter/) }]);
    expect([(await document.import(tokens)).writes, (await exported(document)).changes]).toEqual([0, []]);
  });

  const plain = (fontFamily: string) => typography({ fontFamily, fontSize: "20px" });
  const bound = (family: string) => ({ face: of("fontFamily", family), label: caps("{face}") });
  const LORA = { family: "Lora", style: "Regular" };

  test.each([
    ["a variable gives them another font", bound("Roboto"), {}, bound("Inter"), "Inter", "SMALL_CAPS"],
    [
      "a designer has set them",
      { label: plain("Roboto") },
      { textCase: "SMALL_CAPS" },
      { label: plain("Inter") },
      "Inter",
      "SMALL_CAPS",
    ],
    [
      "a designer has set a font without them",
      { label: plain("Roboto") },
      { fontName: LORA },
      { label: caps("Roboto") },
      "Lora",
      "ORIGINAL",
    ],
  ])("do not cost a later import where %s", async (_, first, edit, second, family, textCase) => {
    const document = await after(first);
    const [style] = await document.figma.getLocalTextStylesAsync();
    for (const font of [style.fontName, LORA]) await document.figma.loadFontAsync(font);
    Object.assign(style, edit);
    const next = { ...second, gap: number(4) };
    const { tally, plan } = await document.import(next);
    expect([tally.created, document.now.style("label")]).toMatchObject([1, { fontName: { family }, textCase }]);
    const lost = { token: "label", message: expect.stringMatching(/small-caps.*Lora/) };
    expect(plan.diagnostics).toMatchObject(textCase === "ORIGINAL" ? [lost] : []);
    expect((await document.import(next)).writes).toBe(0);
    expect((await exported(document)).json.label.$value.textCase).toBe("small-caps");
  });

  test("are put back with their font by an import that is cancelled", async () => {
    const document = await after(bound("Roboto"));
    const before = document.now.styles;
    let written = 0;
    const watcher = { onProgress: (done) => (written = done), isCancelled: () => written > 0 };
    const { outcome } = await document.import({ ...bound("Inter"), label: plain("{face}") }, {}, watcher);
    expect([outcome, document.now.styles]).toEqual([{ status: "cancelled", problems: [] }, before]);
  });

  test("that a font lacks cost a layer only its text case", async () => {
    const canvas = await canvasWith({ loud: of("template", { fontSize: 30, textCase: "small-caps", opacity: 0.5 }) });
    const text = canvas.add("Text");
    const { skips } = await canvas.run(applyToken, "loud");
    expect([skips, text.fontSize, text.opacity]).toEqual([["Text: textCase"], 30, 0.5]);
  });
});

test.each([
  ["a blur", of("blur", "-2px")],
  ["a backdrop blur", of("backdropBlur", "{less}")],
  ["a shadow", shadow("0 1px {less} #000")],
])("%s with a negative radius is named", async (_, soft) => {
  const { plan } = await new TestDocument().import({ less: dimension("-2px"), soft, sharp: of("blur", "0px") });
  expect(plan.diagnostics).toMatchObject([{ token: "soft", message: expect.stringContaining("negative blur") }]);
});

test("NOD-11: a grid that cannot lose a column takes the rest of a template", async () => {
  const canvas = await canvasWith({ narrow: of("template", { direction: "grid", columns: 2, gap: 8, opacity: 0.5 }) });
  const grid = canvas.add("Frame", { layoutMode: "GRID", gridColumnCount: 3 });
  for (const _ of [1, 2, 3]) canvas.add("Rectangle", {}, grid);
  const { skips } = await canvas.run(applyToken, "narrow");
  expect([skips, grid.gridColumnCount, grid.gridColumnGap, grid.opacity]).toEqual([["Frame: columns"], 3, 8, 0.5]);
});

describe("BND-13: a text style that one mode lacks", () => {
  const face = ($value: string) => ({ $type: "fontFamily", $value });
  const label = typography({ fontFamily: "{face}", fontWeight: "{strong}", fontSize: "14px" });
  const platforms = (phoneFace: string, weight: string) =>
    resolverOf(
      {},
      {
        platform: {
          phone: { face: face(phoneFace) },
          web: { face: face("Inter"), strong: { $type: "fontWeight", $value: weight }, label },
        },
      },
    );

  test.each([
    ["a style of another family", "Roboto", "Semi Bold", {}],
    ["a family that is not installed", "Nowhere", "Bold", { fontStyle: "strong" }],
    ["a font that exists", "Roboto", "Bold", { fontFamily: "face", fontStyle: "strong" }],
  ])("is imported where its variables there name %s", async (_, phoneFace, weight, bound) => {
    const document = new TestDocument();
    const { tally, codes } = await document.import(platforms(phoneFace, weight));
    const style = document.now.style("label");
    const isBound = "fontFamily" in bound;
    expect([tally.created, codes.includes("unbindable-field")]).toEqual([3, !isBound]);
    expect(document.now.bindings(style)).toEqual(isBound ? bound : {});
    expect(style.fontName).toEqual({ family: isBound ? phoneFace : "Inter", style: weight });
    expect((await document.import(platforms(phoneFace, weight))).writes).toBe(0);
  });
});

describe("a step that Figma refuses", () => {
  const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";
  const version = (n: number) => ({
    ink: color(`#00000${n}`, { $description: `Ink ${n}` }),
    text: color("{ink}"),
    gap: number(n),
    lift: shadow(`0 ${n}px 2px {ink}`),
    body: typography({ fontFamily: "Inter", fontSize: `1${n}px` }),
    photo: { $type: "image", $value: `data:image/png;base64,${PNG}` },
  });

  /** Imports into a Figma that always refuses the steps which `isRefused` picks, by giving it one that it cannot take. */
  const importRefusing = (document: TestDocument, input: object, isRefused) =>
    withTessera(document.simulator, (ask) => {
      const spoiled = (step) => (isRefused(step) ? { op: "nothing" } : step);
      const refusing = (name, body) => ask(name, name === "run" ? { steps: body.steps.map(spoiled) } : body);
      return importAccepting(refusing, readingOf(input));
    });
  const namesIn = ({ now }: TestDocument) => [...now.variables, ...now.styles].map(({ name }) => name).sort();

  test.each([
    [["ink"], ({ op, name }) => op === "createVariable" && name === "ink"],
    [["ink"], ({ description }) => description === "Ink 1"],
    [["gap"], ({ value }) => value === 1],
    [["body", "lift"], ({ content }) => ["EFFECT", "TEXT"].includes(content?.kind)],
    [["photo"], ({ op }) => op === "createImage"],
  ])("costs a first import only %s, which the next one brings", async (tokens, isRefused) => {
    const document = new TestDocument();
    const { outcome, preview } = await importRefusing(document, version(1), isRefused);
    const all = Object.keys(version(1)).sort();
    expect([outcome.status, document.simulator.undoSteps]).toEqual(["done", 1]);
    expect(namesIn(document)).toEqual(all.filter((name) => !tokens.includes(name)));
    expect(preview.plan.diagnostics.map(({ code, token }) => `${code} ${token}`).sort()).toEqual(
      tokens.map((token) => `figma-refused ${token}`),
    );
    expect(document.now.value("text").b).toBeCloseTo(1 / 255);
    expect((await exported(document)).changes).toEqual([]);
    await document.import(version(1));
    expect([namesIn(document), document.now.cells("text")]).toEqual([all, ["{ink}"]]);
  });

  test("leaves a variable that exists whole, and as it was", async () => {
    const document = await after(version(1));
    const before = document.now.variable("ink");
    await importRefusing(document, version(2), ({ value }) => value?.r === 0);
    expect([document.now.variable("ink"), document.now.value("gap")]).toEqual([before, 2]);
  });

  test("an image that is cut short costs only its style", async () => {
    const document = new TestDocument();
    const photo = { $type: "image", $value: "data:image/gif;base64,R0lGODlh" };
    const { diagnostics } = await document.import(filesOf({ "tokens.json": { photo, gap: number(1) } }));
    expect([namesIn(document), diagnostics.map(({ token }) => token)]).toEqual([["gap"], ["photo"]]);
  });
});
