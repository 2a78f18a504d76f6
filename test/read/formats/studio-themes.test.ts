// Each theme against what Tokens Studio gives for it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groupBy } from "../../../shared/model/group-by.ts";
import { corpusInputs, hasCorpus } from "../../corpus.ts";
import { filesAt, load, loadTokens } from "../../library.ts";
import { openInStudio } from "../../write/studio/plugin.ts";
import { asFolder, numbers, project, theme } from "./studio-project.ts";

/** The plugin opens a folder with DTCG's keys. */
function studioOf(file: object) {
  const text = (content: unknown) => JSON.stringify(content).replace(/"value":/g, '"$$value":');
  return openInStudio(Object.fromEntries(Object.entries(asFolder(file)).map(([path, set]) => [path, text(set)])));
}

const valuesOf = (tokens: object, ids: Iterable<string>) =>
  Object.fromEntries(Array.from(ids, (id) => [id, tokens[id]?.$value]));

/** Every theme, chosen with nothing else, has Tokens Studio's value for each token of its sets. */
function expectEachThemeAlone(file: ReturnType<typeof project>) {
  const studio = studioOf(file);
  const { tokens, modes } = loadTokens(file);
  for (const each of studio.themes) {
    const { values } = studio.activate([each]);
    const axis = each.group ?? Object.keys(modes).find((name) => modes[name].includes(each.name));
    const wanted = JSON.parse(JSON.stringify(Object.fromEntries(values)).replace(/"(\d+)"/g, "$1"));
    expect(valuesOf(tokens({ [axis]: each.name }), values.keys()), `${axis}=${each.name}`).toEqual(wanted);
  }
}

