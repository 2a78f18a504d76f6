// Text layers whose ranges differ.
import { expect, test } from "vitest";
import { compositionOfSelection } from "../../shared/workflow/compositions.ts";
import {
  applyToken,
  detachTokens,
  findUnlinkedValues,
  inspectSelection,
  linkValues,
  swapTokens,
} from "../../shared/workflow/layers.ts";
import { codePanel } from "../code/snippets/code-panel.ts";
import { defaultFonts } from "../figma/index.ts";
import { importAccepting } from "../figma/tessera.ts";
import { resolverOf } from "../library.ts";
import { Contents, readingOf } from "../workflow/document.ts";
import { canvasWith, of } from "./canvas.ts";

const TOKENS = {
  ink: of("color", "#102030"),
  link: of("color", "#0000ff"),
  small: of("fontSize", "10px"),
  large: of("fontSize", "30px"),
  serif: of("fontFamily", "Lora"),
  heavy: of("fontWeight", 700),
  body: of("typography", { fontFamily: "Lora", fontSize: "14px", fontWeight: 400 }),
  strong: of("typography", { fontFamily: "Lora", fontSize: "14px", fontWeight: 700 }),
  code: of("typography", { fontFamily: "Fira Code", fontSize: "14px", fontWeight: 400 }),
  note: of("template", { fontSize: "{small}", letterSpacing: "1px", fill: "{ink}", textAlign: "center" }),
  label: of("template", { characters: "Hi", typography: "{code}", fill: "#ff0000", opacity: 0.5 }),
};

const withDark = (dark: object) => resolverOf(TOKENS, { theme: { light: {}, dark } });

const RANGES = { one: [0, 3], two: [3, 6], all: [0, 6] } as const;
const georgia = { family: "Georgia", style: "Bold" };

/** A selected text "onetwo", and a designer's means to style its two words. */
async function withText(tokens: object = TOKENS) {
  const canvas = await canvasWith(tokens);
  const { figma, simulator } = canvas;
  for (const family of ["Inter", "Lora", "Georgia", "Fira Code"]) await figma.loadFontAsync({ family });
  const variables = await figma.variables.getLocalVariablesAsync();
  const variable = (name: string) => variables.find((each) => each.name === name);
  const text = canvas.add("Text", { characters: "onetwo" });
  const black = { type: "SOLID", color: { r: 0, g: 0, b: 0 } } as const;
  return {
    canvas,
    text,
    font: (word, font) => text.setRangeFontName(...RANGES[word], font),
    bind: (word, field, name) => text.setRangeBoundVariable(...RANGES[word], field, variable(name)),
    paint: (word, name) =>
      text.setRangeFills(...RANGES[word], [figma.variables.setBoundVariableForPaint(black, "color", variable(name))]),
    style: (word, name) => text.setRangeTextStyleIdAsync(...RANGES[word], new Contents(simulator).style(name).id),
    /** Each stretch of the text with its font, its size, and the names of its style and its variables. */
    looks(layer = text) {
      const now = new Contents(simulator);
      const segments = layer.getStyledTextSegments(["fontName", "fontSize", "textStyleId", "boundVariables", "fills"]);
      return segments.map(({ characters, fontName, fontSize, textStyleId, boundVariables, fills }) => {
        const aliases = [...Object.values(boundVariables), ...fills.flatMap((fill) => fill.boundVariables.color ?? [])];
        const names = [now.styles.find(({ id }) => id === textStyleId)?.name ?? [], aliases.map((a) => now.nameOf(a))];
        return [`${characters}:`, fontName.family, fontName.style, fontSize, ...names.flat()].join(" ");
      });
    },
  };
}

test.each([
  ["large", ["one: Inter Regular 30 large", "two: Georgia Bold 30 large link"]],
  ["ink", ["one: Inter Regular 12 ink", "two: Georgia Bold 12 ink"]],
  ["body", ["one: Lora Regular 14 body", "two: Lora Regular 14 body link"]],
  ["note", ["one: Inter Regular 10 small ink", "two: Georgia Bold 10 small ink"]],
])("%s goes on all of a text with two fonts, and leaves what it does not set", async (token, expected) => {
  const { canvas, font, paint, looks } = await withText();
  font("two", georgia);
  paint("two", "link");
  expect(await canvas.run(applyToken, token)).toMatchObject({ changed: 1, skips: [] });
  expect(looks()).toEqual(expected);
  expect((await canvas.run(applyToken, token)).writes).toBe(0);
});

