import { describe, expect, test } from "vitest";
import { toJson } from "../../shared/model/data.ts";
import { layoutData } from "../../shared/read/layout.ts";
import { corpusInputs, hasCorpus } from "../corpus.ts";
import { filesAt, filesOf, load, resolverOf } from "../library.ts";

const number = ($value: unknown, more = {}) => ({ $type: "number", $value, ...more });
const LIGHT = { bg: number(1), fg: number(2) };
const DARK = { bg: number(3), fg: number(4) };
const said = ({ diagnostics }, code: string) => diagnostics.filter((each) => each.code === code);

describe("a file", () => {
  test("is read into a collection and mode, or passed over for a reason", () => {
    const { accounts, diagnostics } = load({
      "base.json": { gap: number(4) },
      "light.json": LIGHT,
      "dark.json": DARK,
      "settings.json": { port: true },
      "README.md": "# Ours",
    });
    expect(accounts.toSorted((a, b) => a.file.localeCompare(b.file))).toEqual([
      { file: "base.json", read: true, destinations: [{ collection: "Tokens" }] },
      { file: "dark.json", read: true, destinations: [{ collection: "theme", modes: ["dark"] }] },
      { file: "light.json", read: true, destinations: [{ collection: "theme", modes: ["light"] }] },
      { file: "README.md", read: false, destinations: [], reason: "it is prose" },
      { file: "settings.json", read: false, destinations: [], reason: "it holds no tokens" },
    ]);
    expect(diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
  });

  const listing = (more = {}) => ({ collections: [{ name: "base", files: "a.json" }], ...more });
  test.each([
    ["a manifest leaves out", { "main.resolver.json": resolverOf({ $ref: "a.json" }) }, ["info"]],
    ["a config leaves out", { "tessera.config.json": listing() }, ["warning"]],
    ["a config excludes", { "tessera.config.json": listing({ exclude: "b.*" }) }, []],
  ])("with tokens that %s", (_, manifest, severities) => {
    const loaded = load({ ...manifest, "a.json": LIGHT, "b.json": { gap: { value: 4, type: "number" } } });
    expect(said(loaded, "unread-file").map(({ severity }) => severity)).toEqual(severities);
    expect(loaded.accounts.find(({ file }) => file === "b.json")).toMatchObject({ read: false, reason: /list|exclud/ });
  });

  test("of plain values serves references under a config, as it does without one", () => {
    const files = {
      "space.json": { sm: number("{options.gap}") },
      "options.json": { options: { gap: "8px", pad: "16px" } },
    };
    for (const list of ["*.json", "space.json", ["options.json", "space.json"]]) {
      const loaded = load({ ...files, "tessera.config.json": { collections: [{ name: "base", files: list }] } });
      expect([loaded.value("sm"), loaded.codes]).toEqual([8, []]);
    }
  });
});

describe("a definition", () => {
  const stacked = (...lists) => ({
    "tessera.config.json": { collections: lists.map((list, index) => ({ name: `c${index}`, ...list })) },
    "a.json": LIGHT,
    "b.json": DARK,
    "same.json": LIGHT,
  });

  test.each([
    ["a later file", [{ files: ["a.json", "b.json"] }]],
    ["a later collection", [{ files: "a.json" }, { files: "b.json" }]],
    ["every mode of a later collection", [{ files: "a.json" }, { modes: { x: "b.json", y: "b.json" } }]],
    ["a later file in each of its modes", [{ modes: { x: ["a.json", "b.json"], y: [] } }]],
  ])("that %s hides is one warning, which names both files", (_, lists) => {
    expect(said(load(stacked(...lists)), "hidden-definition")).toMatchObject([
      { severity: "warning", file: "a.json", message: expect.stringMatching(/bg.*fg.*b\.json|fg.*bg.*b\.json/) },
    ]);
  });

  test.each([
    ["one mode shows", [{ files: "a.json" }, { modes: { x: "b.json", y: [] } }]],
    ["only one of its modes hides", [{ modes: { x: ["a.json", "b.json"], y: "a.json" } }]],
    ["is only said again", [{ files: ["a.json", "same.json"] }]],
  ])("that %s is no warning", (_, lists) => {
    expect(said(load(stacked(...lists)), "hidden-definition")).toEqual([]);
  });
});

test("a key beside a value that is neither used nor harmless is one warning, however many have it", () => {
  const loaded = load({
    "tokens.json": {
      a: number(1, { spacingModifier: 0.5, uuid: "x", attributes: {}, $extensions: { scale: 2 } }),
      b: number(2, { spacingModifier: 2, comment: "Ours" }),
    },
  });
  expect(loaded.diagnostics).toMatchObject([
    { code: "unused-key", severity: "warning", token: "a", message: expect.stringMatching(/a, b.*"spacingModifier"/) },
  ]);
});

describe("the layout, stated in a config, gives the same tokens in every mode", () => {
  function expectSame(files) {
    const detected = load(files);
    const config = `{ "collections": ${toJson(layoutData(detected.layout))} }`;
    const stated = load([...files, ...filesOf({ "tessera.config.json": config })]);
    expect([stated.format, stated.modes]).toEqual(["config", detected.modes]);
    const choices = Object.entries(detected.modes).flatMap(([axis, modes]) => modes.map((mode) => ({ [axis]: mode })));
    for (const modes of choices)
      expect(JSON.stringify(stated.tokens(modes))).toBe(JSON.stringify(detected.tokens(modes)));
    expect(toJson(layoutData(stated.layout))).toBe(toJson(layoutData(detected.layout)));
  }
  const theme = (name: string, selectedTokenSets: object) => ({ name, selectedTokenSets });

  test.each([
    ["modes beside a base", { "base.json": { gap: number(4) }, "light.json": LIGHT, "dark.json": DARK }],
    ["overrides of a base", { "base.json": { ...LIGHT, gap: number(4) }, "dark.json": DARK }],
    [
      "unrelated modes",
      { "base.json": { ...LIGHT, gap: number(4) }, "dark.json": DARK, "compact.json": { gap: number(2) } },
    ],
    ["overrides of all of it", { "color.json": LIGHT, "color.dark.json": DARK }],
    [
      "sets in one file, of which one is a source",
      {
        "tokens.json": {
          core: { one: number(1) },
          day: { bg: number("{one}") },
          night: { bg: number("{one} * 2") },
          $themes: [
            theme("day", { core: "source", day: "enabled" }),
            theme("night", { core: "source", night: "enabled" }),
          ],
        },
      },
    ],
  ])("for %s", (_, files) => expectSame(filesOf(files)));

  const WITH_LAYOUT = /^(cobalt|draft|primer|sd3|studio|wordpress)/;
  test.skipIf(!hasCorpus)("for the public sets that are made of files and sets", () => {
    const inputs = corpusInputs().filter(({ name }) => WITH_LAYOUT.test(name));
    expect(inputs.length).toBeGreaterThan(8);
    for (const { path } of inputs) expectSame(filesAt(path));
  });
});

test("a colour that holds two is reported once, and a palette or a declared list is not", () => {
  const two = ["#000000", "#ffffff"];
  const color = ($value: unknown) => ({ $type: "color", $value });
  const tokens = {
    ink: color(two),
    page: color(two),
    ramp: color([...two, "#888888"]),
    duo: { $type: "colorList", $value: two },
  };
  expect(load({ "a.json": tokens }).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^ink is a colour that holds two.* The same goes for page\.$/),
  ]);
});

