// Values that a browser would compute by itself, and that the other targets must be given.
import { describe, expect, test } from "vitest";
import { writeDtcg } from "../../shared/write/dtcg/write.ts";
import { load, loadTokens } from "../library.ts";
import { px, readOne, srgb } from "./examples.ts";
import { codeOf, inFigma } from "./targets.ts";

const cssOf = (tokens: object) => codeOf(loadTokens(tokens)).css;
const of = (type: string, value: unknown) => ({ type, value });

describe("a string in CSS", () => {
  test.each([
    "250ms",
    ".3s",
    "-45deg",
    "0.5turn",
    "2dppx",
    "cubic-bezier(0.2, 0, 0, 1)",
    "opacity 0.2s ease-in, transform 1s",
    "rotate(45deg) scale(1.1)",
    "0 1px 2px rgba(0, 0, 0, 0.2)",
    "repeat(3, 1fr)",
    "var(--other)",
  ])("%s has no quotes", (text) => expect(cssOf({ it: of("string", text) }).it).toBe(text));

  test.each([
    ["text", "250ms"],
    ["string", "Wait 5s"],
    ["string", "5 s"],
    ["string", "1.10"],
    ["string", "all in"],
    ["string", "save(1)"],
    ["string", "calc(1px); color: red"],
  ])("the %s %j keeps them", (type, text) => expect(cssOf({ it: of(type, text) }).it).toBe(`"${text}"`));
});

test("a line height in percent is a ratio in CSS, wherever it comes from", () => {
  const font = (lineHeight: string) => of("typography", { fontFamily: "serif", fontSize: "10px", lineHeight });
  const css = cssOf({
    lead: of("lineHeights", "120%"),
    share: of("dimension", "140%"),
    loose: of("lineHeights", "{share}"),
    twice: of("lineHeights", "{lead} * 2"),
    own: font("125%"),
    aliased: font("{lead}"),
    borrowed: font("{share}"),
    partial: of("typography", { lineHeight: "110%" }),
    card: of("composition", { lineHeight: "130%" }),
  });
  expect(css).toMatchObject({
    lead: "1.2",
    share: "140%",
    loose: "1.4",
    twice: "2.4",
    own: "10px/1.25 serif",
    aliased: "10px/var(--lead) serif",
    borrowed: "10px/1.4 serif",
    "partial-line-height": "1.1",
    "card-line-height": "1.3",
  });
});

describe("an em in a typography", () => {
  const font = (fields: object) => of("typography", { fontFamily: "Inter", fontSize: "{big}", ...fields });
  const tokens = {
    big: of("fontSizes", "2rem"),
    lead: of("lineHeights", "1em + 4px"),
    own: font({ lineHeight: "max(1.25em, 20px)", letterSpacing: "(1rem - 1em) / 16", paragraphSpacing: "0.5em" }),
    aliased: font({ lineHeight: "{lead}" }),
    percent: font({ lineHeight: "calc(100% + 6px)" }),
  };

  test("is its font size in the resolver and in code", () => {
    const result = loadTokens(tokens);
    expect(result.value("own")).toMatchObject({ lineHeight: px(40), letterSpacing: px(-1) });
    expect([result.value("aliased").lineHeight, result.value("percent").lineHeight]).toEqual([px(36), px(38)]);
    const { css, swift, kotlin } = codeOf(result);
    expect(css.aliased).toBe('var(--big)/calc(1em + 4px) "Inter"');
    expect(swift.match(/lineHeight: \d+/g)).toEqual(["lineHeight: 40", "lineHeight: 36", "lineHeight: 38"]);
    expect(kotlin.match(/(?<=lineHeight = )\d+\.sp/g)).toEqual(["40.sp", "36.sp", "38.sp"]);
  });

  test("and in Figma, from where an edit comes back in em", async () => {
    const { document, style, exported } = await inFigma(tokens);
    expect(style("own")).toMatchObject({
      lineHeight: { value: 40 },
      letterSpacing: { value: -1 },
      paragraphSpacing: 16,
    });
    expect(style("aliased").lineHeight.value).toBe(36);
    expect(style("aliased").boundVariables.lineHeight).toBeUndefined();
    expect(await exported()).toEqual({ texts: [], codes: [] });
    const own = await document.figma.getStyleByIdAsync(style("own").id);
    await document.figma.loadFontAsync(own.fontName);
    own.paragraphSpacing = 24;
    expect(JSON.parse((await exported()).texts[0]).own.value).toEqual({
      ...tokens.own.value,
      paragraphSpacing: "0.75em",
    });
  });
});

