import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeDtcg } from "../../../shared/write/dtcg/write.ts";
import { hasCorpus } from "../../corpus.ts";
import { load, resolverOf } from "../../library.ts";
import { convert, differences } from "./conversion.ts";
import { schemaFaults } from "./schema.ts";

const px = (value: number) => ({ value, unit: "px" });
const rem = (value: number) => ({ value, unit: "rem" });
const INK = { colorSpace: "srgb", components: [0.2, 0.4, 0.6], hex: "#336699" };
const BASE = {
  ink: { type: "color", value: "#369" },
  pad: { type: "spacing", value: "6px" },
  wide: { type: "letterSpacing", value: "0.1em" },
  line: { type: "lineHeight", value: "30px" },
  count: { type: "number", value: 3 },
  lift: { type: "shadow", value: "0 1px 2px #369, 0 2px 4px #369" },
};
const layer = (color: unknown, y: unknown, blur: number) => ({
  color,
  offsetX: px(0),
  offsetY: y,
  blur: px(blur),
  spread: px(0),
});
const STOPS = [
  { color: "{ink}", position: 0 },
  { color: INK, position: 1 },
];

const convertTokens = (tokens: object, options?: Parameters<typeof convert>[1]) => {
  const result = convert({ "tokens.json": tokens }, options);
  return { ...result, written: result.files["tokens.tokens.json"] };
};

function expectWhole({ source, back, texts }: ReturnType<typeof convert>) {
  expect(source.errors).toEqual([]);
  expect(back.errors).toEqual([]);
  expect(differences(source.resolution, back.resolution)).toEqual([]);
  const types = ({ resolution }: typeof source) =>
    new Map(Array.from(resolution.tokens, ([id, { type }]) => [id, type]));
  expect(types(back)).toEqual(types(source));
  if (hasCorpus) expect(schemaFaults(texts)).toEqual([]);
}