describe("random projects", () => {
  const IDS = ["v", "w", "x", "y", "z"];
  /** Each definition has a number of its own. One in four refers to `seed`, which the first set has. */
  const setsOf = (names: string[], held: string[][]) =>
    Object.fromEntries(
      names.map((name, at) => [
        name,
        numbers({
          ...(at === 0 && { seed: 1000 }),
          ...Object.fromEntries(held[at].map((id, n) => [id, (at + n) % 4 ? at * 10 + n : `{seed} + ${at * 10 + n}`])),
        }),
      ]),
    );
  const times = <T>(length: number, item: fc.Arbitrary<T>) => fc.array(item, { minLength: length, maxLength: length });
  const orderOf = (names: string[]) => fc.shuffledSubarray(names, { minLength: names.length });
  const state = fc.constantFrom("", "~");

  test("the themes of one group, with any sets in any state and order", () => {
    const names = ["core", "a", "b", "c", "d"];
    const listing = fc.tuple(times(5, state), fc.shuffledSubarray(names.slice(1)));
    const held = times(5, fc.subarray(IDS));
    const property = fc.property(held, times(3, listing), orderOf(names), (ids, listings, order) => {
      const themes = listings.map(([states, sets], index) =>
        theme("G", `t${index}`, ...["core", ...sets].map((set, at) => states[at] + set)),
      );
      expectEachThemeAlone(project(setsOf(names, ids), themes, order));
    });
    fc.assert(property, { seed: 17, numRuns: 150 });
  });

  test("a group for each brand, over shared light and dark sets", () => {
    const names = ["core", "day", "night", "house", "house-dark", "ally", "ally-dark", "guest", "guest-dark"];
    const shape = fc.record({
      /** Whether the dark themes list the light sets too, and the other brands the first one's. */
      overlays: fc.boolean(),
      extend: fc.boolean(),
      baseGroup: fc.constantFrom("none", "first", "last"),
      base: state,
      inherited: state,
      brands: fc.constantFrom(["house", "ally"], ["house", "ally", "guest"]),
    });
    const held = fc.tuple(
      times(3, fc.subarray(["p", "q"], { minLength: 1 })),
      times(6, fc.subarray(IDS, { minLength: 4 })),
    );
    const property = fc.property(shape, held, orderOf(names), (how, ids, order) => {
      const inScheme = (dark: boolean, day: string, night: string) =>
        dark ? (how.overlays ? [day, night] : [night]) : [day];
      const group = (name: string, sets: (dark: boolean) => string[]) =>
        [false, true].map((dark) => theme(name, dark ? "dark" : "light", "~core", ...sets(dark)));
      const brands = how.brands.flatMap((brand) =>
        group(brand, (dark) => [
          ...inScheme(dark, "day", "night").map((set) => how.base + set),
          ...(how.extend && brand !== "house" ? inScheme(dark, "house", "house-dark") : []).map(
            (set) => how.inherited + set,
          ),
          ...inScheme(dark, brand, `${brand}-dark`),
        ]),
      );
      // A dark set that replaces the light one has the same tokens.
      if (!how.overlays) ids[0][2] = ids[0][1];
      const base = group("base", (dark) => inScheme(dark, "day", "night"));
      const themes = { none: brands, first: [...base, ...brands], last: [...brands, ...base] }[how.baseGroup];
      expectEachThemeAlone(project(setsOf(names, ids.flat()), themes, order));
    });
    fc.assert(property, { seed: 17, numRuns: 150 });
  });

  test("layers without a group, in any order, over a group of light and dark", () => {
    const layers = ["core", "text", "parts"];
    const property = fc.property(
      orderOf(layers),
      orderOf([...layers, "day", "night"]),
      state,
      (listed, order, under) => {
        const sets = {
          core: numbers({ seed: 1 }),
          day: numbers({ ink: "{seed} + 10" }),
          night: numbers({ ink: "{seed} + 20" }),
          text: numbers({ link: "{ink} * 2" }),
          parts: numbers({ button: "{link} + 100" }),
        };
        const themes = [
          ...listed.map((name) =>
            theme(undefined, name, "~day", ...layers.slice(0, layers.indexOf(name)).map((set) => under + set), name),
          ),
          theme("Scheme", "light", "~core", "day"),
          theme("Scheme", "dark", "~core", "night"),
        ];
        expectEachThemeAlone(project(sets, themes, order));
        const { codes, value } = loadTokens(project(sets, themes, order));
        expect([codes, value("button"), value("button", { Scheme: "dark" })]).toEqual([[], 122, 142]);
      },
    );
    fc.assert(property, { seed: 17, numRuns: 30 });
  });
});

describe("groups that are brands", () => {
  const sets = {
    day: numbers({ paper: 1 }),
    night: numbers({ paper: 2 }),
    home: numbers({ page: "{paper}", accent: 10 }),
    guest: numbers({ accent: 20, badge: "{accent}" }),
  };
  const themes = [
    theme("Home", "Home Light", "~day", "home"),
    theme("Home", "Home Dark", "~day", "~night", "home"),
    theme("Guest", "Guest Light", "~day", "home", "guest"),
    theme("Guest", "Guest Dark", "~day", "~night", "home", "guest"),
  ];

  test.each([
    ["one file", { "tokens.json": project(sets, themes) }],
    ["a folder without an order", asFolder({ ...sets, $themes: themes })],
  ])("all but the first are off until they are chosen, in %s", (_, files) => {
    const { modes, codes, tokens } = load(files);
    expect(modes).toEqual({ Home: ["Home Light", "Home Dark"], Guest: ["off", "Guest Light", "Guest Dark"] });
    expect(codes).toEqual(["rival-groups"]);
    const choices = [{}, { Home: "Home Dark" }, { Guest: "Guest Light" }, { Guest: "Guest Dark" }];
    expect(choices.map((choice) => valuesOf(tokens(choice), ["page", "accent", "badge"]))).toEqual([
      { page: 1, accent: 10, badge: 10 },
      { page: 2, accent: 10, badge: 10 },
      { page: 1, accent: 20, badge: 20 },
      { page: 2, accent: 20, badge: 20 },
    ]);
  });

  test.each([
    ["one theme each", [theme("A", "Value", "~day", "home"), theme("B", "Value", "~day", "home", "guest")]],
    ["one has no dark theme", [...themes.slice(0, 2), theme("Guest", "Light", "~day", "home", "guest")]],
  ])("%s", (_, list) => expectEachThemeAlone(project({ ...sets, guest: numbers({ accent: 20 }) }, list)));

  test.each([
    [
      "a layer and the brands over it",
      [theme("Core", "Default", "home"), theme("Brand", "Default", "guest"), theme("Brand", "B")],
    ],
    [
      "schemes and brands that share a set",
      [
        theme("S", "Light", "home", "day"),
        theme("S", "Dark", "home", "night"),
        theme("B", "a", "home", "guest"),
        theme("B", "b", "home"),
      ],
    ],
  ])("are not %s", (_, list) => {
    const { codes, value } = loadTokens(project(sets, list));
    expect([codes.includes("rival-groups"), value("accent")]).toEqual([false, 20]);
  });
});