test("a token that one word has already goes on the rest too", async () => {
  const { canvas, bind, looks } = await withText();
  bind("two", "fontSize", "large");
  await canvas.run(applyToken, "large");
  expect(looks()).toEqual(["onetwo: Inter Regular 30 large"]);
});

test("a weight is skipped where it would spread one word's family to the others", async () => {
  const { canvas, font, bind, looks } = await withText();
  font("all", { family: "Lora", style: "Regular" });
  bind("two", "fontFamily", "serif");
  const { skipped } = await canvas.run(applyToken, "heavy");
  expect(skipped).toMatchObject([{ reason: "The text has several fonts. Apply a whole typography." }]);
  expect(looks()).toEqual(["one: Lora Regular 12", "two: Lora Regular 12 serif"]);
});

test("a text with a missing font in one word takes a colour and a whole typography, and reports a size", async () => {
  const { canvas: made, font, looks, text } = await withText();
  font("two", georgia);
  const fonts = defaultFonts.filter(({ family }) => family !== "Georgia");
  const canvas = await canvasWith(undefined, { document: made.simulator.save(), fonts });
  const layer = await canvas.figma.getNodeByIdAsync(text.id);
  canvas.select(layer);
  expect((await canvas.run(applyToken, "large")).skipped).toMatchObject([{ reason: expect.stringMatching(/font/) }]);
  expect((await canvas.run(applyToken, "ink")).skips).toEqual([]);
  expect(looks(layer)).toEqual(["one: Inter Regular 12 ink", "two: Georgia Bold 12 ink"]);
  expect((await canvas.run(applyToken, "body")).skips).toEqual([]);
  expect(looks(layer)).toEqual(["onetwo: Lora Regular 14 body ink"]);
});

test.each(["note", "label"])("a text keeps its ranges, whichever write of %s Figma refuses", async (token) => {
  const { canvas, style, bind, paint, looks } = await withText();
  await style("one", "body");
  bind("two", "fontSize", "large");
  paint("two", "link");
  const { simulator } = canvas;
  const before = simulator.save();
  const { writes } = await canvas.run(applyToken, token);
  expect(writes).toBeGreaterThan(3);
  simulator.undo();
  for (let write = 1; write <= writes; write++) {
    simulator.failAtWrite(write);
    const { skipped } = await canvas.run(applyToken, token);
    expect(looks()).toEqual(["one: Lora Regular 14 body", "two: Inter Regular 30 large link"]);
    expect(skipped).toMatchObject([{ reason: expect.stringContaining("left as it was") }]);
    expect(simulator.save().nodes).toEqual(before.nodes);
  }
});

test("the tokens of single words are listed, and swapped and detached for those words alone", async () => {
  const { canvas, style, bind, paint, looks } = await withText();
  await style("one", "body");
  bind("two", "fontSize", "large");
  paint("all", "ink");
  const uses = async () => (await inspectSelection(canvas.ask, canvas.file)).uses;
  const listed = async () => (await uses()).map(({ token, target }) => `${target} ${token}`).sort();
  const usesOf = async (token: string) => (await uses()).filter((use) => use.token === token);
  expect(await listed()).toEqual(["fill ink", "fontSize large", "typography body"]);
  paint("two", "link");
  expect(await listed()).toEqual(["fill ink", "fill link", "fontSize large", "typography body"]);

  expect(await canvas.run(swapTokens, await usesOf("body"), "strong")).toMatchObject({ changed: 1, skips: [] });
  await canvas.run(swapTokens, await usesOf("large"), "small");
  await canvas.run(swapTokens, await usesOf("ink"), "link");
  expect(looks()).toEqual(["one: Lora Bold 14 strong link", "two: Inter Regular 10 small link"]);
  expect(await canvas.run(detachTokens, await uses())).toMatchObject({ changed: 1, skips: [] });
  expect(looks()).toEqual(["one: Lora Bold 14", "two: Inter Regular 10"]);
});

