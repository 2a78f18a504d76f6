import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataAt } from "../../../shared/model/data.ts";
import { allDefinitions } from "../../../shared/model/library.ts";
import { read } from "../../../shared/read/read.ts";
import type { SourceFile } from "../../../shared/read/source-file.ts";
import { filesOf, load, loadTokens } from "../../library.ts";
import { srgb } from "./srgb.ts";
import { asFolder, number, numbers, project, theme } from "./studio-project.ts";

const SCHEMES = project(
  {
    core: numbers({ one: 1, two: 2 }),
    "scheme/day": numbers({ ink: "{one}" }),
    "scheme/night": numbers({ ink: "{two}" }),
  },
  [theme("Scheme", "Day", "~core", "scheme/day"), theme("Scheme", "Night", "~core", "scheme/night")],
);

describe("layouts", () => {
  test.each([
    ["one file", { "tokens.json": SCHEMES }],
    ["a folder", asFolder(SCHEMES)],
    ["a folder without $metadata.json", asFolder({ ...SCHEMES, $metadata: "" })],
    ["DTCG's keys", { "tokens.json": JSON.stringify(SCHEMES).replace(/"(value|type)"/g, '"$$$1"') }],
  ])("%s", (_, files) => {
    const { format, modes, codes, tokens } = load(files);
    expect({ format, modes, codes }).toEqual({
      format: "tokens-studio",
      modes: { Scheme: ["Day", "Night"] },
      codes: [],
    });
    expect(tokens({ Scheme: "Night" })).toMatchObject({ ink: { $value: 2 }, one: { $value: 1, $private: true } });
  });

  test("$themes.json alone opens the files beside it", () => {
    const all = filesOf(asFolder(SCHEMES));
    const files = all.filter(({ path }) => path === "$themes.json");
    const reading = read({ files, open: (wanted) => all.find(({ path }) => path === wanted)?.bytes });
    expect([reading.definitions, reading.files.length, reading.diagnostics]).toEqual([4, 5, []]);
  });

  test("without a manifest, references that leave out the first key show the sets", () => {
    const { format, value } = loadTokens({ global: numbers({ one: 1 }), button: numbers({ gap: "{one} * 3" }) });
    expect([format, value("gap")]).toEqual(["tokens-studio", 3]);
  });

  test("the plugin's own storage holds lists of named tokens", () => {
    const values = {
      global: [
        { name: "space.sm", ...number(4) },
        { name: "space.md", ...number("$space.sm * 2") },
      ],
    };
    expect(loadTokens({ version: "72", updatedAt: "2021-09-01", values }).value("space.md")).toBe(8);
  });

  test.each([
    ["groups", { size: numbers({ sm: 1, md: "{size.sm}" }) }],
    ["DTCG with a slip in a reference", { size: { sm: { $value: 1 }, md: { $value: "{sm}" } } }],
    ["another tool's $metadata", { $metadata: { author: "Ada" }, size: numbers({ sm: 1 }) }],
  ])("leaves alone %s", (_, file) => {
    expect(loadTokens(file).format).not.toBe("tokens-studio");
  });

  test("a token's origin is its value in its own file", () => {
    const written = Array.from(allDefinitions(loadTokens(SCHEMES).library), ({ origin }) =>
      dataAt((origin?.source as SourceFile | undefined)?.data, origin?.pointer ?? []),
    );
    expect(written).toEqual([1, 2, "{one}", "{two}"]);
  });

  test.each([
    ["a listed file is missing", ["core", "gone"], ["error", "missing-file"]],
    ["only a theme remembers a set", ["core"], ["warning", "missing-set"]],
  ])("%s", (_, order, expected) => {
    const { "gone.json": _gone, ...files } = asFolder(
      project({ core: numbers({ a: 1 }) }, [theme("G", "T", "core", "gone")], order),
    );
    const { diagnostics, value } = load(files);
    expect([diagnostics.flatMap(({ severity, code }) => [severity, code]), value("a")]).toEqual([expected, 1]);
  });
});

