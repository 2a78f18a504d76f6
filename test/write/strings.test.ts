import { describe, expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../library.ts";
import { changed, convertTo } from "./conversion.ts";

const BASE = {
  ink: { type: "color", value: "#336699" },
  veil: { type: "color", value: "#33669980" },
  pad: { type: "spacing", value: "6px" },
  em: { type: "dimension", value: "1rem" },
  half: { type: "opacity", value: 0.5 },
  ratio: { type: "number", value: 1.5 },
  leading: { type: "lineHeight", value: 1.5 },
  lift: { type: "shadow", value: "0 1px 2px #336699" },
};
const FILES: Record<string, string> = {
  "dtcg-draft": "tokens.tokens.json",
  "tokens-studio": "tokens.json",
  sxl: "tokens.json",
};

/** Converts a token `it` beside the base, and checks that Tessera reads all of it back. */
function convertToken(format: string, it: object) {
  const source = loadTokens({ ...BASE, it });
  const result = convertTo(format, source);
  const back = result.back();
  expect([...source.errors, ...back.errors]).toEqual([]);
  expect(changed(source.resolution, back.resolution)).toEqual([]);
  return { written: result.json(FILES[format] ?? "").it, said: result.said("it") };
}

const layer = { color: "{ink}", blur: "2px", spread: "0px" };
const [COMPUTED, APPROXIMATE, FOREIGN] = ["computed-value", "approximate-value", "nonstandard-type"];

type Row = [type: string, value: unknown, writtenType: string, written: unknown, code?: string];

const ROWS: Record<string, Row[]> = {
  "dtcg-draft": [
    ["color", "#33669980", "color", "#33669980"],
    [
      "color",
      { colorSpace: "srgb", components: [0.2, 0.4, 0.6], alpha: 0.0375 },
      "color",
      "rgba(51, 102, 153, 0.0375)",
    ],
    ["color", "hsl(210 50% 40% / 0.5)", "color", "hsla(210, 50%, 40%, 0.5)"],
    ["color", "oklch(1 0 0)", "color", "#FFFFFF", COMPUTED],
    ["color", "color(display-p3 0 1 0)", "color", expect.stringMatching(/^rgb\(0, 25/), APPROXIMATE],
    ["color", "rgba({ink}, 0.4)", "color", "rgba(51, 102, 153, 0.4)", COMPUTED],
    ["spacing", "{pad}", "dimension", "{pad}"],
    ["spacing", "{pad} * 2", "dimension", "12px", COMPUTED],
    ["spacing", "{ratio}", "dimension", "1.5px", COMPUTED],
    ["sizing", "auto", "string", "auto", COMPUTED],
    ["letterSpacing", "-2%", "dimension", "-0.02em", COMPUTED],
    ["duration", { value: 0, unit: "ms" }, "duration", "0ms"],
    ["fontWeight", "Semi Bold Italic", "fontWeight", 600, APPROXIMATE],
    [
      "typography",
      { fontSize: "{em}", fontWeight: "Bold Italic" },
      "typography",
      { fontSize: "{em}", fontWeight: 700, fontStyle: "italic" },
      COMPUTED,
    ],
    [
      "shadow",
      "inset 0 1px 2px 0 {ink}",
      "shadow",
      { ...layer, offsetX: "0px", offsetY: "1px", inset: true, type: "inset" },
    ],
    [
      "gradient",
      "linear-gradient(90deg, {ink}, red)",
      "gradient",
      "linear-gradient(90deg, {ink} 0%, #FF0000 100%)",
      COMPUTED,
    ],
    ["blur", "4px", "blur", "blur(4px)", FOREIGN],
  ],
  "tokens-studio": [
    ["spacing", "({pad} + 2px) * 2", "spacing", "({pad} + 2px) * 2"],
    ["spacing", "round({ratio} / 7, 2)", "spacing", "roundTo({ratio} / 7, 2)"],
    ["spacing", "{ratio}", "spacing", "{ratio}"],
    ["spacing", "{em} * 2", "spacing", "{em} * 2"],
    ["spacing", "{em} + {pad}", "spacing", "22px", COMPUTED],
    ["spacing", "floor({em} * 1.5)", "spacing", "1rem", COMPUTED],
    ["spacing", "clamp(8px, {pad}, 10px)", "spacing", "8px", COMPUTED],
    ["sizing", "{pad} * {leading}", "sizing", "9px", COMPUTED],
    ["lineHeight", 1.25, "lineHeights", "125%", COMPUTED],
    ["lineHeight", "{leading}", "lineHeights", "{leading}"],
    ["lineHeight", "{ratio}", "lineHeights", "150%", COMPUTED],
    ["letterSpacing", "0.1em", "letterSpacing", "10%", COMPUTED],
    ["fontFamily", ["Inter", "serif"], "fontFamilies", "Inter, serif"],
    ["fontWeight", "Semi Bold Italic", "fontWeights", "Semi Bold Italic"],
    ["string", "{pad} wide", "text", "{pad} wide"],
    [
      "shadow",
      "inset 0 1px 2px rgba({ink}, {half})",
      "boxShadow",
      { ...layer, x: "0px", y: "1px", color: "rgba({ink}, {half})", type: "innerShadow" },
    ],
    [
      "shadow",
      "0 1px 2px rgba({veil}, 0.2)",
      "boxShadow",
      expect.objectContaining({ color: "rgba(51, 102, 153, 0.2)" }),
      COMPUTED,
    ],
    [
      "shadow",
      ["{lift}", "0 0 0 0 {ink}"],
      "boxShadow",
      [expect.objectContaining({ y: "1px" }), expect.objectContaining({ color: "{ink}" })],
      COMPUTED,
    ],
    [
      "typography",
      { fontSize: "{pad} * 2", fontStyle: "italic" },
      "typography",
      { fontSize: "{pad} * 2", fontStyle: "italic" },
      APPROXIMATE,
    ],
    ["template", { gap: "{pad} * 2" }, "composition", { itemSpacing: "{pad} * 2" }, COMPUTED],
    ["boolean", true, "boolean", "true"],
    ["fontWeight", 700, "fontWeights", "700"],
    ["strokeStyle", "dashed", "other", "dashed", COMPUTED],
    ["duration", "200ms", "other", "200ms", FOREIGN],
  ],
  sxl: [
    ["spacing", "clamp(8px, {pad}, 10px)", "spacing", "clamp(8px, {pad}, 10px)"],
    ["spacing", "roundTo({pad} / 7, 2)", "spacing", "round({pad} / 7, 2)"],
    ["spacing", "min({pad}, 4px)", "spacing", "4px", COMPUTED],
    ["lineHeight", 1.25, "lineHeight", 1.25],
    ["backdropBlur", "{pad}", "backdrop-blur", "{pad}"],
    [
      "transition",
      { duration: 100, easing: "bouncy" },
      "transition",
      { duration: "100ms", delay: "0ms", easing: "spring(1, 600, 15, 0)" },
    ],
    [
      "grid",
      { pattern: "columns", count: 12, gutter: "{pad}" },
      "grid",
      { pattern: "columns", count: 12, gutterSize: "{pad}" },
    ],
    [
      "effects",
      [{ type: "blur", radius: 2 }, "0 1px 2px 0 {ink}"],
      "effects",
      [
        { type: "blur", radius: "2px" },
        { ...layer, x: "0px", y: "1px", type: "dropShadow" },
      ],
    ],
    ["effects", [{ type: "background-blur", radius: 2 }], "effects", [{ type: "backdrop-blur", radius: "2px" }]],
    ["image", "url(paper.png)", "img", "paper.png"],
  ],
};

describe.each(Object.entries(ROWS))("%s", (format, rows) => {
  test.each(rows)("%s %j", (type, value, $type, $value, code) => {
    const { written, said } = convertToken(format, { type, value });
    expect({ $type: written.$type, $value: written.$value }).toEqual({ $type, $value });
    expect(said).toEqual(code ? [code] : []);
  });
});

describe("modifiers", () => {
  const darken = { type: "darken", value: 0.5, space: "hsl" };
  const fade = { type: "alpha", value: "{half}", space: "srgb" };
  const modified = (modify: unknown) => ({ $type: "color", $value: "{ink}", $extensions: { "figma.modify": modify } });

  test.each<[string, unknown, unknown]>([
    ["tokens-studio", darken, { "studio.tokens": { modify: { ...darken, value: "0.5" } } }],
    ["tokens-studio", fade, { "studio.tokens": { modify: fade } }],
    ["sxl", [darken, fade], { "figma.modify": [darken, fade] }],
    ["sxl", { type: "lighten", value: 0.2 }, { "figma.modify": { type: "lighten", value: 0.2, space: "oklch" } }],
  ])("%s keeps %j", (format, modify, $extensions) => {
    expect(convertToken(format, modified(modify))).toEqual({
      written: { $type: "color", $value: "{ink}", $extensions },
      said: [],
    });
  });

  test.each<[unknown, string]>([
    [[darken, fade], "rgba(25.5, 51, 76.5, 0.5)"],
    [{ type: "darken", value: 1, space: "oklch" }, "#000000"],
  ])("Tokens Studio gets the result of %j", (modify, color) => {
    const { written, said } = convertToken("tokens-studio", modified(modify));
    expect(written.$value).toBe(color);
    expect(Object.keys(written.$extensions)).toEqual(["tessera"]);
    expect(said).toEqual([COMPUTED]);
  });
});

describe("projects", () => {
  const color = ($value: string) => ({ $type: "color", $value });
  const resolver = resolverOf(
    { ink: color("#000000"), paper: color("#FFFFFF") },
    { "Color Scheme": { Night: { text: color("{paper}") }, Day: { text: color("{ink}") } } },
  );
  resolver.modifiers["Color Scheme"].default = "Day";
  const source = load({ "a.resolver.json": resolver });

  test("Tokens Studio has a theme for each mode, the default first, with the sets that it refers to as sources", () => {
    const { json } = convertTo("tokens-studio", source);
    expect(json("$metadata.json")).toEqual({ tokenSetOrder: ["base", "color-scheme/day", "color-scheme/night"] });
    expect(json("$themes.json")).toMatchObject([
      { group: "base", selectedTokenSets: { base: "enabled" } },
      { group: "Color Scheme", name: "Day", selectedTokenSets: { base: "source", "color-scheme/day": "enabled" } },
      { group: "Color Scheme", name: "Night" },
    ]);
    expect(json("color-scheme/night.json")).toEqual({ text: color("{paper}") });
  });

  test("SXL has a config with the collections, their files and what they refer to", () => {
    expect(convertTo("sxl", source).json("config.json")).toMatchObject({
      $schema: "sxl-studio/config",
      settings: { remBase: 16 },
      collections: [
        { name: "base", ref: [], modes: [{ files: { "base.json": "enabled" } }] },
        {
          name: "Color Scheme",
          ref: [{ type: "local", collection: "base" }],
          modes: [{ name: "Day", files: { "color-scheme/day.json": "enabled" } }, { name: "Night" }],
        },
      ],
    });
  });

  test("SXL gets a composition as a file of its own", () => {
    const chip = { $type: "composition", name: "Chip", structure: { tag: "FRAME", class: "chip" } };
    const result = convertTo("sxl", load({ "chip.json": chip, "tokens.json": { ink: color("#000000") } }));
    expect(result.json("config.json").compositions.files).toEqual({ "compositions/chip.json": "enabled" });
    expect(result.json("compositions/chip.json")).toEqual(chip);
    expect(result.back().value("Chip")).toEqual(chip);
  });

  test.each(["tokens-studio", "sxl"])("%s reports a default that a mode's name outranks", (format) => {
    const modes = { dark: { ink: color("#FFFFFF") }, light: { ink: color("#000000") } };
    const { diagnostics } = convertTo(format, load({ "a.resolver.json": resolverOf({}, { theme: modes }) }));
    expect(diagnostics.map(({ code }) => code)).toEqual(["default-mode"]);
  });

  test.each(["tokens-studio", "sxl"])("%s has no $ in a name, and reading restores it", (format) => {
    const fade = { $type: "number", $root: { $value: 0.5 }, same: { $value: "{fade.$root}" } };
    const result = convertTo(format, loadTokens({ fade }));
    expect(result.json("tokens.json").fade).toMatchObject({ _root: { $value: 0.5 }, same: { $value: "{fade._root}" } });
    expect(result.said("fade.$root")).toEqual(["renamed-token"]);
    expect(Object.keys(result.back().tokens())).toEqual(["fade.$root", "fade.same"]);
  });

  test("what Figma knows moves to the keys of each tool", () => {
    const figma = {
      "com.figma.scopes": ["GAP"],
      "com.figma.codeSyntax": { WEB: "--gap" },
      "com.figma.hiddenFromPublishing": true,
    };
    const sxl = convertTo("sxl", loadTokens({ gap: { $type: "spacing", $value: "4px", $extensions: figma } }));
    expect(sxl.json("tokens.json").gap.$extensions).toEqual({
      "figma.scopes": ["GAP"],
      "figma.codeSyntax": { Web: "--gap" },
      "figma.hide": true,
    });
    expect(convertTo("tokens-studio", sxl.back()).json("tokens.json").gap.$extensions).toEqual(figma);
  });
});

test.each(["dtcg", "dtcg-draft", "tokens-studio", "sxl"])(
  "in %s a composition follows a token's new name",
  (format) => {
    const styles = { box: { width: "{1.5}" } };
    const box = { $type: "composition", name: "Box", structure: { class: "box" }, styles };
    const { texts, back } = convertTo(format, loadTokens({ "1.5": { $type: "number", $value: 3 }, box }));
    expect(
      new Set(
        Object.values(texts)
          .join()
          .match(/(?<="width": ")[^"]+/g),
      ),
    ).toEqual(new Set(["{1_5}"]));
    expect(back().value("box")).toMatchObject({ styles });
  },
);