describe("values", () => {
  test.each<[string, unknown, string, unknown, string?]>([
    ["color", "#33669980", "color", { ...INK, alpha: 128 / 255 }],
    ["color", { ...INK, alpha: 0.0375, hex: "#369" }, "color", { ...INK, alpha: 0.0375 }],
    ["color", "{ink}", "color", "{ink}"],
    ["color", "rgba({ink}, 0.4)", "color", { ...INK, alpha: 0.4 }, "computed-value"],
    ["color", "color-mix(in srgb, {ink}, {ink} 25%)", "color", INK, "computed-value"],
    ["color", "currentColor", "string", "currentColor", "nonstandard-type"],
    ["borderRadius", "0.75rem", "dimension", rem(0.75)],
    ["dimension", "12pt", "dimension", px(16), "computed-value"],
    ["dimension", "2em", "dimension", rem(2), "approximate-value"],
    ["dimension", "clamp(1rem, 2vw, 3rem)", "dimension", rem(1), "approximate-value"],
    ["dimension", "50%", "string", "50%", "nonstandard-type"],
    ["dimension", "{count}", "dimension", px(3), "computed-value"],
    ["sizing", "({pad} + 2) * -(1 - 3) - (4 - {count})", "dimension", px(15), "computed-value"],
    ["sizing", "({count} % 2)rem", "dimension", rem(1), "computed-value"],
    ["opacity", "40%", "number", 0.4],
    ["fontWeight", "Semi Bold Italic", "fontWeight", 600, "approximate-value"],
    ["fontFamily", ["Sans, Wide"], "fontFamily", ["Sans, Wide"]],
    ["duration", "0.2s", "duration", { value: 0.2, unit: "s" }],
    ["easing", "ease-in", "cubicBezier", [0.42, 0, 1, 1]],
    ["text", "{count} items", "string", "3 items", "nonstandard-type"],
    ["text", "Dear {reader}", "string", "Dear {reader}", "nonstandard-type"],
    ["textCase", "uppercase", "string", "uppercase", "nonstandard-type"],
    ["boolean", "yes", "boolean", true, "nonstandard-type"],
    ["baseUnit", "4px", "dimension", px(4)],
    ["border", "{pad} solid {ink}", "border", { color: "{ink}", width: "{pad}", style: "solid" }],
    [
      "border",
      "{wide} solid {ink}",
      "border",
      { color: "{ink}", width: rem(0.1), style: "solid" },
      "approximate-value",
    ],
    ["border", "1px solid", "string", "1px solid", "nonstandard-type"],
    ["shadow", { y: "{pad}", blur: 2, color: "{ink}" }, "shadow", layer("{ink}", "{pad}", 2)],
    ["shadow", "0 1px 2px rgba({ink}, 0.5)", "shadow", layer({ ...INK, alpha: 0.5 }, px(1), 2), "computed-value"],
    ["shadow", ["{lift}"], "shadow", [layer(INK, px(1), 2), layer(INK, px(2), 4)], "computed-value"],
    ["gradient", STOPS, "gradient", STOPS],
    ["gradient", "repeating-radial-gradient(circle, {ink}, #369)", "gradient", STOPS, "approximate-value"],
    [
      "transition",
      "opacity 1s linear",
      "transition",
      { duration: { value: 1, unit: "s" }, delay: { value: 0, unit: "ms" }, timingFunction: [0, 0, 1, 1] },
      "approximate-value",
    ],
    [
      "typography",
      { fontFamily: "Lora", fontSize: 20, fontWeight: "bold", letterSpacing: "{wide}", lineHeight: "{line}" },
      "typography",
      { fontFamily: "Lora", fontSize: px(20), fontWeight: 700, letterSpacing: px(2), lineHeight: 1.5 },
      "computed-value",
    ],
    [
      "typography",
      { fontSize: "{pad}", lineHeight: "auto", textCase: "uppercase" },
      "typography",
      { fontFamily: "sans-serif", fontSize: "{pad}", fontWeight: 400, letterSpacing: px(0), lineHeight: 1.2 },
      "approximate-value",
    ],
    [
      "composition",
      { fill: "{ink}", gap: "{pad} * 2" },
      "template",
      { fill: "{ink}", gap: px(12) },
      "nonstandard-type",
    ],
  ])("%s %j", (type, value, $type, $value, code) => {
    const result = convertTokens({ ...BASE, it: { type, value } });
    expect(result.written.it).toEqual({ $type, $value, $extensions: result.written.it.$extensions });
    expect(result.diagnostics.filter(({ token }) => token === "it").map((found) => found.code)).toEqual(
      code ? [code] : [],
    );
    expectWhole(result);
    expect(writeDtcg(result.back.resolution).files.map(({ text }) => text)).toEqual(Object.values(result.texts));
  });

  test.each([
    ["shadow", "none"],
    ["color", "color(srgb 1.2 0 0)"],
    ["color", "color(xyz-d65 0.95 1 1.089)"],
    ["color", "hsl(400 50% 50%)"],
    ["color", ["{ink}", "red"]],
    ["spacing", "{pad} auto"],
    ["fill", ["linear-gradient(to top right, {ink}, red)", "url(paper)", { color: "{ink}", opacity: 0.5 }]],
    ["effects", ["{lift}", { type: "backdrop-blur", radius: "{pad} / 2" }]],
    ["grid", { pattern: "COLUMNS", count: "{count}", gutter: "{wide}" }],
    ["strokeStyle", { dashArray: ["{pad}", "1em"], lineCap: "none" }],
    ["transition", { duration: 100, easing: "bouncy" }],
    ["other", { deep: ["{count}", "x"] }],
    ["number", { $ref: "#/ink/$value/components/1" }],
  ])("%s %j comes back whole", (type, value) => {
    expectWhole(convertTokens({ ...BASE, it: { $type: type, $value: value } }));
  });

  test("a broken token is left out by name, with the tokens that use it", () => {
    const { written, diagnostics } = convertTokens({
      a: { type: "color", value: "nope" },
      b: { value: "{a}" },
      ...BASE,
    });
    expect(Object.keys(written)).toEqual(Object.keys(BASE));
    expect(diagnostics.filter(({ code }) => code === "not-written").map(({ token }) => token)).toEqual(["a", "b"]);
  });
});