describe("sources that another group chooses", () => {
  const sets = {
    day: numbers({ ink: 1 }),
    night: numbers({ ink: 2 }),
    a: numbers({ x: "{ink}" }),
    b: numbers({ x: "{ink} * 10" }),
  };
  const schemes = [theme("S", "Day", "day"), theme("S", "Night", "night")];
  const withBrands = (a: string[], b: string[]) =>
    loadTokens(project(sets, [...schemes, theme("B", "A", "a", ...a), theme("B", "B", "b", ...b)]));

  test.each([
    ["all list all of them", ["~day", "~night"], ["~day", "~night"], []],
    ["one lists all of them", ["~day"], ["~day", "~night"], []],
    ["the default lists those of another theme than the default", ["~night"], ["~day"], ["source-set"]],
  ])("are left to it where %s", (_, a, b, said) => {
    const { codes, value } = withBrands(a, b);
    expect([codes, value("x"), value("x", { B: "B" }), value("x", { B: "B", S: "Night" })]).toEqual([said, 1, 10, 20]);
  });

  test("come along where each theme lists those of one theme", () => {
    const { value } = withBrands(["~day"], ["~night"]);
    expect([value("x"), value("x", { S: "Night" }), value("x", { B: "B" })]).toEqual([1, 2, 20]);
  });
});

describe("themes without a group", () => {
  const sets = { core: numbers({ gap: 1 }), wide: numbers({ gap: 2 }), parts: numbers({ pad: "{gap}" }) };
  const plain = (name: string, ...listed: string[]) => theme(undefined, name, ...listed);

  test.each([
    [
      "one only refers",
      [plain("Core", "core"), plain("Parts", "~core", "parts"), plain("Notes", "~core")],
      { Core: ["Core"], Parts: ["Parts"] },
    ],
    [
      "one is the choice of none",
      [plain("None", "~core"), plain("Wide", "~core", "wide")],
      { theme: ["None", "Wide"] },
    ],
    [
      "they differ in their sources",
      [plain("A", "~core", "parts"), plain("B", "~wide", "parts")],
      { theme: ["A", "B"] },
    ],
    [
      "they are light and dark",
      [plain("Light", "core"), plain("Dark", "~core", "parts")],
      { theme: ["Light", "Dark"] },
    ],
  ])("%s", (_, themes, expected) => {
    const listed = Object.entries(sets).filter(([name]) => themes.some((each) => name in each.selectedTokenSets));
    expect(loadTokens(project(Object.fromEntries(listed), themes)).modes).toEqual(expected);
  });
});

