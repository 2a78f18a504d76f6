// Fonts, and what needs them loaded. Tessera learns of a missing font from the words of a refusal.
import { AS_WRITTEN, compare, readBack } from "../read-back.ts";
import { INTER, type SandboxProbe, type Scratch } from "../scratch.ts";

const nameOf = (font: FontName | symbol): string =>
  typeof font === "symbol" ? "mixed" : `${font.family} ${font.style}`;

/** The font that Tessera reads out of Figma's refusal. */
async function fontNeededBy(scratch: Scratch, action: () => unknown): Promise<string> {
  const message = await scratch.refusal(action);
  if (message === undefined) return "none";
  const [, unloaded, missing] = /unloaded font "([^"]*)"|font "([^"]*)" could not be loaded/.exec(message) ?? [];
  return unloaded ?? missing ?? "a refusal in other words";
}

/** Does a write before its font is loaded, and again afterwards. */
async function beforeAndAfter(scratch: Scratch, font: FontName, action: () => unknown): Promise<object> {
  const needs = await fontNeededBy(scratch, action);
  await figma.loadFontAsync(font);
  return { needs, loaded: await scratch.attempt(action) };
}

export const FONTS: readonly SandboxProbe[] = [
  {
    rule: "STY-1, STY-2",
    tries: "Gives a text layer a font before and after loading it",
    expected: { needs: "Lora Regular", loaded: "taken" },
    async see(scratch) {
      const fontName = await scratch.font("Lora");
      const text = await scratch.text();
      return beforeAndAfter(scratch, fontName, () => Object.assign(text, { fontName }));
    },
  },
  {
    rule: "STY-2",
    tries: "Reads the font of a new text layer and a new text style",
    expected: { layer: "Inter Regular", style: "Inter Regular" },
    see: (scratch) => ({
      layer: nameOf(scratch.own(figma.createText()).fontName),
      style: nameOf(scratch.own(figma.createTextStyle()).fontName),
    }),
  },
  {
    rule: "STY-3",
    tries: "Loads Inter Semi Bold, and the same without its space",
    expected: { "Semi Bold": "taken", "SemiBold lacks": "Inter SemiBold" },
    see: async (scratch) => ({
      "Semi Bold": await scratch.attempt(() => figma.loadFontAsync({ ...INTER, style: "Semi Bold" })),
      "SemiBold lacks": await fontNeededBy(scratch, () => figma.loadFontAsync({ ...INTER, style: "SemiBold" })),
    }),
  },
  {
    rule: "STY-4",
    tries: "Gives a text style a variable font by its family and style alone",
    expected: { font: "Roboto Flex Regular", axes: "read back" },
    or: [{ font: "Roboto Flex Regular", axes: "not read back" }],
    async see(scratch) {
      const font = await scratch.font("Roboto Flex");
      await figma.loadFontAsync(font);
      const { fontName } = Object.assign(await scratch.textStyle(), { fontName: font });
      return { font: nameOf(fontName), axes: fontName.variationSettings ? "read back" : "not read back" };
    },
  },
  {
    rule: "STY-5",
    tries: "Gives a text style its size, spacing, case and decoration, and then a line height without a unit",
    expected: { style: AS_WRITTEN, "no unit": "refused" },
    async see(scratch) {
      const style = await scratch.textStyle();
      const fields = {
        fontSize: 32,
        lineHeight: { unit: "PERCENT", value: 125 },
        letterSpacing: { unit: "PIXELS", value: -0.5 },
        paragraphSpacing: 8,
        paragraphIndent: 4,
        textCase: "UPPER",
        textDecoration: "UNDERLINE",
      };
      return { style: readBack(style, fields), "no unit": await scratch.set(style, { lineHeight: 20 }) };
    },
  },
  {
    rule: "STY-17",
    tries: "Asks for small capitals in Roboto, which has them, and in a layer and a style in Inter, which has none",
    expected: { Roboto: AS_WRITTEN, layer: "refused", style: "refused" },
    or: [
      { Roboto: AS_WRITTEN, layer: "refused", style: AS_WRITTEN },
      { Roboto: AS_WRITTEN, layer: AS_WRITTEN, style: AS_WRITTEN },
    ],
    async see(scratch) {
      const smallCapitals = async (text: TextNode | TextStyle): Promise<string> => {
        const fields = { textCase: "SMALL_CAPS" };
        const outcome = await scratch.attempt(() => Object.assign(text, fields), /text.?case|small.?cap/i);
        return outcome === "taken" ? compare(fields, text) : outcome;
      };
      const fontName = await scratch.font("Roboto");
      await figma.loadFontAsync(fontName);
      return {
        Roboto: await smallCapitals(Object.assign(await scratch.textStyle(), { fontName })),
        layer: await smallCapitals(await scratch.text()),
        style: await smallCapitals(await scratch.textStyle()),
      };
    },
  },
  {
    rule: "TXT-1",
    tries: "Makes two letters of a text bold, reads its fonts, and gives the whole a size and then one font",
    expected: { font: "mixed", fonts: ["Inter Bold", "Inter Regular"], size: AS_WRITTEN, afterwards: "Inter Regular" },
    async see(scratch) {
      const bold = { ...INTER, style: "Bold" };
      await figma.loadFontAsync(bold);
      const text = await scratch.text();
      text.setRangeFontName(0, 2, bold);
      const font = nameOf(text.fontName);
      const fonts = text.getRangeAllFontNames(0, text.characters.length).map(nameOf).sort();
      const size = readBack(text, { fontSize: 20 });
      text.fontName = INTER;
      return { font, fonts, size, afterwards: nameOf(text.fontName) };
    },
  },
  {
    rule: "TXT-1",
    tries: "Gives two letters of a text a text style, and reads the styles of its segments",
    expected: { mixed: true, styled: [true, false] },
    async see(scratch) {
      const [text, style] = [await scratch.text(), await scratch.textStyle()];
      await text.setRangeTextStyleIdAsync(0, 2, style.id);
      const styled = text.getStyledTextSegments(["textStyleId"]).map(({ textStyleId }) => textStyleId === style.id);
      return { mixed: text.textStyleId === figma.mixed, styled };
    },
  },
  {
    rule: "BND-8",
    tries: "Binds the weight 700 to a text style in Inter, and 620 to one in Lato, which has 400 and 700",
    expected: ["Inter Bold", "Lato Bold"],
    async see(scratch) {
      const withWeight = async (fontName: FontName, weight: number): Promise<string> => {
        await Promise.all([fontName, { ...fontName, style: "Bold" }].map((font) => figma.loadFontAsync(font)));
        const style = Object.assign(await scratch.textStyle(), { fontName });
        style.setBoundVariable("fontWeight", scratch.variable("FLOAT", weight));
        return nameOf(style.fontName);
      };
      return [await withWeight(INTER, 700), await withWeight(await scratch.font("Lato"), 620)];
    },
  },
  {
    rule: "BND-13",
    tries: "Changes the variable of a text style's family, before and after loading the new font",
    expected: { needs: "Roboto Mono Regular", loaded: "taken" },
    async see(scratch) {
      const font = await scratch.font("Roboto Mono");
      const family = scratch.variable("STRING", INTER.family);
      (await scratch.textStyle()).setBoundVariable("fontFamily", family);
      return beforeAndAfter(scratch, font, () => scratch.write(family, font.family));
    },
  },
  {
    rule: "BND-13",
    tries: "Binds a family to a text layer, before and after loading its font",
    expected: { needs: "Work Sans Regular", loaded: "taken" },
    async see(scratch) {
      const font = await scratch.font("Work Sans");
      const family = scratch.variable("STRING", font.family);
      const text = await scratch.text();
      return beforeAndAfter(scratch, font, () => text.setBoundVariable("fontFamily", family));
    },
  },
  {
    rule: "BND-13",
    tries: "Changes the variable of a text style's family in a mode that is not showing",
    expected: { needs: "Fira Code Regular", loaded: "taken" },
    or: [{ needs: "none", loaded: "taken" }],
    async see(scratch) {
      const font = await scratch.font("Fira Code");
      const family = scratch.variable("STRING", INTER.family);
      const mode = await scratch.secondMode();
      (await scratch.textStyle()).setBoundVariable("fontFamily", family);
      return beforeAndAfter(scratch, font, () => family.setValueForMode(mode, font.family));
    },
  },
];