test("when an import replaces a variable that one word has, the other words do not get it", async () => {
  const { canvas, font, bind, looks } = await withText(resolverOf(TOKENS));
  font("one", georgia);
  bind("two", "fontSize", "large");
  const next = readingOf(withDark({ large: TOKENS.small }));
  await importAccepting(canvas.ask, next, { move: new Set(["large"]) });
  expect(looks()).toEqual(["one: Georgia Bold 12", "two: Inter Regular 30 large"]);
});

test("a word that has moved since it was listed is skipped", async () => {
  const { canvas, text, paint, looks } = await withText();
  paint("two", "link");
  const { uses } = await inspectSelection(canvas.ask, canvas.file);
  text.characters = "others";
  expect(await canvas.run(swapTokens, uses, "ink")).toMatchObject({ writes: 0, skips: ["Text: fill"] });
  expect(looks()).toEqual(["others: Inter Regular 12"]);
});

test("a word's raw colour and size are found, and linked for that word", async () => {
  const { canvas, text, looks } = await withText();
  text.setRangeFills(3, 6, [{ type: "SOLID", color: { r: 0, g: 0, b: 1 } }]);
  text.setRangeFontSize(0, 3, 30);
  const found = await findUnlinkedValues(canvas.ask, canvas.file);
  expect(found.map(({ value }) => value)).toEqual(["30px", "#0000FF"]);
  await canvas.run(linkValues, found);
  expect(looks()).toEqual(["one: Inter Regular 30 large", "two: Inter Regular 12 link"]);
});

test("when an import replaces variables, each word is bound to the new one of its own", async () => {
  const { canvas, style, bind, paint, looks } = await withText(resolverOf(TOKENS));
  const { simulator, ask } = canvas;
  await style("one", "body");
  bind("two", "fontSize", "large");
  paint("one", "ink");
  paint("two", "link");
  const next = readingOf(withDark({ large: TOKENS.small, link: TOKENS.ink }));
  const choices = { move: new Set(["large", "link"]) };
  const before = simulator.save();
  const { outcome } = await importAccepting(ask, next, choices);
  expect(looks()).toEqual(["one: Lora Regular 14 body ink", "two: Inter Regular 30 large link"]);
  expect(outcome.layers).toEqual({ rebound: 1, left: 0 });

  // An import that fails near its end gives the words their old variables back.
  const failing = [{ op: "setValue", variable: "none", mode: "none", value: 0 }] as const;
  simulator.undo();
  await importAccepting(ask, next, choices, { closingSteps: failing });
  expect(simulator.save().nodes).toEqual(before.nodes);
});

test("the Code panel names what single words have in its notes, and writes only what all of the text has", async () => {
  const { canvas, text, style, bind, paint } = await withText();
  const sections = await codePanel(canvas.simulator);
  paint("all", "ink");
  await style("one", "body");
  bind("two", "fontSize", "large");
  expect(await sections(text, "css")).toEqual({
    CSS: "color: var(--ink);",
    Notes: [
      '"body" (text in part) is var(--body). The snippet has no place for it.',
      '"large" (font size in part) is var(--large). The snippet has no place for it.',
    ].join("\n"),
  });
  await style("all", "body");
  paint("two", "link");
  const { CSS, Notes } = await sections(text, "css");
  expect([CSS.includes("font: var(--body);"), CSS.includes("color")]).toEqual([true, false]);
  expect(Notes).toMatch(/^"ink" \(fills in part\).*\n"link" \(fills in part\)/);
});

test("From selection gives a text the look of most of its characters, and says so", async () => {
  const { canvas, text, style, paint } = await withText();
  const frame = canvas.add("Frame");
  frame.appendChild(text);
  text.characters = "onetwo and more";
  const described = async () => {
    const { file, skipped } = await compositionOfSelection(canvas.ask, canvas.file);
    const { fill, typography } = Object.values(JSON.parse(file.text).styles).at(-1);
    return [fill, typography, skipped.map(({ key }) => key)];
  };
  canvas.select(text);
  for (const token of ["body", "ink"]) await canvas.run(applyToken, token);
  canvas.select(frame);
  await style("one", "strong");
  paint("one", "link");
  expect(await described()).toEqual(["{ink}", "{body}", ["fill", "typography"]]);
});
