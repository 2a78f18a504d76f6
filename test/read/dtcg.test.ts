import { describe, expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../library.ts";
import { INK, ms, px, RED, rem, srgb } from "../values/examples.ts";

const number = ($value: unknown) => ({ $type: "number", $value });
const valuesOf = (result: ReturnType<typeof load>, modes?: Record<string, string>) =>
  Object.fromEntries(Object.entries<{ $value: unknown }>(result.tokens(modes)).map(([id, { $value }]) => [id, $value]));
/** Files that one set lists in order. */
const loadSet = (files: Record<string, object>, unlisted = {}) =>
  load({
    "a.resolver.json": {
      version: "2025.10",
      resolutionOrder: [{ type: "set", name: "all", sources: Object.keys(files).map(($ref) => ({ $ref })) }],
    },
    ...files,
    ...unlisted,
  });

describe("Design token: name and value", () => {
  test("names are data, and keep their order", () => {
    const names = ["b", "100", "2", "__proto__", "constructor", "🎨", "a b", "value", "type"];
    const text = `{"g": {${names.map((name) => `"${name}": {"$type": "number", "$value": 1}`)}}}`;
    expect([...loadTokens(text).resolution.tokens.keys()]).toEqual(names.map((name) => `g.${name}`));
  });

  test("a group may be named `value` and hold a token named `unit`", () => {
    expect(valuesOf(loadTokens({ g: { value: { unit: number(1) } } }))).toEqual({ "g.value.unit": 1 });
  });

  test("a reference finds a name in another Unicode normal form", () => {
    expect(loadTokens({ "cafe\u0301": number(1), b: number("{caf\u00e9}") }).value("b")).toBe(1);
  });

  test("the description, extensions and unknown keys are kept", () => {
    const a = { ...number(1), $description: "One.", $id: "7", $extensions: { "org.example": 42 }, owner: "brand" };
    expect(loadTokens({ a }).resolution.tokens.get("a")?.token.notes).toEqual({
      description: "One.",
      stableId: "7",
      extensions: new Map([["org.example", 42]]),
      unknownKeys: new Map([["owner", "brand"]]),
    });
  });

  test.each([
    { "figma.scopes": ["GAP"], "figma.codeSyntax": { Web: "--a" }, "figma.hide": true },
    { "com.figma.scopes": ["GAP"], "com.figma.codeSyntax": { WEB: "--a" }, "com.figma.hiddenFromPublishing": true },
    { "com.figma": { scopes: ["GAP"], codeSyntax: { WEB: "--a" }, hiddenFromPublishing: true } },
  ])("scopes, code syntax and hiding are read from %j", ($extensions) => {
    const { notes } = loadTokens({ a: { ...number(1), $extensions } }).resolution.tokens.get("a")?.token ?? {};
    expect(notes).toMatchObject({ scopes: ["GAP"], codeSyntax: { web: "--a" }, hidden: true });
  });
});

describe("Design token: deprecated and private", () => {
  test.each<[object, unknown]>([
    [{}, { message: "Group." }],
    [{ $deprecated: false }, undefined],
    [{ $deprecated: { $value: false } }, undefined],
    [{ $deprecated: true }, {}],
    [{ $deprecated: "Use {b}." }, { message: "Use {b}.", replacement: "b" }],
    [{ $deprecated: { message: "Old.", replacement: "{b}" } }, { message: "Old.", replacement: "b" }],
    [{ $deprecated: { $description: "Old." } }, { message: "Old." }],
    [{ deprecated: true, deprecated_comment: "Old." }, { message: "Old." }],
  ])("%j in a deprecated group", (keys, deprecated) => {
    const { resolution } = loadTokens({ g: { $deprecated: "Group.", h: { a: { ...number(1), ...keys } } } });
    expect(resolution.tokens.get("g.h.a")?.token.notes.deprecated).toEqual(deprecated);
  });

  test("`$private` reaches down through groups, and not through aliases", () => {
    const g = { $private: true, a: number(1), b: { ...number(1), $private: false } };
    const tokens = loadTokens({ g, c: number("{g.a}") }).tokens();
    expect([tokens["g.a"].$private, tokens["g.b"].$private, tokens.c.$private]).toEqual([true, undefined, undefined]);
  });
});

describe("Groups: type inheritance", () => {
  test("a token's own type comes first, then its alias's, then the nearest group's", () => {
    const result = loadTokens({
      ink: { $type: "color", $value: "red" },
      g: {
        $type: "duration",
        deep: { a: { $value: 5 }, b: number(5), c: { $value: "{ink}" } },
        near: { $type: "dimension", d: { $value: 5 } },
      },
    });
    expect(valuesOf(result)).toEqual({
      ink: RED,
      "g.deep.a": ms(5),
      "g.deep.b": 5,
      "g.deep.c": RED,
      "g.near.d": px(5),
    });
  });

  test("a group's type reaches the tokens that other files add, in either order", () => {
    const result = loadSet({
      "a.json": { g: { x: { $value: ms(1) } }, h: { $type: "fontWeight" } },
      "b.json": { g: { $type: "duration" }, h: { y: { $value: "bold" } } },
    });
    expect([result.value("h.y"), result.codes]).toEqual([700, []]);
  });

  test("a type at the top of a file is for that file alone", () => {
    const result = loadSet({
      "a.json": { $type: "fontWeight", x: { $value: "bold" } },
      "b.json": { y: { $value: "bold" } },
    });
    expect(valuesOf(result)).toEqual({ x: 700, y: "bold" });
  });
});

describe("Groups: root tokens", () => {
  const fade = { $type: "number", $root: { $value: 0.5 }, low: { $value: 0.2 } };

  test.each<[unknown, string[]]>([
    ["{fade.$root}", []],
    [{ $ref: "#/fade/$root/$value" }, []],
    ["{fade}", ["group-reference"]],
  ])("%j", (reference, codes) => {
    const result = loadTokens({ fade, same: number(reference) });
    expect([valuesOf(result), result.codes]).toEqual([{ "fade.$root": 0.5, "fade.low": 0.2, same: 0.5 }, codes]);
  });
});

describe("Groups: extending groups", () => {
  const base = { $type: "duration", a: { $value: 1 }, deep: { b: { $value: 2 }, c: { $value: 3 } } };

  test.each([{ $extends: "{base}" }, { $extends: "#/base" }, { $ref: "#/base" }])(
    "a group that holds only %j has all the tokens of its base",
    (copy) => {
      const values = valuesOf(loadTokens({ copy, base }));
      expect(values).toMatchObject({ "copy.a": ms(1), "copy.deep.b": ms(2), "copy.deep.c": ms(3) });
    },
  );

  test("the merge is deep, local tokens win, and the base gives its type", () => {
    const more = { $extends: "{base}", deep: { b: { $value: 20 } }, d: { $value: 4 } };
    expect(valuesOf(loadTokens({ most: { $extends: "{more}" }, more, base }))).toMatchObject({
      "most.a": ms(1),
      "most.deep.b": ms(20),
      "most.deep.c": ms(3),
      "most.d": ms(4),
    });
  });

  test("a local token replaces the inherited one whole", () => {
    const text = { $type: "typography", body: { $value: { fontSize: 10, fontWeight: 700 } } };
    const big = { $extends: "{text}", body: { $value: { fontSize: 20 } } };
    expect(loadTokens({ text, big }).value("big.body")).toEqual({ fontSize: px(20) });
  });

  test("an inner group's `$extends` wins over what the outer one brings", () => {
    const mix = { $extends: "{base}", deep: { $extends: "{other}" } };
    const values = valuesOf(loadTokens({ base, other: { b: number(9) }, mix }));
    expect(values).toMatchObject({ "mix.deep.b": 9, "mix.deep.c": ms(3) });
  });

  test("a group may extend its sibling inside a group that extends another", () => {
    const mix = { $extends: "{base}", twin: { $extends: "{mix.deep}" } };
    const result = loadTokens({ base, mix });
    expect([result.value("mix.twin.b"), result.codes]).toEqual([ms(2), ["guessed-type"]]);
  });

  test("files merge first, so an heir follows its base through the modes", () => {
    const theme = { day: {}, night: { base: { a: { $value: ms(7) }, late: { $value: ms(8) } } } };
    const result = load({ "a.resolver.json": resolverOf({ base, copy: { $extends: "{base}" } }, { theme }) });
    expect(valuesOf(result, { theme: "night" })).toMatchObject({ "copy.a": ms(7), "copy.late": ms(8) });
    expect([result.value("copy.late"), result.errors]).toEqual([undefined, []]);
  });

  test("a token that an earlier modifier defines is local too", () => {
    const theme = { day: {}, night: { copy: { a: number(7) } } };
    const input = resolverOf({ base, copy: { $extends: "{base}" } }, { theme });
    const result = load({ "a.resolver.json": { ...input, resolutionOrder: input.resolutionOrder.toReversed() } });
    expect([result.value("copy.a"), result.value("copy.a", { theme: "night" })]).toEqual([ms(1), 7]);
  });

  test("thousands of groups extend one base", () => {
    const copies = Array.from({ length: 10_000 }, (_, index) => [`copy${index}`, { $extends: "{base}" }]);
    expect(loadTokens({ base, ...Object.fromEntries(copies) }).resolution.tokens.size).toBe(30_003);
  });
});

describe("Aliases: JSON Pointer", () => {
  const targets = {
    ink: { $type: "color", $value: { ...INK, hex: "#336699" } },
    via: { $value: "{ink}" },
    "a/b ~c": { $type: "dimension", $value: px(16) },
    text: { $type: "typography", $value: { fontFamily: ["Lora", "serif"], fontSize: "{a/b ~c}" } },
  };

  test.each<[object, unknown]>([
    [{ $ref: "#/ink" }, INK],
    [{ $ref: "#/ink/$value" }, INK],
    [{ $value: { $ref: "#/ink/$value" } }, INK],
    [number({ $ref: "#/ink/$value/components/1" }), 0.4],
    [number({ $ref: "#/via/$value/components/1" }), 0.4],
    [{ $type: "string", $value: { $ref: "#/ink/$value/hex" } }, "#336699"],
    [{ $type: "string", $value: { $ref: "#/ink/$type" } }, "color"],
    [
      { $type: "color", $value: { colorSpace: "srgb", components: [{ $ref: "#/ink/$value/components/2" }, 0, 0] } },
      srgb(0.6, 0, 0),
    ],
    [{ $type: "color", $value: { colorSpace: "srgb", components: { $ref: "#/ink/$value/components" } } }, INK],
    [{ $type: "dimension", $value: { value: { $ref: "#/a~1b%20~0c/$value/value" }, unit: "rem" } }, rem(16)],
    [{ $type: "dimension", $value: { value: 32, unit: { $ref: "#/a~1b ~0c/$value/unit" } } }, px(32)],
    [{ $type: "dimension", $value: { $ref: "#/a~1b ~0c/$value", value: 2 } }, px(2)],
    [{ $type: "fontFamily", $value: { $ref: "#/text/$value/fontFamily/0" } }, "Lora"],
    [{ $type: "typography", $value: { fontSize: { $ref: "#/text/$value/fontSize" } } }, { fontSize: px(16) }],
    [{ $type: "cubicBezier", $value: [{ $ref: "#/ink/$value/components/0" }, 0, 1, 1] }, [0.2, 0, 1, 1]],
  ])("%j", (it, value) => {
    const result = loadTokens({ it, ...targets });
    expect([result.value("it"), result.codes]).toEqual([value, []]);
  });

  test.each<[object, unknown]>([
    [{ $ref: "../shared/palette.json#/ink" }, INK],
    [{ $ref: "../shared/palette.json#/via" }, INK],
    [number({ $ref: "../shared/palette.json#/ink/$value/components/0" }), 0.2],
  ])("across files, listed or not: %j", (it, value) => {
    const [own, palette] = [{ "own/a.json": { it } }, { "shared/palette.json": targets }];
    for (const result of [loadSet({ ...own, ...palette }), loadSet(own, palette)]) {
      expect([result.value("it"), result.errors]).toEqual([value, []]);
    }
  });

  test("a group takes in another file", () => {
    const result = load({
      "a.json": { brand: { $ref: "b.json", y: number(3) } },
      "b.json": { x: number(1), y: number(2) },
    });
    expect(valuesOf(result)).toEqual({ "brand.x": 1, "brand.y": 3 });
  });

  test("a pointer into a value follows the modes", () => {
    const base = { ink: targets.ink, red: number({ $ref: "#/ink/$value/components/0" }) };
    const theme = { day: {}, night: { ink: { $type: "color", $value: RED } } };
    const { value } = load({ "a.resolver.json": resolverOf(base, { theme }) });
    expect([value("red"), value("red", { theme: "night" })]).toEqual([0.2, 1]);
  });
});
