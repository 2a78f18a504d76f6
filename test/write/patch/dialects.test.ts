import { describe, expect, test } from "vitest";
import {
  add,
  addCollection,
  addMode,
  color,
  override,
  patch,
  remove,
  removeCollection,
  removeMode,
  rename,
  renameCollection,
  renameMode,
  set,
} from "./patching.ts";

const n = ($value: unknown, more: object = {}) => ({ $type: "number", $value, ...more });

/** Each row gives all the files that change, with `null` for one that goes. */
function table(files: Record<string, unknown>, rows: [string, unknown[], Record<string, unknown>][]) {
  test.each(rows)("%s", (_, edits, expected) => {
    const { json, leftOut } = patch(files, ...edits);
    expect(leftOut).toEqual([]);
    expect(json).toEqual(expected);
  });
}

const sets = { "base.json": { a: n(1), c: n(9) }, "light.json": { b: n(2) }, "dark.json": { b: n(3) } };
const dim = [addMode("theme", "dim"), override("b", 4, "theme/dim", "light")];

describe("a resolver", () => {
  const ref = (...names: string[]) => names.map((name) => ({ $ref: name.startsWith("#") ? name : `${name}.json` }));
  const contexts = { light: ref("light"), dark: ref("dark") };
  const base = { sources: ref("base") };
  const root = {
    version: "2025.10",
    sets: { base },
    modifiers: { theme: { default: "light", contexts } },
    resolutionOrder: ref("#/sets/base", "#/modifiers/theme"),
  };
  const withTheme = (theme: object) => ({ ...root, modifiers: { theme: { default: "light", ...theme } } });
  const R = "x.resolver.json";

  table({ ...sets, [R]: root }, [
    ["an override of a base token", [override("a", 5, "theme/dark")], { "dark.json": { b: n(3), a: n(5) } }],
    ["a new mode", dim, { "dim.json": { b: n(4) }, [R]: withTheme({ contexts: { ...contexts, dim: ref("dim") } }) }],
    [
      "a new mode that keeps what the default had",
      [addMode("theme", "dim"), override("b", 4, "theme/light")],
      {
        "light.json": { b: n(4) },
        "dim.json": { b: n(2) },
        [R]: withTheme({ contexts: { ...contexts, dim: ref("dim") } }),
      },
    ],
    [
      "a renamed default",
      [renameMode("theme", "light", "day")],
      { [R]: withTheme({ default: "day", contexts: { day: ref("light"), dark: ref("dark") } }) },
    ],
    [
      "a removed mode",
      [removeMode("theme", "dark")],
      { "dark.json": null, [R]: withTheme({ contexts: { light: ref("light") } }) },
    ],
    [
      "a set that gains a mode",
      [addMode("base", "big"), override("a", 5, "base/big")],
      {
        "base/big.json": { a: n(5) },
        [R]: {
          version: "2025.10",
          modifiers: {
            ...root.modifiers,
            base: { default: "default", contexts: { default: ref("base"), big: ref("base", "base/big") } },
          },
          resolutionOrder: ref("#/modifiers/base", "#/modifiers/theme"),
        },
      },
    ],
    [
      "a new collection",
      [addCollection("Extra", "Mode 1"), add("d", "number", "{a}", "Extra/Mode 1")],
      {
        "extra.json": { d: n("{a}") },
        [R]: {
          ...root,
          sets: { base, Extra: { sources: ref("extra") } },
          resolutionOrder: [...root.resolutionOrder, ...ref("#/sets/Extra")],
        },
      },
    ],
    [
      "a renamed collection",
      [renameCollection("base", "core")],
      { [R]: { ...root, sets: { core: base }, resolutionOrder: ref("#/sets/core", "#/modifiers/theme") } },
    ],
    [
      "a removed collection",
      [remove("b"), removeCollection("theme")],
      {
        "light.json": null,
        "dark.json": null,
        [R]: { version: "2025.10", sets: { base }, resolutionOrder: ref("#/sets/base") },
      },
    ],
  ]);

  describe("whose modes share a file", () => {
    table(
      { ...sets, [R]: withTheme({ contexts: { light: ref("base"), dark: ref("base", "dark") } }), "light.json": {} },
      [
        [
          "the default changes there, and the other keeps its value",
          [override("a", 5, "theme/light")],
          { "base.json": { a: n(5), c: n(9) }, "dark.json": { b: n(3), a: n(1) } },
        ],
      ],
    );
  });

  describe("whose shared file comes last", () => {
    const late = { light: ref("light", "base"), dark: ref("dark", "base") };
    table({ ...sets, [R]: withTheme({ contexts: late }) }, [
      [
        "an override goes after it",
        [override("a", 5, "theme/dark")],
        { "dark-2.json": { a: n(5) }, [R]: withTheme({ contexts: { ...late, dark: ref("dark", "base", "dark-2") } }) },
      ],
    ]);
  });
});