describe("a shorthand without a colour", () => {
  test.each([
    ["shadow", "inset 0 0 0 2px"],
    ["shadow", "0 1px"],
    ["shadow", "0 0 0"],
    ["shadow", "0 1px 2px, 0 4px 8px 0"],
    ["border", "1px solid"],
  ])("the %s %s is written as it is", (type, text) => expect(cssOf({ it: of(type, text) }).it).toBe(text));

  test("stays so through a conversion to DTCG", () => {
    const tokens = {
      pad: of("dimension", "2px"),
      ring: of("shadow", "0 1px, 0 0 3px"),
      line: of("border", "{pad} solid"),
    };
    const { files } = writeDtcg(loadTokens(tokens).resolution);
    const { css } = codeOf(load(Object.fromEntries(files.map(({ path, text }) => [path, text]))));
    expect(css).toMatchObject({ ring: "0 1px, 0 0 3px", line: "var(--pad) solid" });
  });

  test("takes the colour that another token appends, and keeps one that is given", () => {
    const css = cssOf({
      ring: of("shadow", "0 0 0 2px"),
      focus: of("shadow", "{ring} red"),
      own: of("shadow", "0 1px currentColor"),
    });
    expect(css).toMatchObject({ focus: "0px 0px 0px 2px #FF0000", own: "0px 1px 0px 0px currentColor" });
  });
});