describe("names", () => {
  const tokens = {
    space: { "0.5": { type: "number", value: 2 }, "0_5": { type: "number", value: 3 } },
    "a/b c": { type: "number", value: 0.5, low: { type: "number", value: "{space.0.5}" } },
    same: { type: "number", value: "{a/b c}" },
    twice: { type: "number", value: "{a/b c} * {space.0.5}" },
  };

  test("illegal names are made legal, references follow, and reading restores them", () => {
    const result = convertTokens(tokens);
    expect(Object.keys(result.written.space)).toEqual(["0_5-2", "0_5"]);
    expect(result.written["a/b c"]).toMatchObject({ $root: { $value: 0.5 }, low: { $value: "{space.0_5-2}" } });
    expect(result.written.same.$value).toEqual({ $ref: "#/a~1b%20c/$root/$value" });
    expect(result.elsewhere().value("same")).toBe(0.5);
    expectWhole(result);
  });

  test("a token that was renamed afterwards keeps its new name", () => {
    const { texts } = convertTokens(tokens);
    const back = load({ ...texts, "tokens.tokens.json": texts["tokens.tokens.json"]?.replaceAll("0_5-2", "half") });
    expect([back.value("space.half"), back.value("space.0.5"), back.value("twice")]).toEqual([2, undefined, 1]);
  });

  test("collections and modes keep their names, order and default, in files with safe names", () => {
    const input = resolverOf({}, { "../Brand 50%": { "A/b": {}, "a b": {}, 暗い: {} } });
    const modifiers = { "../Brand 50%": { ...input.modifiers["../Brand 50%"], default: "a b" } };
    const resolutionOrder = [{ $ref: "#/modifiers/..~1Brand 50%" }, { type: "set", name: "CON", sources: [BASE] }];
    const result = convert({ "a.resolver.json": { version: "2025.10", modifiers, resolutionOrder } });
    expect(Object.keys(result.files)).toEqual([
      "tokens.resolver.json",
      "brand-50.a-b.tokens.json",
      "brand-50.a-b-2.tokens.json",
      "brand-50.暗い.tokens.json",
      "con-tokens.tokens.json",
    ]);
    expect(Object.entries(result.back.modes)).toEqual([
      ["../Brand 50%", ["A/b", "a b", "暗い"]],
      ["CON", ["default"]],
    ]);
    expect(result.back.resolution.defaults).toEqual([1, 0]);
    expect(result.files["tokens.resolver.json"].resolutionOrder).toMatchObject([
      { type: "modifier", name: "../Brand 50%" },
      { $ref: "#/sets/CON" },
    ]);
    expectWhole(result);
  });
});

describe("notes", () => {
  const ink = {
    $type: "color",
    $value: "#336699",
    $id: "42",
    $private: true,
    $description: "one\ntwo */ </style>",
    $deprecated: { message: "Too dark.", replacement: "{pen}" },
    owner: "brand",
    $extensions: {
      "org.example": { tags: [1] },
      "figma.scopes": ["TEXT_FILL"],
      "figma.codeSyntax": { Web: "var(--ink)" },
      "studio.tokens": { modify: { type: "alpha", value: 0.5, space: "srgb" } },
    },
  };

  test("are kept, and a modifier is applied once", () => {
    const { written, source, back } = convertTokens({ ink });
    expect(written.ink).toMatchObject({ $description: ink.$description, $deprecated: "Too dark." });
    const { "studio.tokens": _, ...foreign } = ink.$extensions;
    expect(written.ink.$extensions).toMatchObject(foreign);
    expect(written.ink.$extensions["studio.tokens"]).toBeUndefined();
    const [before, after] = [source, back].map(({ resolution }) => resolution.tokens.get("ink")?.token);
    expect({ ...after?.notes, extensions: undefined }).toEqual({ ...before?.notes, extensions: undefined });
    expect(after?.value?.type).toBe("modifiedColor");
  });

  test("ids, scopes and code syntax are optional", () => {
    const { texts } = convertTokens({ ink }, { ids: false, scopes: false, codeSyntax: false });
    expect(texts["tokens.tokens.json"]).not.toMatch(/"42"|TEXT_FILL|--ink/);
  });

  test("the size of a rem, a hidden collection and the name of a sole mode come back", () => {
    const { resolution } = convertTokens(BASE).source;
    const collections = resolution.library.collections.map((collection) => ({
      ...collection,
      hidden: true,
      modes: collection.modes.map((mode) => ({ ...mode, name: "Mode 1" })),
    }));
    const { files } = writeDtcg({ ...resolution, remBase: 10, library: { collections } });
    const { library } = load(Object.fromEntries(files.map(({ path, text }) => [path, text])));
    expect(library).toMatchObject({ remBase: 10, collections: [{ hidden: true, modes: [{ name: "Mode 1" }] }] });
  });
});