describe("tessera.config.json", () => {
  const config = (modes: object, more: object = {}) => ({
    collections: [
      { name: "base", files: ["base.json"] },
      { name: "theme", modes, ...more },
    ],
  });
  const modes = { light: ["light.json"], dark: ["dark.json"] };
  table({ ...sets, "tessera.config.json": config(modes) }, [
    [
      "a new mode",
      dim,
      { "dim.json": { b: n(4) }, "tessera.config.json": config({ ...modes, dim: ["dim.json"] }, { default: "light" }) },
    ],
    [
      "a renamed collection",
      [renameCollection("theme", "look")],
      { "tessera.config.json": config(modes, { name: "look" }) },
    ],
  ]);
});

describe("SXL Studio", () => {
  const mode = (name: string, file = name) => ({ name, enabled: true, files: { [`${file}.json`]: "enabled" } });
  const config = (base: string, ...modes: object[]) => ({
    $schema: "sxl-studio/config",
    collections: [
      { name: base, modes: [mode("default", "base")] },
      { name: "theme", modes, ref: [{ type: "local", collection: base }] },
    ],
  });
  table({ ...sets, "config.json": config("base", mode("light"), mode("dark")) }, [
    [
      "a new mode",
      dim,
      { "dim.json": { b: n(4) }, "config.json": config("base", mode("light"), mode("dark"), mode("dim")) },
    ],
    [
      "a removed mode",
      [removeMode("theme", "dark")],
      { "dark.json": null, "config.json": config("base", mode("light")) },
    ],
    [
      "a renamed collection",
      [renameCollection("base", "core")],
      { "config.json": config("core", mode("light"), mode("dark")) },
    ],
  ]);
});

describe("Tokens Studio", () => {
  const theme = (name: string, more: object = {}) => ({
    id: expect.any(String),
    name,
    group: "theme",
    selectedTokenSets: { base: "source", [name]: "enabled" },
    ...more,
  });
  const saved = [theme("light", { id: "1", $figmaVariableReferences: { b: "key" } }), theme("dark", { id: "2" })];
  const order = (...tokenSetOrder: string[]) => ({ tokenSetOrder });
  table({ ...sets, "$themes.json": saved, "$metadata.json": order("base", "light", "dark") }, [
    [
      "a new mode",
      dim,
      {
        "dim.json": { b: n(4) },
        "$themes.json": [...saved, theme("dim")],
        "$metadata.json": order("base", "light", "dim", "dark"),
      },
    ],
    [
      "a removed mode",
      [removeMode("theme", "dark")],
      { "dark.json": null, "$themes.json": [saved[0]], "$metadata.json": order("base", "light") },
    ],
    [
      "a renamed token",
      [rename("b", "d")],
      {
        "light.json": { d: n(2) },
        "dark.json": { d: n(3) },
        "$themes.json": [{ ...saved[0], $figmaVariableReferences: { d: "key" } }, saved[1]],
      },
    ],
  ]);

  describe("in one file without themes", () => {
    const global = { a: { value: 1, type: "number" } };
    const themeOf = (name: string, selectedTokenSets: object) => ({
      id: expect.any(String),
      name,
      group: "Tokens",
      selectedTokenSets,
    });
    table({ "tokens.json": { global, $themes: [], $metadata: order("global") } }, [
      [
        "a new mode brings themes",
        [addMode("Tokens", "Dark"), override("a", 2, "Tokens/Dark")],
        {
          "tokens.json": {
            global,
            "tokens/dark": { a: { value: 2, type: "number" } },
            $themes: [
              themeOf("default", { global: "enabled" }),
              themeOf("Dark", { global: "enabled", "tokens/dark": "enabled" }),
            ],
            $metadata: order("global", "tokens/dark"),
          },
        },
      ],
    ]);
  });
});

describe("files that are named for their modes", () => {
  table(sets, [
    ["a new mode", dim, { "dim.json": { b: n(4) } }],
    ["a renamed mode", [renameMode("theme", "dark", "night")], { "dark.json": null, "night.json": { b: n(3) } }],
  ]);
  table({ "Look.Light.json": { b: n(2) }, "Look.Dark.json": { b: n(3) } }, [
    [
      "a renamed collection and mode",
      [renameCollection("Look", "Skin"), renameMode("Look", "Dark", "Night")],
      {
        "Look.Light.json": null,
        "Look.Dark.json": null,
        "Skin.Light.json": { b: n(2) },
        "Skin.Night.json": { b: n(3) },
      },
    ],
  ]);
});

