import { expect, test } from "vitest";
import { resolverOf } from "../library.ts";
import { number, TestDocument, typography } from "./document.ts";

const INTER = { family: "Inter", style: "Regular" };
const ROBOTO = { family: "Roboto", style: "Regular" };

const version = (face: string, weight: number, gap = 1) => ({
  face: { $type: "fontFamily", $value: face },
  weight: { $type: "fontWeight", $value: weight },
  body: typography({ fontFamily: "{face}", fontWeight: "{weight}", fontSize: "16px" }),
  gap: number(gap),
});

async function after(input: object) {
  const document = new TestDocument();
  await document.import(input);
  return document;
}

test("a variable that would give a style a missing font waits for it, and the rest goes on", async () => {
  const document = await after(version("Inter", 400));
  const next = version("Nowhere", 400, 2);
  const { plan } = await document.import(next, { removeOrphans: true });
  const { now } = document;
  expect([now.value("face"), now.value("gap"), now.bindings(now.style("body")).fontFamily]).toEqual([
    "Inter",
    2,
    "face",
  ]);
  expect(plan.diagnostics).toMatchObject([
    { code: "missing-font", token: "body" },
    { code: "missing-font", token: "face", message: expect.stringMatching(/"body".*"Nowhere"/) },
  ]);
  expect((await document.import(next)).writes).toBe(0);

  const colleague = document.copy({ fonts: [INTER, { family: "Nowhere", style: "Regular" }] });
  await colleague.import(next);
  expect([colleague.now.value("face"), colleague.now.style("body").fontName.family]).toEqual(["Nowhere", "Nowhere"]);
});

test.each([
  ["change its weight", version("Roboto", 700, 2), ["Roboto", 400, 2]],
  ["move away from it", version("Inter", 400, 2), ["Inter", 400, 2]],
])("a colleague who lacks the font imports files that %s", async (_, next, values) => {
  const colleague = (await after(version("Roboto", 400))).copy({ fonts: [INTER] });
  await colleague.import(next);
  expect(["face", "weight", "gap"].map((name) => colleague.now.value(name))).toEqual(values);
});

test("a style that was given a font in Figma waits where that font is missing", async () => {
  const sized = (size: number) => ({
    body: typography({ fontFamily: "Inter", fontSize: `${size}px` }),
    gap: number(size),
  });
  const document = await after(sized(16));
  await document.figma.loadFontAsync(ROBOTO);
  (await document.figma.getLocalTextStylesAsync())[0].fontName = ROBOTO;

  const colleague = document.copy({ fonts: [INTER] });
  const { codes } = await colleague.import(sized(20));
  expect([codes, colleague.now.style("body").fontSize, colleague.now.value("gap")]).toEqual([["missing-font"], 16, 20]);
});

test("a designer's own style follows a font variable, in a weight that no token has", async () => {
  const document = await after(version("Inter", 400));
  const bold = { family: "Inter", style: "Bold" };
  await document.figma.loadFontAsync(bold);
  const style = Object.assign(document.figma.createTextStyle(), { name: "mine", fontName: bold });
  style.setBoundVariable("fontFamily", (await document.edit("face")).variable);

  await document.import(version("Roboto", 400));
  expect(document.now.style("mine").fontName).toEqual({ family: "Roboto", style: "Bold" });
});

test("variables that a layer cannot take for want of a font wait, and the rest goes on", async () => {
  const faces = (face: string, gap: number) => ({
    a: { $type: "fontFamily", $value: face },
    b: { $type: "fontFamily", $value: face },
    gap: number(gap),
  });
  const document = await after(faces("Inter", 1));
  await document.figma.loadFontAsync(INTER);
  for (const name of ["a", "b"])
    document.figma.createText().setBoundVariable("fontFamily", (await document.edit(name)).variable);

  const { outcome, plan } = await document.import(faces("Nowhere", 2));
  expect([outcome.status, ...["a", "b", "gap"].map((name) => document.now.value(name))]).toEqual([
    "done",
    "Inter",
    "Inter",
    2,
  ]);
  expect(plan.diagnostics).toMatchObject(
    ["a", "b"].map((token) => ({ code: "missing-font", token, message: expect.stringContaining('"Nowhere Regular"') })),
  );

  const colleague = document.copy({ fonts: [INTER, { family: "Nowhere", style: "Regular" }] });
  await colleague.import(faces("Nowhere", 2));
  expect(colleague.now.value("a")).toBe("Nowhere");
});

test("a text with a missing font stays with a variable that moves", async () => {
  const label = { label: { $type: "string", $value: "Hi" } };
  const document = await after(resolverOf(label, { theme: { a: { gap: number(1) }, b: { gap: number(2) } } }));
  await Promise.all([INTER, ROBOTO].map((font) => document.figma.loadFontAsync(font)));
  const text = Object.assign(document.figma.createText(), { fontName: ROBOTO });
  text.setBoundVariable("characters", (await document.edit("label")).variable);

  const moved = resolverOf({}, { theme: { a: { gap: number(1), ...label }, b: { gap: number(2), ...label } } });
  const { outcome } = await document.copy({ fonts: [INTER] }).import(moved, { move: new Set(["label"]) });
  expect(outcome).toMatchObject({ status: "done", layers: { rebound: 0, left: 1 } });
});

test("a new size leaves the axes that a designer has given a variable font", async () => {
  const sized = (size: number) => ({ body: typography({ fontFamily: "Roboto Flex", fontSize: `${size}px` }) });
  const document = await after(sized(16));
  const fontName = { family: "Roboto Flex", style: "Regular", variationSettings: { wght: 430 } };
  await document.figma.loadFontAsync(fontName);
  (await document.figma.getLocalTextStylesAsync())[0].fontName = fontName;
  await document.import(sized(20));
  expect(document.now.style("body")).toMatchObject({ fontName, fontSize: 20 });
});

test("a fallback that is installed does not stand in for a missing font, and the warning says so", async () => {
  const document = new TestDocument();
  const { plan } = await document.import({
    body: typography({ fontFamily: ["Nowhere", "Neither", "roboto", "sans-serif"], fontSize: "16px" }),
  });
  expect(document.now.styles).toEqual([]);
  expect(plan.diagnostics).toMatchObject([
    { code: "missing-font", message: expect.stringMatching(/skipped\. "roboto" is installed.*Install "Nowhere"/) },
  ]);
});

test.each([[{ fontFamily: "" }], [{}]])("a style says that it has Inter for want of a font: %j", async (fields) => {
  const document = new TestDocument();
  const { plan } = await document.import({ body: typography({ ...fields, fontSize: "16px" }) });
  expect(document.now.style("body").fontName).toEqual(INTER);
  expect(plan.diagnostics).toMatchObject([{ severity: "warning", code: "default-font", token: "body" }]);
});
