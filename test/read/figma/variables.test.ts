import { describe, expect, test } from "vitest";
import { alias, collection, loadDocument, px, srgb, variable } from "./documents.ts";

const f = Math.fround;
const RED = { r: 1, g: 0, b: 0, a: 1 };
const scoped = (name: string, value: unknown, ...scopes: string[]) => variable(name, "FLOAT", value, { scopes });

describe("values", () => {
  test.each([
    ["FLOAT", [], f(1.15), "number", 1.15],
    ["FLOAT", ["CORNER_RADIUS"], f(22.4), "borderRadius", px(22.4)],
    ["FLOAT", ["GAP", "WIDTH_HEIGHT"], 8, "dimension", px(8)],
    ["FLOAT", ["GAP", "OPACITY"], 8, "number", 8],
    ["FLOAT", ["OPACITY"], 40, "opacity", 0.4],
    ["FLOAT", ["OPACITY"], 1, "opacity", 0.01],
    ["FLOAT", ["OPACITY"], 140, "number", 140],
    ["FLOAT", ["LINE_HEIGHT"], 20, "lineHeight", px(20)],
    ["FLOAT", ["LINE_HEIGHT"], 1.5, "lineHeight", 1.5],
    ["FLOAT", ["FONT_STYLE"], 600, "fontWeight", 600],
    ["STRING", ["FONT_STYLE"], "Semi Bold Italic", "fontWeight", 600],
    ["STRING", ["FONT_STYLE"], "Poster", "string", "Poster"],
    ["STRING", ["FONT_FAMILY"], "Work Sans", "fontFamily", "Work Sans"],
    ["STRING", ["FONT_FAMILY"], "", "string", ""],
    ["STRING", ["TEXT_CONTENT"], "Hello, {x}", "text", "Hello, {x}"],
    ["STRING", [], "{x}", "string", "{x}"],
    ["STRING", [], "$x", "string", "$x"],
    ["BOOLEAN", [], false, "boolean", false],
    ["COLOR", [], { r: f(0.2), g: f(0.4), b: f(0.6), a: f(0.0375) }, "color", srgb(0.2, 0.4, 0.6, 0.0375)],
    ["TIMING", [], f(0.125), "duration", { value: 125, unit: "ms" }],
    ["EASING", [], { type: "EASE_IN_AND_OUT" }, "cubicBezier", [0.42, 0, 0.58, 1]],
    ["EASING", [], { type: "HOLD" }, "cubicBezier", "step-end"],
    [
      "EASING",
      [],
      { type: "CUSTOM_CUBIC_BEZIER", easingFunctionCubicBezier: { x1: f(0.4), y1: 0, x2: f(0.2), y2: 1 } },
      "cubicBezier",
      [0.4, 0, 0.2, 1],
    ],
  ])("%s scoped to %j with %j is a %s", (figmaType, scopes, stored, type, expected) => {
    const read = loadDocument({ variables: [variable("x", figmaType, stored, { scopes })] });
    expect([read.type("x"), read.value("x"), read.said]).toEqual([type, expected, []]);
  });

  test("lengths may be in rem, and colours have the document's profile", () => {
    const variables = [scoped("gap", 15, "GAP"), variable("red", "COLOR", RED)];
    const read = loadDocument({ variables, colorProfile: "display-p3" }, { unit: "rem", remBase: 10 });
    expect(read.value("gap")).toEqual({ value: 1.5, unit: "rem" });
    expect(read.value("red").colorSpace).toBe("display-p3");
    expect(read.library.remBase).toBe(10);
  });

  test.each([
    [{ color: alias("red"), opacity: 40 }, 0.4],
    [{ color: RED, opacity: alias("faint") }, 0.01],
    [
      { type: "VARIABLE_EXPRESSION", expressionFunction: "COMPOSE_COLOR", expressionArguments: [alias("red"), 25] },
      0.25,
    ],
  ])("a composed colour keeps its reference: %j", (composed, alpha) => {
    const variables = [variable("red", "COLOR", RED), scoped("faint", 1), variable("x", "COLOR", composed)];
    const read = loadDocument({ variables });
    expect(read.value("x")).toEqual(srgb(1, 0, 0, alpha));
    expect(read.token("x")?.references).toHaveLength(1);
  });

  test("a spring takes its damping from its bounce", () => {
    const spring = { type: "CUSTOM_SPRING", easingFunctionSpring: { bounce: 0.25 } };
    const read = loadDocument({ variables: [variable("x", "EASING", spring)] });
    expect(read.value("x")).toEqual({ mass: 1, stiffness: 100, damping: 15, velocity: 0 });
    expect(read.said).toEqual(["warning approximated x"]);
  });

  test("unknown shapes and missing targets take only their dependents with them", () => {
    const variables = [
      variable("odd", "MESH", { points: 3 }),
      scoped("lost", alias("gone")),
      scoped("heir", alias("lost")),
    ];
    const read = loadDocument({ variables: [...variables, scoped("sound", 1)] });
    expect(read.said).toEqual([
      "error unknown-shape odd",
      "error missing-target lost",
      "warning broken-dependency heir",
    ]);
    expect(Object.keys(read.tokens())).toEqual(["sound"]);
  });

  test("a token keeps what its variable says of itself", () => {
    const more = {
      id: "V:1",
      description: "Ink",
      hidden: true,
      scopes: ["TEXT_FILL"],
      codeSyntax: { iOS: "Color.ink" },
    };
    expect(loadDocument({ variables: [variable("ink", "COLOR", RED, more)] }).token("ink")?.notes).toEqual({
      stableId: "V:1",
      description: "Ink",
      hidden: true,
      scopes: ["TEXT_FILL"],
      codeSyntax: { ios: "Color.ink" },
    });
  });
});