describe("Figma's own export", () => {
  const file = (mode: string, tokens: object) => ({ ...tokens, $extensions: { "com.figma.modeName": mode } });
  const alias = (name: string, value: number) =>
    n(value, { $extensions: { "com.figma.aliasData": { targetVariableName: name, targetVariableSetName: "Scale" } } });
  const faint = (value: number) => n(value, { $extensions: { "com.figma.scopes": ["OPACITY"] } });
  const own = { gap: alias("s/one", 1), own: n(5), faint: faint(40) };
  const scale = { s: { one: n(1), two: n(2) } };
  const light = (tokens: object) => ({ "Light.tokens.json": file("Light", { ...own, ...tokens }) });
  table({ "Scale.json": file("Value", scale), ...light({}), "Dark.tokens.json": file("Dark", { ...own, gap: n(0) }) }, [
    ["an alias into another collection", [set("own", "{s.two}", "Light")], light({ own: alias("s/two", 2) })],
    ["an alias within the collection", [set("gap", "{own}", "Light")], light({ gap: n("{own}") })],
    ["a literal in place of an alias", [set("gap", 7, "Light")], light({ gap: n(7) })],
    ["an opacity", [set("faint", 0.01, "Light")], light({ faint: faint(1) })],
    [
      "a renamed target",
      [rename("s.one", "s.uno")],
      { "Scale.json": file("Value", { s: { uno: n(1), two: n(2) } }), ...light({ gap: alias("s/uno", 1) }) },
    ],
    ["a new mode", [addMode("theme", "Dim")], { "Dim.tokens.json": file("Dim", own) }],
  ]);
});

describe("a reply of the REST API", () => {
  const reply = (modes: object[], variables: Record<string, object>) => ({
    meta: {
      variableCollections: {
        c: { id: "c", name: "Look", defaultModeId: "m", modes, variableIds: Object.keys(variables) },
      },
      variables,
    },
  });
  const variable = (name: string, valuesByMode: object) => ({
    name,
    variableCollectionId: "c",
    resolvedType: "FLOAT",
    valuesByMode,
  });
  const modes = [
    { modeId: "m", name: "Light" },
    { modeId: "n", name: "Dark" },
  ];
  const [a, b] = [variable("a", { m: 1, n: 2 }), variable("b", { m: 3, n: 4 })];
  table({ "r.json": reply(modes, { a, b }) }, [
    [
      "an alias and a name",
      [set("b", "{g.z}", "Dark"), rename("a", "g.z")],
      {
        "r.json": reply(modes, {
          a: { ...a, name: "g/z" },
          b: variable("b", { m: 3, n: { type: "VARIABLE_ALIAS", id: "a" } }),
        }),
      },
    ],
    [
      "a removed variable and mode",
      [remove("a"), removeMode("Look", "Dark")],
      { "r.json": reply([modes[0]], { b: variable("b", { m: 3 }) }) },
    ],
  ]);
});

describe("Theme UI", () => {
  const theme = (colors: object, space: unknown = [0, 4, 8]) => ({ "theme.json": { colors, space } });
  const colors = { text: "#000000", pen: "#111111", modes: { dark: { text: "#ffffff" } } };
  table(theme(colors), [
    [
      "an override",
      [override("colors.pen", "#222222", "theme/dark")],
      theme({ ...colors, modes: { dark: { text: "#ffffff", pen: "#222222" } } }),
    ],
    [
      "the default alone",
      [override("colors.pen", "#222222", "theme/default")],
      theme({ ...colors, pen: "#222222", modes: { dark: { text: "#ffffff", pen: "#111111" } } }),
    ],
    ["a removed step keeps the indices", [remove("space.1")], theme(colors, [0, null, 8])],
    ["a step with a name", [rename("space.2", "space.big")], theme(colors, { 0: 0, 1: 4, big: 8 })],
  ]);
});

describe("Specify", () => {
  const rgb = (red: number) => ({ model: "rgb", red, green: 0, blue: 0, alpha: 1 });
  const to = ($mode: string) => ({ $alias: "C.a", $mode });
  const file = ($modes: string[], a: object, b: object) => ({
    "t.json": { C: { $collection: { $modes }, a: color(a), b: color(b) } },
  });
  table(file(["L", "D"], { L: rgb(1), D: rgb(2) }, { L: to("L"), D: rgb(3) }), [
    [
      "a colour and an alias",
      [set("C.a", "#ff0000", "D"), set("C.b", "{C.a}", "D")],
      file(["L", "D"], { L: rgb(1), D: rgb(255) }, { L: to("L"), D: to("D") }),
    ],
    [
      "a new mode",
      [addMode("C", "X")],
      file(["L", "D", "X"], { L: rgb(1), D: rgb(2), X: rgb(1) }, { L: to("L"), D: rgb(3), X: to("X") }),
    ],
    [
      "a renamed mode",
      [renameMode("C", "L", "M")],
      file(["M", "D"], { M: rgb(1), D: rgb(2) }, { M: to("M"), D: rgb(3) }),
    ],
  ]);
});