describe("a file for each brand", () => {
  const brand = (pale: number, deep: string) => ({
    light: numbers({ page: "{pale}" }),
    dark: numbers({ page: `{${deep}}` }),
    global: numbers({ pale, [deep]: pale + 1 }),
  });
  const [north, south] = [brand(10, "navy"), brand(20, "umber")];
  const themed = (sets: typeof north) =>
    project(sets, [theme("Scheme", "dark", "~global", "dark"), theme("Scheme", "light", "~global", "light")]);

  test.each([
    ["without a manifest", { "north.json": north, "south.json": south }],
    ["in folders", { "north/tokens.json": north, "south/tokens.json": south }],
    ["with themes", { "tokens-north.json": themed(north), "tokens-south.json": themed(south) }],
    ["beside a backup", { "north.json": north, "north.backup.json": brand(0, "navy"), "south.json": south }],
  ])("%s", (_, files) => {
    const { modes, errors, value } = load(files);
    expect([modes, errors]).toEqual([{ theme: ["north-light", "north-dark", "south-light", "south-dark"] }, []]);
    expect([value("page"), ...modes.theme.map((theme) => value("page", { theme }))]).toEqual([10, 10, 11, 20, 21]);
  });

  test("they may share another file", () => {
    const using = (sets: typeof north) => ({
      ...sets,
      global: { ...sets.global, ...numbers({ gap: "{unit} * {pale}" }) },
    });
    const { value } = load({
      "north.json": using(north),
      "south.json": using(south),
      "core.json": numbers({ unit: 4 }),
    });
    expect(value("gap", { theme: "south-dark" })).toBe(80);
  });

  test("a project with other tokens is no brand", () => {
    const { modes, codes } = load({ "a.json": SCHEMES, "b.json": themed(north) });
    expect([modes, codes]).toEqual([{ Scheme: ["Day", "Night"] }, ["several-projects"]]);
  });
});

describe("themes", () => {
  const [day, night] = [numbers({ ink: 1 }), numbers({ ink: 2 })];

  test("sets in no theme come first, and a source that is enabled elsewhere adds nothing", () => {
    const { modes, library, value } = loadTokens(
      project({ day, night, button: numbers({ text: "{ink}" }), spare: numbers({ x: 0 }) }, [
        theme("Parts", "All", "~day", "button"),
        theme("Scheme", "Day", "day"),
        theme("Scheme", "Night", "night"),
      ]),
    );
    expect(Object.keys(modes)).toEqual(["Tokens", "Parts", "Scheme"]);
    expect([...(library.collections[1]?.modes[0]?.tokens.keys() ?? [])]).toEqual(["text"]);
    expect(value("text", { Scheme: "Night" })).toBe(2);
  });

  test.each([
    ["fills the gaps of this one", ["day", "night"], 2, []],
    ["overrides this one if it comes later, with a warning", ["night", "day"], 1, ["set-order", "hidden-definition"]],
  ])("a source that only a sibling theme enables %s", (_, order, ink, said) => {
    const sets = { night, day: numbers({ ink: 1, paper: 9 }) };
    const { tokens, codes } = loadTokens(
      project(sets, [theme("S", "Day", "day"), theme("S", "Night", "~day", "night")], order),
    );
    expect([tokens({ S: "Night" }), codes]).toMatchObject([{ ink: { $value: ink }, paper: { $value: 9 } }, said]);
  });

  test("a source that a later group needs is in every mode of the first that lists it", () => {
    const sets = { core: numbers({ one: 1 }), day, night, button: numbers({ gap: "{one}" }) };
    const themes = [
      theme("S", "Day", "~core", "day"),
      theme("S", "Night", "night"),
      theme("P", "All", "~core", "button"),
    ];
    expect(loadTokens(project(sets, themes)).value("gap", { S: "Night" })).toBe(1);
  });

  test("themes without a group are alternatives only where they share tokens", () => {
    const sets = { day, night, ios: numbers({ tap: 44 }), web: numbers({ tap: 24 }), all: numbers({ x: 0 }) };
    const themes = Object.keys(sets).map((name) => theme(undefined, name, name));
    expect(loadTokens(project(sets, themes)).modes).toEqual({
      theme: ["day", "night"],
      "theme-2": ["ios", "web"],
      all: ["all"],
    });
  });

  test("without themes, a dark set is a mode and any other override is a warning", () => {
    const dark = loadTokens(project({ global: day, "Dark Mode": night }, []));
    expect([dark.value("ink"), dark.value("ink", { theme: "dark" }), dark.codes]).toEqual([1, 2, ["implied-modes"]]);
    const merged = loadTokens(project({ day, night }, [], ["night", "day"]));
    expect([merged.value("ink"), merged.codes]).toEqual([1, ["duplicate-token"]]);
  });

  test("a later set with the light set's tokens is a further mode, and an earlier one is a base", () => {
    const inks = (ink: number) => numbers({ ink, paper: ink + 10 });
    const { modes, value } = loadTokens(project({ base: inks(0), light: inks(1), dark: inks(2), sepia: inks(3) }, []));
    expect(modes.theme).toEqual(["light", "dark", "sepia"]);
    expect(modes.theme?.map((theme) => value("ink", { theme }))).toEqual([1, 2, 3]);
  });

  test("so is a dark set that the themes leave out", () => {
    const sets = { core: numbers({ gap: 4 }), light: day, dark: night };
    const { value, codes } = loadTokens(project(sets, [theme("Core", "Value", "core")]));
    expect([value("ink"), value("ink", { theme: "dark" }), codes]).toEqual([1, 2, ["implied-modes"]]);
  });
});