describe("types along aliases", () => {
  test.each([
    [
      "an alias agrees with its target",
      [scoped("a", alias("b")), scoped("b", 4, "GAP")],
      ["spacing", "spacing"],
      px(4),
    ],
    [
      "a target agrees with its aliases",
      [scoped("a", alias("b"), "GAP"), scoped("b", 4)],
      ["spacing", "dimension"],
      px(4),
    ],
    [
      "an opacity of a length is computed",
      [scoped("a", alias("b"), "OPACITY"), scoped("b", 1), scoped("c", alias("b"), "GAP")],
      ["opacity", "number"],
      0.01,
    ],
    [
      "a length of an opacity too",
      [scoped("a", alias("b"), "GAP"), scoped("b", 40, "OPACITY")],
      ["spacing", "opacity"],
      px(40),
    ],
  ])("%s", (_, variables, types, value) => {
    const read = loadDocument({ variables });
    expect([[read.type("a"), read.type("b")], read.value("a"), read.said]).toEqual([types, value, []]);
  });

  test("a long chain takes the type of its end", () => {
    const variables = Array.from({ length: 20_000 }, (_, index) => scoped(`n${index}`, alias(`n${index + 1}`)));
    expect(loadDocument({ variables: [...variables, scoped("n20000", 4, "GAP")] }).type("n0")).toBe("spacing");
  });
});

describe("names and collections", () => {
  test("a variable that is named like a group is its root", () => {
    const read = loadDocument({
      variables: [scoped("fade/low", 0.2), scoped("fade/same", alias("fade")), scoped("fade", 0.5)],
    });
    expect(read.ids).toEqual(["fade.low", "fade.same", "fade.$root"]);
    expect(read.value("fade.same")).toBe(0.5);
    expect(read.modes).toEqual(["Base: Value"]);
  });

  const inCollection = (id: string, collectionId: string, value: unknown, more = {}) =>
    variable("gap", "FLOAT", value, { id, collectionId, ...more });

  test("two local namesakes each take their collection's name", () => {
    const collections = [collection("Base"), collection("Base", ["Value"], { id: "Twin" })];
    const read = loadDocument({
      collections,
      variables: [inCollection("1", "Base", 4), inCollection("2", "Twin", alias("1"))],
    });
    expect(read.ids).toEqual(["Base.gap", "Base-2.gap"]);
    expect(read.token("Base-2.gap")).toMatchObject({ value: { target: "Base.gap" }, notes: { figmaName: "gap" } });
  });

  test("library variables and deleted ones are read where they are needed", () => {
    const read = loadDocument({
      collections: [collection("Kit", ["Value"], { remote: true }), collection("Base")],
      variables: [
        inCollection("theirs", "Kit", alias("old"), { remote: true }),
        variable("spare", "FLOAT", 1, { collectionId: "Kit", remote: true }),
        inCollection("ours", "Base", alias("theirs")),
        variable("old", "FLOAT", 4, { collectionId: "Gone" }),
        variable("older", "FLOAT", 2, { deleted: true }),
      ],
    });
    expect(read.modes).toEqual(["Base: Value", "Deleted: Mode 1", "Kit: Value"]);
    expect(read.ids).toEqual(["gap", "old", "Kit.gap"]);
    expect(read.value("gap")).toBe(4);
    expect(read.said).toEqual(["info deleted-variable", "warning deleted-variable old"]);
  });

  test("an extended collection adds modes to its parent", () => {
    const modes = [
      { id: "b1", name: "Day", parentId: "Day" },
      { id: "b2", name: "Night", parentId: "Night" },
    ];
    const read = loadDocument({
      collections: [
        collection("Base", ["Day", "Night"], { defaultModeId: "Night" }),
        collection("Brand", [], { modes, parentId: "Base", overrides: { gap: { b2: 9 } } }),
        collection("Stray", ["Day"], { parentId: "Elsewhere" }),
      ],
      variables: [variable("gap", "FLOAT", 0, { values: { Day: 1, Night: 2 } })],
    });
    expect(read.modes).toEqual(["Base: Day, Night, Brand Day, Brand Night"]);
    expect([read.value("gap"), ...["Brand Day", "Brand Night"].map((Base) => read.value("gap", { Base }))]).toEqual([
      2, 1, 9,
    ]);
    expect(read.said).toEqual(["warning missing-parent", "info extended-collection"]);
  });
});