test("an object keeps the fields that a later set leaves out", () => {
  const body = (value: object) => ({ body: { type: "typography", value } });
  const sets = { core: body({ fontFamily: "Inter", fontSize: "16px" }), large: body({ fontSize: "20px" }) };
  const wanted = { fontFamily: "Inter", fontSize: { value: 20, unit: "px" } };
  const sizes = [theme("Size", "S", "~core"), theme("Size", "L", "~core", "large")];
  expect(loadTokens(project(sets, sizes)).value("body", { Size: "L" })).toEqual(wanted);
  expect(loadTokens(project(sets, [theme("Core", "Core", "core"), ...sizes])).value("body", { Size: "L" })).toEqual(
    wanted,
  );
  expect(loadTokens(project(sets, [])).value("body")).toEqual(wanted);
});

describe.skipIf(!hasCorpus)("the corpus", () => {
  /** The plugin rounds what it computes, and writes pixels as bare numbers. */
  const plain = (item) =>
    item?.unit === "px" ? plain(item.value) : typeof item === "number" ? Number(item.toFixed(2)) : item;
  const rounded = (value: object) => JSON.parse(JSON.stringify(value, (_, item) => plain(item)));

  /** By input, how many themes it has, and the tokens whose colour a modifier changes, which the oracle does not compute. */
  const INPUTS = {
    "studio-bcgov": { themes: 1, modified: [], namesAreGroups: true },
    "studio-designsystemet": { themes: 17, modified: [] },
    "studio-transformer-sample": { themes: 2, modified: ["theme.backgroundDark"] },
  };

  test("every input with themes is listed", () => {
    const hasThemes = (path: string) =>
      filesAt(path).some(({ bytes }) => Buffer.from(bytes).includes("selectedTokenSets"));
    expect(corpusInputs().flatMap(({ name, path }) => (hasThemes(path) ? name : []))).toEqual(Object.keys(INPUTS));
  });

  test.each(Object.entries(INPUTS))("every theme of %s", { timeout: 60_000 }, (name, expected) => {
    const files = filesAt(corpusInputs().find((input) => input.name === name).path).filter(({ path }) =>
      path.endsWith(".json"),
    );
    const parsed = files.map(({ path, bytes }) => [path.slice(0, -5), JSON.parse(new TextDecoder().decode(bytes))]);
    const file = parsed.length === 1 ? parsed[0][1] : Object.fromEntries(parsed);
    file.$metadata ??= { tokenSetOrder: Object.keys(file).filter((set) => !set.startsWith("$")) };
    // Its references start with the names of the sets, so each set is given to the plugin inside a group of its name.
    if (expected.namesAreGroups) for (const set of file.$metadata.tokenSetOrder) file[set] = { [set]: file[set] };
    if (expected.namesAreGroups) file.$themes[0].selectedTokenSets.theme = "source";
    const studio = studioOf(file);
    const ours = load(files);
    const groups = groupBy(studio.themes, ({ group }) => [group ?? "theme"]);
    expect(studio.themes).toHaveLength(expected.themes);

    for (const [axis, themes] of groups) {
      for (const each of themes) {
        // A theme refers to what the other groups give, so the first theme of each is active along with it.
        const active = new Map(Array.from(groups, ([other, [first]]) => [other, other === axis ? each : first]));
        const { values, dangling } = studio.activate([...active.values()]);
        expect(dangling).toEqual([]);
        for (const id of expected.modified) values.delete(id);
        const found = ours.tokens(Object.fromEntries(Array.from(active, ([other, { name }]) => [other, name])));
        // The plugin's results are text. With no set and no reference left in them, they are read for their spelling alone.
        const results = Array.from(values, ([id, value], at) => [
          `t${at}`,
          { value, type: ours.resolution.tokens.get(id).token.type },
        ]);
        const wanted = loadTokens(Object.fromEntries(results)).tokens();
        expect(Object.keys(wanted)).toHaveLength(values.size);
        expect(rounded(valuesOf(found, values.keys()))).toEqual(
          rounded(Object.fromEntries(Array.from(values.keys(), (id, at) => [id, wanted[`t${at}`].$value]))),
        );
      }
    }
  });
});