test("a file whose tokens lie in a list is reported", () => {
  const loaded = load({ "a.json": LIGHT, "b.json": [{ core: { modes: { day: DARK } } }], "log.json": [{ value: 1 }] });
  expect(said(loaded, "unread-file")).toMatchObject([{ severity: "warning", file: "b.json" }]);
});

test("tokens that are all private are reported", () => {
  const project = (state: string) =>
    load({ "a.json": { core: LIGHT, $themes: [{ name: "Day", selectedTokenSets: { core: state } }] } });
  expect(["source", "enabled"].map((state) => said(project(state), "all-private").length)).toEqual([1, 0]);
});

test("a file of plain values is read where references outnumber its colours", () => {
  const scale = (value: string, length: number) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`n${at}`, value]));
  const { accounts } = load({ "a.json": { ink: scale("#102030", 20), role: scale("{ink.n0}", 30) } });
  expect(accounts).toMatchObject([{ read: true }]);
});

test("a file whose entries have a type and no value is reported, and a schema is not", () => {
  const sizes = { gap: { type: "dimension", phone: 4, desk: 8 } };
  const loaded = load({ "a.json": LIGHT, "b.json": sizes, "c.json": { port: { type: "number", minimum: 1 } } });
  expect(said(loaded, "unread-file")).toMatchObject([{ severity: "warning", file: "b.json" }]);
});

test("numbers that are scoped only to lengths are reported once", () => {
  const scoped = (...scopes: string[]) => number(4, { $extensions: { "com.figma": { scopes } } });
  const tokens = {
    gap: scoped("GAP"),
    round: scoped("CORNER_RADIUS"),
    any: scoped("ALL_SCOPES"),
    mixed: scoped("GAP", "OPACITY"),
  };
  expect(said(load({ "a.json": tokens }), "unitless-length").map(({ message }) => message)).toEqual([
    expect.stringMatching(/^gap has the type number.* The same goes for round\.$/),
  ]);
});

test("a plugin's list of variables is reported", () => {
  const dump = { collections: [{ name: "Core", variables: [{ name: "gap", valuesByMode: { "1:0": 4 } }] }] };
  expect(said(load({ "a.json": LIGHT, "b.json": dump }), "unread-file")).toMatchObject([{ severity: "warning" }]);
});

test("a scale that a theme has under another name is a warning, and a variant a note", () => {
  const severityWith = (key: string) =>
    said(load({ "a.json": { colors: { ink: "#000" }, radii: [2], [key]: { a: 4 } } }), "not-a-token")[0]?.severity;
  expect(["spacing", "buttons"].map(severityWith)).toEqual(["warning", "info"]);
});

test("bare values beside token files are reported, unless a build has written them", () => {
  const bare = Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`h${at}`, { fontSize: 40, fontWeight: 300 }]));
  const loaded = load({ "a.json": LIGHT, "app.json": bare, "dist/app.json": bare });
  expect(said(loaded, "unread-file")).toMatchObject([{ severity: "warning", file: "app.json" }]);
});