describe("the order of sets", () => {
  test("$metadata decides within a theme and across groups", () => {
    const sets = { core: numbers({ x: 0, y: 0 }), bold: numbers({ x: 1, y: 1 }), dark: numbers({ y: 2 }) };
    const { tokens, codes } = loadTokens(
      project(sets, [
        theme("Scheme", "light", "core"),
        theme("Scheme", "dark", "dark", "core"),
        theme("Brand", "plain", "core"),
        theme("Brand", "bold", "bold", "core"),
      ]),
    );
    expect(tokens({ Scheme: "dark", Brand: "bold" })).toMatchObject({ x: { $value: 1 }, y: { $value: 2 } });
    expect(tokens({ Scheme: "dark", Brand: "plain" })).toMatchObject({ x: { $value: 0 }, y: { $value: 2 } });
    expect(codes).toEqual([]);
  });

  test("every combination is the merge of its sets in order, wherever some order of the groups can give that", () => {
    const names = ["a", "b", "c", "d", "e"];
    const holdings = fc.array(fc.subarray(["x", "y", "z"]), { minLength: 5, maxLength: 5 });
    const choices = fc.array(fc.shuffledSubarray(names, { minLength: 1, maxLength: 3 }), {
      minLength: 6,
      maxLength: 6,
    });
    let exact = 0;
    const property = fc.property(holdings, choices, (held, chosen) => {
      // Most of a set's tokens are its own, and so are a group's names, or the groups would be rival brands.
      const idsOf = (rank: number) => [...(held[rank] ?? []), ...["k", "l", "m", "n"].map((id) => id + rank)];
      const sets = Object.fromEntries(
        names.map((name, rank) => [name, numbers(Object.fromEntries(idsOf(rank).map((id) => [id, rank])))]),
      );
      const themes = chosen.map((enabled, index) => theme(`g${index >> 1}`, `m${index}`, ...enabled));
      fc.pre(names.every((name) => chosen.flat().includes(name)) && held.flat().length > 0);
      const { tokens, codes } = loadTokens(project(sets, themes));
      // A group overrides another where a later set of its own defines what an earlier set of the other does.
      const setsOf = (group: number) =>
        chosen.slice(group * 2, group * 2 + 2).flatMap((each) => each.map((name) => names.indexOf(name)));
      const overrides = (upper: number, lower: number) =>
        setsOf(upper).some((late) =>
          setsOf(lower).some((early) => late > early && held[late]?.some((id) => held[early]?.includes(id))),
        );
      const orders = ["012", "021", "102", "120", "201", "210"].map((order) => Array.from(order, Number));
      const hasOrder = orders.some((order) =>
        order.every((lower, at) => order.slice(at + 1).every((upper) => !overrides(lower, upper))),
      );
      if (!hasOrder) return;
      expect(codes).not.toContain("set-order");
      exact++;
      for (let bits = 0; bits < 8; bits++) {
        const picks = [0, 1, 2].map((group) => (bits >> group) & 1);
        const active = picks.flatMap((mode, group) => chosen[group * 2 + mode] ?? []);
        const merged = names.flatMap((name, rank) =>
          active.includes(name) ? idsOf(rank).map((id) => [id, rank]) : [],
        );
        const found = tokens(Object.fromEntries(picks.map((mode, group) => [`g${group}`, `m${group * 2 + mode}`])));
        expect(Object.fromEntries(Object.keys(found).map((id) => [id, found[id].$value]))).toEqual(
          Object.fromEntries(merged),
        );
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(exact).toBeGreaterThan(90);
  });
});

describe("references and values", () => {
  test("where references start with the name of a set, the names are groups", () => {
    const sets = { icon: numbers({ size: 16 }), text: numbers({ size: "{icon.size} - 2" }) };
    const { tokens, codes } = loadTokens(project(sets, []));
    expect([tokens(), codes]).toMatchObject([{ "icon.size": { $value: 16 }, "text.size": { $value: 14 } }, []]);
  });

  test("where only some do, the name is passed over", () => {
    const sets = { "base/core": numbers({ one: 1 }), parts: numbers({ a: "{one}", b: "{base/core.one} + 1" }) };
    expect(loadTokens(project(sets, [])).value("b")).toBe(2);
  });

  const BASE = { ink: { main: { value: "#102030", type: "color" } }, unit: number("4 / 18 * 21"), 5: number(0) };
  test.each([
    ["color", "$ink.main", srgb("#102030")],
    ["color", "rgba($ink.main, 0.5)", srgb("#102030", 0.5)],
    ["color", "{{ ink.main }}", srgb("#102030")],
    ["color", "linear-gradient (90deg, {ink.main} 0%, #ffffff 100%)", [{ color: srgb("#102030") }, { position: 1 }]],
    ["text", "$5 for {{ user.name }}", "$5 for {{ user.name }}"],
    ["number", "floor({unit} * 9)", 42],
    ["number", "100 / 3 * 3", 100],
    ["composition", { fill: "$ink.main", itemSpacing: "8px" }, { fill: srgb("#102030"), itemSpacing: { value: 8 } }],
  ])("%s %j", (type, value, expected) => {
    const { codes, ...loaded } = loadTokens({ ...BASE, probe: { type, value } });
    expect({ codes, value: loaded.value("probe") }).toMatchObject({ codes: [], value: expected });
  });

  test("a $ reference finds a group whose name has the $", () => {
    expect(loadTokens({ $sizes: numbers({ sm: 4 }), gap: number("$sizes.sm") }).value("gap")).toBe(4);
  });

  test("a $ reference to nothing is a missing token", () => {
    expect(loadTokens({ ...BASE, probe: { type: "color", value: "$ink.mian" } }).codes).toEqual(["missing-target"]);
  });

  test("a modifier that refers to a token follows it through the modes", () => {
    const fade = (value: string) => ({ fade: { value: { type: "alpha", value, space: "srgb" } } });
    const veil = { value: "#000000", type: "color", $extensions: { "studio.tokens": { modify: "{fade}" } } };
    const { value } = loadTokens(
      project({ core: { veil }, day: fade("0.2"), night: fade("0.2 * 3") }, [
        theme("S", "Day", "day"),
        theme("S", "Night", "night"),
      ]),
    );
    expect([value("veil").alpha, value("veil", { S: "Night" }).alpha]).toEqual([0.2, 0.6]);
  });
});