describe("a gradient with stops outside its line", () => {
  const stop = (position: number, ...channels: [number, number, number, number?]) => ({
    color: srgb(...channels),
    position,
  });

  test.each([
    ["linear-gradient(red -50%, blue 150%)", [stop(0, 0.75, 0, 0.25), stop(1, 0.25, 0, 0.75)]],
    ["linear-gradient(red, lime, blue 400%)", [stop(0, 1, 0, 0), stop(1, 0.5, 0.5, 0)]],
    ["linear-gradient(red -20%, lime 0%, blue 100%, red 120%)", [stop(0, 0, 1, 0), stop(1, 0, 0, 1)]],
    ["linear-gradient(red 120%, blue 140%)", [stop(1, 1, 0, 0)]],
    ["radial-gradient(circle, {ink} 50%, transparent 150%)", [stop(0.5, 0.2, 0.4, 0.6), stop(1, 0.2, 0.4, 0.6, 0.5)]],
    ["conic-gradient(red, blue 720deg)", [stop(0, 1, 0, 0), stop(1, 0.5, 0, 0.5)]],
  ])("%s is cut", (text, stops) => expect(readOne("gradient", text)).toMatchObject({ value: stops, codes: [] }));

  test.each([
    "repeating-linear-gradient(red, blue 150%)",
    "radial-gradient(closest-side, red, blue 150%)",
    "radial-gradient(40% 40% at 0 0, red, blue 150%)",
  ])("%s shows them, and stays CSS", (text) => expect(readOne("gradient", text).value).toBe(text));

  test("is a style in Figma, whose edit is exported", async () => {
    const { document, style, exported } = await inFigma({
      it: of("color", "linear-gradient(90deg, #ff0000, #0000ff 400%)"),
    });
    const [paint] = style("it").paints;
    expect(paint.gradientStops).toMatchObject([{ position: 0 }, { position: 1, color: { r: 0.75, g: 0, b: 0.25 } }]);
    expect(await exported()).toEqual({ texts: [], codes: [] });
    const own = await document.figma.getStyleByIdAsync(style("it").id);
    own.paints = [
      { ...paint, gradientStops: paint.gradientStops.with(0, { position: 0, color: { r: 0, g: 1, b: 0, a: 1 } }) },
    ];
    const { texts } = await exported();
    expect(JSON.parse(texts[0]).it.value).toMatch(/^linear-gradient\(90deg, #00ff00 0%, /);
    expect(loadTokens(texts[0]).value("it")).toEqual([stop(0, 0, 1, 0), stop(1, 0.75, 0, 0.25)]);
  });
});

describe("a colour with computed components", () => {
  // The ink is rgb(51 102 153), which is hsl(210 50% 40%) and hwb(210 20% 40%).
  test.each([
    ["hsl(10, 50%, {half} * 0.5)", "hsl", [10, 50, 25], 1],
    ["hsl({two} * 100 + 200 50% calc({half} - 10%) / {two} / 4)", "hsl", [40, 50, 40], 0.5],
    ["hsla(calc(0.5turn + 20deg), ({two} * 10)%, 50%, 1 / {two})", "hsl", [200, 20, 50], 0.5],
    ["rgb(51 * {two}, 0, 200 * {two})", "srgb", [0.4, 0, 1], 1],
    ["oklch(calc({half} * 1.2) 0.1 30)", "oklch", [0.6, 0.1, 30], 1],
    ["hsl(from {ink} calc(h + 180) s calc(l * {two}))", "hsl", [30, 50, 80], 1],
    ["hsl(from {ink} h s calc(l - 10%))", "hsl", [210, 50, 30], 1],
    ["hwb(from {ink} h b w)", "hwb", [210, 40, 20], 1],
    ["rgb(from {ink} b g calc(r * 2) / calc(alpha / 4))", "srgb", [0.6, 0.4, 0.4], 0.25],
    ["rgb(from rgb(0 0 255 / 0.5) b 0 0)", "srgb", [1, 0, 0], 0.5],
    ["rgb(from color-mix(in srgb, red, blue) r r 0)", "srgb", [0.5, 0.5, 0], 1],
    ["color-mix(in srgb, rgb(from red g r b), black)", "srgb", [0, 0.5, 0], 1],
    ["color(from {ink} srgb r 50% b)", "srgb", [0.2, 0.5, 0.6], 1],
    ["oklch(from oklch(0.7 0.2 40) calc(l - 0.1) calc(c / 2) h)", "oklch", [0.6, 0.1, 40], 1],
  ])("%s", (text, colorSpace, components, alpha) => {
    expect(readOne("color", text)).toMatchObject({ value: { colorSpace, components, alpha }, codes: [] });
  });

  test.each(["rgb(from var(--ink) r g 0)", "hsl(from currentColor h s 50%)"])("%s is left to the browser", (text) =>
    expect(readOne("color", text).value).toBe(text),
  );

  test.each(["hsl(10, 50%, 4px * 2)", "rgb(1 / 0, 0, 0)", "rgb(r, g, b)"])("%s is an error", (text) =>
    expect(readOne("color", text).codes).toEqual([expect.stringMatching(/^invalid-/)]),
  );

  test("is a colour in code and in Figma, and an edit replaces it", async () => {
    const tokens = { ink: of("color", "#336699"), it: of("color", "rgb(from {ink} b g r)") };
    const { css, swift, kotlin } = codeOf(loadTokens(tokens));
    expect(css.it).toBe("#996633");
    expect(swift).toContain("Color(red: 0.6, green: 0.4, blue: 0.2, opacity: 1)");
    expect(kotlin).toContain("Color(0xFF996633)");
    const { document, value, exported } = await inFigma(tokens);
    expect(value("it")).toMatchObject({ r: expect.closeTo(0.6), b: expect.closeTo(0.2) });
    expect(await exported()).toEqual({ texts: [], codes: [] });
    (await document.edit("it")).set({ r: 1, g: 0, b: 0, a: 1 });
    expect(JSON.parse((await exported()).texts[0]).it.value).toBe("#ff0000");
  });
});