describe("computed tokens", () => {
  const number = ($value: unknown) => ({ $type: "number", $value });
  const sizes = { small: { unit: number(2) }, large: { unit: number(5) } };
  const valuesIn = ({ files }: ReturnType<typeof convert>, id: string) =>
    Object.fromEntries(Object.entries(files).flatMap(([path, file]) => (file[id] ? [[path, file[id].$value]] : [])));

  test("a formula follows its input after an edit, and an edited value wins over the formula", () => {
    const { files, written } = convertTokens({ pad: BASE.pad, box: { type: "sizing", value: "{pad} * 2" } });
    written.pad.$value = px(10);
    written.box.$value = { unit: "px", value: 12 };
    expect(load(files).value("box")).toEqual(px(20));
    written.box.$value = px(7);
    expect(load(files).value("box")).toEqual(px(7));
    expect(load(files).resolution.tokens.get("box")?.type).toBe("sizing");
    expect(load(files).diagnostics).toEqual([]);
  });

  test("a mode that changes the input gets a copy, which counts once it is edited", () => {
    const result = convert({ "a.resolver.json": resolverOf({ gap: number("{unit} * 2") }, { size: sizes }) });
    expect(valuesIn(result, "gap")).toEqual({ "base.tokens.json": 4, "size.large.tokens.json": 10 });
    expect(result.back.definitions).toBe(3);
    result.files["size.large.tokens.json"].gap.$value = 11;
    expect([load(result.files).value("gap"), load(result.files).value("gap", { size: "large" })]).toEqual([4, 11]);
  });

  test("a token of a later set moves into the modes, and comes home when it is read", () => {
    const input = resolverOf({ gap: number("{unit} * 2") }, { size: sizes });
    const result = convert({ "a.resolver.json": { ...input, resolutionOrder: input.resolutionOrder.toReversed() } });
    expect(valuesIn(result, "gap")).toEqual({ "size.small.tokens.json": 4, "size.large.tokens.json": 10 });
    const ids = result.back.library.collections.map(({ modes }) => modes.map(({ tokens }) => [...tokens.keys()]));
    expect(ids).toEqual([[["unit"], ["unit"]], [["gap"]]]);
  });

  test("a product of two axes is reported", () => {
    const zoom = { near: { factor: number(1) }, far: { factor: number(3) } };
    const result = convert({
      "a.resolver.json": resolverOf({ gap: number("{unit} * {factor}") }, { size: sizes, zoom }),
    });
    expect(result.diagnostics.find(({ code }) => code === "frozen-value")?.message).toContain('"size" and "zoom"');
    expect(result.back.value("gap", { size: "large", zoom: "far" })).toBe(15);
  });

  test("in any library, other tools get every value that a resolver has room for, and the rest is reported", () => {
    // A token refers only to those before it, so there is no cycle.
    const definition = (index: number) => {
      const earlier = fc.nat(Math.max(0, index - 1)).map((target) => `{t${target}}`);
      const formula = fc.tuple(earlier, earlier).map(([a, b]) => `${a} + ${b} * 2`);
      return (index === 0 ? fc.nat(3) : fc.oneof(fc.nat(3), earlier, formula)).map(number);
    };
    const all = Object.fromEntries([0, 1, 2, 3].map((index) => [`t${index}`, definition(index)]));
    const some = fc.record(all, { requiredKeys: [] });
    const axis = fc.record({ x: fc.oneof(fc.constant({}), some), y: some });
    // Where the second axis changes nothing, no formula is over both.
    const second = fc.oneof(axis, fc.constant({ x: {}, y: {} }));
    let compared = 0;
    const property = fc.property(fc.record(all), axis, second, some, (base, a, b, last) => {
      const input = resolverOf(base, { a, b });
      const resolutionOrder = [...input.resolutionOrder, { type: "set", name: "last", sources: [last] }];
      const { source, back, elsewhere, codes } = convert({ "a.resolver.json": { ...input, resolutionOrder } });
      const sets: Record<string, { $value: unknown } | undefined>[] = [base, a.x, a.y, b.x, b.y, last];
      const written = (id: string) => sets.map((set) => set[id]?.$value).join();
      const reached = (id: string): string[] => [id, ...(written(id).match(/t\d/g) ?? []).flatMap(reached)];
      const isProduct = (id: string) =>
        written(id).includes("+") && [a, b].every(({ x, y }) => reached(id).some((each) => each in x || each in y));
      // A formula of the last set gives each mode a copy, for which there is no room beside a definition that it hides.
      const hides = (id: string) =>
        String(sets.at(-1)?.[id]?.$value).includes("+") && [a, b].some(({ x, y }) => id in x || id in y);
      const exact = Object.keys(all).filter((id) => !reached(id).some((each) => isProduct(each) || hides(each)));
      const other = elsewhere();
      compared += exact.length;
      for (const modes of ["xx", "xy", "yx", "yy"].map((pair) => ({ a: pair.charAt(0), b: pair.charAt(1) }))) {
        const [expected, found] = [source.tokens(modes), other.tokens(modes)];
        expect(back.tokens(modes)).toEqual(expected);
        expect(exact.map((id) => found[id])).toEqual(exact.map((id) => expected[id]));
        if (!codes.includes("frozen-value")) expect(found).toEqual(expected);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
    expect(compared).toBeGreaterThan(150);
  });
});
